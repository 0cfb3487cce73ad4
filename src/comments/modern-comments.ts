import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import * as p188 from '../../generated/p188.js';
import { facadeOf, requirePart, retire } from '../core/context.js';
import { copyRelationships } from '../core/copy-parts.js';
import { readDate, spellMilliseconds } from '../core/dates.js';
import { removeExtension, setExtension } from '../core/extensions.js';
import { derivedGuid } from '../core/guid.js';
import { MODERN_RELATIONSHIP } from '../core/part-kinds.js';
import { SingletonPart } from '../core/singleton-part.js';
import { points } from '../core/units.js';
import { PointF } from '../drawing/point.js';
import { invalidOperation } from '../errors.js';
import type { PartKind } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { textOfBody } from '../text/content.js';
import { setBodyText } from '../text/writing.js';
import type { CommentKind, NewComment } from './comment-kind.js';
import { Comment } from './comment.js';
import { monikerOf, moveAnchors, originOf } from './modern-anchors.js';

type ModernElement = p188.CT_Comment | p188.CT_CommentReply;

function modernKind(type: string, name: string): PartKind {
  return {
    relationship: `${MODERN_RELATIONSHIP}/${type}`,
    contentType: `application/vnd.ms-powerpoint.${type}+xml`,
    name,
  };
}

/** The part of a slide's modern comments. */
export const MODERN_COMMENTS = modernKind('comments', '/ppt/comments/modernComment_#.xml');
const COMMENT_REL_URI = '{6950BFC3-D8DA-4A85-94F7-54DA5524770B}';
/** The time, which a modern comment must have, for the copy of a legacy one that has none. */
const UNKNOWN_TIME = new Date(0);

const authorsPart = new SingletonPart(
  modernKind('authors', '/ppt/authors.xml'),
  p188.CT_AuthorList,
  () => new p188.CT_AuthorList(),
);
const commentsPart = new SingletonPart(MODERN_COMMENTS, p188.CT_CommentList, () => new p188.CT_CommentList());

const emptyBody = (): a.CT_TextBodyInit => ({ bodyPr: {}, lstStyle: {}, p: [{}] });

function storedPosition({ x, y }: PointF, origin = new PointF(0, 0)): a.CT_Point2DInit {
  return {
    x: points.require('position.x', x - origin.x, a.ST_Coordinate),
    y: points.require('position.y', y - origin.y, a.ST_Coordinate),
  };
}

/** What a comment and a reply have in common. */
function contentOf({ id, authorId, status, created, txBody, extLst }: ModernElement): p188.CT_CommentReplyInit {
  return { id, authorId, status, created, txBody, extLst };
}

function newThread(content: p188.CT_CommentReplyInit, slide: Part, position: PointF): p188.CT_Comment {
  const sldMkLst = [{ docMk: {}, sldMk: monikerOf(slide) }];
  return new p188.CT_Comment({ ...content, sldMkLst, pos: storedPosition(position) });
}

/** The list of a slide's comments. PowerPoint finds a new one only through an extension of the slide. */
function listFor(slide: Part): p188.CT_CommentList {
  const known = commentsPart.find(slide.relationships);
  if (known) return known;
  const list = commentsPart.getOrAdd(slide.relationships);
  for (const { id } of commentsPart.links(slide.relationships)) {
    setExtension(slide.xmlAs(p.CT_Slide).draft('extLst'), COMMENT_REL_URI, new p188.CT_CommentRelationship({ id }));
  }
  return list;
}

function headOf(comment: Comment | undefined): p188.CT_Comment | undefined {
  return comment?.xml instanceof p188.CT_Comment ? comment.xml : comment?.xml.ancestor(p188.CT_Comment);
}

class ModernComment extends Comment {
  constructor(
    private element: ModernElement,
    slide: Part,
  ) {
    super(modernComments, slide);
  }

  get xml(): ModernElement {
    return this.element;
  }

  get replies(): Comment[] {
    return repliesIn(this.xml).map((reply) => commentOf(reply, this.slidePart));
  }

  override remove(): void {
    const holder = this.xml.parentNode;
    super.remove();
    dropIfEmpty(holder);
  }

  protected readText(): string {
    return this.xml.txBody ? textOfBody(this.xml.txBody) : '';
  }
  protected writeText(text: string): void {
    setBodyText(this.xml.txBody ?? this.addBody(), text);
  }

  protected readTime(): Date | undefined {
    return readDate(this.xml.created);
  }
  protected writeTime(utc: string): void {
    this.xml.created = utc;
  }

