import type { EnumValue } from '../core/checks.js';

/** The animation presets of PowerPoint that can be added. */
export const EffectType = {
  // Entrance
  APPEAR: 'appear',
  BLINDS: 'blinds',
  BOOMERANG: 'boomerang',
  BOX: 'box',
  CHECKERBOARD: 'checkerboard',
  CIRCLE: 'circle',
  CRAWL: 'crawl',
  DIAMOND: 'diamond',
  DISSOLVE: 'dissolve',
  EASE_IN: 'easeIn',
  EXPAND: 'expand',
  FADE: 'fade',
  FADED_SWIVEL: 'fadedSwivel',
  FADED_ZOOM: 'fadedZoom',
  FLOAT_DOWN: 'floatDown',
  FLOAT_UP: 'floatUp',
  FLY: 'fly',
  GROW_AND_TURN: 'growAndTurn',
  PEEK: 'peek',
  PLUS: 'plus',
  RANDOM_BARS: 'randomBars',
  RISE_UP: 'riseUp',
  SPIRAL: 'spiral',
  SPLIT: 'split',
  STRIPS: 'strips',
  WEDGE: 'wedge',
  WHEEL: 'wheel',
  WIPE: 'wipe',
  ZOOM: 'zoom',
  // Exit
  BLINDS_OUT: 'blindsOut',
  BOX_OUT: 'boxOut',
  CHECKERBOARD_OUT: 'checkerboardOut',
  CIRCLE_OUT: 'circleOut',
  CONTRACT: 'contract',
  CRAWL_OUT: 'crawlOut',
  DIAMOND_OUT: 'diamondOut',
  DISAPPEAR: 'disappear',
  DISSOLVE_OUT: 'dissolveOut',
  FADED_ZOOM_OUT: 'fadedZoomOut',
  FADE_OUT: 'fadeOut',
  FLOAT_DOWN_OUT: 'floatDownOut',
  FLOAT_UP_OUT: 'floatUpOut',
  FLY_OUT: 'flyOut',
  PEEK_OUT: 'peekOut',
  PLUS_OUT: 'plusOut',
  RANDOM_BARS_OUT: 'randomBarsOut',
  SHRINK_AND_TURN: 'shrinkAndTurn',
  SPLIT_OUT: 'splitOut',
  STRIPS_OUT: 'stripsOut',
  WEDGE_OUT: 'wedgeOut',
  WHEEL_OUT: 'wheelOut',
  WIPE_OUT: 'wipeOut',
  ZOOM_OUT: 'zoomOut',
  // Emphasis
  BLINK: 'blink',
  CHANGE_FILL_COLOR: 'changeFillColor',
  CHANGE_FONT_COLOR: 'changeFontColor',
  CHANGE_LINE_COLOR: 'changeLineColor',
  COMPLEMENTARY_COLOR: 'complementaryColor',
  DARKEN: 'darken',
  DESATURATE: 'desaturate',
  GROW_SHRINK: 'growShrink',
  LIGHTEN: 'lighten',
  PULSE: 'pulse',
  SPIN: 'spin',
  TEETER: 'teeter',
  TRANSPARENCY: 'transparency',
  // Motion path
  PATH_CIRCLE: 'pathCircle',
  PATH_DIAMOND: 'pathDiamond',
  PATH_DOWN: 'pathDown',
  PATH_LEFT: 'pathLeft',
  PATH_RIGHT: 'pathRight',
  PATH_SQUARE: 'pathSquare',
  PATH_UP: 'pathUp',
  PATH_USER: 'pathUser',
  // Audio and video
  MEDIA_PAUSE: 'mediaPause',
  MEDIA_PLAY: 'mediaPlay',
  MEDIA_STOP: 'mediaStop',
} as const;

/** One of the values of `EffectType`. */
export type EffectType = EnumValue<typeof EffectType>;

/** The direction or variant of an effect. `NONE` picks the preset's default. */
export const EffectSubtype = {
  NONE: 'none',
  TOP: 'top',
  RIGHT: 'right',
  BOTTOM: 'bottom',
  LEFT: 'left',
  TOP_LEFT: 'topLeft',
  TOP_RIGHT: 'topRight',
  BOTTOM_LEFT: 'bottomLeft',
  BOTTOM_RIGHT: 'bottomRight',
  HORIZONTAL: 'horizontal',
  VERTICAL: 'vertical',
  ACROSS: 'across',
  DOWN: 'down',
  IN: 'in',
  OUT: 'out',
  IN_SLIGHTLY: 'inSlightly',
  OUT_SLIGHTLY: 'outSlightly',
  HORIZONTAL_IN: 'horizontalIn',
  HORIZONTAL_OUT: 'horizontalOut',
  VERTICAL_IN: 'verticalIn',
  VERTICAL_OUT: 'verticalOut',
  UP_LEFT: 'upLeft',
  UP_RIGHT: 'upRight',
  DOWN_LEFT: 'downLeft',
  DOWN_RIGHT: 'downRight',
  WHEEL1: 'wheel1',
  WHEEL2: 'wheel2',
  WHEEL3: 'wheel3',
  WHEEL4: 'wheel4',
  WHEEL8: 'wheel8',
} as const;

/** One of the values of `EffectSubtype`. */
export type EffectSubtype = EnumValue<typeof EffectSubtype>;

/** What starts an effect. */
export const EffectTriggerType = {
  AFTER_PREVIOUS: 'afterEffect',
  ON_CLICK: 'clickEffect',
  WITH_PREVIOUS: 'withEffect',
} as const;

/** One of the values of `EffectTriggerType`. */
export type EffectTriggerType = EnumValue<typeof EffectTriggerType>;

/** The family that an effect belongs to. */
export const EffectPresetClassType = {
  ENTRANCE: 'entr',
  EXIT: 'exit',
  EMPHASIS: 'emph',
  PATH: 'path',
  MEDIA_CALL: 'mediacall',
  OLE_ACTION_VERBS: 'verb',
} as const;

/** One of the values of `EffectPresetClassType`. */
export type EffectPresetClassType = EnumValue<typeof EffectPresetClassType>;
