import type { Measures } from './image-info.js';

/** How far into a file the root element may start. */
const HEAD_BYTES = 1 << 20;
/** The size that CSS gives an image that has none. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const PIXELS_PER = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, ex: 8 }),
);

/** The index of the root element, after any declaration, comments and DOCTYPE; -1 if text comes first. */
function rootIndex(text: string): number {
  // The end of a DOCTYPE's internal subset is skipped like space, and its declarations like the DOCTYPE itself.
  const space = /[\s\]>]*/y;
  for (let at = 0; ;) {
    space.lastIndex = at;
    at += space.exec(text)?.[0].length ?? 0;
    if (text[at] !== '<') return -1;
    if (text[at + 1] !== '?' && text[at + 1] !== '!') return at;
    const ending = text.startsWith('<!--', at) ? /-->/g : text[at + 1] === '?' ? /\?>/g : /"[^"]*"|'[^']*'|[[>]/g;
    ending.lastIndex = at;
    let match = ending.exec(text);
    while (match && /^["']/.test(match[0])) match = ending.exec(text);
    if (!match) return -1;
    at = ending.lastIndex;
  }
}

/** The attributes of the root element, if that is `svg`. */
function rootAttributes(text: string): Map<string, string> | undefined {
  const name = /<(?:[\w.-]+:)?svg(?=[\s/>])/y;
  name.lastIndex = rootIndex(text);
  if (name.lastIndex < 0 || !name.test(text)) return undefined;
  const attribute = /\s+([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  attribute.lastIndex = name.lastIndex;
  const attributes = new Map<string, string>();
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    attributes.set(match[1] ?? '', (match[2] ?? match[3] ?? '').trim());
  }
  return attributes;
}

const positive = (value: number): number | undefined => (value > 0 && value < 2 ** 31 ? value : undefined);

function pixelsOf(length = ''): number | undefined {
  const unit = /[a-z%]*$/.exec(length.slice(-3).toLowerCase())?.[0] ?? '';
  return positive(parseFloat(length) * (PIXELS_PER.get(unit) ?? NaN));
}

/** The size of an SVG, from its width and height or else from its view box. */
export function measureSvg(bytes: Uint8Array): Measures | undefined {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const attributes = rootAttributes(new TextDecoder(encoding).decode(bytes.subarray(0, HEAD_BYTES)));
  if (!attributes) return undefined;
  const box = (attributes.get('viewBox') ?? '').split(/[\s,]+/).map((number) => positive(Number(number)));
  const [, , boxWidth = DEFAULT_SIZE.width, boxHeight = DEFAULT_SIZE.height] = box;
  const [width, height] = [pixelsOf(attributes.get('width')), pixelsOf(attributes.get('height'))];
  const scale = width ? width / boxWidth : (height ?? boxHeight) / boxHeight;
  const whole = (pixels: number): number => Math.max(1, Math.round(positive(pixels) ?? 1));
  return { width: whole(width ?? boxWidth * scale), height: whole(height ?? boxHeight * scale) };
}
