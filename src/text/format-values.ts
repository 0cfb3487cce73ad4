import * as a from '../../generated/a.js';
import { percent, points, textPoints } from '../core/units.js';
import { FontData, fontNameOf, type FontInput } from '../drawing/font-data.js';
import { invalidValue } from '../errors.js';
import type { SimpleType } from '../xml/simple-type.js';
import type { BulletType, TabAlignment, TextAutofitType, TextShapeType } from './enums.js';

// Values that the formats and the resolver read alike.

/** A place that a tab moves the text to. */
export interface TabStop {
  /** The distance from the left of the text area, in points. */
  readonly position: number;
  /** How the text lines up there. Left if not given. */
  readonly alignment?: TabAlignment;
}

/** The colour that something starts with when it is told to have one of its own. */
export const TEXT_COLOR = { schemeClr: { val: 'tx1' } } as const;

/** The font that an element names. */
export function readFont(font: a.CT_TextFont | undefined): FontData | undefined {
  return font?.typeface ? new FontData(font.typeface) : undefined;
}

/** A caller's font for the file. */
export function toFont(property: string, font: FontInput | undefined): a.CT_TextFontInit | undefined {
  if (font === undefined) return undefined;
  const typeface = fontNameOf(property, font);
  if (typeface.trim() === '') throw invalidValue(property, typeface, 'the name of a font, or undefined to inherit one');
  return { typeface };
}

/** Whether something has a setting of its own (`true`), follows the text (`false`), or inherits. */
export function readHard(own: object | undefined, followsText: object | undefined): boolean | undefined {
  return own ? true : followsText ? false : undefined;
}

/** A size that the file gives in one of two ways, as percent if positive and points if negative. */
export function readSize(
  inPercent: { val: number } | undefined,
  inPoints: { val: number } | undefined,
): number | undefined {
  // Subtracting keeps zero from becoming -0.
  return inPoints ? 0 - textPoints.read(inPoints.val) : percent.read(inPercent?.val);
}

/** The reverse of `readSize`. */
export function toSize(
  property: string,
  size: number,
  percentType: SimpleType,
  pointType: SimpleType,
): { inPercent?: { val: number }; inPoints?: { val: number } } {
  if (typeof size !== 'number' || Number.isNaN(size)) {
    throw invalidValue(property, size, 'percent as a positive number, or points as a negative one');
  }
  return size < 0
    ? { inPoints: { val: textPoints.require(`The points of ${property}`, -size, pointType) } }
    : { inPercent: { val: percent.require(property, size, percentType) } };
}

/** Line or paragraph spacing. */
export function readSpacing(spacing: a.CT_TextSpacing | undefined): number | undefined {
  return readSize(spacing?.spcPct, spacing?.spcPts);
}

/** A caller's line or paragraph spacing for the file. */
export function toSpacing(property: string, size: number | undefined): a.CT_TextSpacingInit | undefined {
  if (size === undefined) return undefined;
  const { inPercent, inPoints } = toSize(property, size, a.ST_TextSpacingPercent, a.ST_TextSpacingPoint);
  return { spcPct: inPercent, spcPts: inPoints };
}

/** The tab stops that paragraph properties set. */
export function readTabs({ tabLst }: a.CT_TextParagraphProperties): readonly Required<TabStop>[] | undefined {
  const tabs = tabLst?.tab.map(({ pos = 0, algn = 'l' }) =>
    Object.freeze({ position: points.read(pos), alignment: algn }),
  );
  return tabs && Object.freeze(tabs);
}

/** The kind of bullet that paragraph properties set. */
export function readBulletType(properties: a.CT_TextParagraphProperties): BulletType | undefined {
  if (properties.buNone) return 'none';
  if (properties.buChar) return 'symbol';
  if (properties.buAutoNum) return 'numbered';
  return properties.buBlip ? 'picture' : undefined;
}

/** The kind of autofit that body properties set. */
export function readAutofitType(properties: a.CT_TextBodyProperties): TextAutofitType | undefined {
  if (properties.noAutofit) return 'none';
  if (properties.normAutofit) return 'normal';
  return properties.spAutoFit ? 'shape' : undefined;
}

/** Whether body properties make lines wrap. */
export function readWrap({ wrap }: a.CT_TextBodyProperties): boolean | undefined {
  return wrap && wrap === 'square';
}

/** The WordArt warp that body properties set. */
export function readWarp({ prstTxWarp }: a.CT_TextBodyProperties): TextShapeType | undefined {
  return prstTxWarp && (prstTxWarp.getAttribute('prst')?.trim() === prstTxWarp.prst ? prstTxWarp.prst : 'custom');
}
