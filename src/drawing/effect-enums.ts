import type { EnumValue } from '../core/checks.js';

/** How an overlay mixes with the fill below it. */
export const FillBlendMode = {
  DARKEN: 'darken',
  LIGHTEN: 'lighten',
  MULTIPLY: 'mult',
  OVERLAY: 'over',
  SCREEN: 'screen',
} as const;

/** One of the values of `FillBlendMode`. */
export type FillBlendMode = EnumValue<typeof FillBlendMode>;

/** The twenty ready-made shadows. */
export const PresetShadowType = {
  TOP_LEFT_DROP_SHADOW: 'shdw1',
  TOP_LEFT_LARGE_DROP_SHADOW: 'shdw10',
  BACK_LEFT_LONG_PERSPECTIVE_SHADOW: 'shdw11',
  BACK_RIGHT_LONG_PERSPECTIVE_SHADOW: 'shdw12',
  TOP_LEFT_DOUBLE_DROP_SHADOW: 'shdw13',
  BOTTOM_RIGHT_SMALL_DROP_SHADOW: 'shdw14',
  FRONT_LEFT_LONG_PERSPECTIVE_SHADOW: 'shdw15',
  FRONT_RIGHT_LONG_PERSPECTIVE_SHADOW: 'shdw16',
  OUTER_BOX_SHADOW_3D: 'shdw17',
  INNER_BOX_SHADOW_3D: 'shdw18',
  BACK_CENTER_PERSPECTIVE_SHADOW: 'shdw19',
  TOP_RIGHT_DROP_SHADOW: 'shdw2',
  FRONT_BOTTOM_SHADOW: 'shdw20',
  BACK_LEFT_PERSPECTIVE_SHADOW: 'shdw3',
  BACK_RIGHT_PERSPECTIVE_SHADOW: 'shdw4',
  BOTTOM_LEFT_DROP_SHADOW: 'shdw5',
  BOTTOM_RIGHT_DROP_SHADOW: 'shdw6',
  FRONT_LEFT_PERSPECTIVE_SHADOW: 'shdw7',
  FRONT_RIGHT_PERSPECTIVE_SHADOW: 'shdw8',
  TOP_LEFT_SMALL_DROP_SHADOW: 'shdw9',
} as const;

/** One of the values of `PresetShadowType`. */
export type PresetShadowType = EnumValue<typeof PresetShadowType>;
