import * as a from '../../generated/a.js';
import { STYLE_FAMILIES } from './style-families.js';
import { TableStylePreset } from './table-style-preset.js';

const ACCENTS = ['accent1', 'accent2', 'accent3', 'accent4', 'accent5', 'accent6'] as const;

function entryOf(styleId: string | undefined): [string, TableStylePreset | undefined] | undefined {
  const guid = styleId?.trim().toUpperCase();
  return guid === undefined ? undefined : Object.entries(TableStylePreset).find(([, value]) => value === guid);
}

/** The built-in style that a GUID names, if it names one. */
export function presetOf(styleId: string | undefined): TableStylePreset | undefined {
  return entryOf(styleId)?.[1];
}

/** A new definition of a built-in style. The name of the enum member tells its family and accents. */
export function newBuiltInStyle(guid: string): a.CT_TableStyle | undefined {
  const [key, styleId] = entryOf(guid) ?? [];
  const [familyKey = '', ...numbers] = key?.split('_ACCENT_') ?? [];
  const letters = (name: string): string => name.replace(/[^a-z\d]/gi, '').toUpperCase();
  const [family, build] = Object.entries(STYLE_FAMILIES).find(([name]) => letters(name) === letters(familyKey)) ?? [];
  if (!styleId || !family || !build) return undefined;
  const accentNames = numbers.map((number) => `Accent ${number}`).join('/');
  const styleName = accentNames === '' ? family : `${family} - ${accentNames}`;
  const accents = numbers.flatMap((number) => ACCENTS[Number(number) - 1] ?? []);
  return new a.CT_TableStyle({ styleId, styleName, ...build(...accents) });
}
