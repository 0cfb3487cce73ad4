import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { deckOf, requirePart } from '../core/context.js';
import { checkOptions } from '../core/options.js';
import { newEffect } from '../core/sequences.js';
import type { TimeGroup } from '../core/time-nodes.js';
import { degrees, percent, points } from '../core/units.js';
import { rgbElement } from '../drawing/color-elements.js';
import { toColor, type ColorInput } from '../drawing/color.js';
import { invalidValue, show } from '../errors.js';
import { EffectTriggerType, EffectType, type EffectSubtype } from './effect-enums.js';
import { targetElement, type Target } from './effect-target.js';
import { writeDelay, writeDuration, writeRepeatCount } from './effect-timing.js';
import type { PresetValues } from './presets/preset.js';
import { PRESETS } from './presets/presets.js';

/** The timing of a new effect, and the value that some types take. */
export interface EffectOptions {
  /** How long one play takes, in milliseconds. By default as in PowerPoint. */
  duration?: number | undefined;
  /** How long it waits after its trigger, in milliseconds. */
  delay?: number | undefined;
  /** How many times it plays; `Infinity` repeats it until the slide ends. */
  repeatCount?: number | undefined;
  /** The colour that a `CHANGE_…_COLOR` effect ends at. By default the theme's second accent. */
  color?: ColorInput | undefined;
  /** How far `SPIN` turns, in degrees clockwise. By default 360. */
  angle?: number | undefined;
  /** The size that `GROW_SHRINK` ends at, in percent. By default 150. */
  scale?: number | undefined;
  /** The opacity that `TRANSPARENCY` gives, in percent. By default 50. */
  opacity?: number | undefined;
  /** The points that `PATH_USER` passes through, in points from where the shape stands. */
  path?: readonly { readonly x: number; readonly y: number }[] | undefined;
}

const TIMING_OPTIONS = ['duration', 'delay', 'repeatCount'] as const;

function pathThrough(path: EffectOptions['path'], { shape }: Target): string {
  if (!(path instanceof Array) || path.length === 0) throw invalidValue('path', path, 'an array of at least one point');
  const { cx = 9_144_000, cy = 6_858_000 } = deckOf(requirePart(shape.xml, 'The shape')).presentation.xml.sldSz ?? {};
  const share = (name: string, length: number | undefined, whole: number): number =>
    Number((points.require(name, length ?? NaN, a.ST_Coordinate) / whole).toFixed(5));
  const lines = path.map(
    (point?: { x: number; y: number }) => `L ${share('path x', point?.x, cx)} ${share('path y', point?.y, cy)}`,
  );
  return `M 0 0 ${lines.join(' ')} E`;
}

function valuesOf(type: EffectType, options: EffectOptions, target: Target): PresetValues {
  const { takes } = PRESETS[type];
  checkOptions(options, takes ? [...TIMING_OPTIONS, takes] : TIMING_OPTIONS);
  const opacity = percent.write('opacity', options.opacity, a.ST_PositiveFixedPercentage);
  return {
    color: options.color === undefined ? undefined : { srgbClr: rgbElement(toColor('color', options.color)) },
    angle: degrees.write('angle', options.angle, a.ST_Angle),
    scale: percent.write('scale', options.scale, a.ST_PositivePercentage),
    opacity: opacity && opacity / 100_000,
    path: takes === 'path' ? pathThrough(options.path, target) : undefined,
  };
}

/** An effect from a preset, with every argument checked. It is in no sequence yet. */
export function presetEffect(
  target: Target,
  type: EffectType,
  subtype: EffectSubtype,
  trigger: EffectTriggerType,
  options: EffectOptions,
): TimeGroup {
  const { presetClass, presetID, variants, node } = PRESETS[checkEnum('effectType', type, EffectType)];
  const variant = subtype === 'none' ? variants[0] : variants.find((it) => it.subtype === subtype);
  if (!variant) {
    const subtypes = new Set(['none', ...variants.map((it) => it.subtype)]);
    throw invalidValue('subtype', subtype, `one of ${[...subtypes].map(show).join(', ')} for ${show(type)}`);
  }
  if (presetClass === 'mediacall' && target.shape.kind !== 'audio' && target.shape.kind !== 'video') {
    throw invalidValue(`The target of ${show(type)}`, target.shape, 'an audio or video frame');
  }
  const nodeType = checkEnum('triggerType', trigger, EffectTriggerType);
  const behaviours = variant.behaviours(valuesOf(type, options, target)).map((make) => make(targetElement(target)));
  const effect = newEffect({ presetID, presetClass, presetSubtype: variant.code, ...node, nodeType }, behaviours);
  if (options.duration !== undefined) writeDuration(effect, options.duration);
  if (options.delay !== undefined) writeDelay(effect, options.delay);
  if (options.repeatCount !== undefined) writeRepeatCount(effect, options.repeatCount);
  return effect;
}
