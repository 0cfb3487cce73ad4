import { deckOf, isRetired } from '../core/context.js';
import { invalidOperation } from '../errors.js';
import type { Part } from '../opc/part.js';
import { slidePartsOf } from '../properties/slide-counts.js';
import type { CommentAuthor } from './comment-author.js';
import type { CommentKind } from './comment-kind.js';
import type { Comment } from './comment.js';

/** The comments of each author of a deck. It is worked out again after any edit to the slide list or to comments. */
export class CommentIndex {
  private static readonly indexes = new WeakMap<Part, CommentIndex>();
  private readonly byAuthor = new Map<CommentAuthor, readonly Comment[]>();
  private readonly watched = new WeakSet<Part>();

  private constructor(private readonly mainPart: Part) {
    this.watch(mainPart);
  }

  /** The index of the deck that a part is in. */
  static of(part: Part): CommentIndex {
    const { mainPart } = deckOf(part);
    const index = this.indexes.get(mainPart) ?? new CommentIndex(mainPart);
    this.indexes.set(mainPart, index);
    return index;
  }

  /** The comments of an author, by slide and then in the order of the file. */
  commentsBy(author: CommentAuthor): readonly Comment[] {
    const comments =
      this.byAuthor.get(author) ??
      slidePartsOf(this.mainPart)
        .flatMap((slide) => this.commentsOn(slide, author.kind))
        .filter(({ xml }) => xml.authorId === author.xml.id);
    this.byAuthor.set(author, comments);
    return comments;
  }

  /** Forgets what is known. A slide that gains its first comment needs this, as it has no part to watch yet. */
  reset(): void {
    this.byAuthor.clear();
  }

  private commentsOn(slide: Part, kind: CommentKind): Comment[] {
    const part = kind.commentsPart.partIn(slide.relationships);
    if (part) this.watch(part);
    return kind.commentsOn(slide);
  }

  private watch(part: Part): void {
    if (this.watched.has(part)) return;
    this.watched.add(part);
    part.watch(() => this.reset());
    part.watchRemovals(() => this.reset());
  }
}

/** Throws if a slide has been removed. Its comments live in a part of their own, which would not notice. */
export function checkSlideInDeck(slide: Part): void {
  const root = deckOf(slide).slideOf(slide)?.xml;
  if (!root || isRetired(root)) throw invalidOperation('The slide has been removed, and its comments with it.');
}
