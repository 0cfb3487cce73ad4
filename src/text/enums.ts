import type { EnumValue } from '../core/checks.js';

/** How the lines of a paragraph lie between its margins. */
export const TextAlignment = {
  NOT_DEFINED: undefined,
  LEFT: 'l',
  CENTER: 'ctr',
  RIGHT: 'r',
  JUSTIFY: 'just',
  JUSTIFY_LOW: 'justLow',
  DISTRIBUTED: 'dist',
  THAI_DISTRIBUTED: 'thaiDist',
} as const;
/** A value of {@link TextAlignment}. */
export type TextAlignment = EnumValue<typeof TextAlignment>;

/** How characters of different sizes line up. `DEFAULT` is unset. */
export const FontAlignment = {
  DEFAULT: undefined,
  AUTOMATIC: 'auto',
  TOP: 't',
  CENTER: 'ctr',
  BOTTOM: 'b',
  BASELINE: 'base',
} as const;
/** A value of {@link FontAlignment}. */
export type FontAlignment = EnumValue<typeof FontAlignment>;

/** How text lines up at a tab stop. */
export const TabAlignment = {
  LEFT: 'l',
  CENTER: 'ctr',
  RIGHT: 'r',
  DECIMAL: 'dec',
} as const;
/** A value of {@link TabAlignment}. */
export type TabAlignment = EnumValue<typeof TabAlignment>;

/** Where text sits between the top and the bottom of its frame. */
export const TextAnchorType = {
  NOT_DEFINED: undefined,
  TOP: 't',
  CENTER: 'ctr',
  BOTTOM: 'b',
  JUSTIFIED: 'just',
  DISTRIBUTED: 'dist',
} as const;
/** A value of {@link TextAnchorType}. */
export type TextAnchorType = EnumValue<typeof TextAnchorType>;

/** What gives way when text does not fit: nothing, the text (`NORMAL`) or the shape. */
export const TextAutofitType = {
  NOT_DEFINED: undefined,
  NONE: 'none',
  NORMAL: 'normal',
  SHAPE: 'shape',
} as const;
/** A value of {@link TextAutofitType}. */
export type TextAutofitType = EnumValue<typeof TextAutofitType>;

/** The direction in which text runs. */
export const TextVerticalType = {
  NOT_DEFINED: undefined,
  HORIZONTAL: 'horz',
  VERTICAL: 'vert',
  VERTICAL270: 'vert270',
  WORD_ART_VERTICAL: 'wordArtVert',
  EAST_ASIAN_VERTICAL: 'eaVert',
  MONGOLIAN_VERTICAL: 'mongolianVert',
  WORD_ART_VERTICAL_RIGHT_TO_LEFT: 'wordArtVertRtl',
} as const;
/** A value of {@link TextVerticalType}. */
export type TextVerticalType = EnumValue<typeof TextVerticalType>;

/** Whether letters are shown as capitals. */
export const TextCapType = {
  NOT_DEFINED: undefined,
  NONE: 'none',
  SMALL: 'small',
  ALL: 'all',
} as const;
/** A value of {@link TextCapType}. */
export type TextCapType = EnumValue<typeof TextCapType>;

/** The line through text. */
export const TextStrikethroughType = {
  NOT_DEFINED: undefined,
  NONE: 'noStrike',
  SINGLE: 'sngStrike',
  DOUBLE: 'dblStrike',
} as const;
/** A value of {@link TextStrikethroughType}. */
export type TextStrikethroughType = EnumValue<typeof TextStrikethroughType>;

/** The line under text. */
export const TextUnderlineType = {
  NOT_DEFINED: undefined,
  NONE: 'none',
  WORDS: 'words',
  SINGLE: 'sng',
  DOUBLE: 'dbl',
  HEAVY: 'heavy',
  DOTTED: 'dotted',
  HEAVY_DOTTED: 'dottedHeavy',
  DASHED: 'dash',
  HEAVY_DASHED: 'dashHeavy',
  LONG_DASHED: 'dashLong',
  HEAVY_LONG_DASHED: 'dashLongHeavy',
  DOT_DASH: 'dotDash',
  HEAVY_DOT_DASH: 'dotDashHeavy',
  DOT_DOT_DASH: 'dotDotDash',
  HEAVY_DOT_DOT_DASH: 'dotDotDashHeavy',
  WAVY: 'wavy',
  HEAVY_WAVY: 'wavyHeavy',
  DOUBLE_WAVY: 'wavyDbl',
} as const;
/** A value of {@link TextUnderlineType}. */
export type TextUnderlineType = EnumValue<typeof TextUnderlineType>;

/** What stands before a paragraph. */
export const BulletType = {
  NOT_DEFINED: undefined,
  NONE: 'none',
  SYMBOL: 'symbol',
  NUMBERED: 'numbered',
  PICTURE: 'picture',
} as const;
/** A value of {@link BulletType}. */
export type BulletType = EnumValue<typeof BulletType>;

