import { checkInteger } from '../core/checks.js';
import { invalidValue } from '../errors.js';
import type { PresetColor } from './color-enums.js';
import { PRESET_COLORS } from './preset-colors.js';

const HEX_COLOR = /^#[\da-f]{6}$/i;

/** A colour in sRGB, with its opacity. It cannot be changed; make a new one. */
export class Color {
  /** No colour at all: black with an opacity of 0. */
  static readonly transparent = new Color(0, 0, 0, 0);
  /** `#000000`. */
  static readonly black = Color.fromPreset('black');
  /** `#FFFFFF`. */
  static readonly white = Color.fromPreset('white');
  /** `#808080`. */
  static readonly gray = Color.fromPreset('gray');
  /** `#FF0000`. */
  static readonly red = Color.fromPreset('red');
  /** `#FFA500`. */
  static readonly orange = Color.fromPreset('orange');
  /** `#FFFF00`. */
  static readonly yellow = Color.fromPreset('yellow');
  /** `#008000`. */
  static readonly green = Color.fromPreset('green');
  /** `#00FFFF`. */
  static readonly cyan = Color.fromPreset('cyan');
  /** `#0000FF`. */
  static readonly blue = Color.fromPreset('blue');
  /** `#800080`. */
  static readonly purple = Color.fromPreset('purple');
  /** `#FF00FF`. */
  static readonly magenta = Color.fromPreset('magenta');

  /** The opacity, from 0 (transparent) to 255 (opaque). */
  readonly a: number;
  /** The red part, from 0 to 255. */
  readonly r: number;
  /** The green part, from 0 to 255. */
  readonly g: number;
  /** The blue part, from 0 to 255. */
  readonly b: number;

  private constructor(a: unknown, r: unknown, g: unknown, b: unknown) {
    this.a = checkInteger('a', a, 0, 255);
    this.r = checkInteger('r', r, 0, 255);
    this.g = checkInteger('g', g, 0, 255);
    this.b = checkInteger('b', b, 0, 255);
    Object.freeze(this);
  }

  /** A colour from its opacity and its parts, each an integer from 0 to 255. */
  static fromArgb(a: number, r: number, g: number, b: number): Color;
  /** An opaque colour from its parts, each an integer from 0 to 255. */
  static fromArgb(r: number, g: number, b: number): Color;
  static fromArgb(...parts: number[]): Color {
    const [a, r, g, b] = parts.length === 3 ? [255, ...parts] : parts;
    return new Color(a, r, g, b);
  }

  /** An opaque colour from `'#RRGGBB'`. */
  static fromHex(hex: string): Color {
    if (typeof hex !== 'string' || !HEX_COLOR.test(hex)) throw invalidValue('hex', hex, "'#RRGGBB'");
    return Color.fromNumber(parseInt(hex.slice(1), 16));
  }

  /** One of the 140 named colours, such as `PresetColor.STEEL_BLUE`. */
  static fromPreset(preset: PresetColor): Color {
    if (!Object.hasOwn(PRESET_COLORS, preset)) throw invalidValue('preset', preset, 'a value of PresetColor');
    return Color.fromNumber(PRESET_COLORS[preset]);
  }

  private static fromNumber(rgb: number): Color {
    return new Color(255, rgb >> 16, (rgb >> 8) & 255, rgb & 255);
  }

  /** The colour as `'#RRGGBB'`, without its opacity. */
  toHex(): string {
    return `#${((this.r << 16) | (this.g << 8) | this.b).toString(16).padStart(6, '0').toUpperCase()}`;
  }

  /** Whether another colour has the same parts and opacity. */
  equals(other: ColorInput | undefined): boolean {
    const color = other === undefined ? other : toColor('other', other);
    return this.a === color?.a && this.r === color.r && this.g === color.g && this.b === color.b;
  }

  /** The colour as CSS spells it: `'#RRGGBB'`, or `'#RRGGBBAA'` if it is not opaque. */
  toString(): string {
    return this.toHex() + (this.a === 255 ? '' : this.a.toString(16).padStart(2, '0').toUpperCase());
  }
}

/** What a colour can be set from: a `Color` or `'#RRGGBB'`. */
export type ColorInput = Color | string;

/** A caller's colour. */
export function toColor(property: string, input: ColorInput): Color {
  if (input instanceof Color) return input;
  if (typeof input === 'string' && HEX_COLOR.test(input)) return Color.fromHex(input);
  throw invalidValue(property, input, "a Color or '#RRGGBB'");
}
