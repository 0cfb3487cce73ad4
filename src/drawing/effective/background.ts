import { basePartsOf, slideElementOf } from '../../core/inheritance.js';
import type { Part } from '../../opc/part.js';
import { schemeColorOf } from './color.js';
import { themeContextOf, type ThemeContext } from './context.js';
import { NO_EFFECTS, resolveEffects } from './effects.js';
import { NO_FILL, resolveFill, resolveFillReference, solidFillOf } from './fill.js';
import type { EffectiveBackground } from './types.js';

/** The background of a slide, layout, master or notes page: the nearest that is stated, or else plain `bg1`. */
export function backgroundOf(part: Part, context: ThemeContext = themeContextOf(part)): EffectiveBackground {
  const background = [part, ...basePartsOf(part)]
    .map((level) => slideElementOf(level)?.cSld.bg)
    .find((bg) => bg?.bgPr ?? bg?.bgRef);
  const fillFormat = background
    ? (resolveFill(background.bgPr, context) ?? resolveFillReference(background.bgRef, context) ?? NO_FILL)
    : solidFillOf(schemeColorOf('bg1', context));
  return Object.freeze({ fillFormat, effectFormat: resolveEffects(background?.bgPr, context) ?? NO_EFFECTS });
}
