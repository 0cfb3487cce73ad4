export { CommentAuthorCollection } from './comment-author-collection.js';
export { CommentAuthor, CommentCollection } from './comment-author.js';
export { Comment } from './comment.js';
