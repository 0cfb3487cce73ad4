export type GenericFamily = 'sans-serif' | 'serif' | 'monospace';

/** Sets of fonts whose characters have the same widths, so that lines break in the same places. */
const SAME_METRICS: readonly (readonly string[])[] = [
  ['calibri', 'carlito'],
  ['cambria', 'caladea'],
  ['arial', 'liberation sans', 'arimo', 'helvetica'],
  ['arial narrow', 'liberation sans narrow'],
  ['times new roman', 'liberation serif', 'tinos', 'times'],
  ['courier new', 'liberation mono', 'cousine', 'courier'],
  ['georgia', 'gelasio'],
  ['segoe ui', 'selawik'],
  ['century gothic', 'urw gothic', 'tex gyre adventor'],
  ['palatino linotype', 'book antiqua', 'palatino', 'p052', 'tex gyre pagella'],
];

/** Fonts of about the same widths, for names that have no exact stand-in. */
const SIMILAR: readonly (readonly [RegExp, ...string[]])[] = [
  [/narrow|condensed|impact|\bcond\b/, 'arial narrow'],
  [/^(calibri|candara|corbel|gill sans|tw cen|aptos display|myriad|source sans)/, 'calibri'],
  [/^(verdana|lucida (sans|grande)|arial black|montserrat|bitstream vera sans)/, 'verdana', 'dejavu sans'],
  [/^(cambria|constantia)/, 'cambria'],
  [/^(bookman|lucida bright)/, 'dejavu serif'],
];

const GENERIC: Readonly<Record<GenericFamily, readonly string[]>> = {
  'sans-serif': ['arial', 'noto sans', 'dejavu sans', 'roboto'],
  serif: ['times new roman', 'noto serif', 'dejavu serif'],
  monospace: ['courier new', 'dejavu sans mono', 'menlo', 'consolas', 'noto sans mono'],
};

const SERIF =
  /serif|times|roman|georgia|cambria|caladea|garamond|palatino|antiqua|bookman|baskerville|bodoni|didot|caslon|constantia|century(?! gothic)|rockwell|perpetua|goudy|calisto|minion|playfair|merriweather|mincho|ming|song|simsun|batang|明朝|宋|明體/i;

/** Fonts for Chinese, Japanese and Korean, which draw some of the same characters differently. */
const EAST_ASIAN: Readonly<Record<string, readonly string[]>> = {
  jp: ['yu gothic', 'meiryo', 'hiragino sans', 'ms gothic'],
  kr: ['malgun gothic', 'apple sd gothic neo'],
  tc: ['microsoft jhenghei', 'pingfang tc'],
  sc: ['microsoft yahei', 'pingfang sc', 'simsun'],
};

/** Fonts for scripts and symbols that others lack. The first are nearest to the widths of Office's own. */
export const WIDE_COVERAGE = [
  'noto naskh arabic',
  'noto sans arabic',
  'noto sans hebrew',
  'dejavu sans',
  'segoe ui',
  'segoe ui symbol',
  'arial unicode ms',
  'apple symbols',
  'noto sans',
];

/** The kind of font that a name suggests. */
export function genericFamilyOf(family: string): GenericFamily {
  if (/mono(?!type)|courier|consol|menlo|monaco|typewriter|\bcode\b/i.test(family)) return 'monospace';
  return SERIF.test(family) && !/sans/i.test(family) ? 'serif' : 'sans-serif';
}

/** A font's name in lower case, then those of the fonts with the same metrics. */
export function equivalentsOf(family: string): string[] {
  const name = family.trim().toLowerCase();
  return [name, ...(SAME_METRICS.find((names) => names.includes(name)) ?? [])];
}

/** The fonts to try, best first, when neither a font nor one with its metrics is there. */
export function lookalikesOf(family: string): string[] {
  const name = family.trim().toLowerCase();
  const regular = name.replace(/( (extra|semi|demi|ultra)? ?(light|thin|medium|bold|regular|italic|mt))+$/, '');
  const [, ...similar] = SIMILAR.find(([pattern]) => pattern.test(name)) ?? [];
  return [regular, ...similar, ...GENERIC[genericFamilyOf(name)], ...GENERIC['sans-serif']].flatMap(equivalentsOf);
}

/** The fonts to try for East Asian text in a language, such as `ja-JP`. */
export function eastAsianFonts(family: string, language: string): string[] {
  const region = /^ja/i.test(language)
    ? 'jp'
    : /^ko/i.test(language)
      ? 'kr'
      : /^zh-(tw|hk|mo|hant)/i.test(language)
        ? 'tc'
        : 'sc';
  const serif = genericFamilyOf(family) === 'serif' ? [`noto serif cjk ${region}`] : [];
  return [...serif, `noto sans cjk ${region}`, `noto sans ${region}`, ...(EAST_ASIAN[region] ?? [])];
}
