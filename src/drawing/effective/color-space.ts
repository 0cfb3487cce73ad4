/** Red, green and blue, each from 0 to 1; or hue in degrees, with saturation and luminance from 0 to 1. */
export type Triple = readonly [number, number, number];

/** A number brought into the range from 0 to 1. */
export const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** A function applied to all three parts. */
export const mapTriple = ([x, y, z]: Triple, change: (part: number, index: number) => number): Triple => [
  change(x, 0),
  change(y, 1),
  change(z, 2),
];

/** A part of an sRGB colour as an amount of light. */
export const toLinear = (part: number): number => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);

/** An amount of light as a part of an sRGB colour. */
export const fromLinear = (light: number): number =>
  clamp(light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);

/** The hue, saturation and luminance of a colour. */
export function toHsl([r, g, b]: Triple): Triple {
  const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)];
  const [chroma, luminance] = [max - min, (max + min) / 2];
  if (chroma < 1e-9) return [0, 0, luminance];
  const sector = max === r ? (g - b) / chroma + 6 : max === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
  return [(sector % 6) * 60, chroma / (1 - Math.abs(2 * luminance - 1)), luminance];
}

/** The colour of a hue, saturation and luminance. Office lets saturation pass 1, and clips only the result. */
export function fromHsl([hue, saturation, luminance]: Triple): Triple {
  const level = clamp(luminance);
  const reach = Math.max(0, saturation) * Math.min(level, 1 - level);
  return mapTriple([0, 8, 4], (offset) => {
    const hour = (((offset + hue / 30) % 12) + 12) % 12;
    return clamp(level - reach * Math.max(-1, Math.min(hour - 3, 9 - hour, 1)));
  });
}
