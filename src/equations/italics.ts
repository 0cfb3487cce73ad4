// PowerPoint stores a variable as one of Unicode's mathematical italic letters.

/** The first plain letter, the last, and the italic form of the first. */
const RANGES = [
  [0x41, 0x5a, 0x1d434],
  [0x61, 0x7a, 0x1d44e],
  [0x3b1, 0x3c9, 0x1d6fc],
] as const;
/** The italic h is older than the others, and stands apart. */
const ITALIC_H = 'ℎ';

/** Text with its Latin and small Greek letters in italic. */
export function toItalic(text: string): string {
  return text.replace(/[A-Za-zα-ω]/g, (letter) => {
    const code = letter.charCodeAt(0);
    const [first = 0, , italic = 0] = RANGES.find(([low, high]) => code >= low && code <= high) ?? [];
    return letter === 'h' ? ITALIC_H : String.fromCodePoint(italic + code - first);
  });
}

/** Text with its italic letters plain. Bold, script and double-struck ones mean something else, and stay. */
export function fromItalic(text: string): string {
  return text.replace(/[ℎ\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}]/gu, (letter) => letter.normalize('NFKC'));
}
