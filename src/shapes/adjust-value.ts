import * as a from '../../generated/a.js';
import { checkInteger } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import type { OutlinedElement } from '../core/shape-elements.js';
import { degrees } from '../core/units.js';
import { presetGeometryWith, readAdjustments } from '../drawing/geometry/adjustments.js';
import { invalidOperation } from '../errors.js';
import { followShape } from './connections.js';
import { geometrySourceOf, writeGeometry } from './geometry-source.js';

/** One adjustment of a shape's outline: what a yellow handle changes in PowerPoint. */
export class AdjustValue {
  /** @internal */
  constructor(
    private readonly shape: OutlinedElement,
    /** The name that the geometry gives it, such as `adj1`. */
    readonly name: string,
  ) {}

  /** The generated guide; `undefined` while the preset's default applies. */
  get xml(): a.CT_GeomGuide | undefined {
    const { prstGeom, custGeom } = this.shape.spPr;
    return (prstGeom ?? custGeom)?.avLst?.gd.find(({ name }) => name === this.name);
  }

  /** The value as the file has it: mostly 100,000ths of the shape's size, or 60,000ths of a degree. */
  get rawValue(): number {
    const value = readAdjustments(geometrySourceOf(this.shape)).get(this.name);
    if (value === undefined) throw this.gone();
    return value;
  }
  set rawValue(value: number) {
    checkInteger('rawValue', value, -(2 ** 31), 2 ** 31 - 1);
    const source = geometrySourceOf(this.shape);
    const values = readAdjustments(source);
    if (!source || !values.has(this.name)) throw this.gone();
    const geometry = source.clone();
    if (geometry instanceof a.CT_PresetGeometry2D) {
      geometry.avLst = presetGeometryWith(geometry.prst, [...values.set(this.name, value).values()]).avLst;
    } else for (const guide of geometry.avLst?.gd ?? []) if (guide.name === this.name) guide.fmla = `val ${value}`;
    writeGeometry(this.shape, geometry);
    followShape(this.shape);
  }

  /** The value in degrees, for an adjustment that is an angle. */
  get angleValue(): number {
    return degrees.read(this.rawValue);
  }
  set angleValue(angle: number) {
    this.rawValue = degrees.require('angleValue', angle, a.ST_Angle);
  }

  private gone(): Error {
    return invalidOperation(`The shape has another outline now, with no adjustment ${this.name}.`);
  }
}

/** The adjustments of a shape's outline. Those that have not been set have the preset's default. */
export class AdjustValueCollection extends Collection<AdjustValue> {
  private readonly byName = new Map<string, AdjustValue>();

  /** @internal */
  constructor(private readonly shape: OutlinedElement) {
    super();
  }

  /** The adjustment with a name, such as `adj1`. */
  getByName(name: string): AdjustValue | undefined {
    return this.find((adjustment) => adjustment.name === name);
  }

  /** @internal */
  protected items(): readonly AdjustValue[] {
    return [...readAdjustments(geometrySourceOf(this.shape)).keys()].map((name) => {
      const adjustment = this.byName.get(name) ?? new AdjustValue(this.shape, name);
      this.byName.set(name, adjustment);
      return adjustment;
    });
  }
}
