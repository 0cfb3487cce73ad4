import type * as p from '../../generated/p.js';
import type * as p188 from '../../generated/p188.js';
import type { Relationships } from '../opc/relationships.js';
import type { SingletonPart } from '../core/singleton-part.js';
import type { PointF } from '../drawing/point.js';
import type { Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import type { CommentAuthor } from './comment-author.js';
import type { Comment } from './comment.js';

/** The element of an author, of either kind. */
export type AuthorElement = p.CT_CommentAuthor | p188.CT_Author;
/** The element of a comment, of either kind. */
export type CommentElement = p.CT_Comment | p188.CT_Comment | p188.CT_CommentReply;

/** What a new comment says, and where it goes. */
export interface NewComment {
  readonly slide: Part;
  readonly author: CommentAuthor;
  readonly text: string;
  readonly position: PointF;
  readonly createdTime: Date | undefined;
  readonly parent?: Comment | undefined;
  /** The comment of the same slide that it is to precede. */
  readonly before?: Comment | undefined;
  /** The comment that it is a copy of. One of the same kind passes on all that it holds. */
  readonly original?: Comment;
}

/** One of the two ways in which a file can hold comments: the legacy one, or the modern one. */
export interface CommentKind {
  /** The list of authors, below the main part. */
  readonly authorsPart: SingletonPart<XmlNode>;
  /** The list of comments, below a slide. */
  readonly commentsPart: SingletonPart<XmlNode>;
  isAuthor(node: XmlNode): node is AuthorElement;
  /** `original`, if it is of this kind, passes on the account that it belongs to. */
  addAuthor(main: Relationships, name: string, initials: string, original?: AuthorElement): AuthorElement;
  /** The comments and replies of a slide, in the order of the file. */
  commentsOn(slide: Part): Comment[];
  /** Checks every value before it changes anything. */
  add(comment: NewComment): Comment;
  /** Takes a slide's list of comments out of the deck. */
  removeList(slide: Part): void;
  /** Removes what else names an author who is about to go. */
  forget?(author: CommentAuthor, slides: readonly Part[]): void;
}
