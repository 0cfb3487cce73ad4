import * as a from '../../../generated/a.js';
import { degrees, fraction } from '../../core/units.js';
import { Color } from '../color.js';
import type { SchemeColor } from '../color-enums.js';
import { colorIn, isColorElement, type ColorElement, type ColorHolder } from '../elements.js';
import { PRESET_COLORS, presetColorOf } from '../preset-colors.js';
import { fromHsl, fromLinear, mapTriple } from './color-space.js';
import { applyTransforms, type ExactColor } from './color-transforms.js';
import type { ThemeContext } from './context.js';

const USUAL_MAP = { bg1: 'lt1', tx1: 'dk1', bg2: 'lt2', tx2: 'dk2' } as const;

/** Windows' usual values, for a file that did not record the last one. All others are black. */
const SYSTEM_COLORS: Partial<Record<a.ST_SystemColorVal, number>> = {
  window: 0xffffff,
  highlightText: 0xffffff,
  btnHighlight: 0xffffff,
  btnFace: 0xf0f0f0,
  menu: 0xf0f0f0,
  menuBar: 0xf0f0f0,
  btnShadow: 0xa0a0a0,
  grayText: 0x6d6d6d,
  highlight: 0x0078d7,
  menuHighlight: 0x0078d7,
  hotLight: 0x0066cc,
  infoBk: 0xffffe1,
  scrollBar: 0xc8c8c8,
  windowFrame: 0x646464,
  '3dDkShadow': 0x696969,
  '3dLight': 0xe3e3e3,
};

/** A colour with its parts as fractions. */
export function toExact({ r, g, b, a: alpha }: Color): ExactColor {
  return { rgb: [r / 255, g / 255, b / 255], alpha: alpha / 255 };
}

function rounded({ rgb, alpha }: ExactColor): Color {
  // The nudge keeps an exact half from falling either way with the error of the arithmetic.
  const toByte = (part: number): number => Math.round(part * 255 + 1e-6);
  return Color.fromArgb(toByte(alpha), ...mapTriple(rgb, toByte));
}

const opaque = (rgb: number): ExactColor => ({
  rgb: mapTriple([16, 8, 0], (shift) => ((rgb >> shift) & 255) / 255),
  alpha: 1,
});

function exactSchemeColor(name: SchemeColor, context: ThemeContext): ExactColor {
  if (name === 'phClr') return toExact(context.placeholderColor ?? Color.black);
  const isSlot = name === 'dk1' || name === 'lt1' || name === 'dk2' || name === 'lt2';
  const isRole = name === 'bg1' || name === 'tx1' || name === 'bg2' || name === 'tx2';
  const slot = isSlot ? name : (context.colorMap?.[name] ?? (isRole ? USUAL_MAP[name] : name));
  const element = colorIn(context.colorScheme?.[slot]);
  // With no context of its own, a theme colour that names another cannot loop.
  return element ? exactColor(element, {}) : opaque(slot === 'lt1' || slot === 'lt2' ? 0xffffff : 0);
}

function baseColor(element: ColorElement, context: ThemeContext): ExactColor {
  if (element instanceof a.CT_SchemeColor) return exactSchemeColor(element.val, context);
  if (element instanceof a.CT_SRgbColor) return opaque(parseInt(element.val, 16));
  if (element instanceof a.CT_PresetColor) return opaque(PRESET_COLORS[presetColorOf(element.val)]);
  if (element instanceof a.CT_SystemColor) {
    return opaque(element.lastClr ? parseInt(element.lastClr, 16) : (SYSTEM_COLORS[element.val] ?? 0));
  }
  const rgb =
    element instanceof a.CT_ScRgbColor
      ? mapTriple([element.r, element.g, element.b], (light) => fromLinear(fraction.read(light)))
      : fromHsl([degrees.read(element.hue), fraction.read(element.sat), fraction.read(element.lum)]);
  return { rgb, alpha: 1 };
}

function exactColor(element: ColorElement, context: ThemeContext): ExactColor {
  return applyTransforms(baseColor(element, context), element.childElements);
}

/** The colour that an element states or holds, with its transforms applied. */
export function resolveColor(source: ColorElement, context: ThemeContext): Color;
export function resolveColor(source: ColorHolder | ColorElement | undefined, context: ThemeContext): Color | undefined;
export function resolveColor(source: ColorHolder | ColorElement | undefined, context: ThemeContext): Color | undefined {
  const element = source && isColorElement(source) ? source : colorIn(source);
  return element && rounded(exactColor(element, context));
}

/** A colour of the theme, through the colour map. */
export function schemeColorOf(name: SchemeColor, context: ThemeContext): Color {
  return rounded(exactSchemeColor(name, context));
}

/** The context inside a style of the theme, where `phClr` is the colour of the reference that leads to it. */
export function contextOfReference(reference: ColorHolder, context: ThemeContext): ThemeContext {
  return { ...context, placeholderColor: resolveColor(reference, context) };
}
