import { legalText } from '../../xml/characters.js';
import type { Box, Matrix, Path, Rgba } from '../scene/scene.js';

// All SVG and HTML is written through `tag`, which escapes every value.

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Larger numbers lose their meaning in the single precision that renderers use. */
const LARGEST = 1e7;
const BASE64_STEP = 0x8000;

export function escapeMarkup(text: string): string {
  return legalText(text).replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '');
}

/** A number that is finite and not huge, whatever the deck says. */
export function tame(value: number, precision = 1000): number {
  return Math.round(Math.min(Math.max(value || 0, -LARGEST), LARGEST) * precision) / precision;
}

/** An element. `content` is markup, so text in it must have been escaped. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${typeof value === 'number' ? tame(value) : escapeMarkup(value)}"`;
  }
  return content ? `${text}>${content}</${name}>` : `${text}/>`;
}

export function boxAttributes({ x, y, width, height }: Box): Attributes {
  return { x, y, width, height };
}

export function pathData(path: Path): string {
  return path.map(([command, ...numbers]) => command + numbers.map((value) => tame(value)).join(' ')).join('');
}

export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.map((value, at) => tame(value, at < 4 ? 1e7 : 1000)).join(' ')})`;
}

/** `#rrggbb`, without the opacity. */
export function hexOf({ r, g, b }: Rgba): string {
  return `#${[r, g, b].map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  if (typeof Buffer === 'function') return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
  let binary = '';
  for (let at = 0; at < bytes.length; at += BASE64_STEP)
    binary += String.fromCharCode(...bytes.subarray(at, at + BASE64_STEP));
  return `data:${type};base64,${btoa(binary)}`;
}
