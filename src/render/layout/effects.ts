import type {
  EffectiveEffects,
  EffectiveProjection,
  EffectiveReflection,
  EffectiveShadow,
} from '../../drawing/effective/index.js';
import { boundsOfAll } from '../scene/bounds.js';
import { about, multiply, radians, scaling, translation } from '../scene/matrix.js';
import { grown, rectangle } from '../scene/paths.js';
import type { Box, Filter, GroupNode, Point, SceneNode } from '../scene/scene.js';
import { alignmentPoint, gray, rgbaOf } from './basics.js';

function filtered(children: readonly SceneNode[], filter: Filter, reach: number): GroupNode {
  return {
    kind: 'group',
    children,
    effect: { filters: [filter], region: grown(boundsOfAll(children), 1.5 * reach + 1) },
  };
}

function offsetOf({ direction, distance }: { direction: number; distance: number }): Point {
  return { x: distance * Math.cos(radians(direction)), y: distance * Math.sin(radians(direction)) };
}

function outerShadow(nodes: readonly SceneNode[], shadow: EffectiveShadow & EffectiveProjection, box: Box): SceneNode {
  const [scaleX, scaleY] = [shadow.scaleHorizontal / 100, shadow.scaleVertical / 100];
  const [skewX, skewY] = [Math.tan(radians(shadow.skewHorizontal)), Math.tan(radians(shadow.skewVertical))];
  const { x, y } = offsetOf(shadow);
  const distortion = about(alignmentPoint(box, shadow.rectangleAlign), [
    scaleX,
    skewY * scaleX,
    skewX * scaleY,
    scaleY,
    0,
    0,
  ]);
  const filter = { kind: 'silhouette', color: rgbaOf(shadow.shadowColor), spread: 0, blur: shadow.blurRadius } as const;
  return { ...filtered(nodes, filter, shadow.blurRadius), transform: multiply(translation(x, y), distortion) };
}

function reflection(nodes: readonly SceneNode[], effect: EffectiveReflection, box: Box): SceneNode {
  const foot = alignmentPoint(box, 'b');
  const stops = [
    { offset: effect.startPosAlpha / 100, color: gray(255, effect.startReflectionOpacity / 100) },
    { offset: effect.endPosAlpha / 100, color: gray(255, effect.endReflectionOpacity / 100) },
  ];
  const region = grown(box, effect.blurRadius);
  const fade = {
    kind: 'path',
    path: rectangle(region),
    fill: { kind: 'linear', from: foot, to: alignmentPoint(box, 't'), stops },
  } as const;
  const { x, y } = offsetOf(effect);
  return {
    ...filtered(nodes, { kind: 'blur', radius: effect.blurRadius }, effect.blurRadius),
    mask: { region, nodes: [fade] },
    transform: multiply(
      translation(x, y),
      about(foot, scaling(effect.scaleHorizontal / 100, effect.scaleVertical / 100)),
    ),
  };
}

/** The effects that lie behind `nodes`: reflection, shadow and glow. `box` is the upright box of the shape. */
export function effectsBehind(nodes: readonly SceneNode[], effects: EffectiveEffects, box: Box): SceneNode[] {
  const { reflectionEffect, outerShadowEffect, presetShadowEffect: preset, glowEffect: glow } = effects;
  const behind: SceneNode[] = [];
  if (nodes.length === 0) return behind;
  if (reflectionEffect) behind.push(reflection(nodes, reflectionEffect, box));
  if (outerShadowEffect) behind.push(outerShadow(nodes, outerShadowEffect, box));
  if (preset) {
    const { x, y } = offsetOf(preset);
    const filter = { kind: 'silhouette', color: rgbaOf(preset.shadowColor), spread: 0, blur: 0 } as const;
    behind.push({ ...filtered(nodes, filter, 0), transform: translation(x, y) });
  }
  if (glow && glow.radius > 0) {
    const filter = {
      kind: 'silhouette',
      color: rgbaOf(glow.color),
      spread: glow.radius / 2,
      blur: glow.radius / 2,
    } as const;
    behind.push(filtered(nodes, filter, glow.radius));
  }
  return behind;
}

/** Nodes with the effects that change them: inner shadow, soft edge and blur. */
export function withOwnEffects(nodes: readonly SceneNode[], effects: EffectiveEffects): readonly SceneNode[] {
  const { innerShadowEffect: inner, softEdgeEffect: soft, blurEffect: blur } = effects;
  let result = nodes;
  if (nodes.length === 0) return result;
  if (inner) {
    // The shadow lies on the side that its direction names, so the shape that casts it moves the other way.
    const offset = offsetOf({ direction: inner.direction + 180, distance: inner.distance });
    const filter = { kind: 'innerShadow', color: rgbaOf(inner.shadowColor), offset, blur: inner.blurRadius } as const;
    result = [...result, filtered(result, filter, inner.blurRadius + inner.distance)];
  }
  if (soft?.radius) result = [filtered(result, { kind: 'softEdge', radius: soft.radius }, soft.radius)];
  if (blur?.radius) result = [filtered(result, { kind: 'blur', radius: blur.radius }, blur.radius)];
  return result;
}

/** Nodes with all their effects. */
export function withEffects(nodes: readonly SceneNode[], effects: EffectiveEffects, box: Box): SceneNode[] {
  const changed = withOwnEffects(nodes, effects);
  return [...effectsBehind(changed, effects, box), ...changed];
}
