import type * as a from '../../generated/a.js';
import { baseShapesOf } from '../core/inheritance.js';
import type { ShapeElement } from '../core/shape-elements.js';

function ownGeometry(shape: ShapeElement): a.CT_PresetGeometry2D | a.CT_CustomGeometry2D | undefined {
  return 'spPr' in shape ? (shape.spPr.prstGeom ?? shape.spPr.custGeom) : undefined;
}

/** The geometry of a shape: its own, or else that of the layout or master. `undefined` stands for a rectangle. */
export function geometrySourceOf(shape: ShapeElement): a.CT_PresetGeometry2D | a.CT_CustomGeometry2D | undefined {
  return ownGeometry(shape) ?? baseShapesOf(shape).map(ownGeometry).find(Boolean);
}
