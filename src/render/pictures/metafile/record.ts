import { boxAround } from '../../scene/paths.js';
import type { Box, Point } from '../../scene/scene.js';
import { viewOf } from '../png.js';

/** The little-endian fields of one record. Reading past its end throws a `RangeError`. */
export class MetafileRecord {
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** A signed integer of two or four bytes. */
  int(at: number, size: 2 | 4): number {
    return size === 2 ? this.view.getInt16(at, true) : this.view.getInt32(at, true);
  }

  list<T>(at: number, count: number, size: number, read: (at: number) => T): T[] {
    if (count < 0 || at + count * size > this.bytes.length) throw new RangeError('A metafile record is cut short.');
    return Array.from({ length: count }, (_, index) => read(at + index * size));
  }

  point(at: number, size: 2 | 4): Point {
    return { x: this.int(at, size), y: this.int(at + size, size) };
  }

  points(at: number, count: number, size: 2 | 4): Point[] {
    return this.list(at, count, 2 * size, (offset) => this.point(offset, size));
  }

  /** A box that is stored as two corners. */
  corners(at: number, size: 2 | 4): Box {
    return boxAround(this.points(at, 2, size));
  }

  /** Lists of points, stored as all their lengths and then all their points. */
  figures(at: number, count: number, lengthSize: 2 | 4, size: 2 | 4): Point[][] {
    let next = at + count * lengthSize;
    return this.list(at, count, lengthSize, (offset) => {
      const points = this.points(next, this.int(offset, lengthSize), size);
      next += 2 * size * points.length;
      return points;
    });
  }

  text(at: number, length: number, encoding: 'utf-16le' | 'latin1'): string {
    return new TextDecoder(encoding).decode(this.bytes.subarray(at, at + length * (encoding === 'latin1' ? 1 : 2)));
  }

  /** A font's name, which ends at the first null. */
  name(at: number, encoding: 'utf-16le' | 'latin1'): string {
    return this.text(at, 32, encoding).split('\0')[0] || 'Arial';
  }
}
