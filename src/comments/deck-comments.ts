import { checkInstance } from '../core/checks.js';
import type { Part } from '../opc/part.js';
import { slidePartsOf } from '../properties/slide-counts.js';
import { legalText } from '../xml/characters.js';
import { authorOf, authorsOf, CommentAuthor } from './comment-author.js';
import type { CommentKind } from './comment-kind.js';
import type { Comment } from './comment.js';
import { legacyComments } from './legacy-comments.js';
import { modernComments } from './modern-comments.js';

/** Both kinds of comments. */
export const COMMENT_KINDS = [modernComments, legacyComments] as const;

const settledKinds = new WeakMap<Part, readonly CommentKind[]>();

/** The kinds that a deck uses. New authors are of the first; only a deck that came with comments of both has two. */
export function kindsOf(mainPart: Part): readonly CommentKind[] {
  const listed = COMMENT_KINDS.filter((kind) => kind.authorsPart.partIn(mainPart.relationships));
  if (listed.length < 2) return listed;
  // PowerPoint keeps the legacy authors when it converts a deck, so only the comments tell. The answer must then
  // hold, or the authors would change under the user when the last comment goes.
  const isUsed = (kind: CommentKind): boolean =>
    slidePartsOf(mainPart).some((slide) => kind.commentsPart.partIn(slide.relationships));
  const used = settledKinds.get(mainPart) ?? listed.filter(isUsed);
  const kinds = used.length > 0 ? used : [modernComments];
  settledKinds.set(mainPart, kinds);
  return kinds;
}

/** The author of a kind who has this name and these initials, added if there is none. */
export function findOrAddAuthor(
  kind: CommentKind,
  mainPart: Part,
  { name, initials, xml }: Pick<CommentAuthor, 'name' | 'initials'> & Partial<Pick<CommentAuthor, 'xml'>>,
): CommentAuthor {
  const isSame = (other: CommentAuthor): boolean =>
    other.name === legalText(name) && other.initials === legalText(initials);
  return (
    authorsOf(kind, mainPart).find(isSame) ??
    authorOf(kind.addAuthor(mainPart.relationships, name, initials, xml), kind, mainPart)
  );
}

/** The comments and replies of a slide, or those of one author. */
export function slideComments(slide: Part, author?: CommentAuthor): Comment[] {
  const comments = COMMENT_KINDS.flatMap((kind) => kind.commentsOn(slide));
  if (author === undefined) return comments;
  checkInstance('author', author, CommentAuthor).checkInDeckOf(slide, 'author', author);
  return comments.filter((comment) => comment.author === author);
}
