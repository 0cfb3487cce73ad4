import type * as a from '../../../generated/a.js';
import { definitionOf, presetDefinition, type GeometrySource } from './definition.js';
import { evaluateGuides } from './guides.js';

/** The adjustments of a geometry by name, in order, with a preset's defaults where the shape has none. */
export function readAdjustments(source: GeometrySource): Map<string, number> {
  const definition = definitionOf(source);
  const valueOf = evaluateGuides({ ...definition, guides: [] }, 0, 0);
  return new Map(definition.adjustments.map(([name = '']) => [name, valueOf(name)]));
}

/** A preset with values for all its adjustments, or for none: PowerPoint expects no other list. */
export function presetGeometryWith(prst: a.ST_ShapeType, values: readonly number[] = []): a.CT_PresetGeometry2DInit {
  const names = presetDefinition(prst).adjustments.map(([name = '']) => name);
  return { prst, avLst: { gd: values.map((value, at) => ({ name: names[at] ?? '', fmla: `val ${value}` })) } };
}
