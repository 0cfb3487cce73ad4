import { shapedText } from '../fonts/face.js';
import { isEastAsian } from '../fonts/scripts.js';
import { about, rotation, transformed } from '../scene/matrix.js';
import { polyline, rectangle } from '../scene/paths.js';
import type { Paint, PathNode, SceneNode, TextNode } from '../scene/scene.js';
import type { Line, PlacedPiece } from './lines.js';
import { lettersOf, type Piece } from './pieces.js';

/** Neighbouring pieces that are drawn as one, from left to right. */
interface Stretch {
  readonly first: Piece;
  readonly pieces: Piece[];
  readonly x: number;
  width: number;
}

/** For one word, however widely it is spaced. */
const MOST_WAVES = 100;
// In ems.
const [RULE_WIDTH, UNDERLINE_DEPTH, STRIKE_HEIGHT, MIDDLE_HEIGHT] = [0.06, 0.12, 0.27, 0.36];

/** Reverses every stretch of each level and above, as the Unicode bidirectional algorithm says. */
function inVisualOrder<T>(items: readonly T[], levelOf: (item: T) => number): T[] {
  const ordered = [...items];
  for (let level = items.reduce((top, item) => Math.max(top, levelOf(item)), 0); level > 0; level--) {
    let from = 0;
    for (let at = 0; at <= ordered.length; at++) {
      const item = ordered[at];
      if (item !== undefined && levelOf(item) >= level) continue;
      ordered.slice(from, at).forEach((moved, index) => (ordered[at - 1 - index] = moved));
      from = at + 1;
    }
  }
  return ordered;
}

/** The pieces, widened to take up `slack` if the paragraph is justified. */
function spread({ pieces, paragraph, isWrapped }: Line, slack: number): readonly PlacedPiece[] {
  const isDistributed = paragraph.align === 'distribute';
  if (slack <= 0 || !(isDistributed || (paragraph.align === 'justify' && isWrapped))) return pieces;
  const parts = isDistributed
    ? pieces.flatMap((placed) =>
        placed.piece.kind === 'word'
          ? lettersOf(placed.piece).map((piece) => ({ ...placed, piece, width: piece.width }))
          : placed,
      )
    : pieces;
  const lastTab = parts.findLastIndex(({ piece }) => piece.kind === 'tab');
  const stretches = ({ piece }: PlacedPiece, at: number): boolean =>
    at > lastTab &&
    at < parts.length - 1 &&
    (isDistributed || piece.kind === 'space' || isEastAsian(piece.shaped.text));
  const extra = slack / parts.filter(stretches).length;
  return parts.map((placed, at) => (stretches(placed, at) ? { ...placed, width: placed.width + extra } : placed));
}

function stretchesOf(placed: readonly Pick<PlacedPiece, 'piece' | 'width'>[], left: number): Stretch[] {
  const stretches: Stretch[] = [];
  let [x, isOpen] = [left, false];
  for (const { piece, width } of inVisualOrder(placed, (item) => item.piece.level)) {
    const last = stretches.at(-1);
    const isAlike = (['style', 'face', 'size', 'level'] as const).every((key) => last?.first[key] === piece[key]);
    if (last && isOpen && isAlike && !piece.isUpright) {
      last.pieces.push(piece);
      last.width += width;
    } else stretches.push({ first: piece, pieces: [piece], x, width });
    isOpen = width === piece.width && !piece.isUpright;
    x += width;
  }
  return stretches;
}

