import { cached } from '../../core/cache.js';
import { IMITATED_SLANT, type Face } from '../fonts/face.js';
import { genericFamilyOf } from '../fonts/substitutes.js';
import { glyphPositions } from '../scene/glyphs.js';
import type { Path, TextNode } from '../scene/scene.js';
import { mirrored } from '../text/bidi.js';
import { escapeMarkup, matrixText, tag, type Attributes } from './markup.js';

/** Outlines are written in whole numbers, so many to the em. */
const GRID = 2000;

const relativeOutlines = new WeakMap<Face, Map<number, string>>();

/** A path in relative commands, which draws the same wherever the pen stands. */
function relativeData(path: Path): string {
  let [pen, start] = [
    [0, 0],
    [0, 0],
  ];
  return path
    .map(([command, ...numbers]) => {
      const points = numbers.map((value) => Math.round(value * GRID));
      const text = command.toLowerCase() + points.map((value, at) => value - (pen[at % 2] ?? 0)).join(' ');
      pen = command === 'Z' ? start : points.slice(-2);
      if (command === 'M') start = pen;
      return text;
    })
    .join('');
}

/** Glyphs as one path in a space of their own. It is quick, but suits only a plain colour. */
export function plainGlyphs(node: TextNode, paint: Attributes): string {
  const { face, size } = node;
  const outlines = cached(relativeOutlines, face, () => new Map<number, string>());
  const scale = size / GRID;
  let data = '';
  for (const { id, x, y } of glyphPositions(node)) {
    const outline = cached(outlines, id, () => relativeData(face.outline(id)));
    if (outline) data += `M${Math.round((x - node.x) / scale)} ${Math.round((y - node.y) / scale)}${outline}`;
  }
  const transform = matrixText([scale, 0, face.imitatesItalic ? -IMITATED_SLANT * scale : 0, scale, node.x, node.y]);
  return data && tag('path', { d: data, transform, ...paint });
}

function fontStack({ family, face }: TextNode): string {
  const names = [family, face.family].map((name) => name.replace(/[^\p{L}\p{N} ._-]/gu, '')).filter(Boolean);
  return [...new Set(names)].map((name) => `'${name}', `).join('') + genericFamilyOf(family);
}

/** A `text` element. Its length is fixed, so that a viewer with another font keeps the layout. */
export function textElement(node: TextNode, paint: Attributes): string {
  const { x, y, size, face, shaped, spacing } = node;
  const length = shaped.width * size + shaped.glyphs.length * spacing;
  const attributes = {
    x: shaped.rightToLeft ? x + length : x,
    y,
    direction: shaped.rightToLeft ? 'rtl' : undefined,
    'font-family': fontStack(node),
    'font-size': size,
    'font-weight': face.bold ? 'bold' : undefined,
    'font-style': face.italic ? 'italic' : undefined,
    'letter-spacing': spacing || undefined,
    textLength: shaped.glyphs.length > 1 && length > 0 ? length : undefined,
    lengthAdjust: shaped.glyphs.length > 1 ? 'spacingAndGlyphs' : undefined,
    'xml:space': 'preserve',
  };
  // The viewer mirrors brackets itself.
  return tag(
    'text',
    { ...attributes, ...paint },
    escapeMarkup(shaped.rightToLeft ? mirrored(shaped.text) : shaped.text),
  );
}
