import { bigEndian } from './images.js';

// A TrueType font for tests, so that they do not depend on the fonts of the machine. Every letter
// is a solid block, 0.7 em high and as wide as its advance.

const shorts = (...numbers) => bigEndian(2, ...numbers);
const longs = (...numbers) => bigEndian(4, ...numbers);
const zeros = (count) => Array(count).fill(0);
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

function nameTable(family) {
  const text = shorts(...Array.from(family, (character) => character.charCodeAt(0)));
  return [...shorts(0, 3, 42), ...[1, 4, 6].flatMap((id) => shorts(3, 1, 0x409, id, text.length, 0)), ...text];
}

/** The bytes of a font. `advance` is in ems. */
export function blockFont({ family = 'Blocks', characters = `${ASCII}•`, advance = 0.5, weight = 400 } = {}) {
  const codes = Array.from(characters, (character) => character.codePointAt(0)).sort((left, right) => left - right);
  const width = 1000 * advance;
  const block = [...shorts(1, 0, 0, width, 700, 3, 0), 1, 1, 1, 1, ...shorts(0, 0, width, 0, 0, 700, 0, -700), 0, 0];
  const glyphs = [[], ...codes.map((code) => (code === 32 ? [] : block))];
  const groups = codes.flatMap((code, index) => longs(code, code, index + 1));
  let end = 0;
  const tables = Object.entries({
    'OS/2': [
      ...shorts(1, width, weight, 5),
      ...zeros(54),
      ...shorts(0x40, 32, 0xffff, 800, -200, 0, 800, 200),
      ...zeros(8),
    ],
    cmap: [
      ...shorts(0, 1, 3, 10),
      ...longs(12),
      ...shorts(12, 0),
      ...longs(16 + groups.length, 0, codes.length),
      ...groups,
    ],
    glyf: glyphs.flat(),
    head: [
      ...longs(0x10000, 0, 0, 0x5f0f3cf5),
      ...shorts(0, 1000),
      ...zeros(16),
      ...shorts(0, 0, width, 700, 0, 8, 2, 1, 0),
    ],
    hhea: [...longs(0x10000), ...shorts(800, -200, 0, width), ...zeros(22), ...shorts(glyphs.length)],
    hmtx: glyphs.flatMap(() => shorts(width, 0)),
    loca: longs(0, ...glyphs.map(({ length }) => (end += length))),
    maxp: [...longs(0x10000), ...shorts(glyphs.length, 4, 1), ...zeros(22)],
    name: nameTable(family),
    post: [...longs(0x30000), ...zeros(28)],
  });
  let offset = 12 + 16 * tables.length;
  const directory = tables.flatMap(([tag, { length }]) => [
    ...Buffer.from(tag),
    ...longs(0, (offset += length) - length, length),
  ]);
  return Uint8Array.from([
    ...longs(0x10000),
    ...shorts(tables.length, 0, 0, 0),
    ...directory,
    ...tables.flatMap(([, bytes]) => bytes),
  ]);
}
