export { AudioFrame, MediaFrame, VideoFrame, type MediaOptions } from './media-frame.js';
export type { MediaInput } from './media-source.js';
export { OleObjectFrame, type OleObjectOptions } from './ole-object-frame.js';
export type { EmbeddedFile } from './ole-package.js';
export type { PreviewInput } from './previews.js';
