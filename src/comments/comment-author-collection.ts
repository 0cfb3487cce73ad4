import { checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import type { Part } from '../opc/part.js';
import { slidePartsOf } from '../properties/slide-counts.js';
import { authorsOf, removeAll, type CommentAuthor } from './comment-author.js';
import { COMMENT_KINDS, findOrAddAuthor, kindsOf } from './deck-comments.js';
import { legacyComments } from './legacy-comments.js';

/** The people who comment on a deck. */
export class CommentAuthorCollection extends Collection<CommentAuthor> {
  /** @internal */
  constructor(private readonly mainPart: Part) {
    super();
  }

  /** Adds an author. If the deck has one of this name and these initials, that one is returned instead. */
  addAuthor(name: string, initials: string): CommentAuthor {
    const person = { name: checkString('name', name), initials: checkString('initials', initials) };
    return findOrAddAuthor(kindsOf(this.mainPart)[0] ?? legacyComments, this.mainPart, person);
  }

  /** The authors of a name. */
  findByName(name: string): CommentAuthor[] {
    checkString('name', name);
    return this.filter((author) => author.name === name);
  }

  /** The authors of a name who have these initials. */
  findByNameAndInitials(name: string, initials: string): CommentAuthor[] {
    checkString('initials', initials);
    return this.findByName(name).filter((author) => author.initials === initials);
  }

  /** Removes the author at `index`, the author's comments and the replies to them. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes an author, the author's comments and the replies to them. */
  remove(author: CommentAuthor): void {
    this.removeAt(this.positionOf(author, 'author'));
  }

  /** Removes every author and every comment, those that PowerPoint no longer shows included. */
  clear(): void {
    for (const kind of COMMENT_KINDS) {
      for (const slide of slidePartsOf(this.mainPart)) removeAll(kind.commentsOn(slide));
      for (const author of [...authorsOf(kind, this.mainPart)]) author.remove();
    }
  }

  /** @internal */
  protected items(): readonly CommentAuthor[] {
    const [first = [], second] = kindsOf(this.mainPart).map((kind) => authorsOf(kind, this.mainPart));
    return second ? [...first, ...second] : first;
  }
}
