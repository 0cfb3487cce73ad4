// The one resolver of colours, fills, lines, effects, theme fonts and backgrounds.
export { backgroundOf } from './background.js';
export { contextOfReference, resolveColor, schemeColorOf } from './color.js';
export { themeContextOf, themeOverrideOf, withOverrides, type ThemeContext } from './context.js';
export { NO_EFFECTS, resolveEffectReference, resolveEffects } from './effects.js';
export { NO_FILL, resolveFill, resolveFillReference, resolvePicture, resolvePictureFill, solidFillOf } from './fill.js';
export { resolveTypeface, themeTypeface } from './fonts.js';
export { resolveLine } from './line.js';
export { shapeEffects, shapeFill, shapeLine, shapeStyleOf, type StyledShape } from './shape.js';
export type * from './types.js';