/** The numerals and punctuation of a numbered list. */
export const NumberedBulletStyle = {
  NOT_DEFINED: undefined,
  BULLET_ALPHA_LC_PERIOD: 'alphaLcPeriod',
  BULLET_ALPHA_UC_PERIOD: 'alphaUcPeriod',
  BULLET_ARABIC_PAREN_RIGHT: 'arabicParenR',
  BULLET_ARABIC_PERIOD: 'arabicPeriod',
  BULLET_ROMAN_LC_PAREN_BOTH: 'romanLcParenBoth',
  BULLET_ROMAN_LC_PAREN_RIGHT: 'romanLcParenR',
  BULLET_ROMAN_LC_PERIOD: 'romanLcPeriod',
  BULLET_ROMAN_UC_PERIOD: 'romanUcPeriod',
  BULLET_ALPHA_LC_PAREN_BOTH: 'alphaLcParenBoth',
  BULLET_ALPHA_LC_PAREN_RIGHT: 'alphaLcParenR',
  BULLET_ALPHA_UC_PAREN_BOTH: 'alphaUcParenBoth',
  BULLET_ALPHA_UC_PAREN_RIGHT: 'alphaUcParenR',
  BULLET_ARABIC_PAREN_BOTH: 'arabicParenBoth',
  BULLET_ARABIC_PLAIN: 'arabicPlain',
  BULLET_ROMAN_UC_PAREN_BOTH: 'romanUcParenBoth',
  BULLET_ROMAN_UC_PAREN_RIGHT: 'romanUcParenR',
  BULLET_SIMP_CHIN_PLAIN: 'ea1ChsPlain',
  BULLET_SIMP_CHIN_PERIOD: 'ea1ChsPeriod',
  BULLET_CIRCLE_NUM_DB_PLAIN: 'circleNumDbPlain',
  BULLET_CIRCLE_NUM_WD_WHITE_PLAIN: 'circleNumWdWhitePlain',
  BULLET_CIRCLE_NUM_WD_BLACK_PLAIN: 'circleNumWdBlackPlain',
  BULLET_TRAD_CHIN_PLAIN: 'ea1ChtPlain',
  BULLET_TRAD_CHIN_PERIOD: 'ea1ChtPeriod',
  BULLET_ARABIC_ALPHA_DASH: 'arabic1Minus',
  BULLET_ARABIC_ABJAD_DASH: 'arabic2Minus',
  BULLET_HEBREW_ALPHA_DASH: 'hebrew2Minus',
  BULLET_KANJI_KOREAN_PLAIN: 'ea1JpnKorPlain',
  BULLET_KANJI_KOREAN_PERIOD: 'ea1JpnKorPeriod',
  BULLET_ARABIC_DB_PLAIN: 'arabicDbPlain',
  BULLET_ARABIC_DB_PERIOD: 'arabicDbPeriod',
  BULLET_THAI_ALPHA_PERIOD: 'thaiAlphaPeriod',
  BULLET_THAI_ALPHA_PAREN_RIGHT: 'thaiAlphaParenR',
  BULLET_THAI_ALPHA_PAREN_BOTH: 'thaiAlphaParenBoth',
  BULLET_THAI_NUM_PERIOD: 'thaiNumPeriod',
  BULLET_THAI_NUM_PAREN_RIGHT: 'thaiNumParenR',
  BULLET_THAI_NUM_PAREN_BOTH: 'thaiNumParenBoth',
  BULLET_HINDI_ALPHA_PERIOD: 'hindiAlphaPeriod',
  BULLET_HINDI_NUM_PERIOD: 'hindiNumPeriod',
  BULLET_KANJI_SIMP_CHIN_DB_PERIOD: 'ea1JpnChsDbPeriod',
  BULLET_HINDI_NUM_PAREN_RIGHT: 'hindiNumParenR',
  BULLET_HINDI_ALPHA_1_PERIOD: 'hindiAlpha1Period',
} as const;
/** A value of {@link NumberedBulletStyle}. */
export type NumberedBulletStyle = EnumValue<typeof NumberedBulletStyle>;

/** The WordArt warps. `CUSTOM` is what a warp outside the standard reports; it cannot be set. */
export const TextShapeType = {
  NOT_DEFINED: undefined,
  NONE: 'textNoShape',
  PLAIN: 'textPlain',
  STOP: 'textStop',
  TRIANGLE: 'textTriangle',
  TRIANGLE_INVERTED: 'textTriangleInverted',
  CHEVRON: 'textChevron',
  CHEVRON_INVERTED: 'textChevronInverted',
  RING_INSIDE: 'textRingInside',
  RING_OUTSIDE: 'textRingOutside',
  ARCH_UP: 'textArchUp',
  ARCH_DOWN: 'textArchDown',
  CIRCLE: 'textCircle',
  BUTTON: 'textButton',
  ARCH_UP_POUR: 'textArchUpPour',
  ARCH_DOWN_POUR: 'textArchDownPour',
  CIRCLE_POUR: 'textCirclePour',
  BUTTON_POUR: 'textButtonPour',
  CURVE_UP: 'textCurveUp',
  CURVE_DOWN: 'textCurveDown',
  CAN_UP: 'textCanUp',
  CAN_DOWN: 'textCanDown',
  WAVE1: 'textWave1',
  WAVE2: 'textWave2',
  DOUBLE_WAVE1: 'textDoubleWave1',
  WAVE4: 'textWave4',
  INFLATE: 'textInflate',
  DEFLATE: 'textDeflate',
  INFLATE_BOTTOM: 'textInflateBottom',
  DEFLATE_BOTTOM: 'textDeflateBottom',
  INFLATE_TOP: 'textInflateTop',
  DEFLATE_TOP: 'textDeflateTop',
  DEFLATE_INFLATE: 'textDeflateInflate',
  DEFLATE_INFLATE_DEFLATE: 'textDeflateInflateDeflate',
  FADE_RIGHT: 'textFadeRight',
  FADE_LEFT: 'textFadeLeft',
  FADE_UP: 'textFadeUp',
  FADE_DOWN: 'textFadeDown',
  SLANT_UP: 'textSlantUp',
  SLANT_DOWN: 'textSlantDown',
  CASCADE_UP: 'textCascadeUp',
  CASCADE_DOWN: 'textCascadeDown',
  CUSTOM: 'custom',
} as const;
/** A value of {@link TextShapeType}. */
export type TextShapeType = EnumValue<typeof TextShapeType>;
