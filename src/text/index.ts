export { BulletFormat } from './bullet-format.js';
export type {
  EffectiveBulletFormat,
  EffectiveParagraphFormat,
  EffectivePortionFormat,
  EffectiveTextFrameFormat,
} from './effective/types.js';
export * from './enums.js';
export { FieldType } from './field.js';
export type { TabStop } from './format-values.js';
export { Hyperlink, HyperlinkActionType, HyperlinkColorSource, type HyperlinkInput } from './hyperlink.js';
export { Paragraph } from './paragraph.js';
export { ParagraphCollection } from './paragraph-collection.js';
export { ParagraphFormat } from './paragraph-format.js';
export { Portion } from './portion.js';
export { PortionCollection } from './portion-collection.js';
export { PortionFormat } from './portion-format.js';
export type { TextMatch, TextReplacement, TextSearch } from './search.js';
export type { TextFormatOptions } from './text-format-options.js';
export { TextFrame } from './text-frame.js';
export { TextFrameFormat } from './text-frame-format.js';