function rules(
  { first, pieces, x, width }: Stretch,
  y: number,
  count: number,
  paint: Paint | undefined,
  kind = '',
): PathNode[] {
  if (!paint) return [];
  const thickness = first.size * RULE_WIDTH * (/heavy/i.test(kind) ? 1.8 : count > 1 ? 0.7 : 1);
  const dash = /dash/i.test(kind)
    ? [4 * thickness, 2 * thickness]
    : /dot/i.test(kind)
      ? [thickness, thickness]
      : undefined;
  const steps = kind.startsWith('wavy') ? Math.min(Math.ceil(width / (2 * thickness)), MOST_WAVES * pieces.length) : 1;
  return Array.from({ length: count }, (_, index) => {
    const middle = y + (index - (count - 1) / 2) * 2 * thickness;
    const points = Array.from({ length: steps + 1 }, (_, step) => ({
      x: x + (width * step) / steps,
      y: middle + (steps > 1 && step % 2 ? 1.5 * thickness : 0),
    }));
    return { kind: 'path', path: polyline(points), stroke: { paint, width: thickness, dash } };
  });
}

function glyphsOf({ first, pieces, x, width }: Stretch, y: number): SceneNode[] {
  const { face, family, size, style } = first;
  const { rightToLeft, kerning } = first.shaped;
  const text = (rightToLeft ? pieces.toReversed() : pieces).map(({ shaped }) => shaped.text).join('');
  if (text === '') return [];
  const shaped = shapedText(
    text,
    rightToLeft,
    kerning,
    pieces.flatMap((piece) => piece.shaped.glyphs),
  );
  const { fill, outline, spacing = 0 } = style;
  const node: TextNode = { kind: 'text', x, y, face, family, size, shaped, spacing, fill, stroke: outline };
  if (!first.isUpright) return [node];
  const middle = { x: x + width / 2, y: y - MIDDLE_HEIGHT * size };
  return [transformed(about(middle, rotation(-90)), [{ ...node, x: middle.x - (shaped.width * size) / 2 }])];
}

function drawStretch(stretch: Stretch, baseline: number): SceneNode[] {
  const { style, size } = stretch.first;
  const { underline = 'none', highlight, link } = style;
  const y = baseline - (style.rise ?? 0) * style.size;
  const box = { x: stretch.x, y: y - 0.95 * size, width: stretch.width, height: 1.2 * size };
  const underlines = underline === 'none' ? 0 : /dbl/i.test(underline) ? 2 : 1;
  const ink = glyphsOf(stretch, y);
  ink.push(...rules(stretch, y + UNDERLINE_DEPTH * size, underlines, style.underlineFill ?? style.fill, underline));
  ink.push(...rules(stretch, y - STRIKE_HEIGHT * size, style.strikes ?? 0, style.fill));
  const nodes = style.withEffects?.(ink, { ...box, y: y - 0.75 * size, height: 0.8 * size }) ?? ink;
  if (highlight) nodes.unshift({ kind: 'path', path: rectangle(box), fill: highlight });
  if (link !== undefined) nodes.push({ kind: 'link', box, target: link });
  return nodes;
}

/** The nodes of a line, in a column that starts at `left`. */
export function drawLine(line: Line, left: number, width: number, baseline: number): SceneNode[] {
  const { align, rightToLeft, marginEnd = 0 } = line.paragraph;
  const slack = width - marginEnd - line.end;
  const pieces = spread(line, slack);
  const shift = align === 'center' ? slack / 2 : align === (rightToLeft ? 'left' : 'right') ? slack : 0;
  const leftOf = (start: number, length: number): number =>
    left + (rightToLeft ? width - start - shift - length : start + shift);
  const length = pieces.reduce((sum, placed) => sum + placed.width, 0);
  const draw = (stretches: Stretch[]): SceneNode[] => stretches.flatMap((stretch) => drawStretch(stretch, baseline));
  const text = draw(stretchesOf(pieces, leftOf(pieces[0]?.start ?? 0, length)));
  if (!line.bullet) return text;
  const { content, start, ...size } = line.bullet;
  const x = leftOf(start, size.width);
  if ('bytes' in content)
    return [{ kind: 'image', bitmap: content, box: { x, y: baseline - size.height, ...size } }, ...text];
  return [
    ...draw(
      stretchesOf(
        content.map((piece) => ({ piece, width: piece.width })),
        x,
      ),
    ),
    ...text,
  ];
}
