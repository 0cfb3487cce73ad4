const EAST_ASIAN =
  /[\u1100-\u11ff\u2e80-\u9fff\ua960-\ua97f\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const COMPLEX = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
const SYMBOL = /[\uf020-\uf0ff]/;

/** Which of a run's fonts draws a character. */
export type FontSlot = 'latin' | 'eastAsian' | 'complexScript' | 'symbol';

/** Whether a text has Chinese, Japanese or Korean characters. */
export function isEastAsian(text: string): boolean {
  return EAST_ASIAN.test(text);
}

export function slotOf(character: string): FontSlot {
  if (character < '\u0590') return 'latin';
  if (EAST_ASIAN.test(character)) return 'eastAsian';
  if (COMPLEX.test(character)) return 'complexScript';
  return SYMBOL.test(character) ? 'symbol' : 'latin';
}