  protected readPosition(): PointF {
    const head = headOf(this);
    const { x, y } = head ? originOf(head, this.slidePart) : new PointF(0, 0);
    return new PointF(x + points.read(head?.pos?.x ?? 0), y + points.read(head?.pos?.y ?? 0));
  }
  protected writePosition(position: PointF): void {
    const { xml } = this;
    if (xml instanceof p188.CT_Comment) xml.pos = storedPosition(position, originOf(xml, this.slidePart));
    else
      throw invalidOperation('A reply to a modern comment has no position of its own; set that of its parentComment.');
  }

  protected readParent(): Comment | undefined {
    const head = this.xml.ancestor(p188.CT_Comment);
    return head && commentOf(head, this.slidePart);
  }
  protected writeParent(parent: Comment | undefined): void {
    const { xml, slidePart } = this;
    const holder = xml.parentNode;
    const replyList = headOf(parent)?.getOrAdd('replyLst');
    // The first comment of a thread and a reply are different elements.
    this.element = replyList
      ? replyList.add('reply', contentOf(xml))
      : listFor(slidePart).add('cm', newThread(contentOf(xml), slidePart, this.position));
    facadeOf(this.element, ModernComment, () => this);
    for (const reply of repliesIn(xml)) replyList?.append(reply);
    retire(xml);
    dropIfEmpty(holder);
  }

  private addBody(): a.CT_TextBody {
    const body = new a.CT_TextBody(emptyBody());
    this.xml.txBody = body;
    return body;
  }
}

function repliesIn(element: ModernElement): readonly p188.CT_CommentReply[] {
  return (element instanceof p188.CT_Comment ? element.replyLst?.reply : undefined) ?? [];
}

function dropIfEmpty(holder: unknown): void {
  if (holder instanceof p188.CT_CommentReplyList && holder.reply.length === 0) holder.detach();
}

function commentOf(element: ModernElement, slide: Part): Comment {
  return facadeOf(element, ModernComment, () => new ModernComment(element, slide));
}

function elementsOn(slide: Part): ModernElement[] {
  return commentsPart.find(slide.relationships)?.cm.flatMap((head) => [head, ...repliesIn(head)]) ?? [];
}

/** A copy of a comment without its replies. A task stays assigned only within its own deck. */
function copyOf(original: ModernComment, slide: Part): ModernElement {
  const copy = original.xml.clone();
  if (copy instanceof p188.CT_Comment) {
    copy.replyLst = undefined;
    if (original.slidePart.package !== slide.package) copy.assignedTo = undefined;
    moveAnchors(copy, slide);
  }
  copyRelationships(copy, requirePart(original.xml, 'The comment'), requirePart(listFor(slide), 'The slide'));
  return copy;
}

function add({ slide, author, text, position, createdTime, parent, before, original }: NewComment): Comment {
  const authorId = String(author.xml.id);
  const created = spellMilliseconds('createdTime', createdTime ?? UNKNOWN_TIME);
  const taken = new Set(elementsOn(slide).map(({ id }) => id));
  // The slide's name keeps the id apart from those on other slides.
  const id = derivedGuid(`${slide.name} ${authorId} ${created} ${taken.size} ${text}`, (guid) => taken.has(guid));
  const head = headOf(parent);
  let element: ModernElement;
  if (original instanceof ModernComment) element = Object.assign(copyOf(original, slide), { id, authorId });
  else {
    const content = { id, authorId, created, txBody: new a.CT_TextBody(emptyBody()) };
    setBodyText(content.txBody, text);
    element = head ? new p188.CT_CommentReply(content) : newThread(content, slide, position);
  }
  if (head) head.getOrAdd('replyLst').append(element);
  else listFor(slide).insertBefore(element, headOf(before));
  return commentOf(element, slide);
}

/** The comments that current PowerPoint writes. */
export const modernComments: CommentKind = {
  authorsPart,
  commentsPart,
  add,
  isAuthor: (node) => node instanceof p188.CT_Author,
  commentsOn: (slide) => elementsOn(slide).map((element) => commentOf(element, slide)),

  removeList(slide) {
    commentsPart.remove(slide.relationships);
    removeExtension(slide.xmlAs(p.CT_Slide).extLst, COMMENT_REL_URI);
  },

  addAuthor(main, name, initials, original) {
    const list = authorsPart.getOrAdd(main);
    const id = derivedGuid(`${name} ${initials}`, (guid) => list.author.some((author) => author.id === guid));
    const { userId, providerId } = original instanceof p188.CT_Author ? original : { userId: name, providerId: 'None' };
    return list.add('author', { id, name, initials, userId, providerId });
  },

  forget(author, slides) {
    for (const head of slides.flatMap((slide) => commentsPart.find(slide.relationships)?.cm ?? [])) {
      const assignees = head.assignedTo?.split(' ') ?? [];
      const others = assignees.filter((id) => id !== author.xml.id);
      if (others.length < assignees.length) head.assignedTo = others.length > 0 ? others.join(' ') : undefined;
    }
  },
};
