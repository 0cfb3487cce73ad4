import { IMITATED_SLANT, IMITATED_WEIGHT } from '../fonts/face.js';
import { transformPath } from './matrix.js';
import type { Path, Point, Stroke, TextNode } from './scene.js';

/** Where each glyph of a text stands. */
export function glyphPositions({ x, y, size, shaped, spacing }: TextNode): (Point & { id: number })[] {
  let pen = x;
  return shaped.glyphs.map(({ id, advance, dx, dy }) => {
    const position = { id, x: pen + dx * size, y: y - dy * size };
    pen += advance * size + spacing;
    return position;
  });
}

/** The outlines of a text, which are filled by the non-zero rule. */
export function outlinesOf(node: TextNode): Path {
  const { face, size } = node;
  const slant = face.imitatesItalic ? -IMITATED_SLANT * size : 0;
  return glyphPositions(node).flatMap(({ id, x, y }) => transformPath([size, 0, slant, size, x, y], face.outline(id)));
}

/** The stroke around a text's glyphs: its own, or the one that imitates bold. */
export function glyphStroke({ face, size, fill, stroke }: TextNode): Stroke | undefined {
  return (
    stroke ?? (fill && face.imitatesBold ? { paint: fill, width: IMITATED_WEIGHT * size, join: 'round' } : undefined)
  );
}
