import type { FontLibrary } from '../fonts/library.js';
import type { Bitmap, Size } from '../scene/scene.js';
import type { Paragraph, RunStyle, Spacing, TabStop, Upright } from './model.js';
import { lettersOf, piecesOf, type Piece } from './pieces.js';

/** A piece on a line. `start` is measured from the side where the paragraph's lines start. */
export interface PlacedPiece {
  readonly piece: Piece;
  readonly start: number;
  readonly width: number;
}

export interface Bullet extends Size {
  readonly start: number;
  readonly content: readonly Piece[] | Bitmap;
}

export interface Line {
  readonly paragraph: Paragraph;
  /** In reading order, without the spaces at the end. */
  readonly pieces: readonly PlacedPiece[];
  readonly bullet: Bullet | undefined;
  /** Where the last piece ends. */
  readonly end: number;
  /** Whether the line ends because it is full. */
  readonly isWrapped: boolean;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
  readonly height: number;
  /** The distance from its top to its baseline. */
  readonly ascent: number;
}

/** PowerPoint gives a line this multiple of the font size, whatever the font's own metrics say. */
const LINE_HEIGHT = 1.2;
/** The share of a line that is above the baseline, where the spacing is not single. */
const SPACED_ASCENT = 0.8;
const DEFAULT_TAB_SIZE = 72;
/** Boxes that were fitted to their text by other software must not wrap because of rounding. */
const TOLERANCE = 0.05;

function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}

function lengthOf(spacing: Spacing | undefined, size: number): number {
  return !spacing ? 0 : 'points' in spacing ? spacing.points : spacing.lines * size * LINE_HEIGHT;
}

function bulletOf({ bullet, rightToLeft = false }: Paragraph, start: number, fonts: FontLibrary): Bullet | undefined {
  if (!bullet) return undefined;
  if ('bitmap' in bullet) {
    const { bitmap, height } = bullet;
    return { start, content: bitmap, height, width: (height * bitmap.width) / bitmap.height };
  }
  const content = piecesOf([bullet], rightToLeft, fonts);
  return { start, content, width: widthOf(content), height: bullet.style.size };
}

function nextTabStop({ tabs = [], tabSize, marginStart = 0 }: Paragraph, position: number): TabStop {
  const own = tabs.find((tab) => tab.position > position + TOLERANCE);
  // A hanging indent acts as a tab stop.
  if (position + TOLERANCE < marginStart && !(own && own.position < marginStart))
    return { position: marginStart, align: 'l' };
  const size = tabSize || DEFAULT_TAB_SIZE;
  return own ?? { position: (Math.floor((position + TOLERANCE) / size) + 1) * size, align: 'l' };
}

/** The width of the tab at `index`, which depends on the text after it unless the stop is a left one. */
function tabWidth(paragraph: Paragraph, pieces: readonly Piece[], index: number, position: number): number {
  const stop = nextTabStop(paragraph, position);
  let before = 0;
  for (let at = index + 1; stop.align !== 'l'; at++) {
    const piece = pieces[at];
    if (!piece || piece.kind === 'tab' || piece.kind === 'break') break;
    const point = stop.align === 'dec' ? piece.shaped.glyphs.findIndex(({ text }) => text === '.') : -1;
    if (point >= 0) {
      before += piece.shaped.glyphs.slice(0, point).reduce((sum, { advance }) => sum + advance * piece.size, 0);
      break;
    }
    before += piece.width;
  }
  return Math.max(stop.position - position - (stop.align === 'ctr' ? before / 2 : before), 0);
}

/** The pieces, with every word that is wider than a line cut into letters. */
function withLongWordsCut(pieces: readonly Piece[], room: number): Piece[] {
  const words: Piece[][] = [];
  for (const piece of pieces) {
    if (piece.mayBreakBefore || words.length === 0) words.push([]);
    words.at(-1)?.push(piece);
  }
  const isTooWide = (word: Piece[]): boolean => widthOf(word.filter(({ kind }) => kind === 'word')) > room + TOLERANCE;
  return words.flatMap((word) => (isTooWide(word) ? word.flatMap(lettersOf) : word));
}

