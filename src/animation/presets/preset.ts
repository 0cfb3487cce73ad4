import type * as a from '../../../generated/a.js';
import type * as p from '../../../generated/p.js';
import type { EffectSubtype } from '../effect-enums.js';
import type { Behaviour } from './behaviours.js';

/** What a caller may choose about some presets, in the units of the file. */
export interface PresetValues {
  color?: a.CT_ColorInit | undefined;
  angle?: number | undefined;
  scale?: number | undefined;
  opacity?: number | undefined;
  path?: string | undefined;
}

/** One direction or form of a preset. */
export interface Variant {
  readonly subtype: EffectSubtype;
  /** Its `presetSubtype`. */
  readonly code: number;
  readonly behaviours: (values: PresetValues) => readonly Behaviour[];
}

/** One of PowerPoint's animation presets. */
export interface Preset {
  readonly presetClass: p.ST_TLTimeNodePresetClassType;
  readonly presetID: number;
  /** The default comes first. */
  readonly variants: readonly Variant[];
  /** The value that a caller may choose. */
  readonly takes?: keyof PresetValues;
  /** Further attributes of the effect's time node. */
  readonly node?: p.CT_TLCommonTimeNodeDataInit;
}

/** The forms of a preset, the default first: each is a subtype, its code, and what sets it apart. */
export type Forms<T> = readonly (readonly [subtype: EffectSubtype, code: number, detail: T])[];

/** The variants of a preset that has several forms. */
export function variantsOf<T>(forms: Forms<T>, behaviours: (detail: T) => readonly Behaviour[]): Variant[] {
  return forms.map(([subtype, code, detail]) => ({ subtype, code, behaviours: () => behaviours(detail) }));
}

/** The variants of a preset that has one form. */
export function only(behaviours: Variant['behaviours'], code = 0): Variant[] {
  return [{ subtype: 'none', code, behaviours }];
}
