import bidiFactory from 'bidi-js';
import { once } from '../../core/cache.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

// The package is CommonJS, but its types describe the ES module, whose default export is the same function.
const bidi = once(bidiFactory as unknown as typeof bidiFactory.default);

/** The level of each code unit in the Unicode bidirectional algorithm, or `undefined` if all run from left to right. */
export function levelsOf(text: string, rightToLeft: boolean): Uint8Array | undefined {
  const isMixed = rightToLeft || RIGHT_TO_LEFT.test(text);
  return isMixed ? bidi().getEmbeddingLevels(text, rightToLeft ? 'rtl' : 'ltr').levels : undefined;
}

/** A text with its brackets facing the other way, as they do from right to left. */
export function mirrored(text: string): string {
  return Array.from(text, (character) => bidi().getMirroredCharacter(character) ?? character).join('');
}
