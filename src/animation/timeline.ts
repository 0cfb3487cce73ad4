import type * as p from '../../generated/p.js';
import { Collection } from '../core/collection.js';
import { mainSequenceOf, triggerIdOf, type TimedElement } from '../core/sequences.js';
import { sequencesOf } from '../core/time-nodes.js';
import type { Shape } from '../shapes/shape.js';
import { checkShape } from './effect-target.js';
import { Sequence } from './sequence.js';

const keyOf = (shapeId: number | undefined, event = 'onClick', bookmark = ''): string =>
  `${shapeId} ${event} ${bookmark}`;

/** The sequences that a click on a shape, or a bookmark in a clip, starts. One is listed while it has effects. */
export class SequenceCollection extends Collection<Sequence> {
  private readonly known = new Map<string, Sequence>();

  /** @internal */
  constructor(private readonly slide: () => TimedElement) {
    super();
  }

  /** The sequence that a click on `triggerShape` starts. A shape has one, so asking again gives the same. */
  add(triggerShape: Shape): Sequence {
    const { id } = checkShape('triggerShape', triggerShape, this.slide());
    return this.sequenceFor(keyOf(id), id);
  }

  /** @internal */
  protected items(): readonly Sequence[] {
    return [...this.elements()].map(([key, element]) => this.sequenceFor(key, triggerIdOf(element)));
  }

  /** The elements, by what starts them. */
  private elements(): Map<string, p.CT_TLTimeNodeSequence> {
    const { timing } = this.slide();
    const main = mainSequenceOf(timing);
    const elements = new Map<string, p.CT_TLTimeNodeSequence>();
    for (const element of sequencesOf(timing)) {
      const start = element.cTn.stCondLst?.cond[0];
      let key = keyOf(triggerIdOf(element), start?.evt, start?.tgtEl?.bmkTgt?.bmkName);
      while (elements.has(key)) key += ' again';
      if (element !== main) elements.set(key, element);
    }
    return elements;
  }

  private sequenceFor(key: string, triggerId: number | undefined): Sequence {
    const sequence = this.known.get(key) ?? new Sequence(this.slide, () => this.elements().get(key), triggerId);
    this.known.set(key, sequence);
    return sequence;
  }
}

/** The animations of a slide. */
export class AnimationTimeline {
  /** The effects that play as the show moves forward. */
  readonly mainSequence: Sequence;
  /** The effects that play when a shape is clicked. */
  readonly interactiveSequences: SequenceCollection;

  /** @internal */
  constructor(private readonly slide: () => TimedElement) {
    this.mainSequence = new Sequence(slide, () => mainSequenceOf(slide().timing));
    this.interactiveSequences = new SequenceCollection(slide);
  }

  /** The generated `p:timing` element, if the slide has one. */
  get xml(): p.CT_SlideTiming | undefined {
    return this.slide().timing;
  }
}
