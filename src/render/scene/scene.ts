import type { Face, ShapedText } from '../fonts/face.js';

// A laid-out slide: plain data that knows nothing of decks, which every back end draws.
// Lengths are points, and y points down.

/** A colour: channels from 0 to 255, and opacity from 0 to 1. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

/** An affine transform, in the order of SVG's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A step of a path, as in SVG: move, line, cubic curve or close. */
export type PathCommand =
  | readonly ['M' | 'L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly PathCommand[];

export interface GradientStop {
  /** From 0 to 1, in rising order. */
  readonly offset: number;
  readonly color: Rgba;
}

/** What an area is filled with. Its coordinates are those of the node that it fills. */
export type Paint =
  | { readonly kind: 'solid'; readonly color: Rgba }
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point; readonly stops: readonly GradientStop[] }
  | {
      readonly kind: 'radial';
      readonly center: Point;
      readonly radius: number;
      readonly stops: readonly GradientStop[];
    }
  /** Other nodes, seen through the area. With `tile`, that part of them repeats in both directions. */
  | { readonly kind: 'nodes'; readonly nodes: readonly SceneNode[]; readonly tile?: Box | undefined };

export interface Stroke {
  readonly paint: Paint;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square' | undefined;
  readonly join?: 'miter' | 'round' | 'bevel' | undefined;
  /** The lengths of dashes and gaps in turn. */
  readonly dash?: readonly number[] | undefined;
}

/** A path, filled by the even-odd rule and then stroked. */
export interface PathNode {
  readonly kind: 'path';
  readonly path: Path;
  readonly fill?: Paint | undefined;
  readonly stroke?: Stroke | undefined;
}

/** The formats that every back end draws. */
export type BitmapType = 'image/png' | 'image/jpeg' | 'image/gif' | 'image/svg+xml';

/** A picture's file, with its size in pixels. */
export interface Bitmap extends Size {
  readonly type: BitmapType;
  readonly bytes: Uint8Array;
}

/** A picture, stretched over a box. */
export interface ImageNode {
  readonly kind: 'image';
  readonly bitmap: Bitmap;
  readonly box: Box;
}

/** Shaped text in one face, which starts at the left end of its baseline. */
export interface TextNode extends Point {
  readonly kind: 'text';
  readonly face: Face;
  /** The font that the deck names, for a viewer that has it. */
  readonly family: string;
  readonly size: number;
  readonly shaped: ShapedText;
  /** Added after each glyph. */
  readonly spacing: number;
  readonly fill?: Paint | undefined;
  readonly stroke?: Stroke | undefined;
}

/** A change to the pixels of a group. */
export type Filter =
  /** Keeps only the outline of the content: grown by `spread`, blurred, and in one colour. */
  | { readonly kind: 'silhouette'; readonly color: Rgba; readonly spread: number; readonly blur: number }
  /** Keeps only a shadow that the edge casts inwards. */
  | { readonly kind: 'innerShadow'; readonly color: Rgba; readonly offset: Point; readonly blur: number }
  | { readonly kind: 'blur' | 'softEdge'; readonly radius: number }
  /** Four rows of five numbers, as in SVG's `feColorMatrix`. */
  | { readonly kind: 'colorMatrix'; readonly values: readonly number[] }
  /** Makes one colour transparent, or another colour. */
  | { readonly kind: 'colorChange'; readonly from: Rgba; readonly to: Rgba };

/** Nodes drawn from back to front. Every other property is in the coordinates of the children. */
export interface GroupNode {
  readonly kind: 'group';
  readonly children: readonly SceneNode[];
  readonly transform?: Matrix | undefined;
  readonly clip?: Path | undefined;
  readonly opacity?: number | undefined;
  /** Filters in the order they apply, and the area outside which they give nothing. */
  readonly effect?: { readonly filters: readonly Filter[]; readonly region: Box } | undefined;
  /** Nodes that let the children through where they are white, and the area outside which nothing shows. */
  readonly mask?: { readonly nodes: readonly SceneNode[]; readonly region: Box } | undefined;
}

/** An area that leads to a safe URL, or to the slide with an index. */
export interface LinkNode {
  readonly kind: 'link';
  readonly box: Box;
  readonly target: string | number;
}

export type SceneNode = PathNode | ImageNode | TextNode | GroupNode | LinkNode;

export interface Scene extends Size {
  readonly nodes: readonly SceneNode[];
}
