import type * as a from '../../generated/a.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import { invalidValue } from '../errors.js';
import type { Rectangle, ShapeFrame } from './frame.js';
import { boxAround, centreOf, frameOutOf, spaceWithin, UPRIGHT } from './spaces.js';

/** What turns the stored pixels upright, by EXIF orientation. */
const TURNS: Partial<Record<number, Partial<ShapeFrame>>> = {
  2: { flipH: true },
  3: { rotation: 180 },
  4: { flipV: true },
  5: { rotation: 90, flipV: true },
  6: { rotation: 90 },
  7: { rotation: 90, flipH: true },
  8: { rotation: 270 },
};

const liesOnItsSide = (image: PPImage): boolean => image.orientation >= 5;

/** The frame that shows an image upright in `box`. Slides draw the pixels as stored, so the frame does the turning. */
export function uprightFrame(image: PPImage, box: Rectangle): ShapeFrame {
  const turned = liesOnItsSide(image) ? boxAround(centreOf(box), box.height, box.width) : box;
  return { ...turned, ...UPRIGHT, ...TURNS[image.orientation] };
}

/** The frame that an image fills once it is upright: the inverse of `uprightFrame`. */
export function frameBeforeTurning(image: PPImage, frame: ShapeFrame): ShapeFrame {
  const turn = uprightFrame(image, { ...frame, x: 0, y: 0 });
  // A turn with a mirror in it is its own inverse.
  const rotation = turn.flipH || turn.flipV ? turn.rotation : -turn.rotation;
  return frameOutOf(spaceWithin(frame), { ...turn, rotation });
}

/** The size of an upright image, in points. A side that is not given keeps the proportions. */
export function uprightSize(image: PPImage, width?: number, height?: number): [width: number, height: number] {
  if (width !== undefined && height !== undefined) return [width, height];
  const stored = image.naturalSize;
  const [across, down] = liesOnItsSide(image) ? [stored.height, stored.width] : [stored.width, stored.height];
  if (!(across > 0 && down > 0)) throw invalidValue('image', image, 'an image of known size, or a width and a height');
  const scale = width !== undefined ? width / across : (height ?? down) / down;
  return [width ?? across * scale, height ?? down * scale];
}

/** The crop, equal on opposite sides, with which an image fills a frame without being stretched. */
export function cropToFill(image: PPImage, frame: Rectangle): a.CT_RelativeRectInit | undefined {
  const { width, height } = image.naturalSize;
  const excess = width / height / (frame.width / frame.height);
  const cut = Math.round((1 - Math.min(excess, 1 / excess)) * 50_000);
  if (!(cut > 0 && cut < 50_000)) return undefined;
  return excess > 1 ? { l: cut, r: cut } : { t: cut, b: cut };
}
