import { cached, once } from '../../core/cache.js';
import { EstimatedFace } from './estimated-face.js';
import type { Face } from './face.js';
import { OutlineFace } from './outline-face.js';
import { isEastAsian } from './scripts.js';
import type { FontEntry } from './sources.js';
import { eastAsianFonts, equivalentsOf, lookalikesOf, WIDE_COVERAGE } from './substitutes.js';

/** The font that a text asks for. */
export interface FontRequest {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** A language tag, which picks among East Asian fonts. */
  readonly language: string;
}

/** Gives the face that draws a character. */
export type FacePicker = (character: string) => Face;

/** Hears of a font that had to be replaced by one with other metrics, or a character that no font has. */
export type FontWarning = (code: 'FONT_SUBSTITUTED' | 'GLYPH_MISSING', message: string) => void;

const faces = new WeakMap<FontEntry, Map<string, Face | undefined>>();
const indexes = new WeakMap<readonly FontEntry[], Map<string, FontEntry[]>>();

function faceOf(entry: FontEntry, { bold, italic }: FontRequest): Face | undefined {
  const styles = cached(faces, entry, () => new Map<string, Face | undefined>());
  return cached(styles, `${bold} ${italic}`, () => {
    const font = entry.load();
    return font && new OutlineFace(font, entry, bold, italic);
  });
}

function indexByName(entries: readonly FontEntry[]): Map<string, FontEntry[]> {
  const index = new Map<string, FontEntry[]>();
  for (const entry of entries) {
    for (const name of [...entry.families, ...entry.otherNames])
      cached(index, name.toLowerCase(), () => []).push(entry);
  }
  return index;
}

function nearestFirst(entries: readonly FontEntry[], { bold, italic }: FontRequest): FontEntry[] {
  const distance = (entry: FontEntry): number =>
    Math.abs(entry.weight - (bold ? 700 : 400)) +
    (entry.italic === italic ? 0 : 1000) +
    2000 * Math.abs(entry.stretch - 5);
  return entries.toSorted((first, second) => distance(first) - distance(second));
}

/** Chooses fonts for one rendering: the named font, else a substitute, else any that has the character. */
export class FontLibrary {
  private readonly pickers = new Map<string, FacePicker>();

  /** `collections` are searched in order, and `substitutes` has names in lower case. */
  constructor(
    private readonly collections: readonly (readonly FontEntry[])[],
    private readonly substitutes: ReadonlyMap<string, string>,
    private readonly warn: FontWarning,
  ) {}

  picker(request: FontRequest): FacePicker {
    const { family, bold, italic, language } = request;
    return cached(this.pickers, `${+bold}${+italic}${language} ${family}`, () => {
      const chosen = once(() => this.choose(request));
      const estimate = once(() => new EstimatedFace(family, bold, italic));
      const known = new Map<string, Face>();
      const find = (character: string): Face => {
        const first = chosen();
        const entry = first?.covers(character.codePointAt(0) ?? 0) ? first : first && this.fallback(request, character);
        const face = entry && faceOf(entry, request);
        if (first && !face) this.warn('GLYPH_MISSING', `No font has the character ${describe(character)}.`);
        // Symbols are narrow and East Asian letters one em wide in any font, so only other letters change the layout.
        if (face && entry !== first && /\p{L}/u.test(character) && !isEastAsian(character)) {
          this.warn(
            'FONT_SUBSTITUTED',
            `${face.family} stands in for letters that the font ${JSON.stringify(family)} lacks here.`,
          );
        }
        return face ?? estimate();
      };
      return (character) => cached(known, character, () => find(character));
    });
  }

  /** The font that stands for a family. */
  choose(request: FontRequest): FontEntry | undefined {
    const { family } = request;
    const exact = this.named(equivalentsOf(this.substitutes.get(family.toLowerCase()) ?? family), request)[0];
    if (exact) return exact;
    const other = this.named(lookalikesOf(family), request)[0] ?? this.fallback(request, 'a');
    const outcome = other ? `${other.families[0]} stands in for it` : 'its widths are estimated';
    this.warn('FONT_SUBSTITUTED', `The font ${JSON.stringify(family)} is not available, so ${outcome}.`);
    return other;
  }

  private named(names: readonly string[], request: FontRequest): FontEntry[] {
    return names.flatMap((name) =>
      this.collections.flatMap((entries) => {
        const index = cached(indexes, entries, () => indexByName(entries));
        return nearestFirst(index.get(name) ?? [], request).slice(0, 1);
      }),
    );
  }

  private fallback(request: FontRequest, character: string): FontEntry | undefined {
    const covers = (entry: FontEntry): boolean => entry.covers(character.codePointAt(0) ?? 0);
    const names = isEastAsian(character) ? eastAsianFonts(request.family, request.language) : WIDE_COVERAGE;
    return this.named(names, request).find(covers) ?? nearestFirst(this.collections.flat(), request).find(covers);
  }
}

function describe(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
