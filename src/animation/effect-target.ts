import * as p from '../../generated/p.js';
import type { TimedElement } from '../core/sequences.js';
import { shapeAround, type ShapeElement } from '../core/shape-elements.js';
import { effectsOf, sequencesOf, type TimeGroup } from '../core/time-nodes.js';
import { isBuild, targetOf } from '../core/timing.js';
import { deckOf } from '../core/context.js';
import { invalidValue } from '../errors.js';
import { partOf } from '../opc/part.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import { shapeIdsOf } from '../shapes/shape-ids.js';
import { Shape } from '../shapes/shape.js';
import { paragraphsIn } from '../text/content.js';
import { Paragraph } from '../text/paragraph.js';
import type { XmlNode } from '../xml/nodes.js';

/** A shape of the slide, or one paragraph of it. */
export interface Target {
  readonly shape: AnyShape;
  /** The index of the paragraph. */
  readonly paragraph?: number | undefined;
}

/** A shape that is on this slide. */
export function checkShape(property: string, shape: unknown, slide: TimedElement): AnyShape {
  const part = partOf(slide);
  // `instanceof` cannot tell the type of the element.
  const element = shape instanceof Shape ? (shape.xml as ShapeElement) : undefined;
  if (!part || !element || partOf(element) !== part) throw invalidValue(property, shape, 'a shape of this slide');
  return deckOf(part).shapeOf(element);
}

/** What a caller asked to animate. */
export function checkTarget(target: unknown, slide: TimedElement): Target {
  if (!(target instanceof Paragraph)) return { shape: checkShape('target', target, slide) };
  const [part, element] = [partOf(slide), shapeAround(target.xml)];
  if (!part || partOf(target.xml) !== part || !(element instanceof p.CT_Shape) || !element.txBody) {
    throw invalidValue(
      'target',
      target,
      'a paragraph of a shape of this slide; the paragraphs of a table cannot be animated',
    );
  }
  return { shape: deckOf(part).shapeOf(element), paragraph: paragraphsIn(element.txBody).indexOf(target.xml) };
}

/** A target as the file names it. */
export function targetElement({ shape, paragraph }: Target): p.CT_TLTimeTargetElementInit {
  const txEl = paragraph === undefined ? undefined : { pRg: { st: paragraph, end: paragraph } };
  return { spTgt: { spid: shape.id, txEl } };
}

/** The shape of a slide that has this id. */
export function shapeWithId(slide: TimedElement, id: number | undefined): AnyShape | undefined {
  const part = partOf(slide);
  const element = part && id !== undefined ? shapeIdsOf(part).shape(id) : undefined;
  return part && element && deckOf(part).shapeOf(element);
}

/** Whether a shape shows more than its text. */
function hasBackground({ spPr, style }: p.CT_Shape): boolean {
  const isFilled = spPr.solidFill ?? spPr.gradFill ?? spPr.blipFill ?? spPr.pattFill ?? spPr.grpFill;
  return Boolean(style ?? isFilled ?? (spPr.ln && !spPr.ln.noFill));
}

/** The group of paragraph effects that another can join: those of its class that leave its paragraph alone. */
function joinableGroup(timing: p.CT_SlideTiming, { shape, paragraph }: Target, effect: TimeGroup): number | undefined {
  const build = timing.bldLst?.bldP.findLast((it) => it.spid === shape.id && it.build === 'p');
  if (!build) return undefined;
  const clashes = (other: TimeGroup): boolean => {
    const target = other.cTn.grpId === build.grpId ? targetOf(other) : undefined;
    if (target?.spid !== shape.id) return false;
    return other.cTn.presetClass !== effect.cTn.presetClass || target.txEl?.pRg?.st === paragraph;
  };
  return sequencesOf(timing).flatMap(effectsOf).some(clashes) ? undefined : build.grpId;
}

const nextGroupIds = new WeakMap<p.CT_SlideTiming, Map<number, number>>();

/** A group id that no build of a shape has. The build list is read once, and then watched. */
function nextGroupId(timing: p.CT_SlideTiming, shapeId: number): number {
  const known = nextGroupIds.get(timing);
  if (known) return known.get(shapeId) ?? 0;
  const next = new Map<number, number>();
  const note = (node: XmlNode): void => {
    if (isBuild(node)) next.set(node.spid, Math.max(next.get(node.spid) ?? 0, node.grpId + 1));
    else if (node instanceof p.CT_BuildList) node.childElements.forEach(note);
  };
  timing.childElements.forEach(note);
  partOf(timing)?.watch(note);
  nextGroupIds.set(timing, next);
  return next.get(shapeId) ?? 0;
}

/**
 * Ties new effects on one shape to an entry in the build list, as PowerPoint does for shapes that
 * it can take apart. `isComplete` says that they cover all of the shape's paragraphs.
 */
export function addBuild(
  timing: p.CT_SlideTiming,
  target: Target,
  effects: readonly TimeGroup[],
  isComplete: boolean,
): void {
  const { shape, paragraph } = target;
  const isGraphic = shape.kind === 'chart' || shape.kind === 'smartArt';
  if (!effects[0] || !(isGraphic || shape.xml instanceof p.CT_Shape)) return;
  let grpId = paragraph === undefined || isComplete ? undefined : joinableGroup(timing, target, effects[0]);
  if (grpId === undefined) {
    const spid = shape.id;
    grpId = nextGroupId(timing, spid);
    const builds = timing.draft('bldLst');
    if (!(shape.xml instanceof p.CT_Shape)) builds.add('bldGraphic', { spid, grpId, bldAsOne: {} });
    else if (paragraph === undefined)
      builds.add('bldP', { spid, grpId, animBg: hasBackground(shape.xml) || undefined });
    else builds.add('bldP', { spid, grpId, uiExpand: isComplete ? undefined : true, build: 'p' });
  }
  for (const { cTn } of effects) cTn.grpId = grpId;
}
