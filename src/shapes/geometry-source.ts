import * as a from '../../generated/a.js';
import { baseShapesOf } from '../core/inheritance.js';
import { everyBranchOf, type ShapeElement } from '../core/shape-elements.js';

/** The element that gives a shape its outline. */
export type GeometryElement = a.CT_PresetGeometry2D | a.CT_CustomGeometry2D;

function ownGeometry(shape: ShapeElement): GeometryElement | undefined {
  return 'spPr' in shape ? (shape.spPr.prstGeom ?? shape.spPr.custGeom) : undefined;
}

/** The geometry of a shape: its own, or else that of the layout or master. `undefined` stands for a rectangle. */
export function geometrySourceOf(shape: ShapeElement): GeometryElement | undefined {
  return ownGeometry(shape) ?? baseShapesOf(shape).map(ownGeometry).find(Boolean);
}

/** Gives every branch of a shape a geometry. */
export function writeGeometry(shape: ShapeElement, geometry: GeometryElement): void {
  for (const twin of everyBranchOf(shape)) {
    if (!('spPr' in twin)) continue;
    if (geometry instanceof a.CT_PresetGeometry2D) twin.spPr.prstGeom = geometry;
    else twin.spPr.custGeom = geometry;
  }
}
