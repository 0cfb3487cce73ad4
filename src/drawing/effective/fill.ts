import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { shapeAround } from '../../core/shape-elements.js';
import { degrees, fraction, percent, points } from '../../core/units.js';
import { Color } from '../color.js';
import { fillIn, isColorElement, isFillElement, type FillElement, type LineFillHost } from '../elements.js';
import { gradientDirectionOf, gradientShapeOf } from '../gradient-geometry.js';
import { imageIn, linkIn, rasterImageIn } from '../images/blip.js';
import { contextOfReference, resolveColor } from './color.js';
import type { ThemeContext } from './context.js';
import type {
  EffectiveFill,
  EffectiveGradient,
  EffectiveInsets,
  EffectivePicture,
  EffectivePictureFill,
} from './types.js';

const { freeze } = Object;

/** References from this index up are to the theme's background fills. */
const FIRST_BACKGROUND_STYLE = 1001;

/** The absence of a fill. */
export const NO_FILL: EffectiveFill = freeze({ fillType: 'none', rotateWithShape: true });

/** A fill of one colour. */
export function solidFillOf(solidFillColor: Color): EffectiveFill {
  return freeze({ fillType: 'solid', rotateWithShape: true, solidFillColor });
}

function insetsOf(rectangle: a.CT_RelativeRect | undefined): EffectiveInsets {
  const side = (key: 'l' | 't' | 'r' | 'b'): number => percent.read(rectangle?.[key] ?? 0);
  return freeze({ left: side('l'), top: side('t'), right: side('r'), bottom: side('b') });
}

function resolveGradient(fill: a.CT_GradientFillProperties, context: ThemeContext): EffectiveGradient {
  const stops = (fill.gsLst?.gs ?? [])
    .map((stop) => ({ position: fraction.read(stop.pos), color: resolveColor(stop, context) ?? Color.black }))
    .sort((left, right) => left.position - right.position);
  if (stops.length === 0) stops.push({ position: 0, color: Color.black }, { position: 1, color: Color.white });
  if (stops.length === 1) stops.push(...stops);
  return freeze({
    gradientShape: gradientShapeOf(fill) ?? 'linear',
    gradientDirection: gradientDirectionOf(fill),
    linearGradientAngle: degrees.read(fill.lin?.ang ?? 0),
    linearGradientScaled: fill.lin?.scaled ?? false,
    tileFlip: fill.flip ?? 'none',
    gradientStops: freeze(stops.map((stop) => freeze(stop))),
    focusRectangle: insetsOf(fill.path?.fillToRect),
    tileRectangle: insetsOf(fill.tileRect),
  });
}

/** The image of a blip, and its adjustments. */
export function resolvePicture(blip: a.CT_Blip | undefined, context: ThemeContext): EffectivePicture {
  const [dark, light] = blip?.duotone[0]?.childElements.filter(isColorElement) ?? [];
  const [change] = blip?.clrChange ?? [];
  const [from, to] = [change?.clrFrom, change?.clrTo].map((holder) => resolveColor(holder, context));
  return freeze({
    image: blip && imageIn(blip),
    rasterImage: blip && rasterImageIn(blip),
    linkPathLong: blip && linkIn(blip),
    alpha: percent.read(blip?.alphaModFix[0]?.amt) ?? 100,
    grayscale: blip?.grayscl[0] !== undefined,
    brightness: percent.read(blip?.lum[0]?.bright ?? 0),
    contrast: percent.read(blip?.lum[0]?.contrast ?? 0),
    biLevelThreshold: percent.read(blip?.biLevel[0]?.thresh),
    duotone: dark && light && freeze([resolveColor(dark, context), resolveColor(light, context)] as const),
    colorChange: from && to && freeze({ from, to }),
  });
}

/** A picture fill, or the picture of a picture frame. */
export function resolvePictureFill(fill: a.CT_BlipFillProperties, context: ThemeContext): EffectivePictureFill {
  const { tile } = fill;
  const crop = insetsOf(fill.srcRect);
  const gap = insetsOf(fill.stretch?.fillRect);
  return freeze({
    picture: resolvePicture(fill.blip, context),
    pictureFillMode: tile ? 'tile' : 'stretch',
    dpi: fill.dpi === 0 ? undefined : fill.dpi,
    cropLeft: crop.left,
    cropTop: crop.top,
    cropRight: crop.right,
    cropBottom: crop.bottom,
    stretchOffsetLeft: gap.left,
    stretchOffsetTop: gap.top,
    stretchOffsetRight: gap.right,
    stretchOffsetBottom: gap.bottom,
    tileOffsetX: points.read(tile?.tx ?? 0),
    tileOffsetY: points.read(tile?.ty ?? 0),
    tileScaleX: percent.read(tile?.sx) ?? 100,
    tileScaleY: percent.read(tile?.sy) ?? 100,
    tileAlignment: tile?.algn ?? 'tl',
    tileFlip: tile?.flip ?? 'none',
  });
}

function resolveFillElement(fill: FillElement, context: ThemeContext): EffectiveFill {
  if (fill instanceof a.CT_SolidColorFillProperties) return solidFillOf(resolveColor(fill, context) ?? Color.black);
  if (fill instanceof a.CT_GroupFillProperties) {
    return resolveFill(shapeAround(fill)?.ancestor(p.CT_GroupShape)?.grpSpPr, context) ?? NO_FILL;
  }
  if (fill instanceof a.CT_NoFillProperties) return NO_FILL;
  if (fill instanceof a.CT_PatternFillProperties) {
    const patternFormat = freeze({
      patternStyle: fill.prst ?? 'pct5',
      foreColor: resolveColor(fill.fgClr, context) ?? Color.black,
      backColor: resolveColor(fill.bgClr, context) ?? Color.white,
    });
    return freeze({ fillType: 'pattern', rotateWithShape: false, patternFormat });
  }
  const rotateWithShape = fill.rotWithShape ?? true;
  return fill instanceof a.CT_GradientFillProperties
    ? freeze({ fillType: 'gradient', rotateWithShape, gradientFormat: resolveGradient(fill, context) })
    : freeze({ fillType: 'picture', rotateWithShape, pictureFillFormat: resolvePictureFill(fill, context) });
}

/** The fill that an element has itself; `undefined` if it leaves that to inheritance. */
export function resolveFill(host: LineFillHost | undefined, context: ThemeContext): EffectiveFill | undefined {
  const fill = fillIn(host);
  return fill && resolveFillElement(fill, context);
}

/** The fill of the theme that a `fillRef` or `bgRef` names, if it names one. */
export function resolveFillReference(
  reference: a.CT_StyleMatrixReference | undefined,
  context: ThemeContext,
): EffectiveFill | undefined {
  if (!reference) return undefined;
  const { formatScheme } = context;
  const isBackground = reference.idx >= FIRST_BACKGROUND_STYLE;
  const styles = isBackground ? formatScheme?.bgFillStyleLst : formatScheme?.fillStyleLst;
  const fill = styles?.childElements.filter(isFillElement)[reference.idx - (isBackground ? FIRST_BACKGROUND_STYLE : 1)];
  return fill && resolveFillElement(fill, contextOfReference(reference, context));
}
