import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import type { OutlinedElement } from '../core/shape-elements.js';
import { presetGeometryWith } from '../drawing/geometry/adjustments.js';
import { checkPaths, newCustomGeometry } from '../drawing/geometry/custom-geometry.js';
import { evaluateGeometry } from '../drawing/geometry/evaluate.js';
import type { GeometryPath } from '../drawing/geometry/types.js';
import { invalidValue } from '../errors.js';
import { AdjustValueCollection } from './adjust-value.js';
import { reglueToNearestSites } from './connections.js';
import { geometrySourceOf, writeGeometry } from './geometry-source.js';
import { Shape } from './shape.js';
import { ShapeType } from './shape-type.js';

/** A shape type that names a preset. */
export function checkPreset(shapeType: ShapeType | undefined): a.ST_ShapeType {
  const preset = checkEnum('shapeType', shapeType, ShapeType);
  if (preset !== undefined && preset !== 'custom') return preset;
  throw invalidValue('shapeType', preset, 'a preset; a freeform is made with addFreeform or setPaths');
}

/** A shape that has an outline: a preset or a freeform. */
export abstract class GeometryShape<Element extends OutlinedElement = OutlinedElement> extends Shape<Element> {
  private adjustValues: AdjustValueCollection | undefined;

  /**
   * The preset, or `CUSTOM` for a freeform; a placeholder's may be inherited. Another preset starts with its default
   * adjustments, and `CUSTOM` turns the present outline into a freeform.
   */
  get shapeType(): ShapeType {
    const source = geometrySourceOf(this.xml);
    return source instanceof a.CT_CustomGeometry2D ? 'custom' : (source?.prst ?? 'rect');
  }
  set shapeType(shapeType: ShapeType) {
    checkWritable(this.xml);
    const { prstGeom, custGeom } = this.xml.spPr;
    if (shapeType === this.shapeType && (prstGeom ?? custGeom)) return;
    if (shapeType === 'custom') this.setPaths(this.paths);
    else this.applyGeometry(new a.CT_PresetGeometry2D(presetGeometryWith(checkPreset(shapeType))));
  }

  /** The adjustments of the outline, such as the radius of rounded corners. */
  get adjustments(): AdjustValueCollection {
    return (this.adjustValues ??= new AdjustValueCollection(this.xml));
  }

  /** A snapshot of the outline, preset or freeform, in points from the top left of the frame before flips and rotation. */
  get paths(): GeometryPath[] {
    const { width, height } = this.frame;
    return evaluateGeometry(geometrySourceOf(this.xml), width, height).paths;
  }

  /** Makes the outline a freeform. The paths are in points from the top left of the frame, which stays as it is. */
  setPaths(paths: GeometryPath | readonly GeometryPath[]): void {
    this.applyGeometry(newCustomGeometry(checkPaths(paths), { ...this.frame, x: 0, y: 0 }));
  }

  /** Every change of the outline ends here. @internal */
  protected applyGeometry(geometry: a.CT_PresetGeometry2D | a.CT_CustomGeometry2D): void {
    writeGeometry(this.xml, geometry);
    reglueToNearestSites(this.xml);
  }
}
