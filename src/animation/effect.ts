import * as p from '../../generated/p.js';
import { checkBoolean, checkEnum } from '../core/checks.js';
import { isRetired } from '../core/context.js';
import { editTiming, type TimedElement } from '../core/sequences.js';
import { arrange, delayOf, effectsOf, retime, triggerOf } from '../core/time-nodes.js';
import { removeTimeNodes, targetOf } from '../core/timing.js';
import { invalidOperation } from '../errors.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { Paragraph } from '../text/paragraph.js';
import { EffectTriggerType, type EffectPresetClassType, type EffectSubtype, type EffectType } from './effect-enums.js';
import { shapeWithId } from './effect-target.js';
import { readDuration, readRepeatCount, writeDelay, writeDuration, writeRepeatCount } from './effect-timing.js';
import { effectTypeOf, PRESETS } from './presets/presets.js';

/** One animation: a row of PowerPoint's animation pane. */
export class Effect {
  /** @internal */
  constructor(
    /** The generated `p:par` element. */
    readonly xml: p.CT_TLTimeNodeParallel,
    private readonly slide: TimedElement,
  ) {}

  /** The preset; `undefined` for one that `EffectType` lacks. Such an effect can still be timed, moved and removed. */
  get type(): EffectType | undefined {
    return effectTypeOf(this.xml);
  }

  /** The direction or variant; `undefined` for one that `EffectSubtype` lacks. */
  get subtype(): EffectSubtype | undefined {
    const { type } = this;
    const { presetSubtype = 0 } = this.xml.cTn;
    const variant = type && PRESETS[type].variants.find(({ code }) => code === presetSubtype);
    return variant?.subtype ?? (presetSubtype === 0 ? 'none' : undefined);
  }

  /** Whether it is an entrance, an exit, an emphasis, a motion path or a command. */
  get presetClassType(): EffectPresetClassType | undefined {
    return this.xml.cTn.presetClass;
  }

  /** PowerPoint's number for the preset within its class. */
  get presetId(): number | undefined {
    return this.xml.cTn.presetID;
  }

  /** The shape that it animates, as a whole or in part. */
  get targetShape(): AnyShape | undefined {
    return shapeWithId(this.slide, targetOf(this.xml)?.spid);
  }

  /** The paragraphs that it animates; none if it animates the whole shape. */
  get targetParagraphs(): Paragraph[] {
    const range = targetOf(this.xml)?.txEl?.pRg;
    const shape = range && this.targetShape;
    return range && shape?.kind === 'autoShape'
      ? shape.textFrame.paragraphs.toArray().slice(range.st, range.end + 1)
      : [];
  }

  /** What starts it. */
  get triggerType(): EffectTriggerType {
    return triggerOf(this.xml);
  }
  set triggerType(trigger: EffectTriggerType) {
    checkEnum('triggerType', trigger, EffectTriggerType);
    this.edit((sequence) => {
      if (trigger === this.triggerType) return;
      this.xml.cTn.nodeType = trigger;
      arrange(sequence, effectsOf(sequence), this.xml);
    });
  }

  /** How long one play takes, in milliseconds: 0 if it happens at once, `Infinity` if it lasts until the slide ends. */
  get duration(): number {
    return readDuration(this.xml);
  }
  set duration(duration: number) {
    this.editTime(() => writeDuration(this.xml, duration));
  }

  /** How long it waits after its trigger, in milliseconds. */
  get delay(): number {
    return delayOf(this.xml.cTn);
  }
  set delay(delay: number) {
    this.editTime(() => writeDelay(this.xml, delay));
  }

  /** How many times it plays; `Infinity` repeats it until the slide ends. */
  get repeatCount(): number {
    return readRepeatCount(this.xml);
  }
  set repeatCount(count: number) {
    this.editTime(() => writeRepeatCount(this.xml, count));
  }

  /** Whether each play is followed by the same backwards. */
  get autoReverse(): boolean {
    return this.xml.cTn.autoRev ?? false;
  }
  set autoReverse(autoReverse: boolean) {
    checkBoolean('autoReverse', autoReverse);
    this.editTime(() => (this.xml.cTn.autoRev = autoReverse || undefined));
  }

  /** Removes the effect. Those after it keep their triggers. */
  remove(): void {
    this.edit((_, timing) => removeTimeNodes(timing, new Set([this.xml])));
  }

  private edit(change: (sequence: p.CT_TLTimeNodeSequence, timing: p.CT_SlideTiming) => void): void {
    const sequence = this.xml.ancestor(p.CT_TLTimeNodeSequence);
    if (!sequence || isRetired(this.xml)) throw invalidOperation('The effect has been removed.');
    editTiming(this.slide, (timing) => change(sequence, timing));
  }

  /** Changes when the effect ends, and with it when those after it start. */
  private editTime(change: () => void): void {
    this.edit(() => {
      change();
      const click = this.xml.ancestor(p.CT_TLTimeNodeParallel)?.ancestor(p.CT_TLTimeNodeParallel);
      if (click?.ancestor(p.CT_TLTimeNodeSequence)) retime(click);
    });
  }
}
