import * as p from '../../generated/p.js';
import { MEDIA_COMMANDS, newMediaCommand } from '../core/media-commands.js';
import { addSequence, mainSequenceOf, newEffect, onSlide, rootListOf } from '../core/sequences.js';
import { appendEffect, arrange, effectsOf, numbered, triggerOf, type TimeGroup } from '../core/time-nodes.js';
import { targetOf } from '../core/timing.js';
import type { MediaKind } from './media-formats.js';

// How a clip plays is not in its shape, but in the slide's timing.

/** PowerPoint's volume for a new clip, in thousandths of a percent. */
export const USUAL_VOLUME = 80_000;

/** The node that holds a clip's settings. */
export function mediaNodeOf(
  timing: p.CT_SlideTiming | undefined,
  spid: number,
): p.CT_TLCommonMediaNodeData | undefined {
  return timing?.descendants(p.CT_TLCommonMediaNodeData).find(({ tgtEl }) => tgtEl.spTgt?.spid === spid);
}

/** Adds the node that holds a clip's settings. */
export function addMediaNode(timing: p.CT_SlideTiming, kind: MediaKind, spid: number): p.CT_TLCommonMediaNodeData {
  const endCondLst = kind === 'audio' ? onSlide('onStopAudio') : undefined;
  const cTn = { fill: 'hold', display: false, stCondLst: { cond: [{ delay: 'indefinite' }] }, endCondLst } as const;
  const init = { cMediaNode: { vol: USUAL_VOLUME, cTn, tgtEl: { spTgt: { spid } } } };
  const list = rootListOf(timing);
  return numbered(kind === 'audio' ? list.add('audio', init) : list.add('video', init)).cMediaNode;
}

function commandEffect(command: keyof typeof MEDIA_COMMANDS, spid: number): TimeGroup {
  const node = {
    presetID: MEDIA_COMMANDS[command].presetID,
    presetClass: 'mediacall',
    nodeType: 'clickEffect',
  } as const;
  return newEffect(node, [newMediaCommand(command, { spTgt: { spid } })]);
}

/** Gives a new clip what PowerPoint gives one: it plays on the next click, and a click on a film pauses it. */
export function addPlayback(timing: p.CT_SlideTiming, kind: MediaKind, spid: number): void {
  appendEffect(mainSequenceOf(timing) ?? addSequence(timing), commandEffect('play', spid));
  addMediaNode(timing, kind, spid);
  if (kind === 'video') appendEffect(addSequence(timing, spid), commandEffect('pause', spid));
}

function plays(effect: TimeGroup, spid: number): boolean {
  const { presetClass, presetID } = effect.cTn;
  return presetClass === 'mediacall' && presetID === MEDIA_COMMANDS.play.presetID && targetOf(effect)?.spid === spid;
}

/** Whether a clip starts before any click. */
export function isAutoplay(timing: p.CT_SlideTiming | undefined, spid: number): boolean {
  const main = mainSequenceOf(timing);
  const first = (main ? effectsOf(main) : []).find(
    (effect) => plays(effect, spid) || triggerOf(effect) === 'clickEffect',
  );
  const start = mediaNodeOf(timing, spid)?.cTn.stCondLst?.cond[0];
  return (
    (first !== undefined && triggerOf(first) !== 'clickEffect') || (typeof start?.delay === 'number' && !start.evt)
  );
}

/** Makes a clip start with the slide, or else on a click after every other effect. */
export function setAutoplay(
  timing: p.CT_SlideTiming,
  node: p.CT_TLCommonMediaNodeData,
  spid: number,
  autoplay: boolean,
): void {
  if (autoplay === isAutoplay(timing, spid)) return;
  node.cTn.stCondLst = { cond: [{ delay: 'indefinite' }] };
  const main = mainSequenceOf(timing) ?? addSequence(timing);
  const effects = effectsOf(main);
  const play = effects.find((effect) => plays(effect, spid)) ?? commandEffect('play', spid);
  const others = effects.filter((effect) => effect !== play);
  // Beside an effect that starts with the slide already, so that neither waits for the other.
  const joins = others[0] !== undefined && triggerOf(others[0]) !== 'clickEffect';
  play.cTn.nodeType = autoplay ? (joins ? 'withEffect' : 'afterEffect') : 'clickEffect';
  arrange(main, others.toSpliced(autoplay ? Number(joins) : others.length, 0, play), play);
}