/** As many pieces from `first` on as fit between `start` and `limit`, and at least one word. */
function fillLine(
  paragraph: Paragraph,
  pieces: readonly Piece[],
  first: number,
  start: number,
  limit: number,
): PlacedPiece[] {
  const placed: PlacedPiece[] = [];
  let [position, lastBreak] = [start, 0];
  for (let piece = pieces[first]; piece; piece = pieces[first + placed.length]) {
    if (piece.mayBreakBefore) lastBreak = placed.length;
    const width = piece.kind === 'tab' ? tabWidth(paragraph, pieces, first + placed.length, position) : piece.width;
    const overflows = piece.kind === 'word' && position + width > limit + TOLERANCE;
    if (overflows && lastBreak > 0) return placed.slice(0, lastBreak);
    placed.push({ piece, start: position, width });
    position += width;
    if (piece.kind === 'break') break;
  }
  return placed;
}

function verticalMetrics(
  paragraph: Paragraph,
  pieces: readonly Piece[],
  emptyStyle: RunStyle,
): Pick<Line, 'height' | 'ascent'> & { size: number } {
  const tallest = pieces.reduce<Piece | undefined>(
    (best, piece) => (best && best.style.size >= piece.style.size ? best : piece),
    undefined,
  );
  const { size } = tallest?.style ?? emptyStyle;
  const { lineSpacing = { lines: 1 } } = paragraph;
  const height = lengthOf(lineSpacing, size);
  const isSingle = 'lines' in lineSpacing && lineSpacing.lines === 1;
  return { size, height, ascent: height * (isSingle && tallest ? tallest.face.ascentShare : SPACED_ASCENT) };
}

/** Breaks a paragraph into lines of at most `width`, which is infinite where text does not wrap. */
export function linesOf(paragraph: Paragraph, width: number, fonts: FontLibrary, upright?: Upright): Line[] {
  const { marginStart = 0, marginEnd = 0, indent = 0, rightToLeft = false } = paragraph;
  const limit = width - marginEnd;
  const pieces = withLongWordsCut(piecesOf(paragraph.runs, rightToLeft, fonts, upright), limit - marginStart);
  const firstStart = Math.max(marginStart + indent, 0);
  const bullet = pieces.length > 0 ? bulletOf(paragraph, firstStart, fonts) : undefined;
  const afterBullet = bullet && Math.max(firstStart + bullet.width, indent < 0 ? firstStart - indent : 0);
  const lines: Line[] = [];
  for (let next = 0, isLast = false; !isLast;) {
    const isFirst = lines.length === 0;
    const start = isFirst ? (afterBullet ?? firstStart) : marginStart;
    const placed = fillLine(paragraph, pieces, next, start, limit);
    next += placed.length;
    const ending = placed.at(-1)?.piece;
    isLast = next >= pieces.length && ending?.kind !== 'break';
    const text = placed.map(({ piece }) => piece).filter(({ kind }) => kind !== 'break');
    const { size, height, ascent } = verticalMetrics(paragraph, text, ending?.style ?? paragraph.endStyle);
    const visible = placed.slice(
      0,
      placed.findLastIndex(({ piece }) => piece.kind === 'word' || piece.kind === 'tab') + 1,
    );
    const last = visible.at(-1);
    lines.push({
      paragraph,
      pieces: visible,
      bullet: isFirst ? bullet : undefined,
      end: last ? last.start + last.width : start,
      isWrapped: !isLast && ending?.kind !== 'break',
      spaceBefore: isFirst ? lengthOf(paragraph.spaceBefore, size) : 0,
      spaceAfter: isLast ? lengthOf(paragraph.spaceAfter, size) : 0,
      height,
      ascent,
    });
  }
  return lines;
}
