import * as a from '../../../generated/a.js';
import * as standard from '../../../generated/preset-geometry.js';
import type { XmlNode } from '../../xml/nodes.js';

/** A geometry element, the name of a preset, or `undefined` for a rectangle. */
export type GeometrySource = a.CT_PresetGeometry2D | a.CT_CustomGeometry2D | a.ST_ShapeType | undefined;

/** Words: operators, numbers and the names of guides. */
export type Row = readonly string[];

/** A preset or custom geometry, in the one form that is evaluated. */
export interface Definition {
  /** A name, an operator and its operands. */
  readonly adjustments: readonly Row[];
  /** A name, an operator and its operands. */
  readonly guides: readonly Row[];
  /** An angle, x and y. */
  readonly sites: readonly Row[];
  /** Left, top, right and bottom. */
  readonly textRectangle: Row | undefined;
  /** `P width height fill stroke` starts a path; `M`, `L`, `A`, `Q`, `C` and `Z` are its commands. */
  readonly commands: readonly Row[];
}

const presets = new Map<string, Definition>();

/** The standard's definition of a preset. A name that it lacks gives a rectangle. */
export function presetDefinition(preset: a.ST_ShapeType): Definition {
  let definition = presets.get(preset);
  if (definition) return definition;
  if (!Object.hasOwn(standard.presetGeometry, preset)) return presetDefinition('rect');
  const [adjustments = [], guides = [], sites = [], [textRectangle] = [], commands = []] = standard.presetGeometry[
    preset
  ]
    .split('|')
    .map((section) => (section === '' ? [] : section.split(',').map((row) => row.split(' '))));
  presets.set(preset, (definition = { adjustments, guides, sites, textRectangle, commands }));
  return definition;
}

function guideRows(list: a.CT_GeomGuideList | undefined): Row[] {
  return list?.gd.map(({ name, fmla }) => [name, ...fmla.trim().split(/\s+/)]) ?? [];
}

const coordinates = (...points: a.CT_AdjPoint2D[]): Row => points.flatMap(({ x, y }) => [String(x), String(y)]);

function commandRow(command: XmlNode): Row {
  if (command instanceof a.CT_Path2DMoveTo) return ['M', ...coordinates(command.pt)];
  if (command instanceof a.CT_Path2DLineTo) return ['L', ...coordinates(command.pt)];
  if (command instanceof a.CT_Path2DCubicBezierTo) return ['C', ...coordinates(...command.pt)];
  if (command instanceof a.CT_Path2DQuadBezierTo) return ['Q', ...coordinates(...command.pt)];
  if (command instanceof a.CT_Path2DArcTo)
    return ['A', command.wR, command.hR, command.stAng, command.swAng].map(String);
  return command instanceof a.CT_Path2DClose ? ['Z'] : [];
}

function customDefinition({ avLst, gdLst, cxnLst, rect, pathLst }: a.CT_CustomGeometry2D): Definition {
  return {
    adjustments: guideRows(avLst),
    guides: guideRows(gdLst),
    sites: cxnLst?.cxn.map(({ ang, pos }) => [String(ang), ...coordinates(pos)]) ?? [],
    textRectangle: rect && [rect.l, rect.t, rect.r, rect.b].map(String),
    get commands() {
      return pathLst.path.flatMap(({ w = 0, h = 0, fill = 'norm', stroke = true, childElements }) => [
        ['P', w, h, fill, stroke].map(String),
        ...childElements.map(commandRow),
      ]);
    },
  };
}

/** The definition of any geometry, with the shape's own adjustments in place of a preset's defaults. */
export function definitionOf(source: GeometrySource = 'rect'): Definition {
  if (typeof source === 'string') return presetDefinition(source);
  if (source instanceof a.CT_CustomGeometry2D) return customDefinition(source);
  const preset = presetDefinition(source.prst);
  const own = guideRows(source.avLst);
  return { ...preset, adjustments: preset.adjustments.map((row) => own.find(([name]) => name === row[0]) ?? row) };
}
