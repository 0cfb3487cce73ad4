export type { CustomPropertyValue } from './custom-properties.js';
export { DocumentProperties } from './document-properties.js';
export type { HeadingPair } from './slide-counts.js';
