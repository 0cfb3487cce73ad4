import type * as a from '../../../generated/a.js';
import { points } from '../../core/units.js';
import { resolveColor, resolvePicture, resolveTypeface, type ThemeContext } from '../../drawing/effective/index.js';
import { FontData } from '../../drawing/font-data.js';
import { readBulletType, readSize, readSpacing, readTabs } from '../format-values.js';
import { nearest } from './sources.js';
import type { EffectiveBulletFormat, EffectiveParagraphLayout, EffectivePortionFormat } from './types.js';

type Layer = a.CT_TextParagraphProperties;

const DEFAULT_TAB_SIZE = 914_400;

/** Merges paragraph properties, nearest first. */
export function resolveParagraph(layers: readonly Layer[], depth: number): EffectiveParagraphLayout {
  const get = <Key extends keyof Layer>(key: Key): Layer[Key] | undefined => nearest(layers, (layer) => layer[key]);
  return Object.freeze({
    depth,
    alignment: get('algn') ?? 'l',
    spaceWithin: readSpacing(get('lnSpc')) ?? 100,
    spaceBefore: readSpacing(get('spcBef')) ?? 0,
    spaceAfter: readSpacing(get('spcAft')) ?? 0,
    marginLeft: points.read(get('marL') ?? 0),
    marginRight: points.read(get('marR') ?? 0),
    indent: points.read(get('indent') ?? 0),
    defaultTabSize: points.read(get('defTabSz') ?? DEFAULT_TAB_SIZE),
    tabs: nearest(layers, readTabs) ?? Object.freeze([]),
    fontAlignment: get('fontAlgn') ?? 'auto',
    rightToLeft: get('rtl') ?? false,
    eastAsianLineBreak: get('eaLnBrk') ?? true,
    latinLineBreak: get('latinLnBrk') ?? false,
    hangingPunctuation: get('hangingPunct') ?? true,
  });
}

/** Merges bullets, nearest first. Kind, font, size and colour are each inherited apart, or follow `text`. */
export function resolveBullet(
  layers: readonly Layer[],
  text: Pick<EffectivePortionFormat, 'latinFont' | 'color' | 'fontHeight'>,
  context: ThemeContext,
): EffectiveBulletFormat {
  const kind = layers.find(readBulletType);
  const sized = layers.find((layer) => layer.buSzPct ?? layer.buSzPts ?? layer.buSzTx);
  const size = readSize(sized?.buSzPct, sized?.buSzPts) ?? 100;
  const color = resolveColor(layers.find((layer) => layer.buClr ?? layer.buClrTx)?.buClr, context);
  const font = layers.find((layer) => layer.buFont ?? layer.buFontTx)?.buFont;
  const fontName = resolveTypeface(font?.typeface ?? '', context).trim();
  return Object.freeze({
    type: nearest(layers, readBulletType) ?? 'none',
    char: kind?.buChar?.char,
    numberedBulletStyle: kind?.buAutoNum?.type,
    numberedBulletStartWith: kind?.buAutoNum?.startAt ?? 1,
    picture: kind?.buBlip && resolvePicture(kind.buBlip.blip, context),
    font: fontName === '' ? text.latinFont : new FontData(fontName),
    isBulletHardFont: fontName !== '',
    color: color ?? text.color,
    isBulletHardColor: color !== undefined,
    height: size < 0 ? (-size / text.fontHeight) * 100 : size,
    fontHeight: size < 0 ? -size : (size * text.fontHeight) / 100,
  });
}
