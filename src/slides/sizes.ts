import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkInteger } from '../core/checks.js';
import { transformOf } from '../core/shape-elements.js';
import { points } from '../core/units.js';
import { checkSize, SizeF } from '../drawing/point.js';
import type { Presentation } from '../presentation.js';
import type { BaseSlide } from './base-slide.js';

/** What PowerPoint takes for a deck that states no size: 10 by 7.5 inches. */
const UNSTATED_SIZE = { cx: 9_144_000, cy: 6_858_000 };
const HIGHEST_FIRST_NUMBER = 9999;

type Extent = typeof UNSTATED_SIZE;

function pageSize(width: number, height: number): Extent {
  return {
    cx: points.require('width', width, p.ST_SlideSizeCoordinate),
    cy: points.require('height', height, p.ST_SlideSizeCoordinate),
  };
}

/** Stretches the shapes of a page that have a place of their own. Pictures and films keep their proportions. */
export function stretchShapes(page: BaseSlide, across: number, down: number): void {
  const placed = page.shapes.filter((shape) => transformOf(shape.xml).off);
  // All frames are read first, because moving a shape also moves the connectors that are glued to it.
  for (const [shape, frame] of placed.map((it) => [it, it.frame] as const)) {
    const isSideways = Math.round(frame.rotation / 90) % 2 !== 0;
    const uniform = shape.xml instanceof p.CT_Picture ? Math.min(across, down) : undefined;
    const width = frame.width * (uniform ?? (isSideways ? down : across));
    const height = frame.height * (uniform ?? (isSideways ? across : down));
    const x = (frame.x + frame.width / 2) * across - width / 2;
    const y = (frame.y + frame.height / 2) * down - height / 2;
    shape.frame = { ...frame, x, y, width, height };
  }
}

/** The size of every slide of a deck. */
export class SlideSize {
  /** @internal */
  constructor(private readonly presentation: Presentation) {}

  /** The generated element. */
  get xml(): p.CT_SlideSize | undefined {
    return this.presentation.xml.sldSz;
  }

  /** The width, from 72 to 4,032 points. Setting it moves no shape. */
  get width(): number {
    return points.read((this.xml ?? UNSTATED_SIZE).cx);
  }
  set width(width: number) {
    this.write(pageSize(width, this.height));
  }

  /** The height, from 72 to 4,032 points. Setting it moves no shape. */
  get height(): number {
    return points.read((this.xml ?? UNSTATED_SIZE).cy);
  }
  set height(height: number) {
    this.write(pageSize(this.width, height));
  }

  /** Sets the size, in points, and stretches the shapes of masters, layouts and slides with it. Text keeps its size. */
  scaleTo(width: number, height: number): void {
    const size = pageSize(width, height);
    const { masters, layoutSlides, slides } = this.presentation;
    // Reading every page first lets a damaged one throw before anything has moved.
    const pages = [...masters, ...layoutSlides, ...slides].filter((page) => page.shapes.length > 0);
    for (const page of pages) stretchShapes(page, width / this.width, height / this.height);
    this.write(size);
  }

  private write({ cx, cy }: Extent): void {
    // The name of a standard size, such as A4, no longer holds once the size is another.
    if (cx !== this.xml?.cx || cy !== this.xml.cy) this.presentation.xml.sldSz = { cx, cy };
  }
}

/** The size of the notes pages of a deck. */
export class NotesSize {
  /** @internal */
  constructor(private readonly presentation: Presentation) {}

  /** The generated element. */
  get xml(): a.CT_PositiveSize2D {
    return this.presentation.xml.notesSz;
  }

  /** The width and height, in points. Setting it moves no shape. */
  get size(): SizeF {
    return new SizeF(points.read(this.xml.cx), points.read(this.xml.cy));
  }
  set size(size: SizeF) {
    const { width, height } = checkSize('size', size);
    Object.assign(this.xml, pageSize(width, height));
  }
}

/** A number that the first slide can have. */
export function checkFirstSlideNumber(value: number): number {
  return checkInteger('firstSlideNumber', value, 0, HIGHEST_FIRST_NUMBER);
}
