import { makePng } from '../../examples/support/png.js';

/** A PNG of one colour. */
export function png(width = 4, height = 3, color = [200, 30, 30]) {
  return makePng(width, height, () => color);
}

/** Bytes from strings, arrays of bytes and other buffers. */
export function bytesOf(...pieces) {
  return new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece, 'latin1'))));
}

/** Numbers as big-endian fields of `size` bytes. */
export const bigEndian = (size, ...numbers) =>
  numbers.flatMap((number) => Array.from({ length: size }, (_, at) => (number >> (8 * (size - 1 - at))) & 255));

/** Numbers as little-endian fields of `size` bytes. */
export const littleEndian = (size, ...numbers) => numbers.flatMap((number) => bigEndian(size, number).reverse());

/** A big-endian TIFF header with 16-bit fields, by tag. */
export function tiffHeader(fields) {
  const entries = Object.entries(fields).map(([tag, value]) => bigEndian(2, Number(tag), 3, 0, 1, value, 0));
  return bytesOf('MM\0*', bigEndian(4, 8), bigEndian(2, entries.length), ...entries, bigEndian(4, 0));
}

/** One segment of a JPEG. */
export function jpegSegment(marker, ...pieces) {
  const body = bytesOf(...pieces);
  return bytesOf([0xff, marker], bigEndian(2, body.length + 2), body);
}

/** The headers of a JPEG, without pixels. */
export function jpeg({ width = 4, height = 3, orientation = undefined, segments = [] } = {}) {
  const exif = orientation ? [jpegSegment(0xe1, 'Exif\0\0', tiffHeader({ 274: orientation }))] : [];
  const frame = jpegSegment(0xc0, [8], bigEndian(2, height, width), [1, 1, 0x11, 0]);
  return bytesOf([0xff, 0xd8], ...segments, ...exif, frame, [0xff, 0xd9]);
}

/** An SVG with a circle. */
export function svg(attributes = 'width="40" height="30"') {
  return bytesOf(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><circle cx="20" cy="15" r="12"/></svg>`);
}
