import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import {
  everyBranchOf,
  listedShape,
  nonVisualOf,
  outermost,
  withDescendants,
  type ShapeElement,
} from '../core/shape-elements.js';
import { presetGeometryWith, readAdjustments } from '../drawing/geometry/adjustments.js';
import { evaluateGeometry } from '../drawing/geometry/evaluate.js';
import type { ConnectionSite, Point } from '../drawing/geometry/types.js';
import { partOf } from '../opc/part.js';
import { readFrame, writeFrame, type ShapeFrame } from './frame.js';
import { geometrySourceOf, writeGeometry } from './geometry-source.js';
import { fitGroupsAround } from './group-extents.js';
import { elbowFrame, routeElbow, straightFrame, type Route, type RouteEnd } from './route.js';
import { shapeIdsOf } from './shape-ids.js';
import {
  boundsOf,
  distance,
  frameInto,
  frameOnSlide,
  scaleOf,
  siteInto,
  siteOutOf,
  spaceAround,
  spaceWithin,
} from './spaces.js';

/** The two ends of a connector, by the names of their elements. */
const ENDS = ['stCxn', 'endCxn'] as const;
/** One end of a connector. */
export type End = (typeof ENDS)[number];

/** The presets with two to five legs. */
const ELBOWS: readonly (readonly a.ST_ShapeType[])[] = [
  ['bentConnector2', 'bentConnector3', 'bentConnector4', 'bentConnector5'],
  ['curvedConnector2', 'curvedConnector3', 'curvedConnector4', 'curvedConnector5'],
];

/** The presets that run from one end to another. */
export const CONNECTOR_PRESETS: readonly a.ST_ShapeType[] = ['line', 'lineInv', 'straightConnector1', ...ELBOWS.flat()];

/** An end this near to its site, in points, is on it. */
const TOLERANCE = 0.01;

/** The connection sites of a shape, on the slide. Groups and connectors have none. */
export function sitesOf(shape: ShapeElement): ConnectionSite[] {
  if (shape instanceof p.CT_GroupShape || shape instanceof p.CT_Connector) return [];
  const frame = frameOnSlide(shape);
  const { connectionSites } = evaluateGeometry(geometrySourceOf(shape), frame.width, frame.height);
  return connectionSites.map((site) => siteOutOf(spaceWithin(frame), site));
}

/** The shape that an end is glued to. */
export function gluedShape(connector: p.CT_Connector, end: End): ShapeElement | undefined {
  const [connection, part] = [connector.nvCxnSpPr.cNvCxnSpPr[end], partOf(connector)];
  return connection && part && shapeIdsOf(part).shape(connection.id);
}

/** Glues an end or sets it free, in every branch. It does not move the connector. */
export function writeConnection(
  connector: p.CT_Connector,
  end: End,
  connection: a.CT_ConnectionInit | undefined,
): void {
  for (const twin of everyBranchOf(connector))
    if (twin instanceof p.CT_Connector) twin.nvCxnSpPr.cNvCxnSpPr[end] = connection;
}

/** Where an end is drawn on the slide. */
export function endOnSlide(connector: p.CT_Connector, end: End): Point {
  const frame = readFrame(connector);
  const isLow = (end === 'endCxn') !== (connector.spPr.prstGeom?.prst === 'lineInv');
  const corner = { x: end === 'endCxn' ? frame.width : 0, y: isLow ? frame.height : 0, angle: 0 };
  const { x, y } = siteOutOf(spaceAround(connector), siteOutOf(spaceWithin(frame), corner));
  return { x, y };
}

/** The site of a glued end and the box of its shape, in the coordinates that the connector is in. */
function gluedEnd(connector: p.CT_Connector, end: End): RouteEnd | undefined {
  const shape = gluedShape(connector, end);
  const site = shape && sitesOf(shape)[connector.nvCxnSpPr.cNvCxnSpPr[end]?.idx ?? 0];
  const space = spaceAround(connector);
  return site && { ...siteInto(space, site), box: boundsOf(frameInto(space, frameOnSlide(shape))) };
}

/**
 * How much of a connector may change. `'follow'` keeps what the user has adjusted where it still fits,
 * `'afresh'` does not, and `'keepPreset'` changes nothing but the frame.
 */
export type Routing = 'follow' | 'afresh' | 'keepPreset';

/** Whether the bends that a connector has still suit its new route. */
function bendsStillFit(connector: p.CT_Connector, { frame, adjustments }: Route): boolean {
  const [before, bends] = [readFrame(connector), [...readAdjustments(connector.spPr.prstGeom).values()]];
  const side = (bend = 0): number => Number(bend > 0) + Number(bend >= 100_000);
  const runsAlike = Math.abs(before.rotation - frame.rotation) % 180 === 0 && bends.length === adjustments.length;
  const isSameSize = Math.abs(before.width - frame.width) + Math.abs(before.height - frame.height) < TOLERANCE;
  return (
    runsAlike && bends.every((bend, at) => side(bend) === side(adjustments[at]) && (isSameSize || side(bend) === 1))
  );
}

