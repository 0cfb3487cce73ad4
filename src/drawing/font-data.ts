import { invalidValue } from '../errors.js';

/** A typeface, by name. */
export class FontData {
  /** The name, such as `'Calibri'`, or a reference to a font of the theme, such as `'+mn-lt'`. */
  readonly fontName: string;

  /** Names a typeface. */
  constructor(fontName: string) {
    if (typeof fontName !== 'string') throw invalidValue('fontName', fontName, 'a string');
    this.fontName = fontName;
    Object.freeze(this);
  }

  /** The name. */
  toString(): string {
    return this.fontName;
  }
}

/** What a font can be set from. */
export type FontInput = FontData | string;

/** The name in a caller's font. */
export function fontNameOf(property: string, font: FontInput): string {
  if (font instanceof FontData) return font.fontName;
  if (typeof font === 'string') return font;
  throw invalidValue(property, font, 'a FontData or the name of a font');
}
