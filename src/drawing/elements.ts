import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { invalidOperation } from '../errors.js';
import type { XmlElement, XmlNode } from '../xml/nodes.js';
import { discard } from './format.js';

// The choices that DrawingML repeats in many types: a colour, a fill, a list of effects.

/** An element that states a colour. Its children are the transforms. */
export type ColorElement =
  a.CT_SRgbColor | a.CT_ScRgbColor | a.CT_HslColor | a.CT_SchemeColor | a.CT_SystemColor | a.CT_PresetColor;

/** An element that has one colour as its child. */
export type ColorHolder = XmlElement &
  Pick<a.CT_Color, 'srgbClr' | 'scrgbClr' | 'hslClr' | 'schemeClr' | 'sysClr' | 'prstClr'>;

/** An element that states a fill. */
export type FillElement =
  | a.CT_NoFillProperties
  | a.CT_SolidColorFillProperties
  | a.CT_GradientFillProperties
  | a.CT_PatternFillProperties
  | a.CT_BlipFillProperties
  | a.CT_GroupFillProperties;

/** An element that can have any fill that a line can. */
export type LineFillHost = XmlElement & Pick<a.CT_FillProperties, 'noFill' | 'solidFill' | 'gradFill' | 'pattFill'>;

/** An element that can have any fill. */
export type FillHost = LineFillHost & Pick<a.CT_FillProperties, 'blipFill' | 'grpFill'>;

/** An element that can have effects. */
export type EffectHost = XmlElement & Pick<a.CT_EffectProperties, 'effectLst' | 'effectDag'>;

/** Whether a node states a colour. */
export function isColorElement(node: XmlNode): node is ColorElement {
  return (
    node instanceof a.CT_SchemeColor ||
    node instanceof a.CT_SRgbColor ||
    node instanceof a.CT_SystemColor ||
    node instanceof a.CT_PresetColor ||
    node instanceof a.CT_ScRgbColor ||
    node instanceof a.CT_HslColor
  );
}

/** The colour in a holder. */
export function colorIn(holder: ColorHolder | undefined): ColorElement | undefined {
  return (
    holder &&
    (holder.schemeClr ?? holder.srgbClr ?? holder.sysClr ?? holder.prstClr ?? holder.scrgbClr ?? holder.hslClr)
  );
}

/** Whether a node states a fill. */
export function isFillElement(node: XmlNode): node is FillElement {
  return (
    node instanceof a.CT_SolidColorFillProperties ||
    node instanceof a.CT_NoFillProperties ||
    node instanceof a.CT_GradientFillProperties ||
    node instanceof a.CT_PatternFillProperties ||
    node instanceof a.CT_BlipFillProperties ||
    node instanceof a.CT_GroupFillProperties
  );
}

/** The fill in a host. */
export function fillIn(host: LineFillHost | FillHost | undefined): FillElement | undefined {
  if (!host) return undefined;
  const fill = host.solidFill ?? host.noFill ?? host.gradFill ?? host.pattFill;
  return fill ?? ('blipFill' in host ? (host.blipFill ?? host.grpFill) : undefined);
}

/** Takes a fill away, and with it any element that cannot stand without one. */
export function removeFill(fill: FillElement): void {
  const host = fill.parentNode;
  if (host instanceof a.CT_FillOverlayEffect) {
    throw invalidOperation('A fill overlay needs a fill. To remove it, call disableFillOverlayEffect().');
  }
  if (host instanceof p.CT_BackgroundProperties) discard(host.parentNode ?? host);
  else discard(host instanceof a.CT_TextUnderlineFillGroupWrapper ? host : fill);
}
