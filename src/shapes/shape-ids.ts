import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { slideElementOf } from '../core/inheritance.js';
import {
  everyBranchOf,
  isShapeElement,
  listedShape,
  nonVisualOf,
  outermost,
  shapeAround,
  type ShapeElement,
} from '../core/shape-elements.js';
import { partOf, type Part } from '../opc/part.js';
import { AlternateBranch, AlternateContent, RawNode, type XmlNode } from '../xml/nodes.js';

/** No real deck has a shape id above this, so PowerPoint may not accept one. */
const HIGHEST_ID = 2 ** 31 - 1;

const HOLDERS_OF_SHAPES = [p.CT_GroupShape, p.CT_Rel, AlternateContent, AlternateBranch, RawNode];

/** Every edit to the part is noted, and one lookup rules most of them out. */
const MAY_HOLD_IDS = new Set<unknown>([
  ...HOLDERS_OF_SHAPES,
  ...[p.CT_Shape, p.CT_Picture, p.CT_Connector, p.CT_GraphicalObjectFrame],
  ...[a.CT_NonVisualDrawingProps, a.CT_NonVisualConnectorProperties, a.CT_Connection],
]);

function file<T>(index: Map<number, T[]>, id: number, item: T): void {
  const items = index.get(id);
  if (!items) index.set(id, [item]);
  else if (items.at(-1) !== item) items.push(item);
}

/**
 * The shape ids of one part: which are free, which shape has one, and which connector ends name it.
 * It reads the part once and then watches it, so edits through the typed XML count too.
 */
class ShapeIds {
  private readonly holders = new Map<number, XmlNode[]>();
  private readonly ends = new Map<number, a.CT_Connection[]>();
  private last = 1;

  constructor(private readonly part: Part) {
    const { spTree, controls } = slideElementOf(part)?.cSld ?? {};
    if (spTree) this.note(spTree);
    for (const control of controls?.descendants(a.CT_NonVisualDrawingProps) ?? []) this.note(control);
    part.watch((element) => this.note(element));
  }

  /** Whether any connector of the part is, or has been, glued. */
  get hasConnections(): boolean {
    return this.ends.size > 0;
  }

  next(): number {
    return (this.last = this.peek());
  }

  /** The id that `next` would give. It stays free until a shape that has it is put in the part. */
  peek(): number {
    let id = this.last;
    do id = id >= HIGHEST_ID ? 2 : id + 1;
    while (this.holders.has(id));
    return id;
  }

  /** The shape that has an id. */
  shape(id: number): ShapeElement | undefined {
    const holder = this.holders
      .get(id)
      ?.find((it) => it instanceof a.CT_NonVisualDrawingProps && it.id === id && partOf(it) === this.part);
    const shape = holder && shapeAround(holder);
    return shape && listedShape(outermost(shape));
  }

  /** The connector ends that are glued to an id. */
  endsAt(id: number): a.CT_Connection[] {
    const ends = this.ends.get(id);
    if (!ends) return [];
    const current = [...new Set(ends)].filter((end) => end.id === id && partOf(end) === this.part);
    this.ends.set(id, current);
    return current.slice();
  }

  private take(id: number, holder: XmlNode): void {
    file(this.holders, id, holder);
    if (id < HIGHEST_ID) this.last = Math.max(this.last, id);
  }

  private note(node: XmlNode): void {
    if (!MAY_HOLD_IDS.has(node.constructor)) return;
    if (node instanceof a.CT_NonVisualDrawingProps) this.take(node.id, node);
    else if (node instanceof a.CT_Connection) file(this.ends, node.id, node);
    else if (isShapeElement(node)) this.note(nonVisualOf(node).cNvPr);
    else if (isInkProperties(node)) this.take(Number(node.getAttribute('id')) || 0, node);
    if (node instanceof p.CT_Connector) this.note(node.nvCxnSpPr.cNvCxnSpPr);
    if (node instanceof a.CT_NonVisualConnectorProperties || HOLDERS_OF_SHAPES.some((type) => node instanceof type))
      for (const child of node.childElements) this.note(child);
  }
}

/** Whether a node is the extension element in which ink keeps its id. */
export function isInkProperties(node: XmlNode): boolean {
  return node instanceof RawNode && node.nodeName.localName === 'cNvPr';
}

const idsByRoot = new WeakMap<XmlNode, ShapeIds>();

/** The index of a part's shape ids. */
export function shapeIdsOf(part: Part): ShapeIds {
  let ids = idsByRoot.get(part.xml);
  if (!ids) idsByRoot.set(part.xml, (ids = new ShapeIds(part)));
  return ids;
}

/** A shape id that nothing in the part has or has had. */
export function nextShapeId(part: Part): number {
  return shapeIdsOf(part).next();
}

/** Gives every branch of a shape a new id, and returns it. */
export function renumber(part: Part, shape: ShapeElement): number {
  const id = nextShapeId(part);
  for (const twin of everyBranchOf(shape)) nonVisualOf(twin).cNvPr.id = id;
  return id;
}

/** Some producers repeat ids. This renumbers a shape whose id stands for another, so that it can be referred to. */
export function claimOwnId(part: Part, shape: ShapeElement): void {
  if (shapeIdsOf(part).shape(nonVisualOf(shape).cNvPr.id) !== shape) renumber(part, shape);
}
