import { encodeUtf8 } from '../../platform/bytes.js';
import { crc32 } from '../../platform/compression.js';
import { cached } from '../../core/cache.js';
import { boundsOf, boundsOfAll, tilesOver } from '../scene/bounds.js';
import { glyphStroke, outlinesOf } from '../scene/glyphs.js';
import { IDENTITY, inverse, multiply, scaling, transformBox, translation } from '../scene/matrix.js';
import { boxOf, centerOf, grown, intersection } from '../scene/paths.js';
import type {
  Bitmap,
  Box,
  GroupNode,
  LinkNode,
  Matrix,
  Paint,
  PathNode,
  Point,
  Scene,
  SceneNode,
  Size,
  Stroke,
  TextNode,
} from '../scene/scene.js';
import { boxAttributes, dataUrl, hexOf, matrixText, pathData, tag, type Attributes } from './markup.js';
import { filterContent } from './svg-filters.js';
import { plainGlyphs, textElement } from './svg-text.js';

/** Who reads the SVG. A rasteriser gets outlines and no links; a page has every slide, so links between them work. */
export interface SvgTarget {
  readonly reader: 'viewer' | 'page' | 'rasteriser';
  readonly textAsOutlines: boolean;
}

/** Where a node is being drawn. */
interface View {
  /** From the node's coordinates to the scene's. */
  readonly matrix: Matrix;
  /** The top left of the off-screen layer that the node is in, in the scene's coordinates. */
  readonly layer: Point;
  /** Whether a transform on the way is so large that single precision loses track of where the node is. */
  readonly isRemote?: boolean | undefined;
}

/** How far beyond the scene, as a share of its size, content can still cast a shadow into it. */
const MARGIN = 0.15;
/** resvg aborts the process if a layer starts more than twice the picture's size from the start of the layer around it. */
const LAYER_REACH = 1.9;
/** The pixels that resvg adds around a layer, and those lost to rounding. */
const LAYER_PADDING = 4;
/** Beyond these, a shift or a scale is not exact enough to keep a layer in reach. */
const [LARGEST_SHIFT, LARGEST_SCALE] = [1e5, 1e3];
/** Fewer tiles than this are drawn one by one, so that no huge tile is ever rasterised. */
const MOST_SEPARATE_TILES = 16;

function isExtreme(matrix: Matrix): boolean {
  return !matrix.every((value, at) => Math.abs(value) < (at < 4 ? LARGEST_SCALE : LARGEST_SHIFT));
}

/** Writes scenes as SVG. Those of one writer share their definitions, and so belong in one document. */
export class SvgWriter {
  private readonly defined = new Map<string, string>();
  private readonly bitmaps = new Map<Bitmap, string>();
  private definitions = '';
  private layerReach: Point = { x: 0, y: 0 };
  private area: Box = { x: 0, y: 0, width: 0, height: 0 };

  constructor(private readonly target: SvgTarget) {}

