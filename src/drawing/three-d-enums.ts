import type { EnumValue } from '../core/checks.js';

/** The profiles of a bevelled edge. */
export const BevelPresetType = {
  NOT_DEFINED: undefined,
  ANGLE: 'angle',
  ART_DECO: 'artDeco',
  CIRCLE: 'circle',
  CONVEX: 'convex',
  COOL_SLANT: 'coolSlant',
  CROSS: 'cross',
  DIVOT: 'divot',
  HARD_EDGE: 'hardEdge',
  RELAXED_INSET: 'relaxedInset',
  RIBLET: 'riblet',
  SLOPE: 'slope',
  SOFT_ROUND: 'softRound',
} as const;

/** One of the values of `BevelPresetType`. */
export type BevelPresetType = EnumValue<typeof BevelPresetType>;

/** The ready-made viewpoints. */
export const CameraPresetType = {
  NOT_DEFINED: undefined,
  ISOMETRIC_BOTTOM_DOWN: 'isometricBottomDown',
  ISOMETRIC_BOTTOM_UP: 'isometricBottomUp',
  ISOMETRIC_LEFT_DOWN: 'isometricLeftDown',
  ISOMETRIC_LEFT_UP: 'isometricLeftUp',
  ISOMETRIC_OFF_AXIS_1_LEFT: 'isometricOffAxis1Left',
  ISOMETRIC_OFF_AXIS_1_RIGHT: 'isometricOffAxis1Right',
  ISOMETRIC_OFF_AXIS_1_TOP: 'isometricOffAxis1Top',
  ISOMETRIC_OFF_AXIS_2_LEFT: 'isometricOffAxis2Left',
  ISOMETRIC_OFF_AXIS_2_RIGHT: 'isometricOffAxis2Right',
  ISOMETRIC_OFF_AXIS_2_TOP: 'isometricOffAxis2Top',
  ISOMETRIC_OFF_AXIS_3_BOTTOM: 'isometricOffAxis3Bottom',
  ISOMETRIC_OFF_AXIS_3_LEFT: 'isometricOffAxis3Left',
  ISOMETRIC_OFF_AXIS_3_RIGHT: 'isometricOffAxis3Right',
  ISOMETRIC_OFF_AXIS_4_BOTTOM: 'isometricOffAxis4Bottom',
  ISOMETRIC_OFF_AXIS_4_LEFT: 'isometricOffAxis4Left',
  ISOMETRIC_OFF_AXIS_4_RIGHT: 'isometricOffAxis4Right',
  ISOMETRIC_RIGHT_DOWN: 'isometricRightDown',
  ISOMETRIC_RIGHT_UP: 'isometricRightUp',
  ISOMETRIC_TOP_DOWN: 'isometricTopDown',
  ISOMETRIC_TOP_UP: 'isometricTopUp',
  LEGACY_OBLIQUE_BOTTOM: 'legacyObliqueBottom',
  LEGACY_OBLIQUE_BOTTOM_LEFT: 'legacyObliqueBottomLeft',
  LEGACY_OBLIQUE_BOTTOM_RIGHT: 'legacyObliqueBottomRight',
  LEGACY_OBLIQUE_FRONT: 'legacyObliqueFront',
  LEGACY_OBLIQUE_LEFT: 'legacyObliqueLeft',
  LEGACY_OBLIQUE_RIGHT: 'legacyObliqueRight',
  LEGACY_OBLIQUE_TOP: 'legacyObliqueTop',
  LEGACY_OBLIQUE_TOP_LEFT: 'legacyObliqueTopLeft',
  LEGACY_OBLIQUE_TOP_RIGHT: 'legacyObliqueTopRight',
  LEGACY_PERSPECTIVE_BOTTOM: 'legacyPerspectiveBottom',
  LEGACY_PERSPECTIVE_BOTTOM_LEFT: 'legacyPerspectiveBottomLeft',
  LEGACY_PERSPECTIVE_BOTTOM_RIGHT: 'legacyPerspectiveBottomRight',
  LEGACY_PERSPECTIVE_FRONT: 'legacyPerspectiveFront',
  LEGACY_PERSPECTIVE_LEFT: 'legacyPerspectiveLeft',
  LEGACY_PERSPECTIVE_RIGHT: 'legacyPerspectiveRight',
  LEGACY_PERSPECTIVE_TOP: 'legacyPerspectiveTop',
  LEGACY_PERSPECTIVE_TOP_LEFT: 'legacyPerspectiveTopLeft',
  LEGACY_PERSPECTIVE_TOP_RIGHT: 'legacyPerspectiveTopRight',
  OBLIQUE_BOTTOM: 'obliqueBottom',
  OBLIQUE_BOTTOM_LEFT: 'obliqueBottomLeft',
  OBLIQUE_BOTTOM_RIGHT: 'obliqueBottomRight',
  OBLIQUE_LEFT: 'obliqueLeft',
  OBLIQUE_RIGHT: 'obliqueRight',
  OBLIQUE_TOP: 'obliqueTop',
  OBLIQUE_TOP_LEFT: 'obliqueTopLeft',
  OBLIQUE_TOP_RIGHT: 'obliqueTopRight',
  ORTHOGRAPHIC_FRONT: 'orthographicFront',
  PERSPECTIVE_ABOVE: 'perspectiveAbove',
  PERSPECTIVE_ABOVE_LEFT_FACING: 'perspectiveAboveLeftFacing',
  PERSPECTIVE_ABOVE_RIGHT_FACING: 'perspectiveAboveRightFacing',
  PERSPECTIVE_BELOW: 'perspectiveBelow',
  PERSPECTIVE_CONTRASTING_LEFT_FACING: 'perspectiveContrastingLeftFacing',
  PERSPECTIVE_CONTRASTING_RIGHT_FACING: 'perspectiveContrastingRightFacing',
  PERSPECTIVE_FRONT: 'perspectiveFront',
  PERSPECTIVE_HEROIC_EXTREME_LEFT_FACING: 'perspectiveHeroicExtremeLeftFacing',
  PERSPECTIVE_HEROIC_EXTREME_RIGHT_FACING: 'perspectiveHeroicExtremeRightFacing',
  PERSPECTIVE_HEROIC_LEFT_FACING: 'perspectiveHeroicLeftFacing',
  PERSPECTIVE_HEROIC_RIGHT_FACING: 'perspectiveHeroicRightFacing',
  PERSPECTIVE_LEFT: 'perspectiveLeft',
  PERSPECTIVE_RELAXED: 'perspectiveRelaxed',
  PERSPECTIVE_RELAXED_MODERATELY: 'perspectiveRelaxedModerately',
  PERSPECTIVE_RIGHT: 'perspectiveRight',
} as const;

