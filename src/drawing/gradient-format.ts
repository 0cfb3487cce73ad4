import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { bearing } from '../core/units.js';
import { GradientDirection, GradientShape, TileFlip } from './fill-enums.js';
import { Format } from './format.js';
import { aimGradient, gradientDirectionOf, gradientShapeOf } from './gradient-geometry.js';
import { GradientStopCollection } from './gradient-stops.js';
import { checkNullableBool } from './nullable-bool.js';

/** A blend of colours. Setting any member switches the fill to a gradient. */
export class GradientFormat extends Format<a.CT_GradientFillProperties> {
  private stops: GradientStopCollection | undefined;

  /** The colours and their places. */
  get gradientStops(): GradientStopCollection {
    return (this.stops ??= new GradientStopCollection(this.element, this.afterWrite));
  }

  /** How the gradient spreads. A change of shape keeps the corner that it starts from. */
  get gradientShape(): GradientShape | undefined {
    return gradientShapeOf(this.xml);
  }
  set gradientShape(shape: GradientShape | undefined) {
    checkEnum('gradientShape', shape, GradientShape);
    const fill = this.element();
    if (shape === undefined) {
      for (const key of ['lin', 'path', 'tileRect'] as const) this.setIn(fill, key, undefined);
    } else if (shape !== 'linear' && fill.path) this.setIn(fill.path, 'path', shape);
    else if (shape !== this.gradientShape) this.aim(shape, this.gradientDirection);
  }

  /** Where the gradient starts. A corner turns a linear gradient to that diagonal; the centre makes it radial. */
  get gradientDirection(): GradientDirection | undefined {
    return gradientDirectionOf(this.xml);
  }
  set gradientDirection(direction: GradientDirection | undefined) {
    checkEnum('gradientDirection', direction, GradientDirection);
    const shape = this.gradientShape ?? 'linear';
    if (direction ?? this.gradientDirection) {
      this.aim(shape === 'linear' && direction === 'center' ? 'circle' : shape, direction);
    }
  }

  /** The direction, in degrees clockwise: 0 runs to the right and 90 down. Setting it makes the gradient linear. */
  get linearGradientAngle(): number | undefined {
    return bearing.read(this.xml?.lin?.ang);
  }
  set linearGradientAngle(angle: number | undefined) {
    this.setLinear('ang', bearing.write('linearGradientAngle', angle, a.ST_PositiveFixedAngle));
  }

  /** Whether the angle is stretched with the shape, so that 45 runs from corner to corner. */
  get linearGradientScaled(): boolean | undefined {
    return this.xml?.lin?.scaled;
  }
  set linearGradientScaled(isScaled: boolean | undefined) {
    this.setLinear('scaled', checkNullableBool('linearGradientScaled', isScaled));
  }

  /** How the gradient is mirrored where it repeats. */
  get tileFlip(): TileFlip | undefined {
    return this.xml?.flip;
  }
  set tileFlip(flip: TileFlip | undefined) {
    this.set('flip', checkEnum('tileFlip', flip, TileFlip));
  }

  private aim(shape: GradientShape, direction: GradientDirection | undefined): void {
    aimGradient(this.element(), shape, direction);
    this.afterWrite?.();
  }

  private setLinear<K extends 'ang' | 'scaled'>(key: K, value: a.CT_LinearShadeProperties[K]): void {
    if (value !== undefined && this.xml?.path) this.aim('linear', undefined);
    this.setIn(this.element().draft('lin'), key, value);
  }
}
