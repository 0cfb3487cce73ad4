import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { bearing, degrees, percent, points } from '../core/units.js';
import { ColorFormat } from './color-format.js';
import { FillBlendMode, PresetShadowType } from './effect-enums.js';
import { RectangleAlignment } from './fill-enums.js';
import { FillFormat } from './fill-format.js';
import { Format } from './format.js';
import { checkNullableBool } from './nullable-bool.js';

/** A blur of the whole shape. */
export class Blur extends Format<a.CT_BlurEffect> {
  /** How far the blur reaches, in points. */
  get radius(): number | undefined {
    return points.read(this.xml?.rad);
  }
  set radius(value: number | undefined) {
    this.set('rad', points.write('radius', value, a.ST_PositiveCoordinate));
  }

  /** Whether the blur may reach beyond the shape's bounds. */
  get grow(): boolean | undefined {
    return this.xml?.grow;
  }
  set grow(value: boolean | undefined) {
    this.set('grow', checkNullableBool('grow', value));
  }
}

/** A second fill, mixed with the shape's own. */
export class FillOverlay extends Format<a.CT_FillOverlayEffect> {
  /** The second fill. */
  get fillFormat(): FillFormat {
    return new FillFormat(this.element);
  }

  /** How the two fills mix. */
  get blend(): FillBlendMode {
    return this.element().blend;
  }
  set blend(value: FillBlendMode) {
    this.set('blend', checkEnum('blend', value, FillBlendMode));
  }
}

/** A coloured halo around a shape. */
export class Glow extends Format<a.CT_GlowEffect> {
  /** How far the halo reaches, in points. */
  get radius(): number | undefined {
    return points.read(this.xml?.rad);
  }
  set radius(value: number | undefined) {
    this.set('rad', points.write('radius', value, a.ST_PositiveCoordinate));
  }

  /** The colour of the halo. */
  get color(): ColorFormat {
    return new ColorFormat(this.element);
  }
}

/** An edge that fades out. */
export class SoftEdge extends Format<a.CT_SoftEdgesEffect> {
  /** The width of the fading edge, in points. */
  get radius(): number {
    return points.read(this.element().rad);
  }
  set radius(value: number) {
    this.set('rad', points.require('radius', value, a.ST_PositiveCoordinate));
  }
}

/** An effect that is a displaced copy of the shape. */
export abstract class OffsetEffect<
  T extends a.CT_InnerShadowEffect | a.CT_OuterShadowEffect | a.CT_PresetShadowEffect | a.CT_ReflectionEffect,
> extends Format<T> {
  /** The direction of the offset, in degrees clockwise: 0 is to the right and 90 down. */
  get direction(): number | undefined {
    return bearing.read(this.xml?.dir);
  }
  set direction(value: number | undefined) {
    this.set('dir', bearing.write('direction', value, a.ST_PositiveFixedAngle));
  }

  /** The length of the offset, in points. */
  get distance(): number | undefined {
    return points.read(this.xml?.dist);
  }
  set distance(value: number | undefined) {
    this.set('dist', points.write('distance', value, a.ST_PositiveCoordinate));
  }
}

/** A shadow inside the outline. */
export class InnerShadow extends OffsetEffect<a.CT_InnerShadowEffect> {
  /** The width of the blurred edge, in points. */
  get blurRadius(): number | undefined {
    return points.read(this.xml?.blurRad);
  }
  set blurRadius(value: number | undefined) {
    this.set('blurRad', points.write('blurRadius', value, a.ST_PositiveCoordinate));
  }

  /** The colour of the shadow. */
  get shadowColor(): ColorFormat {
    return new ColorFormat(this.element);
  }
}

/** One of the twenty ready-made shadows. */
export class PresetShadow extends OffsetEffect<a.CT_PresetShadowEffect> {
  /** Which shadow it is. */
  get preset(): PresetShadowType {
    return this.element().prst;
  }
  set preset(value: PresetShadowType) {
    this.set('prst', checkEnum('preset', value, PresetShadowType));
  }

  /** The colour of the shadow. */
  get shadowColor(): ColorFormat {
    return new ColorFormat(this.element);
  }
}

/** An effect that is a displaced, scaled and skewed copy of the shape. */
export abstract class ProjectedEffect<
  T extends a.CT_OuterShadowEffect | a.CT_ReflectionEffect,
