import * as a from '../../generated/a.js';
import { checkWritable } from '../core/context.js';
import type { ColorInput } from '../drawing/color.js';
import type { FontInput } from '../drawing/font-data.js';
import { invalidValue } from '../errors.js';
import { paragraphsIn, portionsIn } from './content.js';
import { ParagraphFormat } from './paragraph-format.js';
import { PortionFormat } from './portion-format.js';
import { TextFrameFormat } from './text-frame-format.js';

const FONT_KEYS = ['latinFont', 'eastAsianFont', 'complexScriptFont', 'symbolFont'] as const;
const PORTION_KEYS = [
  'fontHeight',
  'fontBold',
  'fontItalic',
  'fontUnderline',
  'strikethroughType',
  'textCapType',
  'escapement',
  'spacing',
  'kerningMinimalSize',
  'kumimoji',
  'normaliseHeight',
  'proofDisabled',
  'languageId',
  'alternativeLanguageId',
] as const;
const PARAGRAPH_KEYS = [
  'alignment',
  'spaceWithin',
  'spaceBefore',
  'spaceAfter',
  'indent',
  'depth',
  'defaultTabSize',
  'fontAlignment',
  'rightToLeft',
  'eastAsianLineBreak',
  'latinLineBreak',
  'hangingPunctuation',
] as const;
const FRAME_KEYS = [
  'marginLeft',
  'marginRight',
  'marginTop',
  'marginBottom',
  'anchoringType',
  'centerText',
  'textVerticalType',
] as const;
const KEYS: readonly string[] = [
  'color',
  'highlightColor',
  ...FONT_KEYS,
  ...PORTION_KEYS,
  ...PARAGRAPH_KEYS,
  ...FRAME_KEYS,
];

/**
 * Formatting for much text at once, under the names that {@link PortionFormat}, {@link ParagraphFormat} and
 * {@link TextFrameFormat} use. What is left out stays as it is; `undefined` removes a setting. The margins are the frame's.
 */
export interface TextFormatOptions
  extends
    Partial<Pick<PortionFormat, (typeof PORTION_KEYS)[number]>>,
    Partial<Record<(typeof FONT_KEYS)[number], FontInput | undefined>>,
    Partial<Pick<ParagraphFormat, (typeof PARAGRAPH_KEYS)[number]>>,
    Partial<Pick<TextFrameFormat, (typeof FRAME_KEYS)[number]>> {
  /** The colour of the text. */
  color?: ColorInput | undefined;
  /** The colour behind the text. */
  highlightColor?: ColorInput | undefined;
}

function applyTo(bodies: readonly a.CT_TextBody[], options: TextFormatOptions): void {
  const among = (keys: readonly string[]): object =>
    Object.fromEntries(Object.entries(options).filter(([key]) => keys.includes(key)));
  const [forFrame, forParagraph] = [among(FRAME_KEYS), among(PARAGRAPH_KEYS)];
  const forPortion = among([...PORTION_KEYS, ...FONT_KEYS]);
  const formatText = (properties: () => a.CT_TextCharacterProperties): void => {
    const format = new PortionFormat(properties);
    Object.assign(format, forPortion);
    if ('highlightColor' in options) format.highlightColor.color = options.highlightColor;
    if (options.color !== undefined) format.fillFormat.solidFillColor.color = options.color;
    else if ('color' in options) format.fillFormat.fillType = undefined;
  };
  for (const body of bodies) {
    Object.assign(new TextFrameFormat(() => body.bodyPr), forFrame);
    for (const paragraph of paragraphsIn(body)) {
      Object.assign(new ParagraphFormat(() => paragraph.draft('pPr')), forParagraph);
      const portions = portionsIn(paragraph);
      for (const portion of portions) formatText(() => portion.draft('rPr'));
      if (portions.length === 0 || paragraph.endParaRPr) formatText(() => paragraph.draft('endParaRPr'));
    }
  }
}

/** Formats all the text of some bodies, which may be drafts, and the text that empty ones get later. */
export function applyTextFormat(bodies: readonly a.CT_TextBody[], options: TextFormatOptions): void {
  const isPlain =
    typeof options === 'object' &&
    options !== null &&
    Object.getPrototypeOf(Object.getPrototypeOf(options) ?? options) === null;
  if (!isPlain) throw invalidValue('options', options, 'an object such as { fontBold: true }');
  const unknown = Object.keys(options).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw invalidValue('A text format option', unknown, `one of ${KEYS.join(', ')}`);
  // A trial on a spare body refuses a bad value before the deck changes.
  applyTo([new a.CT_TextBody()], options);
  for (const body of bodies) checkWritable(body);
  applyTo(bodies, options);
}
