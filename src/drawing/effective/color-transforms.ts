import type { XmlNode } from '../../xml/nodes.js';
import { clamp, fromHsl, fromLinear, mapTriple, toHsl, toLinear, type Triple } from './color-space.js';

/** A colour on its way through transforms, not yet rounded. */
export interface ExactColor {
  readonly rgb: Triple;
  readonly alpha: number;
}

type Transform = (color: ExactColor, value: number) => ExactColor;
type Change = (part: number, value: number) => number;

const WHOLE = 100_000;
const DEGREE = 60_000;

const set: Change = (_, value) => value / WHOLE;
const shift: Change = (part, value) => part + value / WHOLE;
const scale: Change = (part, value) => (part * value) / WHOLE;

const onRgb =
  (change: (rgb: Triple, value: number) => Triple): Transform =>
  ({ rgb, alpha }, value) => ({ rgb: change(rgb, value), alpha });

const onAlpha =
  (change: Change): Transform =>
  ({ rgb, alpha }, value) => ({ rgb, alpha: clamp(change(alpha, value)) });

/** Changes one part, or all three, as amounts of light. */
const onLight = (change: Change, only?: number): Transform =>
  onRgb((rgb, value) =>
    mapTriple(rgb, (part, index) => ((only ?? index) === index ? fromLinear(change(toLinear(part), value)) : part)),
  );

const onHsl = (change: Change, only: number): Transform =>
  onRgb((rgb, value) => fromHsl(mapTriple(toHsl(rgb), (part, index) => (index === only ? change(part, value) : part))));

// Many transforms share a class, so only the element's name tells them apart.
const TRANSFORMS = new Map<string, Transform>(
  Object.entries({
    alpha: onAlpha(set),
    alphaOff: onAlpha(shift),
    alphaMod: onAlpha(scale),
    tint: onLight((light, value) => 1 - scale(1 - light, value)),
    shade: onLight(scale),
    inv: onLight((light) => 1 - light),
    red: onLight(set, 0),
    redOff: onLight(shift, 0),
    redMod: onLight(scale, 0),
    green: onLight(set, 1),
    greenOff: onLight(shift, 1),
    greenMod: onLight(scale, 1),
    blue: onLight(set, 2),
    blueOff: onLight(shift, 2),
    blueMod: onLight(scale, 2),
    comp: onHsl((hue) => hue + 180, 0),
    hue: onHsl((_, value) => value / DEGREE, 0),
    hueOff: onHsl((hue, value) => hue + value / DEGREE, 0),
    hueMod: onHsl(scale, 0),
    sat: onHsl(set, 1),
    satOff: onHsl(shift, 1),
    satMod: onHsl(scale, 1),
    lum: onHsl(set, 2),
    lumOff: onHsl(shift, 2),
    lumMod: onHsl(scale, 2),
    gray: onRgb((rgb) => mapTriple(rgb, () => 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2])),
    gamma: onRgb((rgb) => mapTriple(rgb, fromLinear)),
    invGamma: onRgb((rgb) => mapTriple(rgb, toLinear)),
  }),
);

/** A colour after the transforms among `elements`, in their order. */
export function applyTransforms(color: ExactColor, elements: readonly XmlNode[]): ExactColor {
  return elements.reduce((current, element) => {
    const value = 'val' in element && typeof element.val === 'number' ? element.val : 0;
    return TRANSFORMS.get(element.nodeName.localName)?.(current, value) ?? current;
  }, color);
}
