import type * as p from '../../generated/p.js';
import { checkInteger } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { facadeOf } from '../core/context.js';
import { derived } from '../core/derived.js';
import { addSequence, editTiming, type TimedElement } from '../core/sequences.js';
import { appendEffect, arrange, effectsOf, type TimeGroup } from '../core/time-nodes.js';
import { removeTimeNodes } from '../core/timing.js';
import { invalidOperation, invalidValue } from '../errors.js';
import type { AutoShape } from '../shapes/auto-shape.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { Shape } from '../shapes/shape.js';
import type { Paragraph } from '../text/paragraph.js';
import type { EffectSubtype, EffectTriggerType, EffectType } from './effect-enums.js';
import { addBuild, checkShape, checkTarget, shapeWithId, type Target } from './effect-target.js';
import { Effect } from './effect.js';
import { presetEffect, type EffectOptions } from './new-effect.js';

/** Effects in the order that they play. The file holds a sequence only while it has effects. */
export class Sequence extends Collection<Effect> {
  private readonly effectsIn = derived((sequence: p.CT_TLTimeNodeSequence) =>
    effectsOf(sequence).map((effect) => this.effectOf(effect)),
  );

  /** @internal */
  constructor(
    private readonly slide: () => TimedElement,
    private readonly element: () => p.CT_TLTimeNodeSequence | undefined,
    private readonly triggerId?: number,
  ) {
    super();
  }

  /** The generated `p:seq` element, if there is one. */
  get xml(): p.CT_TLTimeNodeSequence | undefined {
    return this.element();
  }

  /** The shape that starts the sequence; `undefined` for the main one. */
  get triggerShape(): AnyShape | undefined {
    return shapeWithId(this.slide(), this.triggerId);
  }

  /** Animates a shape or a paragraph, after the other effects. `EffectSubtype.NONE` picks the preset's default. */
  addEffect(
    target: Shape | Paragraph,
    effectType: EffectType,
    subtype: EffectSubtype = 'none',
    triggerType: EffectTriggerType = 'clickEffect',
    options: EffectOptions = {},
  ): Effect {
    const checked = checkTarget(target, this.slide());
    const effect = presetEffect(checked, effectType, subtype, triggerType, options);
    this.append(checked, [effect], false);
    return this.effectOf(effect);
  }

  /**
   * Animates the text of a shape one paragraph at a time, as PowerPoint's "By Paragraph" does:
   * indented paragraphs play with the one above them, and empty ones are passed over.
   */
  addEffectByParagraph(
    shape: AutoShape,
    effectType: EffectType,
    subtype: EffectSubtype = 'none',
    triggerType: EffectTriggerType = 'clickEffect',
    options: EffectOptions = {},
  ): Effect[] {
    const checked = checkShape('shape', shape, this.slide());
    const paragraphs = checked.kind === 'autoShape' ? checked.textFrame.paragraphs.toArray() : [];
    const filled = [...paragraphs.entries()].filter(([, { text, xml }]) => text.trim() !== '' || xml.m.length > 0);
    if (filled.length === 0) throw invalidValue('shape', shape, 'a shape with text');
    const effects = filled.map(([paragraph, { xml }], position) => {
      const trigger = position > 0 && xml.pPr?.lvl ? 'withEffect' : triggerType;
      return presetEffect({ shape: checked, paragraph }, effectType, subtype, trigger, options);
    });
    this.append({ shape: checked, paragraph: 0 }, effects, true);
    return effects.map((effect) => this.effectOf(effect));
  }

  /** Moves an effect to `index`. Every effect keeps its trigger. */
  reorder(index: number, effect: Effect): void {
    const from = this.positionOf(effect, 'effect');
    checkInteger('index', index, 0, this.length - 1);
    const order = this.map(({ xml }) => xml)
      .toSpliced(from, 1)
      .toSpliced(index, 0, effect.xml);
    const { xml } = this;
    if (xml && from !== index) editTiming(this.slide(), () => arrange(xml, order));
  }

  /** Removes an effect. */
  remove(effect: Effect): void {
    this.removeAt(this.positionOf(effect, 'effect'));
  }

  /** Removes the effect at `index`. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes every effect. */
  clear(): void {
    const { xml } = this;
    if (xml) editTiming(this.slide(), (timing) => removeTimeNodes(timing, new Set([xml])));
  }

  /** @internal */
  protected items(): readonly Effect[] {
    const { xml } = this;
    return xml ? this.effectsIn(xml) : [];
  }

  private effectOf(element: TimeGroup): Effect {
    return facadeOf(element, Effect, () => new Effect(element, this.slide()));
  }

  private append(target: Target, effects: readonly TimeGroup[], isComplete: boolean): void {
    if (this.triggerId !== undefined && !this.xml && !this.triggerShape) {
      throw invalidOperation('The shape that starts this sequence has been removed.');
    }
    editTiming(this.slide(), (timing) => {
      const sequence = this.xml ?? addSequence(timing, this.triggerId);
      addBuild(timing, target, effects, isComplete);
      for (const effect of effects) appendEffect(sequence, effect);
    });
  }
}