> extends OffsetEffect<T> {
  /** The width of the blurred edge, in points. */
  get blurRadius(): number | undefined {
    return points.read(this.xml?.blurRad);
  }
  set blurRadius(value: number | undefined) {
    this.set('blurRad', points.write('blurRadius', value, a.ST_PositiveCoordinate));
  }

  /** The point of the shape that stays put under scale and skew. */
  get rectangleAlign(): RectangleAlignment | undefined {
    return this.xml?.algn;
  }
  set rectangleAlign(value: RectangleAlignment | undefined) {
    this.set('algn', checkEnum('rectangleAlign', value, RectangleAlignment));
  }

  /** The horizontal skew, in degrees between -90 and 90. */
  get skewHorizontal(): number | undefined {
    return degrees.read(this.xml?.kx);
  }
  set skewHorizontal(value: number | undefined) {
    this.set('kx', degrees.write('skewHorizontal', value, a.ST_FixedAngle));
  }

  /** The vertical skew, in degrees between -90 and 90. */
  get skewVertical(): number | undefined {
    return degrees.read(this.xml?.ky);
  }
  set skewVertical(value: number | undefined) {
    this.set('ky', degrees.write('skewVertical', value, a.ST_FixedAngle));
  }

  /** The width, in percent of the shape's. Negative mirrors it. */
  get scaleHorizontal(): number | undefined {
    return percent.read(this.xml?.sx);
  }
  set scaleHorizontal(value: number | undefined) {
    this.set('sx', percent.write('scaleHorizontal', value, a.ST_Percentage));
  }

  /** The height, in percent of the shape's. Negative turns it upside down. */
  get scaleVertical(): number | undefined {
    return percent.read(this.xml?.sy);
  }
  set scaleVertical(value: number | undefined) {
    this.set('sy', percent.write('scaleVertical', value, a.ST_Percentage));
  }

  /** Whether it turns with the shape. */
  get rotateShadowWithShape(): boolean | undefined {
    return this.xml?.rotWithShape;
  }
  set rotateShadowWithShape(value: boolean | undefined) {
    this.set('rotWithShape', checkNullableBool('rotateShadowWithShape', value));
  }
}

/** A shadow behind a shape. */
export class OuterShadow extends ProjectedEffect<a.CT_OuterShadowEffect> {
  /** The colour of the shadow. */
  get shadowColor(): ColorFormat {
    return new ColorFormat(this.element);
  }
}

/** A fading mirror image. */
export class Reflection extends ProjectedEffect<a.CT_ReflectionEffect> {
  /** Where the fade starts, in percent of the way along the image. */
  get startPosAlpha(): number | undefined {
    return percent.read(this.xml?.stPos);
  }
  set startPosAlpha(value: number | undefined) {
    this.set('stPos', percent.write('startPosAlpha', value, a.ST_PositiveFixedPercentage));
  }

  /** Where the fade ends, in percent of the way along the image. */
  get endPosAlpha(): number | undefined {
    return percent.read(this.xml?.endPos);
  }
  set endPosAlpha(value: number | undefined) {
    this.set('endPos', percent.write('endPosAlpha', value, a.ST_PositiveFixedPercentage));
  }

  /** The opacity where the fade starts, in percent. */
  get startReflectionOpacity(): number | undefined {
    return percent.read(this.xml?.stA);
  }
  set startReflectionOpacity(value: number | undefined) {
    this.set('stA', percent.write('startReflectionOpacity', value, a.ST_PositiveFixedPercentage));
  }

  /** The opacity where the fade ends, in percent. */
  get endReflectionOpacity(): number | undefined {
    return percent.read(this.xml?.endA);
  }
  set endReflectionOpacity(value: number | undefined) {
    this.set('endA', percent.write('endReflectionOpacity', value, a.ST_PositiveFixedPercentage));
  }

  /** The direction of the fade, in degrees clockwise: 90 is down. */
  get fadeDirection(): number | undefined {
    return bearing.read(this.xml?.fadeDir);
  }
  set fadeDirection(value: number | undefined) {
    this.set('fadeDir', bearing.write('fadeDirection', value, a.ST_PositiveFixedAngle));
  }
}
