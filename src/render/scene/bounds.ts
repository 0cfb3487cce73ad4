import { cached } from '../../core/cache.js';
import { transformBox, transformed, translation } from './matrix.js';
import { boxAround, cornersOf, grown, pointsOf } from './paths.js';
import type { Box, SceneNode } from './scene.js';

/** What a node costs besides its glyphs or steps. */
const NODE_WEIGHT = 20;

const known = new WeakMap<SceneNode, Box>();
const weights = new WeakMap<SceneNode, number>();

function measure(node: SceneNode): Box {
  if (node.kind === 'path') return grown(boxAround(pointsOf(node.path)), 2 * (node.stroke?.width ?? 0));
  if (node.kind === 'text') {
    const { x, y, size, shaped, spacing } = node;
    const end = { x: x + shaped.width * size + shaped.glyphs.length * spacing, y: y + 0.1 * size };
    return grown(boxAround([{ x, y: y - 0.8 * size }, end]), 0.3 * size + (node.stroke?.width ?? 0));
  }
  if (node.kind !== 'group') return node.box;
  const box = node.effect?.region ?? boundsOfAll(node.children);
  return node.transform ? transformBox(node.transform, box) : box;
}

/** A box that holds all that a node draws, before any clipping. It may be larger than needed. */
export function boundsOf(node: SceneNode): Box {
  return cached(known, node, () => measure(node));
}

export function boundsOfAll(nodes: readonly SceneNode[]): Box {
  return boxAround(nodes.flatMap((node) => cornersOf(boundsOf(node))));
}

/** The copies of a tile that cover an area, or `undefined` if there would be more than `most`. */
export function tilesOver(nodes: readonly SceneNode[], tile: Box, area: Box, most: number): SceneNode[] | undefined {
  const [left, top] = [Math.floor((area.x - tile.x) / tile.width), Math.floor((area.y - tile.y) / tile.height)];
  const columns = Math.ceil((area.x + area.width - tile.x) / tile.width) - left;
  const rows = Math.ceil((area.y + area.height - tile.y) / tile.height) - top;
  if (!(columns * rows <= most)) return undefined;
  return Array.from({ length: columns * rows }, (_, at) =>
    transformed(
      translation((left + (at % columns)) * tile.width, (top + Math.floor(at / columns)) * tile.height),
      nodes,
    ),
  );
}

/** How much there is to write for a node: one for each glyph and each step of a path, as often as it is drawn. */
export function weightOf(node: SceneNode): number {
  const total = (nodes: readonly SceneNode[]): number => nodes.reduce((sum, child) => sum + weightOf(child), 0);
  if (node.kind === 'group') return cached(weights, node, () => total(node.children));
  if (node.kind === 'image' || node.kind === 'link') return NODE_WEIGHT;
  const own = node.kind === 'text' ? node.shaped.glyphs.length : node.path.length;
  return NODE_WEIGHT + own + (node.fill?.kind === 'nodes' ? total(node.fill.nodes) : 0);
}
