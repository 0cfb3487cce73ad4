import type { Font, PathCommand as FontCommand } from 'fontkit';
import { attempt } from '../attempt.js';
import { cached } from '../../core/cache.js';
import { quadratic } from '../scene/paths.js';
import type { Path, PathCommand } from '../scene/scene.js';
import { shapedText, type Face, type Glyph, type ShapedText } from './face.js';
import type { FontDescription } from './sfnt.js';

const MOST_CACHED_WORDS = 20_000;
const SEMIBOLD = 600;
/** Scripts in which each character has a glyph of its own, whatever stands beside it. */
const NEEDS_NO_SHAPING = /^[ -¬®-˿Ͱ-ҁ‐-‧\u3001-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uff01-\uff5e]*$/;

/** The OpenType features that PowerPoint applies. It forms no optional ligatures. */
export function featuresFor(kerning: boolean): Record<string, boolean> {
  return { kern: kerning, liga: false, clig: false, dlig: false };
}

function toPath(commands: readonly FontCommand[], scale: number): Path {
  let pen = { x: 0, y: 0 };
  return commands.map(({ command, args }): PathCommand => {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = args.map((value, at) => value * (at % 2 ? -scale : scale));
    const from = pen;
    pen = { x: (args.at(-2) ?? 0) * scale, y: -(args.at(-1) ?? 0) * scale };
    if (command === 'closePath') return ['Z'];
    if (command === 'bezierCurveTo') return ['C', x1, y1, x2, y2, x3, y3];
    if (command === 'quadraticCurveTo') return quadratic(from, { x: x1, y: y1 }, pen);
    return [command === 'moveTo' ? 'M' : 'L', x1, y1];
  });
}

/** A face that has a font file. */
export class OutlineFace implements Face {
  readonly family: string;
  readonly imitatesBold: boolean;
  readonly imitatesItalic: boolean;
  readonly ascentShare: number;
  private readonly words = new Map<string, ShapedText>();
  private readonly outlines = new Map<number, Path>();

  constructor(
    readonly font: Font,
    description: FontDescription,
    readonly bold: boolean,
    readonly italic: boolean,
  ) {
    this.family = description.families[0] ?? '';
    this.imitatesBold = bold && description.weight < SEMIBOLD;
    this.imitatesItalic = italic && !description.italic;
    const { winAscent, winDescent } = attempt(() => ({ ...font['OS/2'] })) ?? {};
    const share = winAscent && winDescent ? winAscent / (winAscent + winDescent) : 0.8;
    // Fonts for mathematics reserve room for huge signs, which says nothing of their letters.
    this.ascentShare = share > 0.7 && share < 0.9 ? share : 0.8;
  }

  shape(text: string, rightToLeft: boolean, kerning: boolean): ShapedText {
    if (this.words.size > MOST_CACHED_WORDS) this.words.clear();
    return cached(this.words, `${+rightToLeft}${+kerning}${text}`, () => {
      const isPlain = !rightToLeft && (!kerning || text.length === 1) && NEEDS_NO_SHAPING.test(text);
      const glyphs = isPlain ? undefined : attempt(() => this.layOut(text, rightToLeft, kerning));
      return shapedText(text, rightToLeft, kerning, glyphs ?? this.oneByOne(text));
    });
  }

  outline(glyphId: number): Path {
    const { font } = this;
    const read = (): Path => toPath(font.getGlyph(glyphId).path.commands, 1 / font.unitsPerEm);
    return cached(this.outlines, glyphId, () => attempt(read) ?? []);
  }

  private oneByOne(text: string): Glyph[] {
    return Array.from(text, (character) => {
      const { id, advanceWidth } = this.font.glyphForCodePoint(character.codePointAt(0) ?? 0);
      return { id, advance: advanceWidth / this.font.unitsPerEm, dx: 0, dy: 0, text: character };
    });
  }

  private layOut(text: string, rightToLeft: boolean, kerning: boolean): Glyph[] {
    const { glyphs, positions } = this.font.layout(text, featuresFor(kerning), null, null, rightToLeft ? 'rtl' : 'ltr');
    const em = this.font.unitsPerEm;
    return glyphs.map(({ id, codePoints }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      return {
        id,
        advance: xAdvance / em,
        dx: xOffset / em,
        dy: yOffset / em,
        text: String.fromCodePoint(...codePoints),
      };
    });
  }
}
