import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { partOf } from '../opc/part.js';
import { removeDependents, timingsOf } from './timing.js';

/** The ranges by which the animations in one timing name paragraphs of a shape. */
function rangesIn(timing: p.CT_SlideTiming, shape: p.CT_Shape): p.CT_IndexRange[] {
  const { id } = shape.nvSpPr.cNvPr;
  return timing.descendants(p.CT_TLShapeTargetElement).flatMap(({ spid, txEl }) => (spid === id && txEl?.pRg) || []);
}

/**
 * Runs an edit that adds or removes paragraphs of a body. Animations name paragraphs by number, so
 * they are made to follow theirs. One whose paragraph has gone goes too, unless a new one took its place.
 */
export function keepingAnimations<T>(body: a.CT_TextBody, edit: () => T): T {
  const shape = body.parentNode;
  if (!(shape instanceof p.CT_Shape)) return edit();
  const part = partOf(body);
  const timings = part && timingsOf(part.xml);
  return timings?.length ? followingParagraphs(timings, shape, body, edit) : edit();
}

function followingParagraphs<T>(timings: p.CT_SlideTiming[], shape: p.CT_Shape, body: a.CT_TextBody, edit: () => T): T {
  const animated = timings
    .map((timing) => ({ timing, ranges: rangesIn(timing, shape) }))
    .filter(({ ranges }) => ranges.length > 0);
  if (animated.length === 0) return edit();

  const before = body.p;
  const result = edit();
  const after = body.p;
  const [old, positions] = [new Set(before), new Map(after.map((paragraph, index) => [paragraph, index]))];
  const moved = before.map((paragraph, index) => {
    const successor = after[index];
    return positions.get(paragraph) ?? (successor && !old.has(successor) ? index : undefined);
  });
  for (const { timing, ranges } of animated) {
    const lost = ranges.filter((range) => {
      const left = moved.slice(range.st, range.end + 1).filter((index) => index !== undefined);
      if (left.length > 0) Object.assign(range, { st: left[0], end: left.at(-1) });
      return left.length === 0;
    });
    removeDependents(timing, lost);
  }
  return result;
}
