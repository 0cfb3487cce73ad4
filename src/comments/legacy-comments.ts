import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import * as p15 from '../../generated/p15.js';
import { facadeOf } from '../core/context.js';
import { hasTimeZone, readDate, spellMilliseconds } from '../core/dates.js';
import { findExtension, setExtension } from '../core/extensions.js';
import { presentationKind } from '../core/part-kinds.js';
import { SingletonPart } from '../core/singleton-part.js';
import { Scale } from '../core/units.js';
import { PointF } from '../drawing/point.js';
import type { Part } from '../opc/part.js';
import { normalizeLineEnds } from '../xml/characters.js';
import type { CommentAuthor } from './comment-author.js';
import type { CommentKind, NewComment } from './comment-kind.js';
import { Comment } from './comment.js';

/** The part of a slide's legacy comments. */
export const LEGACY_COMMENTS = presentationKind('comments', '/ppt/comments/comment#.xml');
const THREADING_URI = '{C676402C-5697-4E1C-873F-D02D1690AC5C}';
const MILLISECONDS_PER_MINUTE = 60_000;
/** Whatever its schema type suggests, `p:pos` counts eighths of a point. */
const eighths = new Scale(8, 'points');

const authorsPart = new SingletonPart(
  presentationKind('commentAuthors', '/ppt/commentAuthors.xml'),
  p.CT_CommentAuthorList,
  () => new p.CT_CommentAuthorList(),
);
const commentsPart = new SingletonPart(LEGACY_COMMENTS, p.CT_CommentList, () => new p.CT_CommentList());

const plainText = (text: string): string => normalizeLineEnds(text).replaceAll('\v', '\n');

function storedPosition({ x, y }: PointF): a.CT_Point2DInit {
  return {
    x: eighths.require('position.x', x, a.ST_Coordinate32),
    y: eighths.require('position.y', y, a.ST_Coordinate32),
  };
}

function threadingOf(element: p.CT_Comment): p15.CT_CommentThreading | undefined {
  return findExtension(element.extLst, p15.CT_CommentThreading);
}

function link(element: p.CT_Comment, parent: Comment | undefined): void {
  const target = parent instanceof LegacyComment ? parent.xml : undefined;
  const threading =
    threadingOf(element) ??
    setExtension(element.draft('extLst'), THREADING_URI, new p15.CT_CommentThreading({ timeZoneBias: 0 }));
  threading.parentCm = target && { authorId: target.authorId, idx: target.idx };
}

class LegacyComment extends Comment {
  constructor(
    private readonly element: p.CT_Comment,
    slide: Part,
  ) {
    super(legacyComments, slide);
  }

  get xml(): p.CT_Comment {
    return this.element;
  }

  get replies(): Comment[] {
    return commentsOn(this.slidePart).filter((other) => other.repliesTo(this));
  }

  protected readText(): string {
    return normalizeLineEnds(this.xml.text);
  }
  protected writeText(text: string): void {
    this.xml.text = plainText(text);
  }

  protected readTime(): Date | undefined {
    const { dt = '' } = this.xml;
    const time = readDate(dt);
    // The time is the author's own, and the bias is how many minutes that was behind UTC.
    const bias = hasTimeZone(dt) ? 0 : (threadingOf(this.xml)?.timeZoneBias ?? 0);
    return time && new Date(time.getTime() + bias * MILLISECONDS_PER_MINUTE);
  }
  protected writeTime(utc: string): void {
    const threading = threadingOf(this.xml);
    this.xml.dt = utc;
    if (threading) threading.timeZoneBias = 0;
  }

  protected readPosition(): PointF {
    return new PointF(eighths.read(this.xml.pos.x), eighths.read(this.xml.pos.y));
  }
  protected writePosition(position: PointF): void {
    this.xml.pos = storedPosition(position);
  }

  private repliesTo(other: LegacyComment): boolean {
    const parent = threadingOf(this.xml)?.parentCm;
    if (!parent || other === this) return false;
    return parent.authorId === other.xml.authorId && parent.idx === other.xml.idx;
  }
  protected readParent(): Comment | undefined {
    return threadingOf(this.xml)?.parentCm && commentsOn(this.slidePart).find((it) => this.repliesTo(it));
  }
  protected writeParent(parent: Comment | undefined): void {
    link(this.xml, parent);
    // Readers that go through the list once must meet a comment before the replies to it.
    if (parent) for (const { xml } of this.thread()) xml.parentNode?.append(xml);
  }
}

function commentOf(element: p.CT_Comment, slide: Part): LegacyComment {
  return facadeOf(element, LegacyComment, () => new LegacyComment(element, slide));
}

function commentsOn(slide: Part): LegacyComment[] {
  return commentsPart.find(slide.relationships)?.cm.map((element) => commentOf(element, slide)) ?? [];
}

const counted = new WeakSet<CommentAuthor>();

/** Takes the next of an author's comment numbers. Other producers leave `lastIdx` behind, so the first call checks it. */
function takeIndex(author: CommentAuthor, element: p.CT_CommentAuthor): number {
  const used = counted.has(author) ? [] : author.comments.map(({ xml }) => (xml instanceof p.CT_Comment ? xml.idx : 0));
  counted.add(author);
  element.lastIdx = used.reduce((last, index) => Math.max(last, index), element.lastIdx) + 1;
  return element.lastIdx;
}

function add({ slide, author, text, position, createdTime, parent, before, original }: NewComment): Comment {
  // An author is only ever given comments of the author's own kind.
  const writer = author.xml as p.CT_CommentAuthor;
  const element =
    original instanceof LegacyComment
      ? original.xml.clone()
      : new p.CT_Comment({
          authorId: writer.id,
          dt: createdTime && spellMilliseconds('createdTime', createdTime),
          idx: 0,
          pos: storedPosition(position),
          text: plainText(text),
        });
  element.authorId = writer.id;
  element.idx = takeIndex(author, writer);
  if (!original || parent || threadingOf(element)) link(element, parent);
  return commentOf(commentsPart.getOrAdd(slide.relationships).add('cm', element, before?.xml), slide);
}

/** The comments of PowerPoint 2007 to 2019, with the threads that 2013 added. Every version reads them. */
export const legacyComments: CommentKind = {
  authorsPart,
  commentsPart,
  add,
  isAuthor: (node) => node instanceof p.CT_CommentAuthor,
  commentsOn,
  removeList: (slide) => commentsPart.remove(slide.relationships),

  addAuthor(main, name, initials, original) {
    const list = authorsPart.getOrAdd(main);
    const firstUnused = (key: 'id' | 'clrIdx'): number => {
      const used = new Set(list.cmAuthor.map((author) => author[key]));
      let number = 0;
      while (used.has(number)) number++;
      return number;
    };
    const extLst = original instanceof p.CT_CommentAuthor ? original.extLst : undefined;
    const [id, clrIdx] = [firstUnused('id'), firstUnused('clrIdx')];
    return list.add('cmAuthor', { id, name, initials, lastIdx: 0, clrIdx, extLst });
  },
};
