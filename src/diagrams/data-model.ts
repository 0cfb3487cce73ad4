import * as a from '../../generated/a.js';
import * as dgm from '../../generated/dgm.js';
import * as dsp from '../../generated/dsp.js';
import { paragraphsIn, textOfBody } from '../text/content.js';
import { setBodyText } from '../text/writing.js';

// A diagram is a list of points and a list of connections. `parOf` connections make the tree of
// nodes, and `presOf` connections tie nodes to the shapes of the drawing that show them.

/** A point of the tree, with its place there. */
export interface TreePoint {
  readonly point: dgm.CT_Pt;
  readonly parent: dgm.CT_Pt | undefined;
  readonly level: number;
}

/** Ids are GUIDs, whose case does not count, or numbers. */
const keyOf = (id: dgm.ST_ModelId): string => String(id).toUpperCase();

function connectionsOf(model: dgm.CT_DataModel, type: dgm.ST_CxnType): dgm.CT_Cxn[] {
  return model.cxnLst?.cxn.filter((connection) => (connection.type ?? 'parOf') === type) ?? [];
}

function pointsById(model: dgm.CT_DataModel): Map<string, dgm.CT_Pt> {
  return new Map(model.ptLst.pt.map((point) => [keyOf(point.modelId), point]));
}

/** The point that stands for the diagram as a whole. */
export function documentPointOf(model: dgm.CT_DataModel | undefined): dgm.CT_Pt | undefined {
  return model?.ptLst.pt.find(({ type }) => type === 'doc');
}

/** Every node, each before its children. */
export function treeOf(model: dgm.CT_DataModel): TreePoint[] {
  const unvisited = pointsById(model);
  const childIds = new Map<string, string[]>();
  for (const { srcId, destId } of connectionsOf(model, 'parOf').sort((left, right) => left.srcOrd - right.srcOrd)) {
    const siblings = childIds.get(keyOf(srcId)) ?? [];
    childIds.set(keyOf(srcId), siblings);
    siblings.push(keyOf(destId));
  }
  const root = documentPointOf(model);
  const tree: TreePoint[] = [];
  const pending: TreePoint[] = root ? [{ point: root, parent: undefined, level: -1 }] : [];
  if (root) unvisited.delete(keyOf(root.modelId));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = next.point === root ? undefined : next.point;
    if (parent) tree.push(next);
    for (const id of childIds.get(keyOf(next.point.modelId))?.toReversed() ?? []) {
      const point = unvisited.get(id);
      if (point) pending.push({ point, parent, level: next.level + 1 });
      unvisited.delete(id);
    }
  }
  return tree;
}

/** The text of a point. */
export function textOfPoint({ t }: dgm.CT_Pt): string {
  return t ? textOfBody(t) : '';
}

const paragraphCount = ({ t }: dgm.CT_Pt): number => Math.max(1, t ? paragraphsIn(t).length : 0);

/** Gives `text` to the paragraphs of a drawn shape that show `point`, which is one of the points that it shows. */
function redraw(body: a.CT_TextBody, shown: readonly dgm.CT_Pt[], point: dgm.CT_Pt, text: string): void {
  const paragraphs = paragraphsIn(body);
  const countOf = (points: readonly dgm.CT_Pt[]): number => points.reduce((sum, it) => sum + paragraphCount(it), 0);
  if (paragraphs.length !== countOf(shown)) {
    // The drawing was out of step already, so no paragraph can be told to be this point's.
    return setBodyText(body, shown.map((it) => (it === point ? text : textOfPoint(it))).join('\n'));
  }
  const start = countOf(shown.slice(0, shown.indexOf(point)));
  const old = paragraphs.slice(start, start + paragraphCount(point));
  const rewritten = new a.CT_TextBody({ p: old });
  setBodyText(rewritten, text);
  for (const paragraph of rewritten.p) body.insertBefore(paragraph, old[0]?.parentNode === body ? old[0] : undefined);
  for (const paragraph of old) paragraph.detach();
}

/** Sets the text of a point, in the data and in every drawn shape that shows it. */
export function setTextOfPoint(
  model: dgm.CT_DataModel,
  drawing: dsp.CT_Drawing | undefined,
  point: dgm.CT_Pt,
  text: string,
): void {
  const points = pointsById(model);
  const presentations = connectionsOf(model, 'presOf').sort((left, right) => left.destOrd - right.destOrd);
  const id = keyOf(point.modelId);
  const shapeIds = new Set(presentations.filter(({ srcId }) => keyOf(srcId) === id).map(({ destId }) => keyOf(destId)));
  // A shape with no text body is only the node's background or line.
  for (const { modelId, txBody } of drawing?.descendants(dsp.CT_Shape) ?? []) {
    if (!txBody || !shapeIds.has(keyOf(modelId))) continue;
    const sources = presentations.filter(({ destId }) => keyOf(destId) === keyOf(modelId));
    redraw(
      txBody,
      sources.flatMap(({ srcId }) => points.get(keyOf(srcId)) ?? []),
      point,
      text,
    );
  }
  for (const twin of model.ptLst.descendants(dgm.CT_Pt).filter(({ modelId }) => keyOf(modelId) === id)) {
    setBodyText(twin.getOrAdd('t', { lstStyle: {} }), text);
    // PowerPoint shows its prompt, not the text, in a node that is marked as a placeholder.
    if (text !== '' && twin.prSet?.phldr) twin.prSet.phldr = undefined;
  }
}
