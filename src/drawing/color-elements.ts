import * as a from '../../generated/a.js';
import type { XmlNode } from '../xml/nodes.js';
import { Color } from './color.js';
import { PresetColor, type ColorType, type SchemeColor } from './color-enums.js';
import { resolveColor, schemeColorOf, toExact } from './effective/color.js';
import { mapTriple, toHsl, toLinear } from './effective/color-space.js';
import type { ThemeContext } from './effective/context.js';
import type { ColorElement } from './elements.js';

const WHOLE = 100_000;
const THEME_COLORS: readonly SchemeColor[] = [
  'tx1',
  'bg1',
  'tx2',
  'bg2',
  'accent1',
  'accent2',
  'accent3',
  'accent4',
  'accent5',
  'accent6',
];

function alphaOf(color: Color): a.CT_PositiveFixedPercentageInit[] {
  return color.a === 255 ? [] : [{ val: Math.round((color.a / 255) * WHOLE) }];
}

function themeColorLike(color: Color, context: ThemeContext): SchemeColor | undefined {
  return THEME_COLORS.find((name) => schemeColorOf(name, context).toHex() === color.toHex());
}

/** The element for an exact colour. */
export function rgbElement(color: Color): a.CT_SRgbColor {
  return new a.CT_SRgbColor({ val: color.toHex().slice(1), alpha: alphaOf(color) });
}

/** An element that shows an inherited colour. It names the theme's colour if it is one, so as to go on following it. */
export function inheritedElement(color: Color, context: ThemeContext): ColorElement {
  const val = themeColorLike(color, context);
  return val ? new a.CT_SchemeColor({ val, alpha: alphaOf(color) }) : rgbElement(color);
}

/** A copy of an element of a theme's style that looks the same outside it, where `phClr` means nothing. */
export function copyOutOfStyle<T extends XmlNode>(element: T, context: ThemeContext): T {
  const copy = element.clone();
  for (const color of copy.descendants(a.CT_SchemeColor)) {
    if (color.val === 'phClr') color.parentNode?.append(inheritedElement(resolveColor(color, context), context));
  }
  return copy;
}

/** An element of a given type, with the same colour where that type can state it. */
export function elementOfType(type: ColorType, color: Color, context: ThemeContext): ColorElement {
  const alpha = alphaOf(color);
  const { rgb } = toExact(color);
  switch (type) {
    case 'rgb':
      return rgbElement(color);
    case 'rgbPercentage': {
      const [r, g, b] = mapTriple(rgb, (part) => Math.round(toLinear(part) * WHOLE));
      return new a.CT_ScRgbColor({ r, g, b, alpha });
    }
    case 'hsl': {
      const [hue, sat, lum] = mapTriple(toHsl(rgb), (part, index) => Math.round(part * (index ? WHOLE : 60_000)));
      return new a.CT_HslColor({ hue, sat, lum, alpha });
    }
    case 'scheme':
      return new a.CT_SchemeColor({ val: themeColorLike(color, context) ?? 'accent1', alpha });
    case 'preset': {
      const match = Object.values(PresetColor).find((name) => name && Color.fromPreset(name).toHex() === color.toHex());
      return new a.CT_PresetColor({ val: match ?? 'black', alpha });
    }
    case 'system':
      return color.toHex() === Color.white.toHex()
        ? new a.CT_SystemColor({ val: 'window', lastClr: 'FFFFFF', alpha })
        : new a.CT_SystemColor({ val: 'windowText', lastClr: '000000', alpha });
  }
}

/** The type of a colour element. */
export function colorTypeOf(element: ColorElement): ColorType {
  if (element instanceof a.CT_SRgbColor) return 'rgb';
  if (element instanceof a.CT_SchemeColor) return 'scheme';
  if (element instanceof a.CT_PresetColor) return 'preset';
  if (element instanceof a.CT_SystemColor) return 'system';
  return element instanceof a.CT_HslColor ? 'hsl' : 'rgbPercentage';
}
