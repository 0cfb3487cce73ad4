import * as p from '../../generated/p.js';
import { partOf } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';

// A sequence has three levels of `p:par`: a click, the steps that follow each other within it, and the
// effects that play together in a step.

/** A `p:par` at any of the three levels. */
export type TimeGroup = p.CT_TLTimeNodeParallel;

/** `repeatCount` is in thousandths. */
export const ONCE = 1000;

/** The groups directly inside a sequence or group. */
function groupsIn(node: TimeGroup | p.CT_TLTimeNodeSequence): readonly TimeGroup[] {
  return node.cTn.childTnLst?.par ?? [];
}

/** Whether a group is an effect. Other programs leave out levels, so its depth does not tell. */
function isEffect({ cTn }: TimeGroup): boolean {
  if (cTn.presetClass !== undefined || cTn.nodeType?.endsWith('Effect')) return true;
  return cTn.childTnLst !== undefined && !(cTn.childTnLst.childElements[0] instanceof p.CT_TLTimeNodeParallel);
}

/** The effects of a click, in order. */
function effectsOfClick(group: TimeGroup): TimeGroup[] {
  return isEffect(group) ? [group] : groupsIn(group).flatMap(effectsOfClick);
}

/** The effects of a sequence, in order. */
export function effectsOf(sequence: p.CT_TLTimeNodeSequence): TimeGroup[] {
  return groupsIn(sequence).flatMap(effectsOfClick);
}

/** The sequences of a slide: the main one, and those that a trigger starts. */
export function sequencesOf(timing: p.CT_SlideTiming | undefined): readonly p.CT_TLTimeNodeSequence[] {
  return timing?.tnLst?.par[0]?.cTn.childTnLst?.seq ?? [];
}

/** A time in milliseconds, where anything open-ended counts as none. */
export function finiteTime(time: p.ST_TLTime | undefined): number {
  return typeof time === 'number' ? time : 0;
}

/** How long a node waits before it starts, in milliseconds. */
export function delayOf(node: p.CT_TLCommonTimeNodeData): number {
  return finiteTime(node.stCondLst?.cond[0]?.delay);
}

/** The time nodes of the behaviours that an effect is made of. */
export function behavioursOf(effect: TimeGroup): p.CT_TLCommonTimeNodeData[] {
  return effect.cTn.childTnLst?.descendants(p.CT_TLCommonTimeNodeData) ?? [];
}

function endOf(node: p.CT_TLCommonTimeNodeData, duration: number): number {
  const plays = (finiteTime(node.repeatCount) || ONCE) / ONCE;
  return delayOf(node) + Math.round(duration * (node.autoRev ? 2 : 1) * plays);
}

/** How long one play of an effect lasts, in milliseconds. */
export function durationOf(effect: TimeGroup): number {
  const duration = Math.max(0, ...behavioursOf(effect).map((node) => endOf(node, finiteTime(node.dur))));
  // One millisecond is how PowerPoint spells "at once".
  return duration > 1 ? duration : 0;
}

/** When the last effect of a step ends, in milliseconds from its click. */
function endOfStep(step: TimeGroup): number {
  return groupsIn(step).reduce((end, it) => Math.max(end, endOf(it.cTn, durationOf(it))), 0) + delayOf(step.cTn);
}

/** Sets how long a node waits before it starts. */
export function setDelay(node: p.CT_TLCommonTimeNodeData, delay: number): void {
  const condition = node.stCondLst?.cond[0];
  if (condition) condition.delay = delay;
  else node.stCondLst = { cond: [{ delay }] };
}

/** Makes each step of a click start when the one before it ends. */
export function retime(click: TimeGroup): void {
  let start = 0;
  const steps = groupsIn(click).filter((step) => !isEffect(step));
  for (const step of steps) {
    setDelay(step.cTn, start);
    if (step !== steps.at(-1)) start = endOfStep(step);
  }
}

const lastIds = new WeakMap<p.CT_SlideTiming, { id: number }>();

function timeNodesIn(node: XmlNode): p.CT_TLCommonTimeNodeData[] {
  const nodes = node.descendants(p.CT_TLCommonTimeNodeData);
  return node instanceof p.CT_TLCommonTimeNodeData ? [node, ...nodes] : nodes;
}

