import type * as a from '../../../generated/a.js';
import type { Color } from '../../drawing/color.js';
import type {
  EffectiveEffects,
  EffectiveFill,
  EffectiveLine,
  EffectivePictureFill,
} from '../../drawing/effective/types.js';
import type { FontData } from '../../drawing/font-data.js';
import type { BulletFormat } from '../bullet-format.js';
import type { TabStop } from '../format-values.js';
import type { ParagraphFormat } from '../paragraph-format.js';
import type { PortionFormat } from '../portion-format.js';
import type { TextFrameFormat } from '../text-frame-format.js';

/** Members of a format, read-only and never `undefined`. */
type Definite<Source, Keys extends keyof Source> = { readonly [Key in Keys]: NonNullable<Source[Key]> };

/** The formatting of text as it is drawn. Names and units are those of {@link PortionFormat}. */
export interface EffectivePortionFormat extends Definite<
  PortionFormat,
  | 'fontHeight'
  | 'fontBold'
  | 'fontItalic'
  | 'fontUnderline'
  | 'strikethroughType'
  | 'textCapType'
  | 'escapement'
  | 'spacing'
  | 'kerningMinimalSize'
  | 'kumimoji'
  | 'normaliseHeight'
  | 'proofDisabled'
  | 'isHardUnderlineLine'
  | 'isHardUnderlineFill'
  | 'latinFont'
  | 'eastAsianFont'
  | 'complexScriptFont'
  | 'symbolFont'
> {
  /** One colour for the text: that of a solid fill, a gradient's first, or a pattern's foreground. Transparent for no fill. */
  readonly color: Color;
  /** The fill of the letters. Linked text has the theme's link colour. */
  readonly fillFormat: EffectiveFill;
  /** The outline of the letters. */
  readonly lineFormat: EffectiveLine;
  /** The effects of the letters. */
  readonly effectFormat: EffectiveEffects;
  /** The colour behind the text, if there is one. */
  readonly highlightColor: Color | undefined;
  /** The line of the underline. */
  readonly underlineLineFormat: EffectiveLine;
  /** The fill of the underline. */
  readonly underlineFillFormat: EffectiveFill;
  /** The language, if one is given. */
  readonly languageId: string | undefined;
  /** The second language, if one is given. */
  readonly alternativeLanguageId: string | undefined;
}

/** A bullet as it is drawn. Names and units are those of {@link BulletFormat}. */
export interface EffectiveBulletFormat extends Definite<
  BulletFormat,
  'type' | 'isBulletHardColor' | 'isBulletHardFont'
> {
  /** The character of a symbol bullet. */
  readonly char: string | undefined;
  /** The numerals of a numbered list. */
  readonly numberedBulletStyle: BulletFormat['numberedBulletStyle'];
  /** The number that a numbered list starts with. */
  readonly numberedBulletStartWith: number;
  /** The picture of a picture bullet. */
  readonly picture: EffectivePictureFill['picture'] | undefined;
  /** The bullet's own font, or that of the first text. */
  readonly font: FontData;
  /** The bullet's own colour, or that of the first text. */
  readonly color: Color;
  /** The size, in percent of the first text. */
  readonly height: number;
  /** The size, in points. */
  readonly fontHeight: number;
}

/** The part of {@link EffectiveParagraphFormat} that places lines. */
export interface EffectiveParagraphLayout extends Definite<
  ParagraphFormat,
  | 'alignment'
  | 'depth'
  | 'spaceWithin'
  | 'spaceBefore'
  | 'spaceAfter'
  | 'marginLeft'
  | 'marginRight'
  | 'indent'
  | 'defaultTabSize'
  | 'fontAlignment'
  | 'rightToLeft'
  | 'eastAsianLineBreak'
  | 'latinLineBreak'
  | 'hangingPunctuation'
> {
  /** The tab stops. */
  readonly tabs: readonly Required<TabStop>[];
}

/** The formatting of a paragraph as it is drawn. Names and units are those of {@link ParagraphFormat}. */
export interface EffectiveParagraphFormat extends EffectiveParagraphLayout {
  /** The bullet or number. */
  readonly bullet: EffectiveBulletFormat;
  /** How text with no formatting of its own is drawn. */
  readonly defaultPortionFormat: EffectivePortionFormat;
}

/** How text lies in its frame as it is drawn. Names and units are those of {@link TextFrameFormat}. */
export interface EffectiveTextFrameFormat extends Definite<
  TextFrameFormat,
  | 'marginLeft'
  | 'marginRight'
  | 'marginTop'
  | 'marginBottom'
  | 'wrapText'
  | 'anchoringType'
  | 'centerText'
  | 'textVerticalType'
  | 'autofitType'
  | 'columnCount'
  | 'columnSpacing'
  | 'rotationAngle'
  | 'transform'
  | 'keepTextFlat'
> {
  /** What autofit has shrunk the text to, in percent. `fontHeight` does not include it. */
  readonly fontScale: number;
  /** What autofit has taken off the line spacing, in percent. */
  readonly lineSpacingReduction: number;
  /** Whether the text stays upright when the shape is turned. */
  readonly upright: boolean;
  /** What becomes of text that runs past the bottom. @internal */
  readonly verticalOverflow: a.ST_TextVertOverflowType;
  /** Whether the first column is the rightmost. @internal */
  readonly columnsRightToLeft: boolean;
  /** Whether the space before the first paragraph and after the last counts. @internal */
  readonly keepsOuterSpacing: boolean;
}
