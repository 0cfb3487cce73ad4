import { checkInstance, checkString } from '../core/checks.js';
import { checkWritable, deckOf, retire } from '../core/context.js';
import { spellMilliseconds } from '../core/dates.js';
import { checkPoint, type PointF } from '../drawing/point.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import type { Slide } from '../slides/slide.js';
import { authorsOf, CommentAuthor, unknownAuthor } from './comment-author.js';
import { checkSlideInDeck } from './comment-index.js';
import type { CommentElement, CommentKind } from './comment-kind.js';

/** A comment on a slide, or a reply to one. */
export abstract class Comment {
  /** @internal */
  constructor(
    /** @internal */
    readonly kind: CommentKind,
    /** @internal */
    readonly slidePart: Part,
  ) {}

  /** The generated element: `p:cm`, or for a modern comment `p188:cm` or `p188:reply`. */
  abstract get xml(): CommentElement;

  /** The slide that it is on. */
  get slide(): Slide {
    // Comments are only ever looked up on slides.
    return deckOf(this.slidePart).slideOf(this.slidePart) as Slide;
  }

  /** Who wrote it. If the file does not list the author, one with no name. */
  get author(): CommentAuthor {
    const { mainPart } = deckOf(this.slidePart);
    const { authorId } = this.xml;
    return authorsOf(this.kind, mainPart).find(({ xml }) => xml.id === authorId) ?? unknownAuthor(this.kind, mainPart);
  }

  /** The text, with `\n` between its lines. */
  get text(): string {
    return this.readText();
  }
  set text(text: string) {
    this.checkWritable();
    this.writeText(checkString('text', text));
  }

  /** When it was written. */
  get createdTime(): Date | undefined {
    return this.readTime();
  }
  set createdTime(time: Date) {
    this.checkWritable();
    this.writeTime(spellMilliseconds('createdTime', time));
  }

  /** Where its marker is, in points from the top left of the slide. A modern reply is where its thread is. */
  get position(): PointF {
    return this.readPosition();
  }
  set position(position: PointF) {
    this.checkWritable();
    this.writePosition(checkPoint('position', position));
  }

  /** The comment that it replies to. Modern threads are flat: there, a reply to a reply joins the same thread. */
  get parentComment(): Comment | undefined {
    return this.readParent();
  }
  set parentComment(parent: Comment | undefined) {
    this.checkWritable();
    if (parent !== undefined) {
      checkInstance('parentComment', parent, Comment).checkWritable();
      if (parent.slidePart !== this.slidePart || parent.kind !== this.kind || this.thread().includes(parent)) {
        throw invalidValue(
          'parentComment',
          parent,
          'another comment of the same slide that is not a reply to this one',
        );
      }
    }
    if (parent !== this.parentComment) this.writeParent(parent);
  }

  /** A snapshot of the replies to it. */
  abstract get replies(): Comment[];

  /** Adds a reply, dated now unless `createdTime` is given. */
  reply(author: CommentAuthor, text: string, createdTime: Date = new Date()): Comment {
    this.checkWritable();
    const { slidePart: slide, position } = this;
    checkInstance('author', author, CommentAuthor).checkInDeckOf(slide, 'author', author);
    if (author.kind !== this.kind) throw invalidValue('author', author, 'an author of the same kind of comments');
    return author.write({ slide, text, position, createdTime, parent: this });
  }

  /** Removes it, and the replies to it. */
  remove(): void {
    this.checkWritable();
    for (const { xml } of this.thread().reverse()) retire(xml);
    if (this.kind.commentsOn(this.slidePart).length === 0) this.kind.removeList(this.slidePart);
  }

  /** It and every reply below it, each after the one that it answers. @internal */
  thread(): Comment[] {
    // A set ends the walk even if the file's replies go round in a circle.
    const thread = new Set<Comment>([this]);
    for (const comment of thread) for (const reply of comment.replies) thread.add(reply);
    return [...thread];
  }

  /** @internal */
  protected abstract readText(): string;
  /** @internal */
  protected abstract writeText(text: string): void;
  /** @internal */
  protected abstract readTime(): Date | undefined;
  /** @internal */
  protected abstract writeTime(utc: string): void;
  /** @internal */
  protected abstract readPosition(): PointF;
  /** @internal */
  protected abstract writePosition(position: PointF): void;
  /** @internal */
  protected abstract readParent(): Comment | undefined;
  /** @internal */
  protected abstract writeParent(parent: Comment | undefined): void;

  private checkWritable(): void {
    checkWritable(this.xml);
    checkSlideInDeck(this.slidePart);
  }
}
