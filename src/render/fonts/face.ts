import type { Font } from 'fontkit';
import type { Path } from '../scene/scene.js';

// Lengths here are in ems.

/** One glyph of shaped text. */
export interface Glyph {
  readonly id: number;
  readonly advance: number;
  /** Its shift from the pen's position, rightwards and upwards. */
  readonly dx: number;
  readonly dy: number;
  /** The characters that it shows. */
  readonly text: string;
}

/** A text, and its glyphs from left to right. */
export interface ShapedText {
  readonly text: string;
  readonly rightToLeft: boolean;
  readonly kerning: boolean;
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

/** One weight and slant of a font family. */
export interface Face {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether the font lacks the weight or the slant, so that the back end has to imitate it. */
  readonly imitatesBold: boolean;
  readonly imitatesItalic: boolean;
  /** The share of a line's height that is above the baseline. */
  readonly ascentShare: number;
  /** Absent where there is no font, and the widths are estimates. */
  readonly font: Font | undefined;
  shape(text: string, rightToLeft: boolean, kerning: boolean): ShapedText;
  /** A glyph's outline, with y pointing down, to be filled by the non-zero rule. */
  outline(glyphId: number): Path;
}

/** How far imitated italics lean, as a shift along x for each unit of height. */
export const IMITATED_SLANT = 0.21;
/** The width of the stroke that imitates bold. */
export const IMITATED_WEIGHT = 0.03;

/** Glyphs as shaped text. */
export function shapedText(text: string, rightToLeft: boolean, kerning: boolean, glyphs: readonly Glyph[]): ShapedText {
  return { text, rightToLeft, kerning, glyphs, width: glyphs.reduce((sum, { advance }) => sum + advance, 0) };
}
