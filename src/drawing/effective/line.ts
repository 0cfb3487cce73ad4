import type * as a from '../../../generated/a.js';
import { percent, points } from '../../core/units.js';
import { customDashesOf, dashStyleOf, joinStyleOf } from '../line-values.js';
import { contextOfReference } from './color.js';
import type { ThemeContext } from './context.js';
import { NO_FILL, resolveFill } from './fill.js';
import type { EffectiveLine } from './types.js';

/** One level of a line's inheritance. */
export interface LineLayer {
  readonly line: a.CT_LineProperties | undefined;
  readonly context: ThemeContext;
}

/** The width, in points, that PowerPoint gives a line that states none. */
const DEFAULT_WIDTH = 0.75;

/** The dashes and gaps of the standard's presets, in line widths. */
export const PRESET_DASHES: Readonly<Record<a.ST_PresetLineDashVal, readonly number[]>> = {
  solid: [],
  dot: [1, 3],
  dash: [4, 3],
  lgDash: [8, 3],
  dashDot: [4, 3, 1, 3],
  lgDashDot: [8, 3, 1, 3],
  lgDashDotDot: [8, 3, 1, 3, 1, 3],
  sysDash: [3, 1],
  sysDot: [1, 1],
  sysDashDot: [3, 1, 1, 1],
  sysDashDotDot: [3, 1, 1, 1, 1, 1],
};

/** The line of the theme that an `lnRef` names. */
export function referencedLine(reference: a.CT_StyleMatrixReference | undefined, context: ThemeContext): LineLayer {
  const line = reference && context.formatScheme?.lnStyleLst.ln[reference.idx - 1];
  return { line, context: line ? contextOfReference(reference, context) : context };
}

/** A line in which each member comes from the first layer that states it. */
export function mergeLines(layers: readonly LineLayer[]): EffectiveLine {
  const first = <T>(read: (line: a.CT_LineProperties, context: ThemeContext) => T | undefined): T | undefined => {
    for (const { line, context } of layers) {
      const value = line && read(line, context);
      if (value !== undefined) return value;
    }
    return undefined;
  };
  const dashStyle = first(dashStyleOf) ?? 'solid';
  const dashes = dashStyle === 'custom' ? (first(customDashesOf) ?? []) : [...PRESET_DASHES[dashStyle]];
  return Object.freeze({
    fillFormat: first(resolveFill) ?? NO_FILL,
    width: points.read(first((line) => line.w)) ?? DEFAULT_WIDTH,
    dashStyle,
    customDashPattern: Object.freeze(dashes),
    capStyle: first((line) => line.cap) ?? 'flat',
    style: first((line) => line.cmpd) ?? 'sng',
    alignment: first((line) => line.algn) ?? 'ctr',
    joinStyle: first(joinStyleOf) ?? 'round',
    miterLimit: percent.read(first((line) => line.miter?.lim)) ?? 800,
    beginArrowheadStyle: first((line) => line.headEnd?.type) ?? 'none',
    beginArrowheadWidth: first((line) => line.headEnd?.w) ?? 'med',
    beginArrowheadLength: first((line) => line.headEnd?.len) ?? 'med',
    endArrowheadStyle: first((line) => line.tailEnd?.type) ?? 'none',
    endArrowheadWidth: first((line) => line.tailEnd?.w) ?? 'med',
    endArrowheadLength: first((line) => line.tailEnd?.len) ?? 'med',
  });
}

/** The line that results from `lines`, nearest first, and last from a line of the theme. */
export function resolveLine(
  lines: readonly (a.CT_LineProperties | undefined)[],
  context: ThemeContext,
  reference?: a.CT_StyleMatrixReference,
): EffectiveLine {
  return mergeLines([...lines.map((line) => ({ line, context })), referencedLine(reference, context)]);
}
