import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkInstance, checkInteger } from '../core/checks.js';
import { checkWritable, deckOf, requirePart } from '../core/context.js';
import { nonVisualOf, type ShapeElement } from '../core/shape-elements.js';
import type { Point } from '../drawing/geometry/types.js';
import { invalidValue } from '../errors.js';
import { partOf } from '../opc/part.js';
import {
  attachEnds,
  CONNECTOR_PRESETS,
  endOnSlide,
  gluedShape,
  nearestPair,
  sitesOf,
  writeConnection,
  type End,
} from './connections.js';
import { GeometryShape } from './geometry-shape.js';
import { writeGeometry, type GeometryElement } from './geometry-source.js';
import { ConnectorLock } from './locks.js';
import { LINE_LOOK } from './looks.js';
import { Shape } from './shape.js';
import type { AnyShape } from './shape-factory.js';
import { claimOwnId } from './shape-ids.js';
import type { ShapeType } from './shape-type.js';

const NAMES = { stCxn: 'start', endCxn: 'end' } as const;

/** A shape type that names a line or connector. */
export function checkConnectorPreset(shapeType: ShapeType): a.ST_ShapeType {
  const preset = CONNECTOR_PRESETS.find((it) => it === shapeType);
  if (!preset) throw invalidValue('shapeType', shapeType, `one of ${CONNECTOR_PRESETS.join(', ')}`);
  return preset;
}

/**
 * A line whose ends can be glued to shapes, and then follow them. With both ends glued, an elbow or
 * curved connector takes the preset of its family that has as many bends as its route needs.
 */
export class Connector extends GeometryShape<p.CT_Connector> {
  /** Always `'connector'`. */
  readonly kind = 'connector';
  private lock: ConnectorLock | undefined;
  /** The file has no place for the site of an end that is not glued yet. */
  private readonly awaitedSites: Partial<Record<End, number>> = {};

  /** What PowerPoint's user may not do to the connector. */
  get connectorLock(): ConnectorLock {
    return (this.lock ??= new ConnectorLock(() => this.xml.nvCxnSpPr.cNvCxnSpPr.draft('cxnSpLocks')));
  }

  /** The shape that the start is glued to. Setting it moves the start to its site; `undefined` sets it free. */
  get startShapeConnectedTo(): AnyShape | undefined {
    return this.shapeAt('stCxn');
  }
  set startShapeConnectedTo(shape: Shape | undefined) {
    this.glueTo('stCxn', shape);
  }

  /** The shape that the end is glued to. Setting it moves the end to its site; `undefined` sets it free. */
  get endShapeConnectedTo(): AnyShape | undefined {
    return this.shapeAt('endCxn');
  }
  set endShapeConnectedTo(shape: Shape | undefined) {
    this.glueTo('endCxn', shape);
  }

  /** The index of the start's connection site. It can be set before or after the shape, and is 0 otherwise. */
  get startShapeConnectionSiteIndex(): number | undefined {
    return this.siteAt('stCxn');
  }
  set startShapeConnectionSiteIndex(index: number) {
    this.chooseSite('stCxn', index);
  }

  /** The index of the end's connection site. It can be set before or after the shape, and is 0 otherwise. */
  get endShapeConnectionSiteIndex(): number | undefined {
    return this.siteAt('endCxn');
  }
  set endShapeConnectionSiteIndex(index: number) {
    this.chooseSite('endCxn', index);
  }

  /** Where the line starts, in points on the slide. */
  get startPoint(): Point {
    return endOnSlide(this.xml, 'stCxn');
  }

  /** Where the line ends, in points on the slide. */
  get endPoint(): Point {
    return endOnSlide(this.xml, 'endCxn');
  }

  /** Moves the glued ends to the two sites that are nearest to each other. */
  reroute(): void {
    checkWritable(this.xml);
    const [start, end] = [gluedShape(this.xml, 'stCxn'), gluedShape(this.xml, 'endCxn')];
    const [from, to] = [start ? sitesOf(start) : [this.startPoint], end ? sitesOf(end) : [this.endPoint]];
    const pair = nearestPair(from, to, start === end);
    if (!pair) return;
    if (start) this.connect('stCxn', start, pair[0]);
    if (end) this.connect('endCxn', end, pair[1]);
    attachEnds(this.xml, 'afresh');
  }

  /** @internal */
  protected override applyGeometry(geometry: GeometryElement): void {
    if (geometry instanceof a.CT_PresetGeometry2D) checkConnectorPreset(geometry.prst);
    writeGeometry(this.xml, geometry);
    attachEnds(this.xml, 'keepPreset');
  }

  private shapeAt(end: End): AnyShape | undefined {
    const [shape, part] = [gluedShape(this.xml, end), partOf(this.xml)];
    return shape && part && deckOf(part).shapeOf(shape);
  }

  private siteAt(end: End): number | undefined {
    return this.awaitedSites[end] ?? this.xml.nvCxnSpPr.cNvCxnSpPr[end]?.idx;
  }

  private connect(end: End, shape: ShapeElement, idx: number): void {
    writeConnection(this.xml, end, { id: nonVisualOf(shape).cNvPr.id, idx });
    this.awaitedSites[end] = undefined;
  }

  private glueTo(end: End, shape: Shape | undefined): void {
    const part = requirePart(this.xml, 'The connector');
    if (shape === undefined) {
      this.awaitedSites[end] = undefined;
      return writeConnection(this.xml, end, undefined);
    }
    const property = `${NAMES[end]}ShapeConnectedTo`;
    checkInstance(property, shape, Shape);
    if (requirePart(shape.xml, 'The shape') !== part) throw invalidValue(property, shape, 'a shape on the same slide');
    const count = shape.connectionSiteCount;
    if (count === 0) throw invalidValue(property, shape, 'a shape that has connection sites');
    const present = this.siteAt(end) ?? 0;
    const index = this.awaitedSites[end] ?? (present < count ? present : 0);
    checkInteger(`${NAMES[end]}ShapeConnectionSiteIndex`, index, 0, count - 1);
    claimOwnId(part, shape.xml);
    this.connect(end, shape.xml, index);
    attachEnds(this.xml, 'afresh');
  }

  private chooseSite(end: End, index: number): void {
    checkWritable(this.xml);
    const shape = gluedShape(this.xml, end);
    const count = shape ? sitesOf(shape).length : 2 ** 31;
    checkInteger(`${NAMES[end]}ShapeConnectionSiteIndex`, index, 0, count - 1);
    this.awaitedSites[end] = index;
    if (!shape) return;
    this.connect(end, shape, index);
    attachEnds(this.xml, 'afresh');
  }
}

/** A connector with the theme's default look and both ends free. */
export function newConnector(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  xfrm: a.CT_Transform2DInit,
  prst: a.ST_ShapeType,
): p.CT_Connector {
  return new p.CT_Connector({ nvCxnSpPr: { cNvPr }, spPr: { xfrm, prstGeom: { prst, avLst: {} } }, style: LINE_LOOK });
}