/** One of the values of `CameraPresetType`. */
export type CameraPresetType = EnumValue<typeof CameraPresetType>;

/** The ready-made arrangements of lights. */
export const LightRigPresetType = {
  NOT_DEFINED: undefined,
  BALANCED: 'balanced',
  BRIGHT_ROOM: 'brightRoom',
  CHILLY: 'chilly',
  CONTRASTING: 'contrasting',
  FLAT: 'flat',
  FLOOD: 'flood',
  FREEZING: 'freezing',
  GLOW: 'glow',
  HARSH: 'harsh',
  LEGACY_FLAT1: 'legacyFlat1',
  LEGACY_FLAT2: 'legacyFlat2',
  LEGACY_FLAT3: 'legacyFlat3',
  LEGACY_FLAT4: 'legacyFlat4',
  LEGACY_HARSH1: 'legacyHarsh1',
  LEGACY_HARSH2: 'legacyHarsh2',
  LEGACY_HARSH3: 'legacyHarsh3',
  LEGACY_HARSH4: 'legacyHarsh4',
  LEGACY_NORMAL1: 'legacyNormal1',
  LEGACY_NORMAL2: 'legacyNormal2',
  LEGACY_NORMAL3: 'legacyNormal3',
  LEGACY_NORMAL4: 'legacyNormal4',
  MORNING: 'morning',
  SOFT: 'soft',
  SUNRISE: 'sunrise',
  SUNSET: 'sunset',
  THREE_PT: 'threePt',
  TWO_PT: 'twoPt',
} as const;

/** One of the values of `LightRigPresetType`. */
export type LightRigPresetType = EnumValue<typeof LightRigPresetType>;

/** The side from which a light rig shines. */
export const LightingDirection = {
  NOT_DEFINED: undefined,
  TOP_LEFT: 'tl',
  TOP: 't',
  TOP_RIGHT: 'tr',
  RIGHT: 'r',
  BOTTOM_RIGHT: 'br',
  BOTTOM: 'b',
  BOTTOM_LEFT: 'bl',
  LEFT: 'l',
} as const;

/** One of the values of `LightingDirection`. */
export type LightingDirection = EnumValue<typeof LightingDirection>;

/** How a surface reflects light. */
export const MaterialPresetType = {
  NOT_DEFINED: undefined,
  CLEAR: 'clear',
  DK_EDGE: 'dkEdge',
  FLAT: 'flat',
  LEGACY_MATTE: 'legacyMatte',
  LEGACY_METAL: 'legacyMetal',
  LEGACY_PLASTIC: 'legacyPlastic',
  LEGACY_WIREFRAME: 'legacyWireframe',
  MATTE: 'matte',
  METAL: 'metal',
  PLASTIC: 'plastic',
  POWDER: 'powder',
  SOFT_EDGE: 'softEdge',
  SOFTMETAL: 'softmetal',
  TRANSLUCENT_POWDER: 'translucentPowder',
  WARM_MATTE: 'warmMatte',
} as const;

/** One of the values of `MaterialPresetType`. */
export type MaterialPresetType = EnumValue<typeof MaterialPresetType>;
