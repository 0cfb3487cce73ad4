import * as p from '../../generated/p.js';
import { AlternateBranch, AlternateContent, type XmlNode } from '../xml/nodes.js';
import { holdsAlternateContent } from '../xml/selection.js';
import { isRetired, retire } from './context.js';
import type { SlideElement } from './inheritance.js';
import { arrange, effectsOf, sequencesOf, type TimeGroup } from './time-nodes.js';

/** The `p:timing` of a slide, once for each branch if it stands in `mc:AlternateContent`. */
export function timingsOf(node: XmlNode): p.CT_SlideTiming[] {
  if (!holdsAlternateContent(node) && !(node instanceof AlternateContent)) return node.findChildren(p.CT_SlideTiming);
  return node.childElements.flatMap((child) => {
    if (child instanceof AlternateContent || child instanceof AlternateBranch) return timingsOf(child);
    return child instanceof p.CT_SlideTiming ? child : [];
  });
}

/** The id of the shape that a target names, if it names one. */
export function shapeIdOf({ spTgt, inkTgt, bmkTgt }: p.CT_TLTimeTargetElement): number | undefined {
  return inkTgt ? Number(inkTgt.spid) : (spTgt ?? bmkTgt)?.spid;
}

/** An entry of the build list, which says how an animated shape is taken apart. */
type Build = p.CT_TLBuildParagraph | p.CT_TLBuildDiagram | p.CT_TLOleBuildChart | p.CT_TLGraphicalObjectBuild;

/** Whether a node is an entry of the build list. */
export function isBuild(node: XmlNode): node is Build {
  const types = [p.CT_TLBuildParagraph, p.CT_TLBuildDiagram, p.CT_TLOleBuildChart, p.CT_TLGraphicalObjectBuild];
  return types.some((type) => node instanceof type);
}

const buildsOf = ({ bldLst }: p.CT_SlideTiming): Build[] => bldLst?.childElements.filter(isBuild) ?? [];

/** The first target of an effect that is a shape or a part of one. */
export function targetOf(effect: TimeGroup): p.CT_TLShapeTargetElement | undefined {
  return effect.cTn.childTnLst?.descendants(p.CT_TLShapeTargetElement)[0];
}

const buildKeyOf = (effect: TimeGroup): string => `${targetOf(effect)?.spid} ${effect.cTn.grpId}`;

/** Removes a node, and the list around it if nothing else is in it. */
function removeFromList(node: XmlNode): void {
  const list = node.parentNode;
  retire(node);
  if (list?.childElements.length === 0) list.detach();
}

/** Removes effects, sequences and media nodes from a slide's timing, with all that only served them. */
export function removeTimeNodes(timing: p.CT_SlideTiming, unwanted: ReadonlySet<XmlNode>): void {
  const emptied = new Set<XmlNode>();
  const removed: TimeGroup[] = [];
  for (const sequence of sequencesOf(timing)) {
    const effects = effectsOf(sequence);
    const isKept = (effect: TimeGroup): boolean => !unwanted.has(sequence) && !unwanted.has(effect);
    const kept = effects.filter(isKept);
    if (kept.length === effects.length) continue;
    for (const effect of effects) if (!isKept(effect)) removed.push(effect);
    if (kept.length > 0) arrange(sequence, kept);
    else emptied.add(sequence);
  }
  const gone = [...new Set([...unwanted, ...emptied])];
  const goneIds = new Set(gone.flatMap((node) => node.descendants(p.CT_TLCommonTimeNodeData)).map(({ id }) => id));
  for (const node of gone) if (!isRetired(node)) removeFromList(node);

  for (const { val, parentNode } of timing.descendants(p.CT_TLTriggerTimeNodeID)) {
    if (goneIds.has(val) && parentNode) removeFromList(parentNode);
  }
  const unusedBuilds = new Set(removed.map(buildKeyOf));
  for (const effect of sequencesOf(timing).flatMap(effectsOf)) unusedBuilds.delete(buildKeyOf(effect));
  for (const build of buildsOf(timing)) if (unusedBuilds.has(`${build.spid} ${build.grpId}`)) removeFromList(build);
}

/** The effect, sequence or media node that cannot do without a target. */
function dependentOn(node: XmlNode, effects: ReadonlySet<XmlNode>): XmlNode {
  const path: XmlNode[] = [];
  for (let above = node.parentNode; above; above = above.parentNode) path.push(above);
  const timeNode = path.find((above) => above.parentNode instanceof p.CT_TimeNodeList);
  return path.find((above) => effects.has(above)) ?? timeNode ?? node;
}

/** Removes the effects, sequences and media nodes that cannot do without some targets. */
export function removeDependents(timing: p.CT_SlideTiming, targets: readonly XmlNode[]): void {
  if (targets.length === 0) return;
  const effects = new Set(sequencesOf(timing).flatMap(effectsOf));
  removeTimeNodes(timing, new Set(targets.map((target) => dependentOn(target, effects))));
}

/**
 * Removes every animation of some shapes, every sequence that they trigger, and their media nodes.
 * PowerPoint discards all of a slide's animations if one names a shape that is not there.
 */
export function removeAnimationsOf(slideRoot: SlideElement, shapeIds: Iterable<number>): void {
  const ids = new Set<number | undefined>(shapeIds);
  for (const timing of timingsOf(slideRoot)) {
    for (const build of buildsOf(timing)) if (ids.has(build.spid)) removeFromList(build);
    const targets = timing.descendants(p.CT_TLTimeTargetElement).filter((target) => ids.has(shapeIdOf(target)));
    removeDependents(timing, targets);
  }
}
