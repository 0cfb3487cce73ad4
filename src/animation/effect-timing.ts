import * as p from '../../generated/p.js';
import { checkMilliseconds } from '../core/time.js';
import { behavioursOf, delayOf, durationOf, finiteTime, ONCE, setDelay, type TimeGroup } from '../core/time-nodes.js';
import { invalidOperation, invalidValue } from '../errors.js';

/** The shortest duration that PowerPoint offers, in milliseconds. */
const SHORTEST = 10;
const MOST_REPEATS = 9999;

/** How long one play of an effect takes; `Infinity` if it lasts until the slide ends. */
export function readDuration(effect: TimeGroup): number {
  return behavioursOf(effect).some(({ dur }) => dur === 'indefinite') ? Infinity : durationOf(effect);
}

const isInstant = (node: p.CT_TLCommonTimeNodeData): boolean =>
  node.parentNode?.parentNode instanceof p.CT_TLSetBehavior && node.dur !== 'indefinite' && finiteTime(node.dur) <= 1;

/** Stretches the behaviours of an effect, each in proportion. Throws before it changes anything. */
export function writeDuration(effect: TimeGroup, value: number): void {
  const nodes = behavioursOf(effect);
  const current = readDuration(effect);
  if (value === current) return;
  const duration = checkMilliseconds('duration', value, SHORTEST);
  if (current === 0 || effect.cTn.presetClass === 'mediacall') {
    throw invalidOperation('This effect happens at once, and so has no duration to set.');
  }
  const stretch = (time: number): number => Math.round((time * duration) / current);
  for (const node of nodes) {
    const start = delayOf(node);
    if (current === Infinity) {
      if (node.dur === 'indefinite') node.dur = duration;
    } else if (isInstant(node)) {
      // What happens at the end, such as hiding the shape, starts a millisecond before it.
      if (start > 0) setDelay(node, Math.max(0, stretch(start + finiteTime(node.dur)) - finiteTime(node.dur)));
    } else {
      const end = start + finiteTime(node.dur);
      if (node.dur !== undefined)
        node.dur = node.autoRev
          ? Math.floor((finiteTime(node.dur) * duration) / current)
          : stretch(end) - stretch(start);
      if (start > 0) setDelay(node, stretch(start));
    }
  }
}

/** How many times an effect plays. */
export function readRepeatCount({ cTn: { repeatCount = ONCE } }: TimeGroup): number {
  return repeatCount === 'indefinite' ? Infinity : repeatCount / ONCE;
}

/** Sets how many times an effect plays. */
export function writeRepeatCount({ cTn }: TimeGroup, count: number): void {
  if (count !== Infinity && !(typeof count === 'number' && count >= 1 && count <= MOST_REPEATS)) {
    throw invalidValue('repeatCount', count, `a number from 1 to ${MOST_REPEATS}, or Infinity`);
  }
  cTn.repeatCount = count === Infinity ? 'indefinite' : count === 1 ? undefined : Math.round(count * ONCE);
  // A repeat "until next click" ends by a condition, which would cut the new count short.
  if (cTn.endCondLst?.cond.every(({ evt }) => evt === 'onNext')) cTn.endCondLst = undefined;
}

/** Sets how long an effect waits after its trigger. */
export function writeDelay({ cTn }: TimeGroup, delay: number): void {
  setDelay(cTn, checkMilliseconds('delay', delay));
}
