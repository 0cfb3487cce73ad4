import type { EnumValue } from '../core/checks.js';

/** The kinds of fill. `GROUP` takes the fill of the enclosing group. */
export const FillType = {
  NOT_DEFINED: undefined,
  NO_FILL: 'none',
  SOLID: 'solid',
  GRADIENT: 'gradient',
  PATTERN: 'pattern',
  PICTURE: 'picture',
  GROUP: 'group',
} as const;

/** One of the values of `FillType`. */
export type FillType = EnumValue<typeof FillType>;

/** How a gradient spreads. `PATH` follows the outline of the shape. */
export const GradientShape = {
  NOT_DEFINED: undefined,
  LINEAR: 'linear',
  RECTANGLE: 'rect',
  RADIAL: 'circle',
  PATH: 'shape',
} as const;

/** One of the values of `GradientShape`. */
export type GradientShape = EnumValue<typeof GradientShape>;

/** Where a gradient starts. */
export const GradientDirection = {
  NOT_DEFINED: undefined,
  FROM_CORNER1: 'topLeft',
  FROM_CORNER2: 'topRight',
  FROM_CORNER3: 'bottomLeft',
  FROM_CORNER4: 'bottomRight',
  FROM_CENTER: 'center',
} as const;

/** One of the values of `GradientDirection`. */
export type GradientDirection = EnumValue<typeof GradientDirection>;

/** The two-colour patterns. `UNKNOWN` is what a name outside the standard reads as; it cannot be set. */
export const PatternStyle = {
  NOT_DEFINED: undefined,
  UNKNOWN: 'unknown',
  PERCENT05: 'pct5',
  PERCENT10: 'pct10',
  PERCENT20: 'pct20',
  PERCENT25: 'pct25',
  PERCENT30: 'pct30',
  PERCENT40: 'pct40',
  PERCENT50: 'pct50',
  PERCENT60: 'pct60',
  PERCENT70: 'pct70',
  PERCENT75: 'pct75',
  PERCENT80: 'pct80',
  PERCENT90: 'pct90',
  DARK_HORIZONTAL: 'dkHorz',
  DARK_VERTICAL: 'dkVert',
  DARK_DOWNWARD_DIAGONAL: 'dkDnDiag',
  DARK_UPWARD_DIAGONAL: 'dkUpDiag',
  SMALL_CHECKER_BOARD: 'smCheck',
  TRELLIS: 'trellis',
  LIGHT_HORIZONTAL: 'ltHorz',
  LIGHT_VERTICAL: 'ltVert',
  LIGHT_DOWNWARD_DIAGONAL: 'ltDnDiag',
  LIGHT_UPWARD_DIAGONAL: 'ltUpDiag',
  SMALL_GRID: 'smGrid',
  DOTTED_DIAMOND: 'dotDmnd',
  WIDE_DOWNWARD_DIAGONAL: 'wdDnDiag',
  WIDE_UPWARD_DIAGONAL: 'wdUpDiag',
  DASHED_DOWNWARD_DIAGONAL: 'dashDnDiag',
  DASHED_UPWARD_DIAGONAL: 'dashUpDiag',
  NARROW_VERTICAL: 'narVert',
  NARROW_HORIZONTAL: 'narHorz',
  DASHED_VERTICAL: 'dashVert',
  DASHED_HORIZONTAL: 'dashHorz',
  LARGE_CONFETTI: 'lgConfetti',
  LARGE_GRID: 'lgGrid',
  HORIZONTAL_BRICK: 'horzBrick',
  LARGE_CHECKER_BOARD: 'lgCheck',
  SMALL_CONFETTI: 'smConfetti',
  ZIGZAG: 'zigZag',
  SOLID_DIAMOND: 'solidDmnd',
  DIAGONAL_BRICK: 'diagBrick',
  OUTLINED_DIAMOND: 'openDmnd',
  PLAID: 'plaid',
  SPHERE: 'sphere',
  WEAVE: 'weave',
  DOTTED_GRID: 'dotGrid',
  DIVOT: 'divot',
  SHINGLE: 'shingle',
  WAVE: 'wave',
  HORIZONTAL: 'horz',
  VERTICAL: 'vert',
  CROSS: 'cross',
  DOWNWARD_DIAGONAL: 'dnDiag',
  UPWARD_DIAGONAL: 'upDiag',
  DIAGONAL_CROSS: 'diagCross',
} as const;

/** One of the values of `PatternStyle`. */
export type PatternStyle = EnumValue<typeof PatternStyle>;

/** Whether a picture is repeated or stretched to fill an area. */
export const PictureFillMode = {
  TILE: 'tile',
  STRETCH: 'stretch',
} as const;

/** One of the values of `PictureFillMode`. */
export type PictureFillMode = EnumValue<typeof PictureFillMode>;

/** Which way every other tile is mirrored. */
export const TileFlip = {
  NOT_DEFINED: undefined,
  NO_FLIP: 'none',
  FLIP_X: 'x',
  FLIP_Y: 'y',
  FLIP_BOTH: 'xy',
} as const;

/** One of the values of `TileFlip`. */
export type TileFlip = EnumValue<typeof TileFlip>;

/** A corner, the middle of an edge, or the centre of a rectangle. */
export const RectangleAlignment = {
  NOT_DEFINED: undefined,
  TOP_LEFT: 'tl',
  TOP: 't',
  TOP_RIGHT: 'tr',
  LEFT: 'l',
  CENTER: 'ctr',
  RIGHT: 'r',
  BOTTOM_LEFT: 'bl',
  BOTTOM: 'b',
  BOTTOM_RIGHT: 'br',
} as const;

/** One of the values of `RectangleAlignment`. */
export type RectangleAlignment = EnumValue<typeof RectangleAlignment>;
