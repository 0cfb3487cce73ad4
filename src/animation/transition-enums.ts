import type { EnumValue } from '../core/checks.js';

/** How a slide comes into view. */
export const TransitionType = {
  NONE: 'none',
  BLINDS: 'blinds',
  CHECKER: 'checker',
  CIRCLE: 'circle',
  COMB: 'comb',
  COVER: 'cover',
  CUT: 'cut',
  DIAMOND: 'diamond',
  DISSOLVE: 'dissolve',
  FADE: 'fade',
  NEWSFLASH: 'newsflash',
  PLUS: 'plus',
  PULL: 'pull',
  PUSH: 'push',
  RANDOM: 'random',
  RANDOM_BAR: 'randomBar',
  SPLIT: 'split',
  STRIPS: 'strips',
  WEDGE: 'wedge',
  WHEEL: 'wheel',
  WIPE: 'wipe',
  ZOOM: 'zoom',
  VORTEX: 'vortex',
  SWITCH: 'switch',
  FLIP: 'flip',
  RIPPLE: 'ripple',
  HONEYCOMB: 'honeycomb',
  CUBE: 'cube',
  BOX: 'box',
  ROTATE: 'rotate',
  ORBIT: 'orbit',
  DOORS: 'doors',
  WINDOW: 'window',
  FERRIS: 'ferris',
  GALLERY: 'gallery',
  CONVEYOR: 'conveyor',
  PAN: 'pan',
  GLITTER: 'glitter',
  WARP: 'warp',
  FLYTHROUGH: 'flythrough',
  FLASH: 'flash',
  SHRED: 'shred',
  REVEAL: 'reveal',
  WHEEL_REVERSE: 'wheelReverse',
  FALL_OVER: 'fallOver',
  DRAPE: 'drape',
  CURTAINS: 'curtains',
  WIND: 'wind',
  PRESTIGE: 'prestige',
  FRACTURE: 'fracture',
  CRUSH: 'crush',
  PEEL_OFF: 'peelOff',
  PAGE_CURL_DOUBLE: 'pageCurlDouble',
  PAGE_CURL_SINGLE: 'pageCurlSingle',
  AIRPLANE: 'airplane',
  ORIGAMI: 'origami',
  MORPH: 'morph',
} as const;

/** One of the values of `TransitionType`. */
export type TransitionType = EnumValue<typeof TransitionType>;

/** The three speeds that every reader knows: about 500, 750 and 1,000 milliseconds. */
export const TransitionSpeed = {
  FAST: 'fast',
  MEDIUM: 'med',
  SLOW: 'slow',
} as const;

/** One of the values of `TransitionSpeed`. */
export type TransitionSpeed = EnumValue<typeof TransitionSpeed>;

/** The way that a transition moves. Each type takes some of these. */
export const TransitionDirection = {
  LEFT: 'l',
  UP: 'u',
  RIGHT: 'r',
  DOWN: 'd',
  LEFT_UP: 'lu',
  RIGHT_UP: 'ru',
  LEFT_DOWN: 'ld',
  RIGHT_DOWN: 'rd',
  IN: 'in',
  OUT: 'out',
  CENTER: 'center',
} as const;

/** One of the values of `TransitionDirection`. */
export type TransitionDirection = EnumValue<typeof TransitionDirection>;

/** The axis of a transition that has one. */
export const Orientation = {
  HORIZONTAL: 'horz',
  VERTICAL: 'vert',
} as const;

/** One of the values of `Orientation`. */
export type Orientation = EnumValue<typeof Orientation>;

/** The pieces of `GLITTER` (diamonds or hexagons) and of `SHRED` (strips or rectangles). */
export const TransitionPattern = {
  DIAMOND: 'diamond',
  HEXAGON: 'hexagon',
  STRIP: 'strip',
  RECTANGLE: 'rectangle',
} as const;

/** One of the values of `TransitionPattern`. */
export type TransitionPattern = EnumValue<typeof TransitionPattern>;

/** What `MORPH` matches between two slides. */
export const TransitionMorphType = {
  BY_OBJECT: 'byObject',
  BY_WORD: 'byWord',
  BY_CHAR: 'byChar',
} as const;

/** One of the values of `TransitionMorphType`. */
export type TransitionMorphType = EnumValue<typeof TransitionMorphType>;