  /** A scene as an `svg` element of a size in pixels. */
  write(scene: Scene, { width, height }: Size): string {
    this.area = boxOf(scene);
    this.definitions = '';
    this.layerReach = {
      x: scene.width * (LAYER_REACH - LAYER_PADDING / width),
      y: scene.height * (LAYER_REACH - LAYER_PADDING / height),
    };
    const content = this.nodes(scene.nodes, { matrix: IDENTITY, layer: { x: 0, y: 0 } });
    const head = this.definitions && tag('defs', {}, this.definitions);
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${scene.width} ${scene.height}`,
      preserveAspectRatio: this.target.reader === 'rasteriser' ? 'none' : undefined,
    };
    return tag('svg', root, head + content);
  }

  /** Ids come from the content, so that pictures of different slides can share a page without clashing. */
  private define(name: string, attributes: Attributes, content = ''): string {
    const markup = tag(name, attributes, content);
    return cached(this.defined, markup, () => {
      const id = `sw${crc32(encodeUtf8(markup)).toString(36)}-${this.defined.size}`;
      this.definitions += `<${name} id="${id}"${markup.slice(name.length + 1)}`;
      return id;
    });
  }

  private reference(name: string, attributes: Attributes, content: string): string {
    return `url(#${this.define(name, attributes, content)})`;
  }

  /** The part of a box that can affect the picture, in the scene's coordinates. */
  private reached(box: Box, { matrix }: View): Box | undefined {
    const { x, y, width, height } = this.area;
    const reach = {
      x: x - width * MARGIN,
      y: y - height * MARGIN,
      width: width * (1 + 2 * MARGIN),
      height: height * (1 + 2 * MARGIN),
    };
    return intersection(transformBox(matrix, box), reach);
  }

  /** The same part, in the box's own coordinates. */
  private visiblePart(box: Box, view: View): Box | undefined {
    const shown = this.reached(box, view);
    return shown && intersection(transformBox(inverse(view.matrix), shown), box);
  }

  private nodes(nodes: readonly SceneNode[], view: View): string {
    return nodes.map((node) => (this.reached(grown(boundsOf(node), 0.01), view) ? this.node(node, view) : '')).join('');
  }

  private node(node: SceneNode, view: View): string {
    switch (node.kind) {
      case 'path':
        return this.path(node, view);
      case 'text':
        return this.text(node, view);
      case 'group':
        return this.group(node, view);
      case 'link':
        return this.link(node);
      case 'image': {
        const { bitmap, box } = node;
        const { width, height } = bitmap;
        const id = cached(this.bitmaps, bitmap, () =>
          this.define('image', {
            width,
            height,
            preserveAspectRatio: 'none',
            href: dataUrl(bitmap.type, bitmap.bytes),
          }),
        );
        return tag('use', {
          href: `#${id}`,
          transform: matrixText([box.width / width, 0, 0, box.height / height, box.x, box.y]),
        });
      }
    }
  }

  private link({ box, target }: LinkNode): string {
    const { reader } = this.target;
    if (reader === 'rasteriser' || (typeof target === 'number' && reader !== 'page')) return '';
    const href = typeof target === 'number' ? `#slide-${target + 1}` : target;
    return tag('a', { href, rel: 'noopener noreferrer' }, tag('rect', { ...boxAttributes(box), 'fill-opacity': 0 }));
  }

  private paint(role: 'fill' | 'stroke', paint: Paint | undefined, view: View): Attributes {
    if (!paint) return role === 'fill' ? { fill: 'none' } : {};
    if (paint.kind === 'solid')
      return { [role]: hexOf(paint.color), [`${role}-opacity`]: paint.color.a < 1 ? paint.color.a : undefined };
    if (paint.kind === 'nodes')
      return { [role]: this.pattern(paint.nodes, paint.tile ?? boundsOfAll(paint.nodes), view) };
    const stops = paint.stops
      .map(({ offset, color }) =>
        tag('stop', { offset, 'stop-color': hexOf(color), 'stop-opacity': color.a < 1 ? color.a : undefined }),
      )
      .join('');
    const geometry =
      paint.kind === 'linear'
        ? { x1: paint.from.x, y1: paint.from.y, x2: paint.to.x, y2: paint.to.y }
        : { cx: paint.center.x, cy: paint.center.y, r: paint.radius };
    return { [role]: this.reference(`${paint.kind}Gradient`, { gradientUnits: 'userSpaceOnUse', ...geometry }, stops) };
  }

  private pattern(nodes: readonly SceneNode[], whole: Box, view: View): string {
    const [a, b, c, d] = view.matrix;
    const scale = scaling(Math.hypot(a, b), Math.hypot(c, d));
    const { width, height } = transformBox(scale, whole);
    const tile = width > this.area.width || height > this.area.height ? this.visiblePart(whole, view) : whole;
    if (!tile) return 'none';
    // The tile is drawn as if it were at the scene's origin, where none of it is out of sight.
    const matrix = multiply(scale, translation(-tile.x, -tile.y));
    const inside = { matrix, layer: { x: 0, y: 0 }, isRemote: isExtreme(matrix) };
    const content = tag('g', { transform: matrixText(translation(-tile.x, -tile.y)) }, this.nodes(nodes, inside));
    return this.reference('pattern', { patternUnits: 'userSpaceOnUse', ...boxAttributes(tile) }, content);
  }

  private stroke(stroke: Stroke | undefined, view: View): Attributes {
    if (!stroke) return {};
    return {
      ...this.paint('stroke', stroke.paint, view),
      'stroke-width': stroke.width,
      'stroke-linecap': stroke.cap === 'butt' ? undefined : stroke.cap,
      'stroke-linejoin': stroke.join === 'miter' ? undefined : stroke.join,
      'stroke-dasharray': stroke.dash?.map((length) => length.toFixed(3)).join(' ') || undefined,
    };
  }

  private path(node: PathNode, view: View): string {
    const { path, fill, stroke } = node;
    const area = fill?.kind === 'nodes' ? this.visiblePart(boundsOf(node), view) : undefined;
    if (fill?.kind === 'nodes' && area) {
      const children = fill.tile ? tilesOver(fill.nodes, fill.tile, area, MOST_SEPARATE_TILES) : fill.nodes;
      if (children)
        return (
          this.group({ kind: 'group', clip: path, children }, view) + this.path({ kind: 'path', path, stroke }, view)
        );
    }
    if (!fill && !stroke) return '';
    return tag('path', {
      d: pathData(path),
      ...this.paint('fill', fill, view),
      'fill-rule': fill && 'evenodd',
      ...this.stroke(stroke, view),
    });
  }

  private text(node: TextNode, view: View): string {
    const { reader, textAsOutlines } = this.target;
    const fill = this.paint('fill', node.fill, view);
    const hasOutlines = reader === 'rasteriser' || (textAsOutlines && node.face.font);
    if (!hasOutlines) return textElement(node, { ...fill, ...this.stroke(node.stroke, view) });
    const stroke = glyphStroke(node);
    const glyphs =
      node.fill?.kind === 'solid' && !stroke
        ? plainGlyphs(node, fill)
        : tag('path', { d: pathData(outlinesOf(node)), ...fill, ...this.stroke(stroke, view) });
    // Unseen text over the outlines can still be found, selected and read aloud.
    return reader === 'rasteriser' ? glyphs : glyphs + textElement(node, { 'fill-opacity': 0 });
  }

  private group(group: GroupNode, outer: View): string {
    const { children, clip, effect, mask, opacity = 1 } = group;
    const transform = group.transform && matrixText(group.transform);
    const matrix = multiply(outer.matrix, group.transform ?? IDENTITY);
    const view = {
      ...outer,
      matrix,
      isRemote: outer.isRemote || isExtreme(matrix) || isExtreme(group.transform ?? IDENTITY),
    };
    if (!clip && !effect && !mask && opacity >= 1) {
      const content = this.nodes(children, view);
      return content && transform ? tag('g', { transform }, content) : content;
    }
    const bounds = effect?.region ?? boundsOfAll(children);
    const shown = this.visiblePart(bounds, view);
    if (!shown) return '';
    let content = this.nodes(children, { ...view, layer: transformBox(view.matrix, effect ? shown : bounds) });
    if (!content) return '';
    if (this.target.reader === 'rasteriser') {
      const start = transformBox(view.matrix, shown);
      const isInReach = start.x - outer.layer.x < this.layerReach.x && start.y - outer.layer.y < this.layerReach.y;
      if (!isInReach || view.isRemote || isExtreme(translation(shown.x, shown.y))) return '';
      // The true bounds may be smaller than ours, and out of reach. An unseen box keeps them in it.
      content += tag('rect', {
        ...boxAttributes(grown({ ...centerOf(shown), width: 0, height: 0 }, 0.01)),
        'fill-opacity': 0,
      });
    }
    const region = { filterUnits: 'userSpaceOnUse', ...boxAttributes(shown), 'color-interpolation-filters': 'sRGB' };
    const attributes = {
      transform,
      opacity: opacity < 1 ? opacity : undefined,
      'clip-path': clip && this.reference('clipPath', {}, tag('path', { d: pathData(clip), 'clip-rule': 'evenodd' })),
      filter: effect && this.reference('filter', region, filterContent(effect.filters)),
      mask:
        mask &&
        this.reference(
          'mask',
          { maskUnits: 'userSpaceOnUse', ...boxAttributes(mask.region) },
          this.nodes(mask.nodes, view),
        ),
    };
    return tag('g', attributes, content);
  }
}