function routedFrame(connector: p.CT_Connector, routing: Routing): ShapeFrame | undefined {
  const [start, end] = ENDS.map((it) => gluedEnd(connector, it));
  const space = spaceAround(connector);
  const drawn = (it: End): Point => siteInto(space, { ...endOnSlide(connector, it), angle: 0 });
  const [from, to] = [start ?? drawn('stCxn'), end ?? drawn('endCxn')];
  const unit = 2 / (scaleOf(space).x + scaleOf(space).y);
  const isInPlace = distance(from, drawn('stCxn')) + distance(to, drawn('endCxn')) < TOLERANCE * unit;
  if (!(start ?? end) || (isInPlace && routing === 'follow')) return undefined;

  const preset = connector.spPr.prstGeom?.prst ?? 'line';
  const family = ELBOWS.find((it) => it.includes(preset));
  if (!family)
    return preset === 'lineInv'
      ? straightFrame({ x: from.x, y: to.y }, { x: to.x, y: from.y })
      : straightFrame(from, to);
  if (!start || !end || routing === 'keepPreset') {
    const turnBetweenEnds = family.indexOf(preset) % 2 === 0 ? 90 : 0;
    return elbowFrame(from, to, start?.angle ?? (end?.angle ?? 0) + turnBetweenEnds);
  }
  const route = routeElbow(start, end, unit);
  if (routing === 'afresh' || !bendsStillFit(connector, route)) {
    const geometry = presetGeometryWith(family[route.adjustments.length] ?? preset, route.adjustments);
    writeGeometry(connector, new a.CT_PresetGeometry2D(geometry));
  }
  return route.frame;
}

/** Brings the glued ends of a connector to their sites. A free end stays where it is. */
export function attachEnds(connector: p.CT_Connector, routing: Routing): void {
  const frame = routedFrame(connector, routing);
  if (!frame) return;
  writeFrame(connector, frame);
  fitGroupsAround(connector);
}

/** The connector ends that are glued to a shape. */
export function endsGluedTo(shape: ShapeElement): { connector: p.CT_Connector; end: End }[] {
  const part = partOf(shape);
  return (part ? shapeIdsOf(part).endsAt(nonVisualOf(shape).cNvPr.id) : []).flatMap((connection) => {
    const connector = connection.ancestor(p.CT_Connector);
    const end = connector?.nvCxnSpPr.cNvCxnSpPr.stCxn === connection ? 'stCxn' : 'endCxn';
    const isListed = connector && listedShape(outermost(connector)) === connector;
    return isListed && gluedShape(connector, end) === shape ? { connector, end } : [];
  });
}

/** Keeps connectors attached after a shape, or a group with all that is in it, has moved or changed its outline. */
export function followShape(shape: ShapeElement): void {
  const part = partOf(shape);
  if (!part || !shapeIdsOf(part).hasConnections) return;
  const moved = new Set(withDescendants(shape));
  const connectors = new Set([...moved].flatMap(endsGluedTo).map(({ connector }) => connector));
  for (const it of moved) if (it instanceof p.CT_Connector && it !== shape) connectors.add(it);
  for (const connector of connectors) {
    const cameAlong = moved.has(connector) && ENDS.every((end) => moved.has(gluedShape(connector, end) ?? connector));
    if (!cameAlong) attachEnds(connector, 'follow');
  }
}

/** The indexes of the two points, one from each list, that are nearest to each other. */
export function nearestPair(
  from: readonly Point[],
  to: readonly Point[],
  mustDiffer = false,
): [number, number] | undefined {
  let [pair, shortest]: [[number, number] | undefined, number] = [undefined, Infinity];
  for (const [first, start] of from.entries()) {
    for (const [second, end] of to.entries()) {
      const isShorter = distance(start, end) < shortest - TOLERANCE && !(mustDiffer && first === second);
      if (isShorter) [pair, shortest] = [[first, second], distance(start, end)];
    }
  }
  return pair;
}

/** After a shape has got another geometry, or a successor, glues each of its connector ends to the nearest site. */
export function reglueToNearestSites(shape: ShapeElement, successor = shape): void {
  const { id } = nonVisualOf(successor).cNvPr;
  for (const { connector, end } of endsGluedTo(shape)) {
    const [idx] = nearestPair(sitesOf(successor), [endOnSlide(connector, end)]) ?? [];
    writeConnection(connector, end, idx === undefined ? undefined : { id, idx });
  }
  followShape(successor);
}
