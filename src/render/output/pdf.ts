import type PDFDocument from 'pdfkit';
import { concatenate } from '../../platform/bytes.js';
import { attempt } from '../attempt.js';
import { cached } from '../../core/cache.js';
import { IMITATED_SLANT } from '../fonts/face.js';
import { featuresFor } from '../fonts/outline-face.js';
import { isSoundPng } from '../pictures/damage.js';
import { boundsOf, tilesOver } from '../scene/bounds.js';
import { glyphStroke } from '../scene/glyphs.js';
import { IDENTITY, inverse, multiply, transformBox, transformed, translation } from '../scene/matrix.js';
import { boxOf, intersection } from '../scene/paths.js';
import type {
  Bitmap,
  Box,
  GroupNode,
  ImageNode,
  LinkNode,
  Matrix,
  Paint,
  Path,
  PathNode,
  Scene,
  SceneNode,
  Stroke,
  TextNode,
} from '../scene/scene.js';
import type { Warn } from '../warnings.js';
import { hexOf, tame } from './markup.js';
import type { ResvgModule } from './peers.js';
import { pixelSize, rasterizeNow } from './raster.js';

/** What PDFKit does beyond its published types. */
type PdfDocument = typeof PDFDocument & { openImage(bytes: Uint8Array): PDFKit.Mixins.ImageSrc };

export type PdfKitModule = { default: new (options: PDFKit.PDFDocumentOptions) => PdfDocument };

const MOST_SEPARATE_TILES = 400;
/** How finely effects and SVG pictures are rasterised. */
export const PDF_PIXELS_PER_POINT = 2.5;
const MOST_EFFECT_PIXELS = 3000;

function destinationOf(slideIndex: number): string {
  return `slide-${slideIndex + 1}`;
}

function standardFont({ face }: TextNode): string {
  const style = (face.bold ? 'Bold' : '') + (face.italic ? 'Oblique' : '');
  return style ? `Helvetica-${style}` : 'Helvetica';
}

/** Writes a PDF file with a page for each scene. */
export class PdfWriter {
  private readonly pdf: PdfDocument;
  private readonly images = new Map<Bitmap, PDFKit.Mixins.ImageSrc | undefined>();

  /** `slides` are the positions in the deck of the slides that will have a page, and so can be linked to. */
  constructor(
    pdfkit: PdfKitModule,
    private readonly resvg: ResvgModule | undefined,
    private readonly slides: readonly number[],
    title: string,
    private readonly warn: Warn,
  ) {
    this.pdf = new pdfkit.default({
      autoFirstPage: false,
      info: { Creator: 'Slidewright', ...(title ? { Title: title } : {}) },
    });
  }

  addPage({ width, height, nodes }: Scene, slideIndex: number): void {
    this.pdf.addPage({ size: [width, height], margin: 0 }).addNamedDestination(destinationOf(slideIndex), 'Fit');
    this.nodes(nodes, IDENTITY);
  }

