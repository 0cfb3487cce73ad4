import type { Path } from '../scene/scene.js';
import { rectangle } from '../scene/paths.js';
import { shapedText, type Face, type ShapedText } from './face.js';
import { isEastAsian } from './scripts.js';
import { genericFamilyOf } from './substitutes.js';

/** The widths, in ems, of the letters of a common sans-serif font, by class. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijl'|]/, 0.225],
  [/[ ftI.,:;!/\\[\]\u00a0]/, 0.278],
  [/[r()\-"{}*•]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mM%]/, 0.84],
  [/[W@—…]/, 0.96],
  [/[wCDGHNOQRU]/, 0.74],
  [/\p{Lu}/u, 0.655],
];
const [OTHER_WIDTH, MONOSPACE_WIDTH, BOLD_FACTOR] = [0.556, 0.6, 1.06];

function widthFactor(family: string): number {
  if (/narrow|condensed/i.test(family)) return 0.82;
  if (/calibri|carlito|times|garamond|gill sans/i.test(family)) return 0.91;
  return /verdana|dejavu/i.test(family) ? 1.14 : 1;
}

/** Stands in where there is no font at all. Its widths are estimates, and its glyphs are bars. */
export class EstimatedFace implements Face {
  readonly imitatesBold = false;
  readonly imitatesItalic = false;
  readonly ascentShare = 0.8;
  readonly font = undefined;

  constructor(
    readonly family: string,
    readonly bold: boolean,
    readonly italic: boolean,
  ) {}

  shape(text: string, rightToLeft: boolean): ShapedText {
    const isMonospace = genericFamilyOf(this.family) === 'monospace';
    const factor = widthFactor(this.family) * (this.bold ? BOLD_FACTOR : 1);
    const glyphs = Array.from(text, (character) => {
      const width = WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_WIDTH;
      const advance = isEastAsian(character) ? 1 : isMonospace && width > 0 ? MONOSPACE_WIDTH : width * factor;
      // A bar has no identity but its width, in thousandths.
      return { id: /\s/.test(character) ? 0 : Math.round(advance * 1000), advance, dx: 0, dy: 0, text: character };
    });
    return shapedText(text, rightToLeft, false, rightToLeft ? glyphs.reverse() : glyphs);
  }

  outline(glyphId: number): Path {
    return glyphId === 0 ? [] : rectangle({ x: 0, y: -0.4, width: glyphId / 1000, height: 0.25 });
  }
}
