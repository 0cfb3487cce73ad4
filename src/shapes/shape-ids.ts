import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { slideElementOf } from '../core/inheritance.js';
import { isShapeElement, nonVisualOf } from '../core/shape-elements.js';
import type { Part } from '../opc/part.js';
import { AlternateBranch, AlternateContent, RawNode, type XmlNode } from '../xml/nodes.js';

/** No real deck has a shape id above this, so PowerPoint may not accept one. */
const HIGHEST_ID = 2 ** 31 - 1;

/** Hands out shape ids in constant time. It watches the part, so ids set through the typed XML count too. */
class ShapeIds {
  private readonly used = new Set<number>();
  private last = 1;

  constructor(part: Part) {
    const tree = slideElementOf(part)?.cSld.spTree;
    if (tree) this.note(tree);
    for (const control of slideElementOf(part)?.cSld.controls?.descendants(a.CT_NonVisualDrawingProps) ?? [])
      this.note(control);
    part.watch((element) => this.note(element));
  }

  next(): number {
    do this.last = this.last >= HIGHEST_ID ? 2 : this.last + 1;
    while (this.used.has(this.last));
    return this.last;
  }

  private take(id: number): void {
    this.used.add(id);
    if (id < HIGHEST_ID) this.last = Math.max(this.last, id);
  }

  private note(node: XmlNode): void {
    if (node instanceof a.CT_NonVisualDrawingProps) this.take(node.id);
    else if (isShapeElement(node)) this.take(nonVisualOf(node).cNvPr.id);
    // Ink keeps its id in an extension element.
    else if (node instanceof RawNode && node.nodeName.localName === 'cNvPr')
      this.take(Number(node.getAttribute('id')) || 0);
    const mayHoldShapes = [p.CT_GroupShape, p.CT_Rel, AlternateContent, AlternateBranch, RawNode].some(
      (type) => node instanceof type,
    );
    if (mayHoldShapes) for (const child of node.childElements) this.note(child);
  }
}

const idsByRoot = new WeakMap<XmlNode, ShapeIds>();

/** A shape id that nothing in the part has or has had. */
export function nextShapeId(part: Part): number {
  let ids = idsByRoot.get(part.xml);
  if (!ids) idsByRoot.set(part.xml, (ids = new ShapeIds(part)));
  return ids.next();
}
