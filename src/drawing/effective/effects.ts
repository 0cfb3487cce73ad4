import * as a from '../../../generated/a.js';
import { degrees, percent, points } from '../../core/units.js';
import type { XmlNode } from '../../xml/nodes.js';
import type { ElementClass } from '../../xml/typing.js';
import { Color } from '../color.js';
import type { EffectHost } from '../elements.js';
import { contextOfReference, resolveColor } from './color.js';
import type { ThemeContext } from './context.js';
import { NO_FILL, resolveFill } from './fill.js';
import type { EffectiveEffects, EffectiveProjection, EffectiveReflection, EffectiveShadow } from './types.js';

type Shadow = a.CT_InnerShadowEffect | a.CT_OuterShadowEffect | a.CT_PresetShadowEffect;

/** The elements that some effective effects were read from. */
export interface EffectSource {
  readonly elements: readonly XmlNode[];
  readonly context: ThemeContext;
}

/** The absence of effects. */
export const NO_EFFECTS: EffectiveEffects = Object.freeze({ isNoEffects: true });

const sources = new WeakMap<EffectiveEffects, EffectSource>();

/** Where effective effects came from, so that an element can take them over before it adds its own. */
export function sourceOfEffects(effects: EffectiveEffects): EffectSource | undefined {
  return sources.get(effects);
}

/** The effects of one class that a host has, in its list or at any depth of its graph. */
export function effectsIn<T extends XmlNode>(host: EffectHost | undefined, type: ElementClass<T>): T[] {
  return host?.effectLst?.findChildren(type) ?? host?.effectDag?.descendants(type) ?? [];
}

function offsetOf(effect: Shadow | a.CT_ReflectionEffect): Omit<EffectiveShadow, 'shadowColor'> {
  return {
    blurRadius: effect instanceof a.CT_PresetShadowEffect ? 0 : points.read(effect.blurRad ?? 0),
    direction: degrees.read(effect.dir ?? 0),
    distance: points.read(effect.dist ?? 0),
  };
}

function projectionOf(effect: a.CT_OuterShadowEffect | a.CT_ReflectionEffect): EffectiveProjection {
  return {
    rectangleAlign: effect.algn ?? 'b',
    skewHorizontal: degrees.read(effect.kx ?? 0),
    skewVertical: degrees.read(effect.ky ?? 0),
    scaleHorizontal: percent.read(effect.sx) ?? 100,
    scaleVertical: percent.read(effect.sy) ?? 100,
    rotateShadowWithShape: effect.rotWithShape ?? true,
  };
}

function reflectionOf(effect: a.CT_ReflectionEffect): EffectiveReflection {
  return {
    ...offsetOf(effect),
    ...projectionOf(effect),
    startPosAlpha: percent.read(effect.stPos) ?? 0,
    endPosAlpha: percent.read(effect.endPos) ?? 100,
    startReflectionOpacity: percent.read(effect.stA) ?? 100,
    endReflectionOpacity: percent.read(effect.endA) ?? 0,
    fadeDirection: degrees.read(effect.fadeDir) ?? 90,
  };
}

/** The effects that an element has itself; `undefined` if it leaves them to inheritance. An empty list is none. */
export function resolveEffects(host: EffectHost | undefined, context: ThemeContext): EffectiveEffects | undefined {
  if (!host?.effectLst && !host?.effectDag) return undefined;
  const elements: XmlNode[] = [];
  const read = <T extends XmlNode, R extends object>(type: ElementClass<T>, values: (it: T) => R): R | undefined => {
    const [effect] = effectsIn(host, type);
    if (effect) elements.push(effect);
    return effect && Object.freeze(values(effect));
  };
  const colorOf = (effect: Shadow | a.CT_GlowEffect): Color => resolveColor(effect, context) ?? Color.black;
  const shadowOf = (effect: Shadow): EffectiveShadow => ({ ...offsetOf(effect), shadowColor: colorOf(effect) });
  const effects = Object.freeze({
    blurEffect: read(a.CT_BlurEffect, (it) => ({ radius: points.read(it.rad ?? 0), grow: it.grow ?? true })),
    fillOverlayEffect: read(a.CT_FillOverlayEffect, (it) => ({
      fillFormat: resolveFill(it, context) ?? NO_FILL,
      blend: it.blend,
    })),
    glowEffect: read(a.CT_GlowEffect, (it) => ({ radius: points.read(it.rad ?? 0), color: colorOf(it) })),
    innerShadowEffect: read(a.CT_InnerShadowEffect, shadowOf),
    outerShadowEffect: read(a.CT_OuterShadowEffect, (it) => ({ ...shadowOf(it), ...projectionOf(it) })),
    presetShadowEffect: read(a.CT_PresetShadowEffect, (it) => ({ ...shadowOf(it), preset: it.prst })),
    reflectionEffect: read(a.CT_ReflectionEffect, reflectionOf),
    softEdgeEffect: read(a.CT_SoftEdgesEffect, (it) => ({ radius: points.read(it.rad) })),
    isNoEffects: elements.length === 0,
  });
  sources.set(effects, { elements, context });
  return effects;
}

/** The style of the theme that an `effectRef` names. It holds 3D as well as effects. */
export function referencedEffectStyle(
  reference: a.CT_StyleMatrixReference,
  context: ThemeContext,
): a.CT_EffectStyleItem | undefined {
  return context.formatScheme?.effectStyleLst.effectStyle[reference.idx - 1];
}

/** The effects of the theme that an `effectRef` names, if it names any. */
export function resolveEffectReference(
  reference: a.CT_StyleMatrixReference | undefined,
  context: ThemeContext,
): EffectiveEffects | undefined {
  const style = reference && referencedEffectStyle(reference, context);
  return style && resolveEffects(style, contextOfReference(reference, context));
}
