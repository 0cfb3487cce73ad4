import * as a from '../../generated/a.js';
import { invalidValue } from '../errors.js';
import { textOfPortion, type PortionElement } from './content.js';

/** A portion, with its place in the text of its paragraph. */
export interface Piece {
  readonly element: PortionElement;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A match in one paragraph. */
export interface Match {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly found: RegExpExecArray;
  /** The portions that hold some of it. */
  readonly pieces: readonly Piece[];
}

/** The new text of one portion. */
export interface Edit {
  readonly element: PortionElement;
  text: string;
  /** What is new in `text`. */
  readonly replacements: string[];
}

/** A pattern of our own that finds every match, whatever the flags and `lastIndex` of the caller's. */
export function compileSearch(search: string | RegExp): RegExp {
  if (search instanceof RegExp) return new RegExp(search, `${search.flags.replace(/[gy]/g, '')}g`);
  if (typeof search !== 'string' || search === '') throw invalidValue('search', search, 'some text or a RegExp');
  return new RegExp(search.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g');
}

const splitsCharacter = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

/**
 * The matches in the portions of a paragraph. Each covers whole characters. Empty ones are left out, and so are
 * those that reach into a field, whose text is PowerPoint's to write.
 */
export function matchesIn(portions: readonly PortionElement[], pattern: RegExp): Match[] {
  let whole = '';
  const all = portions.flatMap((element): Piece | [] => {
    const [text, start] = [textOfPortion(element), whole.length];
    whole += text;
    return text === '' ? [] : { element, text, start, end: whole.length };
  });
  const matches: Match[] = [];
  let [done, first] = [0, 0];
  for (const found of whole.matchAll(pattern)) {
    const foundEnd = found.index + found[0].length;
    const start = Math.max(done, found.index - Number(splitsCharacter(whole, found.index)));
    const end = foundEnd + Number(splitsCharacter(whole, foundEnd));
    if (found[0] === '' || end <= start) continue;
    done = end;
    while ((all[first]?.end ?? Infinity) <= start) first++;
    let last = first;
    while ((all[last]?.end ?? Infinity) < end) last++;
    const pieces = all.slice(first, last + 1);
    if (pieces.some(({ element }) => element instanceof a.CT_TextField)) continue;
    matches.push({ text: whole.slice(start, end), start, end, found, pieces });
  }
  return matches;
}

/** What the matches of one paragraph do to its portions. A match with no replacement is left alone. */
export function editsFor(matches: readonly Match[], replace: (match: Match) => string | undefined): Edit[] {
  const edits = new Map<Piece, Edit & { copied: number }>();
  for (const match of matches) {
    const replacement = replace(match);
    if (replacement === undefined || replacement === match.text) continue;
    const receiver = match.pieces.find(({ element }) => element instanceof a.CT_RegularTextRun) ?? match.pieces[0];
    for (const piece of match.pieces) {
      const edit = edits.get(piece) ?? { element: piece.element, text: '', replacements: [], copied: 0 };
      edits.set(piece, edit);
      edit.text += piece.text.slice(edit.copied, Math.max(0, match.start - piece.start));
      edit.copied = match.end - piece.start;
      if (piece !== receiver) continue;
      edit.text += replacement;
      edit.replacements.push(replacement);
    }
  }
  for (const [piece, edit] of edits) edit.text += piece.text.slice(edit.copied);
  return [...edits.values()];
}
