export { Paragraph, PortionCollection } from './paragraph.js';
export { Portion } from './portion.js';
export { ParagraphCollection, TextFrame } from './text-frame.js';
