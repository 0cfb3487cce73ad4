import { isSvgPart } from '../../drawing/images/embedding.js';
import type { PPImage } from '../../drawing/images/pp-image.js';
import { attempt } from '../attempt.js';
import { cached } from '../../core/cache.js';
import type { FontLibrary } from '../fonts/library.js';
import { pixelSize } from '../output/raster.js';
import { multiply, scaling, translation } from '../scene/matrix.js';
import { boxOf, rectangle } from '../scene/paths.js';
import { weightOf } from '../scene/bounds.js';
import type { Bitmap, BitmapType, Box, SceneNode, Size } from '../scene/scene.js';
import type { Warn } from '../warnings.js';
import { jpegChannels, pngData } from './damage.js';
import { decodeBmp } from './dib.js';
import { isEmf, playEmf } from './metafile/emf.js';
import { isWmf, playWmf } from './metafile/wmf.js';
import { MOST_PICTURE_PIXELS } from './png.js';
import { svgToPng } from './rasterize-svg.js';
import { safeSvg } from './safe-svg.js';

/** By the first bytes of the file, because decks often give a picture the wrong content type. */
const SIGNATURES: readonly (readonly [string, BitmapType])[] = [
  ['\x89PNG', 'image/png'],
  ['\xff\xd8\xff', 'image/jpeg'],
  ['GIF8', 'image/gif'],
];
const [LONGEST_SVG_SIDE, EXIF_SEARCH] = [4096, 1 << 16];

function startOf(bytes: Uint8Array, length: number): string {
  return Array.from(bytes.subarray(0, length), (byte) => String.fromCharCode(byte)).join('');
}

/** PowerPoint shows pixels as they are stored, but browsers and PDFKit would turn them as the EXIF data says. */
function withoutExif(jpeg: Uint8Array): Uint8Array {
  const at = startOf(jpeg, EXIF_SEARCH).indexOf('Exif\0\0');
  return at < 0 ? jpeg : Uint8Array.from(jpeg).fill(0, at, at + 4);
}

function isDecodable(bytes: Uint8Array, type: BitmapType, { lacksCmyk }: PictureNeeds): boolean {
  if (type !== 'image/jpeg') return type !== 'image/png' || pngData(bytes) !== undefined;
  return (lacksCmyk ? [1, 3] : [1, 3, 4]).includes(jpegChannels(bytes) ?? 0);
}

function bitmapOf(image: PPImage, needs: PictureNeeds): Bitmap | undefined {
  const { binaryData: bytes, width, height } = image;
  const start = startOf(bytes, 4);
  if (start.startsWith('BM')) return decodeBmp(bytes);
  const type = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (type) {
    const isUsable =
      width > 0 && height > 0 && width * height <= MOST_PICTURE_PIXELS && isDecodable(bytes, type, needs);
    return isUsable ? { type, bytes: image.orientation > 1 ? withoutExif(bytes) : bytes, width, height } : undefined;
  }
  const svg = isSvgPart(image.part) ? safeSvg(bytes) : undefined;
  return svg && { type: 'image/svg+xml', bytes: svg, width: width || 300, height: height || 150 };
}

function playMetafile(bytes: Uint8Array, size: Size, fonts: FontLibrary): SceneNode[] | undefined {
  return isEmf(bytes) ? playEmf(bytes, size, fonts) : isWmf(bytes) ? playWmf(bytes, size, fonts) : undefined;
}

/** What an output can hold. */
export interface PictureNeeds {
  /** How finely to rasterise SVG pictures, if it cannot hold them. */
  readonly pixelsPerPoint?: number;
  readonly lacksCmyk?: boolean;
}

/** Turns the pictures of a deck into nodes, decoding each once. */
export class PictureStore {
  private readonly bitmaps = new Map<PPImage, Bitmap | undefined>();
  /** Each is played once, at the size of its first use. */
  private readonly metafiles = new Map<PPImage, { children: SceneNode[] | undefined; size: Size }>();
  /** SVG pictures as pixels, or as nothing if that failed, and the width in points that they are good for. */
  private readonly rasters = new Map<Bitmap, { png: Bitmap | undefined; width: number }>();
  /** SVG pictures that wait to be rasterised, and how wide they are drawn. */
  private readonly waiting = new Map<Bitmap, number>();

  constructor(private readonly needs: PictureNeeds) {}

  /** The picture as pixels or SVG, if it is in such a format. `width` is how wide it is drawn. */
  bitmap(image: PPImage, width: number): Bitmap | undefined {
    const bitmap = cached(this.bitmaps, image, () => attempt(() => bitmapOf(image, this.needs)));
    if (bitmap?.type !== 'image/svg+xml' || !this.needs.pixelsPerPoint) return bitmap;
    const raster = this.rasters.get(bitmap);
    if (!raster || (raster.png && raster.width < width))
      this.waiting.set(bitmap, Math.max(width, this.waiting.get(bitmap) ?? 0));
    return raster ? raster.png : bitmap;
  }

  /** The picture stretched over a box, or `undefined` if it cannot be drawn. */
  draw(image: PPImage, box: Box, fonts: FontLibrary, warn: Warn): SceneNode | undefined {
    const bitmap = this.bitmap(image, box.width);
    if (bitmap) return { kind: 'image', bitmap, box };
    const { children, size } = cached(this.metafiles, image, () => ({
      children: attempt(() => playMetafile(image.binaryData, box, fonts)),
      size: box,
    }));
    if (!children?.some((child) => weightOf(child) > 0)) return undefined;
    warn('APPROXIMATED', 'An EMF or WMF picture is drawn from its basic records only.');
    const transform = multiply(translation(box.x, box.y), scaling(box.width / size.width, box.height / size.height));
    return { kind: 'group', transform, clip: rectangle(boxOf(size)), children };
  }

  /** Whether SVG pictures were met that must be rasterised before the slide is laid out again. */
  get isWaiting(): boolean {
    return this.waiting.size > 0;
  }

  async rasterizeWaiting(fonts: FontLibrary): Promise<void> {
    const waiting = [...this.waiting];
    this.waiting.clear();
    for (const [svg, width] of waiting) {
      const size = pixelSize(
        svg,
        Math.min(width * (this.needs.pixelsPerPoint ?? 1), LONGEST_SVG_SIDE),
        LONGEST_SVG_SIDE,
        1,
      );
      this.rasters.set(svg, { png: await svgToPng(svg.bytes, size, fonts).catch(() => undefined), width });
    }
  }
}
