import * as a from '../../generated/a.js';
import { ChildIndex } from '../xml/child-index.js';
import type { XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';

/** A row or a column. */
export type Track = a.CT_TableRow | a.CT_TableCol;

/** The height of a row or the width of a column, in EMU. */
export const sizeOf = (track: Track): number => (track instanceof a.CT_TableRow ? track.h : track.w);

/** Sets the height of a row or the width of a column, in EMU. */
export function setSize(track: Track, size: number): void {
  if (track instanceof a.CT_TableRow) track.h = size;
  else track.w = size;
}

/** The rows or the columns of a table, with their positions. Work at the end of a long table takes constant time. */
export class Axis<T extends Track = Track> {
  private readonly index: ChildIndex<T>;
  private known: readonly T[] = [];
  private readonly lastSeenAt = new WeakMap<XmlNode, number>();
  /** The size of each known track. */
  private sizes: number[] = [];
  /** Where each track starts, as far as that has been asked for. */
  private readonly edges = [0];

  /** `onShift` hears of the first index from which the tracks are no longer those that they were. */
  constructor(
    type: ElementClass<T>,
    private readonly holder: () => XmlNode,
    private readonly onShift: (index: number) => void,
  ) {
    this.index = new ChildIndex((child) => (child instanceof type ? child : undefined));
  }

  /** The tracks now. */
  get tracks(): readonly T[] {
    const tracks = this.index.of(this.holder());
    if (tracks !== this.known) this.shiftTo(tracks);
    else
      for (const track of tracks.slice(this.sizes.length))
        this.lastSeenAt.set(track, this.sizes.push(sizeOf(track)) - 1);
    return tracks;
  }

  /** The position of a track, or -1. */
  indexOf(track: XmlNode | undefined): number {
    const tracks: readonly XmlNode[] = this.tracks;
    if (!track) return -1;
    const hint = this.lastSeenAt.get(track) ?? 0;
    const index = tracks[hint] === track ? hint : tracks.indexOf(track);
    this.lastSeenAt.set(track, index);
    return index;
  }

  /** The distance from the table's edge to the start of a track, by default the whole length, in EMU. */
  offsetOf(index?: number): number {
    const { length } = this.tracks;
    const { edges, sizes } = this;
    const end = index ?? length;
    for (let at = edges.length - 1; at < end; at++) edges.push((edges[at] ?? 0) + (sizes[at] ?? 0));
    return edges[end] ?? 0;
  }

  /** The size of `count` tracks from `index` on, in EMU. */
  lengthOf(index: number, count: number): number {
    return this.offsetOf(index + count) - this.offsetOf(index);
  }

  /** Notes that the size of a track may have changed. */
  resized(track: Track): void {
    const index = this.indexOf(track);
    if (index < 0) return;
    this.sizes[index] = sizeOf(track);
    this.forgetEdgesAfter(index);
  }

  /** Scales the tracks so that they add up to exactly `length` EMU. */
  scaleTo(length: number): void {
    const { tracks } = this;
    const total = this.offsetOf();
    const edge = (index: number): number =>
      Math.round(length * (total > 0 ? this.offsetOf(index) / total : index / tracks.length));
    const sized = tracks.map((track, index) => ({ track, size: edge(index + 1) - edge(index) }));
    for (const { track, size } of sized) setSize(track, size);
  }

  /** Takes in a new list, reading only the tracks between the start and the end that it shares with the old one. */
  private shiftTo(tracks: readonly T[]): void {
    const { known, sizes } = this;
    const common = Math.min(sizes.length, tracks.length);
    let [head, tail] = [0, 0];
    while (head < common && tracks[head] === known[head]) head++;
    while (head + tail < common && tracks[tracks.length - 1 - tail] === known[sizes.length - 1 - tail]) tail++;
    const fresh = tracks.slice(head, tracks.length - tail);
    fresh.forEach((track, at) => this.lastSeenAt.set(track, head + at));
    this.sizes = sizes.slice(0, head).concat(fresh.map(sizeOf), sizes.slice(sizes.length - tail));
    this.known = tracks;
    this.forgetEdgesAfter(head);
    this.onShift(head);
  }

  private forgetEdgesAfter(index: number): void {
    this.edges.length = Math.min(this.edges.length, index + 1);
  }
}
