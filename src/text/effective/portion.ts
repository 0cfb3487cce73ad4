import type * as a from '../../../generated/a.js';
import { percent, textPoints } from '../../core/units.js';
import { Color } from '../../drawing/color.js';
import {
  NO_EFFECTS,
  resolveColor,
  resolveEffects,
  resolveFill,
  resolveLine,
  resolveTypeface,
  schemeColorOf,
  solidFillOf,
  type EffectiveFill,
  type ThemeContext,
} from '../../drawing/effective/index.js';
import { FontData } from '../../drawing/font-data.js';
import { colorSourceOf } from '../hyperlink.js';
import { nearest } from './sources.js';
import type { EffectivePortionFormat } from './types.js';

type Layer = a.CT_TextCharacterProperties;

const DEFAULT_SIZE = 1800;
/** For a deck whose theme names no font. */
const LAST_RESORT_FONT = 'Arial';

/** The scripts under which a theme lists further fonts, by language. */
const EAST_ASIAN_SCRIPTS = [
  [/^ja\b/i, 'Jpan'],
  [/^ko\b/i, 'Hang'],
  [/^zh-(?:TW|HK|MO|Hant)/i, 'Hant'],
  [/^zh\b/i, 'Hans'],
] as const;
const COMPLEX_SCRIPTS = [
  [/^(?:ar|fa|ur)\b/i, 'Arab'],
  [/^(?:he|yi)\b/i, 'Hebr'],
  [/^th\b/i, 'Thai'],
  [/^(?:hi|mr|ne)\b/i, 'Deva'],
] as const;

function colorOf(fill: EffectiveFill, context: ThemeContext): Color {
  if (fill.fillType === 'none') return Color.fromArgb(0, 0, 0, 0);
  const color = fill.solidFillColor ?? fill.gradientFormat?.gradientStops[0]?.color ?? fill.patternFormat?.foreColor;
  return color ?? schemeColorOf('tx1', context);
}

/** Merges character properties, nearest first. `link` is the click link of the text itself. */
export function resolvePortion(
  layers: readonly Layer[],
  link: a.CT_Hyperlink | undefined,
  context: ThemeContext,
): EffectivePortionFormat {
  const get = <Key extends keyof Layer>(key: Key): Layer[Key] | undefined => nearest(layers, (layer) => layer[key]);
  const languages = [get('lang'), get('altLang')];
  const font = (
    key: 'latin' | 'ea' | 'cs',
    ofTheme: string,
    scripts: readonly (readonly [RegExp, string])[],
  ): FontData | undefined => {
    const script = nearest(languages, (tag) => scripts.find(([pattern]) => tag && pattern.test(tag))?.[1]);
    const name = resolveTypeface(
      nearest(layers, (layer) => layer[key]?.typeface || undefined) ?? ofTheme,
      context,
      script,
    );
    return name.trim() === '' ? undefined : new FontData(name);
  };
  const latinFont = font('latin', '+mn-lt', []) ?? new FontData(LAST_RESORT_FONT);
  const symbolName = resolveTypeface(get('sym')?.typeface ?? '', context);

  const hasLinkColor = link !== undefined && colorSourceOf(link) !== 'tx';
  const ownFill = hasLinkColor ? undefined : nearest(layers, (layer) => resolveFill(layer, context));
  const fillFormat = ownFill ?? solidFillOf(schemeColorOf(hasLinkColor ? 'hlink' : 'tx1', context));
  const lineFormat = resolveLine(
    layers.map((layer) => layer.ln),
    context,
  );
  const underline = layers.find((layer) => layer.uLn ?? layer.uLnTx)?.uLn;
  const underlineFill = layers.find((layer) => layer.uFill ?? layer.uFillTx)?.uFill;
  const fontUnderline = get('u') ?? 'none';

  return Object.freeze({
    fontHeight: textPoints.read(get('sz') ?? DEFAULT_SIZE),
    fontBold: get('b') ?? false,
    fontItalic: get('i') ?? false,
    fontUnderline: link && fontUnderline === 'none' ? 'sng' : fontUnderline,
    strikethroughType: get('strike') ?? 'noStrike',
    textCapType: get('cap') ?? 'none',
    escapement: percent.read(get('baseline') ?? 0),
    spacing: textPoints.read(get('spc') ?? 0),
    kerningMinimalSize: textPoints.read(get('kern') ?? 0),
    kumimoji: get('kumimoji') ?? false,
    normaliseHeight: get('normalizeH') ?? false,
    proofDisabled: get('noProof') ?? false,
    languageId: languages[0],
    alternativeLanguageId: languages[1],
    latinFont,
    eastAsianFont: font('ea', '+mn-ea', EAST_ASIAN_SCRIPTS) ?? latinFont,
    complexScriptFont: font('cs', '+mn-cs', COMPLEX_SCRIPTS) ?? latinFont,
    symbolFont: symbolName.trim() === '' ? latinFont : new FontData(symbolName),
    color: colorOf(fillFormat, context),
    fillFormat,
    lineFormat,
    effectFormat: nearest(layers, (layer) => resolveEffects(layer, context)) ?? NO_EFFECTS,
    highlightColor: resolveColor(get('highlight'), context),
    isHardUnderlineLine: underline !== undefined,
    isHardUnderlineFill: underlineFill !== undefined,
    underlineLineFormat: underline ? resolveLine([underline], context) : lineFormat,
    underlineFillFormat: resolveFill(underlineFill, context) ?? fillFormat,
  });
}
