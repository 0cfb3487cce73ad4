import * as p from '../../generated/p.js';
import { checkInstance, checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { checkWritable, facadeOf, isRetired, retire } from '../core/context.js';
import { spellMilliseconds } from '../core/dates.js';
import { checkPoint, type PointF } from '../drawing/point.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { slidePartsOf } from '../properties/slide-counts.js';
import { BaseSlide } from '../slides/base-slide.js';
import type { Slide } from '../slides/slide.js';
import { ChildIndex } from '../xml/child-index.js';
import type { XmlNode } from '../xml/nodes.js';
import { checkSlideInDeck, CommentIndex } from './comment-index.js';
import type { AuthorElement, CommentKind, NewComment } from './comment-kind.js';
import type { Comment } from './comment.js';

/** The comments and replies of one author, by slide and then in each slide's own order. */
export class CommentCollection extends Collection<Comment> {
  /** @internal */
  constructor(private readonly author: CommentAuthor) {
    super();
  }

  /** Adds a comment at a position in points from the top left of the slide, dated now unless `createdTime` is given. */
  addComment(text: string, slide: Slide, position: PointF, createdTime: Date = new Date()): Comment {
    return this.author.write({ slide: this.partOf(slide), text, position, createdTime });
  }

  /** As `addComment`, at `index`, or as near to it as the order of the slides allows. */
  insertComment(index: number, text: string, slide: Slide, position: PointF, createdTime: Date = new Date()): Comment {
    const part = this.partOf(slide);
    const next = this.itemAfterInsertion(index);
    const before = next && this.items().find((other, at) => at >= index && other.slidePart === part);
    return this.author.write({ slide: part, text, position, createdTime, before });
  }

  /** Removes the comment at `index`, and the replies to it. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes a comment of this author, and the replies to it. */
  remove(comment: Comment): void {
    this.removeAt(this.positionOf(comment, 'comment'));
  }

  /** Removes all the author's comments, and the replies to them. */
  clear(): void {
    removeAll(this);
  }

  /** @internal */
  protected items(): readonly Comment[] {
    const { author } = this;
    return isRetired(author.xml) ? [] : CommentIndex.of(author.mainPart).commentsBy(author);
  }

  private partOf(slide: Slide): Part {
    const { part } = checkInstance('slide', slide, BaseSlide);
    if (!(part.xml instanceof p.CT_Slide)) throw invalidValue('slide', slide, 'an ordinary slide');
    this.author.checkInDeckOf(part, 'slide', slide);
    checkSlideInDeck(part);
    return part;
  }
}

/** Someone who comments on a deck. */
export class CommentAuthor {
  /** The author's comments and replies. */
  readonly comments = new CommentCollection(this);

  /** @internal */
  constructor(
    /** The generated element: `p:cmAuthor`, or for modern comments `p188:author`. */
    readonly xml: AuthorElement,
    /** @internal */
    readonly kind: CommentKind,
    /** @internal */
    readonly mainPart: Part,
  ) {}

  /** The name. */
  get name(): string {
    return this.xml.name;
  }
  set name(name: string) {
    this.xml.name = checkString('name', name);
  }

  /** The initials that the markers show. */
  get initials(): string {
    return this.xml.initials ?? '';
  }
  set initials(initials: string) {
    this.xml.initials = checkString('initials', initials);
  }

  /** Removes the author, the author's comments and the replies to them. */
  remove(): void {
    checkWritable(this.xml);
    this.comments.clear();
    this.kind.forget?.(this, slidePartsOf(this.mainPart));
    retire(this.xml);
  }

  /** Throws, blaming the argument `value`, unless the author is in the deck that `part` is in. @internal */
  checkInDeckOf(part: Part, property: string, value: unknown): void {
    checkWritable(this.xml);
    if (part.package !== this.mainPart.package) throw invalidValue(property, value, 'one of the same presentation');
  }

  /** Checks a caller's values, and adds a comment by this author. @internal */
  write(comment: Omit<NewComment, 'author'> & { createdTime: Date }): Comment {
    checkString('text', comment.text);
    checkPoint('position', comment.position);
    spellMilliseconds('createdTime', comment.createdTime);
    const added = this.kind.add({ ...comment, author: this });
    CommentIndex.of(this.mainPart).reset();
    return added;
  }
}

/** The one facade of an author's element. */
export function authorOf(element: AuthorElement, kind: CommentKind, mainPart: Part): CommentAuthor {
  return facadeOf(element, CommentAuthor, () => new CommentAuthor(element, kind, mainPart));
}

const indexes = new WeakMap<XmlNode, ChildIndex<CommentAuthor>>();

/** The authors that a deck lists for one kind of comments. */
export function authorsOf(kind: CommentKind, mainPart: Part): readonly CommentAuthor[] {
  const list = kind.authorsPart.find(mainPart.relationships);
  if (!list) return [];
  const index =
    indexes.get(list) ??
    new ChildIndex((child) => (kind.isAuthor(child) ? authorOf(child, kind, mainPart) : undefined));
  indexes.set(list, index);
  return index.of(list);
}

/** Removes comments, of which some may go earlier as replies to others. */
export function removeAll(comments: Iterable<Comment>): void {
  for (const comment of comments) if (!isRetired(comment.xml)) comment.remove();
}

/** A read-only stand-in for an author that a comment names and the file does not list. */
export function unknownAuthor(kind: CommentKind, mainPart: Part): CommentAuthor {
  const element = new p.CT_CommentAuthor({ id: 0, name: '', initials: '', lastIdx: 0, clrIdx: 0 });
  retire(element);
  return authorOf(element, kind, mainPart);
}