  finish(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    return new Promise((resolve, reject) => {
      this.pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk)).on('error', reject);
      this.pdf.on('end', () => resolve(concatenate(chunks))).end();
    });
  }

  private nodes(nodes: readonly SceneNode[], matrix: Matrix): void {
    for (const node of nodes) {
      if (!this.shownPart(node, matrix)) continue;
      this.pdf.save();
      if (node.kind === 'group') this.group(node, matrix);
      else if (node.kind === 'path') this.path(node, matrix);
      else if (node.kind === 'image') this.image(node, matrix);
      else if (node.kind === 'text') this.text(node, matrix);
      else this.link(node);
      this.pdf.restore();
    }
  }

  private shownPart(node: SceneNode, matrix: Matrix): Box | undefined {
    return intersection(transformBox(matrix, boundsOf(node)), boxOf(this.pdf.page));
  }

  private transform([a, b, c, d, e, f]: Matrix): void {
    this.pdf.transform(tame(a, 1e6), tame(b, 1e6), tame(c, 1e6), tame(d, 1e6), tame(e), tame(f));
  }

  /** Draws as pixels what PDF has no means for. Gives false, and warns, if there is no rasteriser. */
  private rasterize(node: SceneNode, matrix: Matrix): boolean {
    const [{ resvg }, area] = [this, this.shownPart(node, matrix)];
    if (!resvg)
      this.warn('APPROXIMATED', 'Effects, patterns and GIF pictures in a PDF need: npm install @resvg/resvg-js');
    if (!resvg || !area || Math.min(area.width, area.height) * PDF_PIXELS_PER_POINT < 1) return false;
    const scene = { ...area, nodes: [transformed(multiply(translation(-area.x, -area.y), matrix), [node])] };
    const scale = Math.min(PDF_PIXELS_PER_POINT, MOST_EFFECT_PIXELS / Math.max(area.width, area.height));
    const png = rasterizeNow(resvg, scene, pixelSize(area, undefined, undefined, scale));
    this.pdf.save();
    this.transform(inverse(matrix));
    this.pdf.image(this.pdf.openImage(png), area.x, area.y, { width: area.width, height: area.height }).restore();
    return true;
  }

  private group(group: GroupNode, matrix: Matrix): void {
    const { effect, mask, opacity = 1, transform = IDENTITY, clip, children } = group;
    const isOnePicture = children.length === 1 && children[0]?.kind === 'image';
    if (effect || mask || (opacity < 1 && !isOnePicture)) {
      const isOnlyEffect = effect?.filters.some(
        ({ kind }) => kind !== 'colorMatrix' && kind !== 'colorChange' && kind !== 'softEdge',
      );
      if (this.rasterize(group, matrix) || isOnlyEffect) return;
    }
    this.transform(transform);
    if (opacity < 1) this.pdf.opacity(opacity);
    if (clip) this.trace(clip).clip('even-odd');
    this.nodes(children, multiply(matrix, transform));
  }

  private trace(path: Path): PdfDocument {
    const { pdf } = this;
    for (const [command, ...numbers] of path) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = numbers.map((value) => tame(value));
      if (command === 'M') pdf.moveTo(x1, y1);
      else if (command === 'L') pdf.lineTo(x1, y1);
      else if (command === 'C') pdf.bezierCurveTo(x1, y1, x2, y2, x3, y3);
      else pdf.closePath();
    }
    return pdf;
  }

  private color(paint: Paint): [PDFKit.Mixins.ColorValue, number] {
    if (paint.kind === 'solid') return [hexOf(paint.color), paint.color.a];
    if (paint.kind === 'nodes') return ['#808080', 1];
    const gradient =
      paint.kind === 'linear'
        ? this.pdf.linearGradient(tame(paint.from.x), tame(paint.from.y), tame(paint.to.x), tame(paint.to.y))
        : this.pdf.radialGradient(
            tame(paint.center.x),
            tame(paint.center.y),
            0,
            tame(paint.center.x),
            tame(paint.center.y),
            tame(paint.radius),
          );
    // PDFKit stretches the first stop to the start unless there is one there.
    const [first] = paint.stops;
    const stops = first && first.offset > 0 ? [{ ...first, offset: 0 }, ...paint.stops] : paint.stops;
    for (const { offset, color } of stops) gradient.stop(offset, hexOf(color), color.a);
    return [gradient, 1];
  }

  private useStroke({ paint, width, cap = 'butt', join = 'miter', dash = [] }: Stroke): void {
    this.pdf
      .strokeColor(...this.color(paint))
      .lineWidth(tame(width))
      .lineCap(cap)
      .lineJoin(join);
    if (dash.length > 0) this.pdf.addContent(`[${dash.map((length) => Math.max(tame(length), 0.001)).join(' ')}] 0 d`);
  }

  private path(node: PathNode, matrix: Matrix): void {
    const { path, fill, stroke } = node;
    if (path.length === 0 || (stroke?.paint.kind === 'nodes' && this.rasterize(node, matrix))) return;
    this.pdf.save();
    if (fill?.kind === 'nodes') {
      const children = fill.tile ? tilesOver(fill.nodes, fill.tile, boundsOf(node), MOST_SEPARATE_TILES) : fill.nodes;
      if (children) this.group({ kind: 'group', clip: path, children }, matrix);
      else this.rasterize({ kind: 'path', path, fill }, matrix);
    } else if (fill) {
      this.pdf.fillColor(...this.color(fill));
      this.trace(path).fill('even-odd');
    }
    this.pdf.restore();
    if (!stroke) return;
    this.useStroke(stroke);
    this.trace(path).stroke();
  }

  private image(node: ImageNode, matrix: Matrix): void {
    const { bitmap, box } = node;
    // PDFKit decodes some PNG files in a callback, where an error could not be caught.
    const isDirect = (): boolean =>
      bitmap.type === 'image/jpeg' || (bitmap.type === 'image/png' && isSoundPng(bitmap.bytes));
    const image = cached(this.images, bitmap, () =>
      isDirect() ? attempt(() => this.pdf.openImage(bitmap.bytes)) : undefined,
    );
    if (image) this.pdf.image(image, tame(box.x), tame(box.y), { width: tame(box.width), height: tame(box.height) });
    else this.rasterize(node, matrix);
  }

  private text(node: TextNode, matrix: Matrix): void {
    const { pdf } = this;
    const { face, size, shaped, spacing, fill } = node;
    const stroke = glyphStroke(node);
    const isRasterized = fill?.kind === 'nodes' && this.rasterize(node, matrix);
    if (fill && !isRasterized) pdf.fillColor(...this.color(fill));
    else pdf.fillOpacity(0);
    if (stroke) this.useStroke(stroke);
    // PDFKit takes a font that fontkit has opened, although its types do not say so.
    pdf.font((face.font ?? standardFont(node)) as PDFKit.Mixins.PDFFontSource).fontSize(tame(size));
    // PDFKit takes features as an object too, which is the only way to turn one off.
    const features = featuresFor(shaped.kerning) as unknown as PDFKit.Mixins.OpenTypeFeatures[];
    const natural = face.font ? 0 : pdf.widthOfString(shaped.text);
    this.transform([
      natural ? (shaped.width * size) / natural : 1,
      0,
      face.imitatesItalic ? -IMITATED_SLANT : 0,
      1,
      node.x,
      node.y,
    ]);
    // fontkit tells the direction from the letters, so punctuation alone must be put in order for it.
    const text =
      shaped.rightToLeft && !/\p{L}/u.test(shaped.text)
        ? shaped.glyphs.map((glyph) => glyph.text).join('')
        : shaped.text;
    pdf.text(text, 0, 0, {
      lineBreak: false,
      baseline: 'alphabetic',
      characterSpacing: tame(spacing),
      features,
      fill: true,
      stroke: stroke !== undefined,
    });
  }

  private link({ box: { x, y, width, height }, target }: LinkNode): void {
    const area = [tame(x), tame(y), tame(width), tame(height)] as const;
    if (typeof target === 'string') this.pdf.link(...area, target);
    else if (this.slides.includes(target)) this.pdf.goTo(...area, destinationOf(target));
  }
}
