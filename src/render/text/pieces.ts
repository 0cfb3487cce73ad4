import { LineBreaker } from 'linebreak';
import { cached, once } from '../../core/cache.js';
import type { Face, ShapedText } from '../fonts/face.js';
import type { FacePicker, FontLibrary } from '../fonts/library.js';
import { isEastAsian, slotOf } from '../fonts/scripts.js';
import { isSymbolFont, symbolToUnicode } from '../fonts/symbols.js';
import { levelsOf, mirrored } from './bidi.js';
import type { Run, RunStyle, Upright } from './model.js';

/** The most that is shaped at once: one style, face and direction, with no place to break inside. */
export interface Piece {
  readonly kind: 'word' | 'space' | 'tab' | 'break';
  readonly style: RunStyle;
  readonly family: string;
  readonly face: Face;
  /** The size that it is drawn at, which is smaller for superscripts and small capitals. */
  readonly size: number;
  /** Its level in the Unicode bidirectional algorithm. Odd levels run from right to left. */
  readonly level: number;
  readonly shaped: ShapedText;
  readonly width: number;
  /** Whether it is one letter that is turned back, to stand upright in a vertical line. */
  readonly isUpright: boolean;
  readonly mayBreakBefore: boolean;
}

type PieceStart = Omit<Piece, 'shaped' | 'width'>;

const [SCRIPT_SCALE, SMALL_CAPITAL_SCALE] = [2 / 3, 0.8];
/** Shaping can take quadratic time, so endless words are shaped in parts. */
const LONGEST_PIECE = 100;
/** Characters that belong to the one before them. */
const ATTACHED = /[\p{M}\u200c\u200d]/u;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Variation_Selector}]/u;
/** How far apart stacked letters are, in ems. */
const STACKED_ADVANCE = 1.2;
const VERTICAL_FORMS: Readonly<Record<string, string>> = { '、': '︑', '。': '︒', '，': '︐' };
const JOINERS = '\u200c\u200d';

const graphemes = once(() => new Intl.Segmenter());

function kindOf(character: string): Piece['kind'] {
  if (character === ' ' || character === '\u3000') return 'space';
  if (character === '\t') return 'tab';
  return '\n\v\u2028\u2029'.includes(character) ? 'break' : 'word';
}

function standsUpright(character: string, upright: Upright | undefined): boolean {
  // Brackets and dashes turn with the line.
  return upright === 'eastAsian'
    ? isEastAsian(character) && !/[\p{Ps}\p{Pe}\p{Pd}ー～]/u.test(character)
    : upright === 'all';
}

function finish(start: PieceStart, text: string): Piece {
  const { kind, style, family, face, size, level, isUpright, mayBreakBefore } = start;
  const shaped = face.shape(kind === 'tab' || kind === 'break' ? '' : text, level % 2 === 1, style.kerning ?? false);
  const advance = isUpright && !isEastAsian(text) ? STACKED_ADVANCE : shaped.width;
  const width = advance * size + shaped.glyphs.length * (style.spacing ?? 0);
  return { kind, style, family, face, size, level, isUpright, mayBreakBefore, shaped, width };
}

function breakPositions(text: string): Set<number> {
  const positions = new Set<number>();
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) positions.add(next.position);
  return positions;
}

/** Cuts the runs of a paragraph into shaped pieces, in reading order. */
export function piecesOf(runs: readonly Run[], rightToLeft: boolean, fonts: FontLibrary, upright?: Upright): Piece[] {
  const whole = runs.map(({ text }) => text).join('');
  const breaks = breakPositions(whole);
  const levels = levelsOf(whole, rightToLeft);
  const pieces: Piece[] = [];
  let position = 0;
  let mayBreakBefore = false;
  for (const { text, style } of runs) {
    const { bold, italic, language = '', capitals = 'none' } = style;
    const pickers = new Map<string, FacePicker>();
    let open: PieceStart | undefined;
    let content = '';
    for (const stored of text) {
      const [kind, level] = [kindOf(stored), levels?.[position] ?? 0];
      mayBreakBefore ||= breaks.has(position);
      position += stored.length;
      const isInvisible = kind === 'word' && INVISIBLE.test(stored);
      if (isInvisible && !(open && JOINERS.includes(stored))) continue;
      if (open?.kind === 'word' && ATTACHED.test(stored) && content.length < 2 * LONGEST_PIECE) {
        content += stored;
        continue;
      }
      const slot = slotOf(stored);
      let family = style.fonts[slot] || style.fonts.latin;
      let character = capitals === 'none' ? stored : stored.toUpperCase();
      if (isSymbolFont(family)) [character, family] = [symbolToUnicode(family, stored), 'Arial'];
      else if (slot === 'symbol') character = symbolToUnicode('Wingdings', stored);
      if (level % 2 === 1) character = mirrored(character);
      const isUpright = kind !== 'break' && standsUpright(character, upright);
      if (isUpright) character = VERTICAL_FORMS[character] ?? character;
      const face = cached(pickers, family, () => fonts.picker({ family, bold, italic, language }))(
        kind === 'tab' || kind === 'break' ? ' ' : character,
      );
      const isSmall = capitals === 'small' && character !== stored;
      const size = style.size * (style.rise ? SCRIPT_SCALE : 1) * (isSmall ? SMALL_CAPITAL_SCALE : 1);
      const continues =
        kind === 'word' && !mayBreakBefore && !isUpright && !open?.isUpright && content.length < LONGEST_PIECE;
      if (continues && open?.kind === kind && open.face === face && open.level === level && open.size === size) {
        content += character;
        continue;
      }
      if (open) pieces.push(finish(open, content));
      open = { kind, style, family, face, size, level, isUpright, mayBreakBefore };
      [content, mayBreakBefore] = [character, false];
    }
    if (open) pieces.push(finish(open, content));
  }
  return pieces;
}

/** A piece cut into its letters, between which a line may break. */
export function lettersOf(piece: Piece): Piece[] {
  if (piece.kind !== 'word') return [piece];
  const letters = graphemes().segment(piece.shaped.text);
  return Array.from(letters, ({ segment }) => finish({ ...piece, mayBreakBefore: true }, segment));
}