function lastIdIn(timing: p.CT_SlideTiming): { id: number } {
  const known = lastIds.get(timing);
  if (known) return known;
  const last = { id: 0 };
  const note = (node: XmlNode): void => {
    for (const { id = 0 } of timeNodesIn(node)) last.id = Math.max(last.id, id);
  };
  note(timing);
  // Ids set through the typed XML count too.
  partOf(timing)?.watch((node) => node.ancestor(p.CT_SlideTiming) === timing && note(node));
  lastIds.set(timing, last);
  return last;
}

/** Gives an unused id to each time node that lacks one, in something just added to a slide's timing. */
export function numbered<T extends XmlNode>(added: T): T {
  const timing = added.ancestor(p.CT_SlideTiming);
  if (!timing) return added;
  const last = lastIdIn(timing);
  for (const node of timeNodesIn(added)) node.id ??= ++last.id;
  return added;
}

function addGroup(parent: TimeGroup | p.CT_TLTimeNodeSequence, cond: p.CT_TLTimeConditionInit[]): TimeGroup {
  return numbered(parent.cTn.draft('childTnLst').add('par', { cTn: { fill: 'hold', stCondLst: { cond } } }));
}

function lastGroupIn(node: TimeGroup | p.CT_TLTimeNodeSequence): TimeGroup | undefined {
  // Read from the end, so that appending does not slow down as the sequence grows.
  const last = node.cTn.childTnLst?.treeNode.children.at(-1)?.view;
  const group = last instanceof p.CT_TLTimeNodeParallel ? last : groupsIn(node).at(-1);
  return group && !isEffect(group) ? group : undefined;
}

/** What starts an effect. */
export function triggerOf({ cTn: { nodeType } }: TimeGroup): 'clickEffect' | 'withEffect' | 'afterEffect' {
  return nodeType === 'withEffect' || nodeType === 'afterEffect' ? nodeType : 'clickEffect';
}

const startsClick = (effect: TimeGroup): boolean => triggerOf(effect) === 'clickEffect';

function addClick(sequence: p.CT_TLTimeNodeSequence, first: TimeGroup): TimeGroup {
  const { id = 0, nodeType } = sequence.cTn;
  const isFirst = !lastGroupIn(sequence);
  if (isFirst && nodeType === 'interactiveSeq') return addGroup(sequence, [{ delay: 0 }]);
  const withSlide: p.CT_TLTimeConditionInit[] = startsClick(first)
    ? []
    : [{ evt: 'onBegin', delay: 0, tn: { val: id } }];
  return addGroup(sequence, [{ delay: 'indefinite' }, ...withSlide]);
}

/** Puts an effect at the end of a sequence, in the click and step that its trigger calls for. */
export function appendEffect(sequence: p.CT_TLTimeNodeSequence, effect: TimeGroup): void {
  const click = (startsClick(effect) ? undefined : lastGroupIn(sequence)) ?? addClick(sequence, effect);
  const last = lastGroupIn(click);
  const joinsLast = last && triggerOf(effect) !== 'afterEffect';
  const step = joinsLast ? last : addGroup(click, [{ delay: last ? endOfStep(last) : 0 }]);
  numbered(step.cTn.draft('childTnLst').append(effect));
}

function splitIntoClicks(effects: readonly TimeGroup[]): TimeGroup[][] {
  const clicks: TimeGroup[][] = [];
  for (const effect of effects) {
    if (clicks.length === 0 || startsClick(effect)) clicks.push([]);
    clicks.at(-1)?.push(effect);
  }
  return clicks;
}

/**
 * Makes `effects` the effects of a sequence. A click whose effects stay the same is kept as it is,
 * unless it holds `changed`.
 */
export function arrange(sequence: p.CT_TLTimeNodeSequence, effects: readonly TimeGroup[], changed?: TimeGroup): void {
  const before = groupsIn(sequence);
  const byFirst = new Map(before.map((click) => [effectsOfClick(click)[0], click]));
  const plan = splitIntoClicks(effects).map((wanted, index) => {
    const click = byFirst.get(wanted[0]);
    const held = click ? effectsOfClick(click) : [];
    const isSame = held.length === wanted.length && held.every((it, at) => it === wanted[at] && it !== changed);
    // The first click of a triggered sequence starts differently from the others.
    const startsAlike = sequence.cTn.nodeType !== 'interactiveSeq' || (index === 0) === (click === before[0]);
    return { wanted, kept: isSame && startsAlike ? click : undefined };
  });
  for (const click of before) click.detach();
  for (const { wanted, kept } of plan) {
    if (kept) sequence.cTn.draft('childTnLst').append(kept);
    else for (const effect of wanted) appendEffect(sequence, effect);
  }
}
