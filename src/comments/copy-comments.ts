import { deckOf, isRetired } from '../core/context.js';
import type { Part } from '../opc/part.js';
import { CommentIndex } from './comment-index.js';
import type { Comment } from './comment.js';
import { findOrAddAuthor, kindsOf, slideComments } from './deck-comments.js';
import { LEGACY_COMMENTS } from './legacy-comments.js';
import { MODERN_COMMENTS, modernComments } from './modern-comments.js';

/** The relationships from a slide to its comments, which `copyComments` makes afresh for a copy. */
export const COMMENT_RELATIONSHIPS: readonly string[] = [LEGACY_COMMENTS.relationship, MODERN_COMMENTS.relationship];

/**
 * Gives a slide, which must be in the list of slides, copies of another's comments. They take the kind that
 * its deck has, so that it never mixes the two; a deck that has neither keeps the kind of the originals.
 */
export function copyComments(from: Part, to: Part): void {
  // The copy of a slide still names the list of the original.
  if (modernComments.commentsPart.links(from.relationships).length > 0) modernComments.removeList(to);
  const comments = slideComments(from);
  const [first] = comments;
  if (!first) return;
  const { mainPart } = deckOf(to);
  const kinds = kindsOf(mainPart);
  const kind = kinds.includes(first.kind) ? first.kind : (kinds[0] ?? first.kind);
  const copies = new Map<Comment | undefined, Comment>();
  const copy = (original: Comment): void => {
    if (copies.has(original)) return;
    const { author: source, text, position, createdTime, parentComment } = original;
    const isListedHere = source.kind === kind && source.mainPart === mainPart && !isRetired(source.xml);
    const author = isListedHere ? source : findOrAddAuthor(kind, mainPart, source);
    const parent = copies.get(parentComment);
    copies.set(original, kind.add({ slide: to, author, text, position, createdTime, parent, original }));
  };
  for (const comment of comments) {
    // A file may list a reply before the comment that it answers.
    const chain = new Set([comment]);
    for (const { parentComment } of chain) if (parentComment) chain.add(parentComment);
    for (const original of [...chain].reverse()) copy(original);
  }
  CommentIndex.of(mainPart).reset();
}
