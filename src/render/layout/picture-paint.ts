import type { EffectivePicture, EffectivePictureFill } from '../../drawing/effective/index.js';
import type { PPImage } from '../../drawing/images/pp-image.js';
import { about, scaling, transformed } from '../scene/matrix.js';
import { boxOf, rectangle } from '../scene/paths.js';
import type { Box, Filter, Paint, Rgba, SceneNode } from '../scene/scene.js';
import { alignmentPoint, gray, insetByPercent, neutralBox, rgbaOf } from './basics.js';
import type { Canvas } from './canvas.js';

const LUMINANCE = [0.299, 0.587, 0.114];
const KEEP_ALPHA = [0, 0, 0, 1, 0];
/** A slope so steep that it leaves only black and white. */
const THRESHOLD_SLOPE = 255;
const SMALLEST_TILE = 0.75;

/** Maps luminance to a range of colours. */
function byLuminance(dark: Rgba, light: Rgba, slope = 1, offset = 0): Filter {
  const row = (channel: 'r' | 'g' | 'b'): number[] => [
    ...LUMINANCE.map((weight) => (slope * weight * (light[channel] - dark[channel])) / 255),
    0,
    dark[channel] / 255 + offset,
  ];
  return { kind: 'colorMatrix', values: [...row('r'), ...row('g'), ...row('b'), ...KEEP_ALPHA] };
}

function adjustment(brightness: number, contrast: number): Filter {
  const slope = contrast > 0 ? 1 / Math.max(1 - contrast, 1 / THRESHOLD_SLOPE) : 1 + contrast;
  // Office adds half of the brightness before the contrast, and half after.
  const offset = slope * (brightness / 2 - 0.5) + 0.5 + brightness / 2;
  return {
    kind: 'colorMatrix',
    values: [slope, 0, 0, 0, offset, 0, slope, 0, 0, offset, 0, 0, slope, 0, offset, ...KEEP_ALPHA],
  };
}

function filtersOf({
  colorChange,
  grayscale,
  duotone,
  biLevelThreshold,
  brightness,
  contrast,
}: EffectivePicture): Filter[] {
  const filters: Filter[] = [];
  if (colorChange) filters.push({ kind: 'colorChange', from: rgbaOf(colorChange.from), to: rgbaOf(colorChange.to) });
  if (grayscale) filters.push(byLuminance(gray(0), gray(255)));
  if (duotone) filters.push(byLuminance(rgbaOf(duotone[0]), rgbaOf(duotone[1])));
  if (biLevelThreshold !== undefined) {
    filters.push(byLuminance(gray(0), gray(255), THRESHOLD_SLOPE, (-THRESHOLD_SLOPE * biLevelThreshold) / 100));
  }
  if (brightness || contrast) filters.push(adjustment(brightness / 100, contrast / 100));
  return filters;
}

/** The first of some images that can be drawn, stretched over a box; or else a neutral box, with a warning. */
export function imageNode(
  images: readonly (PPImage | undefined)[],
  box: Box,
  canvas: Canvas,
  link?: string,
): SceneNode {
  for (const image of images) {
    const node = image && canvas.pictures.draw(image, box, canvas.fonts, canvas.report);
    if (node) return node;
  }
  const image = images.find(Boolean);
  const absence =
    link === undefined ? 'is missing from the file' : 'is linked, and nothing outside the file is fetched';
  canvas.warn(
    `A picture ${image ? `of type ${image.contentType} is damaged, too large or in a format that is not drawn` : absence}.`,
    'NOT_DRAWN',
  );
  return neutralBox(box);
}

/** The picture, cropped, so that what is left of it covers `box`. */
function cropped(fill: EffectivePictureFill, box: Box, canvas: Canvas): SceneNode[] {
  const { picture, cropLeft: left, cropTop: top, cropRight: right, cropBottom: bottom } = fill;
  const kept = insetByPercent({ x: 0, y: 0, width: 1, height: 1 }, { left, top, right, bottom });
  if (kept.width <= 0 || kept.height <= 0 || box.width <= 0 || box.height <= 0) return [];
  const [width, height] = [box.width / kept.width, box.height / kept.height];
  const whole = { x: box.x - kept.x * width, y: box.y - kept.y * height, width, height };
  const filters = filtersOf(picture);
  return [
    {
      kind: 'group',
      children: [imageNode([picture.image, picture.rasterImage], whole, canvas, picture.linkPathLong)],
      clip: left || top || right || bottom ? rectangle(box) : undefined,
      opacity: picture.alpha / 100,
      effect: filters.length > 0 ? { filters, region: box } : undefined,
    },
  ];
}

function tiled(fill: EffectivePictureFill, image: PPImage, box: Box, canvas: Canvas): Paint {
  const natural = fill.dpi
    ? { width: (image.width * 72) / fill.dpi, height: (image.height * 72) / fill.dpi }
    : image.naturalSize;
  const side = (length: number, scale: number): number => Math.max(Math.abs((length * scale) / 100), SMALLEST_TILE);
  const size = {
    width: side(natural.width || box.width, fill.tileScaleX),
    height: side(natural.height || box.height, fill.tileScaleY),
  };
  const [anchor, own] = [alignmentPoint(box, fill.tileAlignment), alignmentPoint(boxOf(size), fill.tileAlignment)];
  let tile = { x: anchor.x - own.x + fill.tileOffsetX, y: anchor.y - own.y + fill.tileOffsetY, ...size };
  let nodes = cropped(fill, tile, canvas);
  const corner = { x: tile.x + size.width, y: tile.y + size.height };
  if (fill.tileFlip.includes('x'))
    [nodes, tile] = [[...nodes, transformed(about(corner, scaling(-1, 1)), nodes)], { ...tile, width: 2 * size.width }];
  if (fill.tileFlip.includes('y'))
    [nodes, tile] = [
      [...nodes, transformed(about(corner, scaling(1, -1)), nodes)],
      { ...tile, height: 2 * size.height },
    ];
  return { kind: 'nodes', nodes, tile };
}

/** A picture, stretched or tiled over a box. */
export function picturePaint(fill: EffectivePictureFill, box: Box, canvas: Canvas): Paint {
  const { image } = fill.picture;
  if (fill.pictureFillMode === 'tile' && image) return tiled(fill, image, box, canvas);
  const insets = {
    left: fill.stretchOffsetLeft,
    top: fill.stretchOffsetTop,
    right: fill.stretchOffsetRight,
    bottom: fill.stretchOffsetBottom,
  };
  return { kind: 'nodes', nodes: cropped(fill, insetByPercent(box, insets), canvas) };
}
