import type { FontSlot } from '../fonts/scripts.js';
import type { Bitmap, Box, Paint, SceneNode, Stroke } from '../scene/scene.js';

// Text with every inherited value settled. Lengths are points.

export interface RunStyle {
  readonly fonts: Readonly<Partial<Record<FontSlot, string | undefined>>> & { readonly latin: string };
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly fill: Paint | undefined;
  readonly language?: string | undefined;
  readonly outline?: Stroke | undefined;
  readonly highlight?: Paint | undefined;
  /** The schema's name for the kind of underline. */
  readonly underline?: string | undefined;
  readonly underlineFill?: Paint | undefined;
  /** The number of lines through the text. */
  readonly strikes?: number | undefined;
  /** How far the text is raised, as a fraction of its size. */
  readonly rise?: number | undefined;
  readonly spacing?: number | undefined;
  readonly kerning?: boolean | undefined;
  readonly capitals?: 'none' | 'small' | 'all' | undefined;
  /** Adds effects to a stretch of the text on one line, given the box of its letters. */
  readonly withEffects?: ((nodes: readonly SceneNode[], box: Box) => SceneNode[]) | undefined;
  readonly link?: string | number | undefined;
}

/** Text in one style. `\n` is a line break. */
export interface Run {
  readonly text: string;
  readonly style: RunStyle;
}

/** A distance between lines: so many lines, or so many points. */
export type Spacing = { readonly lines: number } | { readonly points: number };

export interface TabStop {
  readonly position: number;
  readonly align: 'l' | 'ctr' | 'r' | 'dec';
}

/** Which characters stand upright in a line that is turned to run downwards. */
export type Upright = 'eastAsian' | 'all';

export interface Paragraph {
  readonly runs: readonly Run[];
  /** The style that gives an empty line its height. */
  readonly endStyle: RunStyle;
  /** Left and right are the sides of the page, even in right-to-left text. */
  readonly align: 'left' | 'center' | 'right' | 'justify' | 'distribute';
  readonly rightToLeft?: boolean | undefined;
  /** The margins at the side where lines start, and at the other. */
  readonly marginStart?: number | undefined;
  readonly marginEnd?: number | undefined;
  readonly indent?: number | undefined;
  readonly lineSpacing?: Spacing | undefined;
  readonly spaceBefore?: Spacing | undefined;
  readonly spaceAfter?: Spacing | undefined;
  readonly tabs?: readonly TabStop[] | undefined;
  readonly tabSize?: number | undefined;
  readonly bullet?: Run | { readonly bitmap: Bitmap; readonly height: number } | undefined;
}
