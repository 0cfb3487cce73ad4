import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import type { SlideElement } from '../core/inheritance.js';
import { nonVisualOf } from '../core/shape-elements.js';
import { forEach, isInFirstBranch, type ElementRule } from './element-rule.js';
import type { Report } from './finding.js';
import { shapeIdsIn } from './shape-rules.js';

const LONGEST_ADVANCE_TIME = 2 ** 31 - 1;

function checkTargets(timing: p.CT_SlideTiming, root: SlideElement, report: Report): void {
  const ids = new Set(shapeIdsIn(root).map(({ id }) => id));
  // Targets that are not numbers name legacy VML shapes.
  const isMissing = (spid: string | undefined): boolean =>
    spid !== undefined && /^\d+$/.test(spid) && !ids.has(Number(spid));
  for (const target of timing.descendants(p.CT_TLShapeTargetElement)) {
    const spid = target.getAttribute('spid');
    if (isMissing(spid))
      report('animation-target', target, `An animation targets the shape ${spid}, which is not on the slide.`);
  }
  const groups = new Set(timing.descendants(p.CT_TLCommonTimeNodeData).map(({ grpId }) => grpId));
  for (const build of timing.bldLst?.childElements ?? []) {
    const [spid, grpId] = [build.getAttribute('spid'), Number(build.getAttribute('grpId'))];
    if (isMissing(spid))
      report('animation-build', build, `A build entry names the shape ${spid}, which is not on the slide.`);
    else if (!(build instanceof p.CT_TLBuildParagraph) && !groups.has(grpId)) {
      report('animation-build', build, `A build entry names the group ${grpId}, which no animation uses.`);
    }
  }
  const sounds = root
    .descendants(p.CT_Picture)
    .map(nonVisualOf)
    .filter(({ nvPr }) => nvPr.audioFile ?? nvPr.wavAudioFile);
  for (const video of timing.descendants(p.CT_TLMediaNodeVideo)) {
    const spid = Number(video.cMediaNode.tgtEl.spTgt?.spid);
    if (sounds.some(({ cNvPr }) => cNvPr.id === spid))
      report('media-timing', video, 'A sound must be timed with p:audio, not p:video.');
  }
}

function checkSlide(root: SlideElement, report: Report): void {
  const timings = root.descendants(p.CT_SlideTiming);
  for (const elements of [timings, root.descendants(p.CT_SlideTransition)]) {
    const [, second] = elements.filter(isInFirstBranch);
    if (second)
      report(
        'second-timing',
        second,
        `The slide already has a ${second.nodeName.localName} element, perhaps in mc:AlternateContent.`,
      );
  }
  for (const timing of timings) checkTargets(timing, root, report);
}

/** The rules for transitions and animations. */
export const TIMING_RULES: readonly ElementRule[] = [
  forEach(p.CT_Slide, checkSlide),
  forEach(p.CT_SlideLayout, checkSlide),
  forEach(p.CT_SlideMaster, checkSlide),
  forEach(p.CT_SlideTransition, (transition, report, part) => {
    if ((transition.advTm ?? 0) > LONGEST_ADVANCE_TIME)
      report('office-limit', transition, `advTm must be at most ${LONGEST_ADVANCE_TIME}.`);
    for (const sound of transition.descendants(a.CT_EmbeddedWAVAudioFile)) {
      if (part.relationships.get(sound.embed)?.isExternal)
        report('media-timing', sound, 'The sound of a transition must be embedded.');
    }
  }),
  forEach(p.CT_TLCommonTimeNodeData, (node, report) => {
    if (node.spd === 0) report('office-limit', node, 'The speed of an animation cannot be 0.');
  }),
];
