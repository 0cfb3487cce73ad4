import { checkInstance } from '../core/checks.js';
import { showImage } from '../drawing/images/blip.js';
import { blipsShowing, embeddedPartsOf, isSvgPart, usersOf } from '../drawing/images/embedding.js';
import { readImageInfo } from '../drawing/images/image-info.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import { invalidValue } from '../errors.js';
import { Presentation } from '../presentation.js';
import type { ImageOptions } from './options.js';
import { svgToPng } from './pictures/rasterize-svg.js';
import { safeSvg } from './pictures/safe-svg.js';
import { requestedSize } from './render.js';
import { checkOptions, Session } from './session.js';

/** Twice the picture's own size, but within these bounds on its longer side, stays sharp when it is enlarged. */
const [SMALLEST_SIDE, LARGEST_SIDE] = [512, 2048];

/**
 * An SVG file as a PNG file, such as for the `fallback` of `images.addImage`. Script and references
 * to other files are ignored. It needs the package `@resvg/resvg-js`.
 */
export async function rasterizeSvg(svg: Uint8Array, options: ImageOptions = {}): Promise<Uint8Array> {
  const info = ArrayBuffer.isView(svg) ? readImageInfo(svg) : undefined;
  const safe = info?.extension === 'svg' ? safeSvg(svg) : undefined;
  if (!info || !safe) throw invalidValue('The picture', svg, 'the bytes of an SVG file');
  const natural = { width: info.width || SMALLEST_SIDE, height: info.height || SMALLEST_SIDE };
  const side = Math.max(natural.width, natural.height);
  const size = requestedSize(natural, options, Math.min(Math.max(2 * side, SMALLEST_SIDE), LARGEST_SIDE) / side);
  const session = new Session(options);
  const { bytes } = await svgToPng(safe, size, session.fonts);
  session.flush();
  return bytes;
}

/**
 * Gives each SVG picture that has no raster fallback one, for readers that cannot draw SVG, and
 * returns how many it made. If one cannot be made, nothing changes. It needs the package `@resvg/resvg-js`.
 */
export async function addSvgFallbacks(pres: Presentation, options: ImageOptions = {}): Promise<number> {
  const { images } = checkInstance('The presentation', pres, Presentation);
  checkOptions(options);
  const fallbacks = new Map<PPImage, Uint8Array>();
  for (const image of images.filter(({ part, fallback }) => isSvgPart(part) && !fallback)) {
    fallbacks.set(image, await rasterizeSvg(image.binaryData, options));
  }
  for (const [image, png] of fallbacks) {
    const blips = usersOf(image.part).flatMap(({ owner }) => blipsShowing(image.part, owner));
    const withFallback = images.addImage(image, png);
    for (const blip of blips) if (!embeddedPartsOf(blip).raster) showImage(blip, withFallback);
  }
  return fallbacks.size;
}
