import * as p from '../../generated/p.js';
import * as p14 from '../../generated/p14.js';
import type { XmlNode } from '../xml/nodes.js';
import { checkWritable } from './context.js';
import { numbered, sequencesOf, type TimeGroup } from './time-nodes.js';
import { removeDependents, shapeIdOf, timingsOf } from './timing.js';

/** The root of a part that can have animations. */
export type TimedElement = p.CT_Slide | p.CT_SlideLayout | p.CT_SlideMaster;

/** The main sequence of a slide, if it has one. */
export function mainSequenceOf(timing: p.CT_SlideTiming | undefined): p.CT_TLTimeNodeSequence | undefined {
  return sequencesOf(timing).find(({ cTn }) => cTn.nodeType === 'mainSeq');
}

/** The id of the shape that starts a sequence. */
export function triggerIdOf({ cTn }: p.CT_TLTimeNodeSequence): number | undefined {
  const target = cTn.stCondLst?.cond[0]?.tgtEl;
  return target && shapeIdOf(target);
}

/** The list that holds a slide's sequences and media nodes. It is a draft while there are none. */
export function rootListOf(timing: p.CT_SlideTiming): p.CT_TimeNodeList {
  const list = timing.getOrAdd('tnLst', {});
  const root =
    list.par[0] ?? numbered(list.add('par', { cTn: { dur: 'indefinite', restart: 'never', nodeType: 'tmRoot' } }));
  return root.cTn.draft('childTnLst');
}

/** A list of one condition: an event on the slide itself. */
export function onSlide(evt: p.ST_TLTriggerEvent): p.CT_TLTimeConditionListInit {
  return { cond: [{ evt, delay: 0, tgtEl: { sldTgt: {} } }] };
}

/** Adds the main sequence or, given a shape's id, a sequence that a click on the shape starts. */
export function addSequence(timing: p.CT_SlideTiming, triggerId?: number): p.CT_TLTimeNodeSequence {
  const list = rootListOf(timing);
  const common = { concurrent: true, nextAc: 'seek' } as const;
  if (triggerId === undefined) {
    const cTn = { dur: 'indefinite', nodeType: 'mainSeq' } as const;
    const main = { ...common, cTn, prevCondLst: onSlide('onPrev'), nextCondLst: onSlide('onNext') };
    return numbered(list.add('seq', main, list.childElements[0]));
  }
  const onClick = { cond: [{ evt: 'onClick', delay: 0, tgtEl: { spTgt: { spid: triggerId } } }] } as const;
  const cTn = {
    restart: 'whenNotActive',
    fill: 'hold',
    evtFilter: 'cancelBubble',
    nodeType: 'interactiveSeq',
    stCondLst: onClick,
    endSync: { evt: 'end', delay: 0, rtn: { val: 'all' } },
  } as const;
  return numbered(list.add('seq', { ...common, cTn, nextCondLst: onClick }));
}

/** An effect that is in no sequence yet. `node` says which preset it is and what starts it. */
export function newEffect(node: p.CT_TLCommonTimeNodeDataInit, behaviours: readonly XmlNode[]): TimeGroup {
  return new p.CT_TLTimeNodeParallel({
    cTn: {
      presetSubtype: 0,
      fill: 'hold',
      ...node,
      stCondLst: { cond: [{ delay: 0 }] },
      childTnLst: { children: behaviours },
    },
  });
}

function dropExtensionAttributes(node: XmlNode): void {
  for (const { name } of node.rawAttributes) {
    if (name.namespace === p14.schemaNamespace.uri)
      node.setAttribute(`p14:${name.localName}`, undefined, name.namespace);
  }
  node.childElements.forEach(dropExtensionAttributes);
}

/** A copy of a slide's timing for readers that know only the standard. */
function standardCopy(timing: p.CT_SlideTiming): p.CT_SlideTiming {
  const copy = timing.clone();
  removeDependents(copy, copy.descendants(p14.CT_MediaBookmarkTarget));
  dropExtensionAttributes(copy);
  return copy;
}

/** Runs an edit on a slide's timing, which is added if need be. Its twin in an `mc:Fallback` follows. */
export function editTiming<T>(root: TimedElement, edit: (timing: p.CT_SlideTiming) => T): T {
  checkWritable(root);
  const timing = root.timing ?? root.draft('timing');
  const result = edit(timing);
  for (const twin of timingsOf(root)) if (twin !== timing) twin.parentNode?.append(standardCopy(timing));
  return result;
}
