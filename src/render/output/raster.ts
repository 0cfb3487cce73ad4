import { PptxError } from '../../errors.js';
import type { Scene, Size } from '../scene/scene.js';
import type { ResvgModule } from './peers.js';
import { SvgWriter } from './svg.js';

const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 1 << 26;
/** Text arrives as outlines, so resvg need not look for fonts. */
const OPTIONS = { font: { loadSystemFonts: false }, logLevel: 'off' } as const;

/** The size in pixels of a picture of something, given its width, or a height to fit as well or instead. */
export function pixelSize(
  subject: Size,
  width: number | undefined,
  height: number | undefined,
  defaultScale: number,
): Size {
  const fitted = Math.min((width ?? Infinity) / subject.width, (height ?? Infinity) / subject.height);
  const scale = Number.isFinite(fitted) ? fitted : defaultScale;
  return {
    width: Math.max(Math.round(subject.width * scale), 1),
    height: Math.max(Math.round(subject.height * scale), 1),
  };
}

/** Throws unless a picture of this size can be held in memory. */
export function checkPixels(size: Size): Size {
  const { width, height } = size;
  if (width <= LONGEST_SIDE && height <= LONGEST_SIDE && width * height <= MOST_PIXELS) return size;
  const limits = `${LONGEST_SIDE} on a side and ${MOST_PIXELS} in all`;
  throw new PptxError(
    'LIMIT_EXCEEDED',
    `A picture of ${width} by ${height} pixels is too large: the limits are ${limits}.`,
  );
}

function markupOf(scene: Scene, size: Size): string {
  return new SvgWriter({ reader: 'rasteriser', textAsOutlines: true }).write(scene, checkPixels(size));
}

/** A scene as a PNG file. The drawing is done off the main thread. */
export async function rasterize(resvg: ResvgModule, scene: Scene, size: Size): Promise<Uint8Array> {
  return (await resvg.renderAsync(markupOf(scene, size), OPTIONS)).asPng();
}

/** As {@link rasterize}, for the small parts of a PDF page that need it. */
export function rasterizeNow(resvg: ResvgModule, scene: Scene, size: Size): Uint8Array {
  return new resvg.Resvg(markupOf(scene, size), OPTIONS).render().asPng();
}
