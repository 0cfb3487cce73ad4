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
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

/** Where a font is: its file, and its name if the file is a collection. */
export interface FontFile {
  readonly bytes: Uint8Array;
  readonly nameInCollection: string | undefined;
}

/** One weight and slant of a font family. */
export interface Face {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether the file lacks the weight or the slant, so that the back end has to imitate it. */
  readonly imitatesBold: boolean;
  readonly imitatesItalic: boolean;
  readonly ascent: number;
  readonly descent: number;
  /** Absent where there is no font, and the metrics are estimates. */
  readonly file: FontFile | undefined;
  has(codePoint: number): boolean;
  shape(text: string, rightToLeft: boolean, kerning: boolean): ShapedText;
  /** A glyph's outline, with y pointing down, to be filled by the non-zero rule. */
  outline(glyphId: number): Path;
}
