import * as p from '../../generated/p.js';
import { checkBoolean, checkEnum } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import type { TimedElement } from '../core/sequences.js';
import { outermost } from '../core/shape-elements.js';
import { checkMilliseconds, parseMilliseconds } from '../core/time.js';
import { invalidOperation, invalidValue, show } from '../errors.js';
import { XMLNS_NAMESPACE } from '../xml/names.js';
import { effectIn, namespaceNeededBy, standardTransition, TRANSITION_EFFECTS, typeOf } from './transition-effects.js';
import type { OptionSpec, TransitionOption } from './transition-effects.js';
import { TransitionSpeed, TransitionType } from './transition-enums.js';
import type { Orientation, TransitionDirection, TransitionMorphType, TransitionPattern } from './transition-enums.js';

/** Declarations of namespaces say nothing, and PowerPoint puts them on a transition. */
const saysAnything = ({ childElements, rawAttributes }: p.CT_SlideTransition): boolean =>
  childElements.length > 0 || rawAttributes.some(({ name }) => name.namespace !== XMLNS_NAMESPACE);

const DURATIONS: Readonly<Record<TransitionSpeed, number>> = { fast: 500, med: 750, slow: 1000 };

/**
 * How a slide comes into view, and when the show moves on from it. An option such as `direction`
 * belongs to some types only: on the others it reads as `undefined`, and setting it throws.
 */
export class SlideShowTransition {
  /** @internal */
  constructor(private readonly slide: () => TimedElement) {}

  /** The generated `p:transition` element, if the slide has one. */
  get xml(): p.CT_SlideTransition | undefined {
    return this.slide().transition;
  }

  /** The effect; `undefined` if the file has one that is not known. Changing it resets the options. */
  get type(): TransitionType | undefined {
    return typeOf(this.xml);
  }
  set type(type: TransitionType | undefined) {
    const { markup } = TRANSITION_EFFECTS[checkEnum('type', type ?? 'none', TransitionType)];
    this.edit((transition) => {
      if (type === typeOf(transition)) return;
      effectIn(transition)?.detach();
      Object.assign(transition, markup);
    });
  }

  /** How long the effect takes, in milliseconds. Setting it also sets the nearest `speed`, for older readers. */
  get duration(): number {
    return parseMilliseconds(this.xml?.dur) ?? DURATIONS[this.speed];
  }
  set duration(duration: number | undefined) {
    const exact = duration === undefined ? undefined : checkMilliseconds('duration', duration);
    const speed = (time: number): TransitionSpeed =>
      time <= DURATIONS.fast ? 'fast' : time < DURATIONS.slow ? 'med' : 'slow';
    this.edit((transition) => {
      transition.spd = exact === undefined ? undefined : speed(exact);
      transition.dur = exact?.toString();
    });
  }

  /** The speed. Setting it replaces an exact `duration`. */
  get speed(): TransitionSpeed {
    return this.xml?.spd ?? 'fast';
  }
  set speed(speed: TransitionSpeed | undefined) {
    if (speed !== undefined) checkEnum('speed', speed, TransitionSpeed);
    this.edit((transition) => Object.assign(transition, { spd: speed, dur: undefined }));
  }

  /** Whether a click moves on to the next slide. */
  get advanceOnClick(): boolean {
    return this.xml?.advClick ?? true;
  }
  set advanceOnClick(advance: boolean | undefined) {
    if (advance !== undefined) checkBoolean('advanceOnClick', advance);
    this.edit((transition) => (transition.advClick = advance));
  }

  /** The time after which the show moves on by itself, in milliseconds; `undefined` if it waits. */
  get advanceAfterTime(): number | undefined {
    return this.xml?.advTm;
  }
  set advanceAfterTime(time: number | undefined) {
    const checked = time === undefined ? undefined : checkMilliseconds('advanceAfterTime', time);
    this.edit((transition) => (transition.advTm = checked));
  }

  /** The way that the effect moves. */
  get direction(): TransitionDirection | undefined {
    return this.read('direction');
  }
  set direction(direction: TransitionDirection | undefined) {
    this.write('direction', direction);
  }

  /** The axis of `BLINDS`, `CHECKER`, `COMB`, `RANDOM_BAR`, `SPLIT`, `DOORS` and `WINDOW`. */
  get orientation(): Orientation | undefined {
    return this.read('orientation');
  }
  set orientation(orientation: Orientation | undefined) {
    this.write('orientation', orientation);
  }

  /** Whether `CUT`, `FADE` or `REVEAL` passes through a black screen. */
  get throughBlack(): boolean | undefined {
    return this.read('throughBlack');
  }
  set throughBlack(throughBlack: boolean | undefined) {
    this.write('throughBlack', throughBlack);
  }

  /** How many spokes `WHEEL` has: 1, 2, 3, 4 or 8. */
  get spokes(): number | undefined {
    return this.read('spokes');
  }
  set spokes(spokes: number | undefined) {
    this.write('spokes', spokes);
  }

  /** The pieces of `GLITTER` or `SHRED`. */
  get pattern(): TransitionPattern | undefined {
    return this.read('pattern');
  }
  set pattern(pattern: TransitionPattern | undefined) {
    this.write('pattern', pattern);
  }

  /** Whether `FLYTHROUGH` bounces. */
  get hasBounce(): boolean | undefined {
    return this.read('hasBounce');
  }
  set hasBounce(hasBounce: boolean | undefined) {
    this.write('hasBounce', hasBounce);
  }

  /** What `MORPH` matches between the two slides. */
  get morphType(): TransitionMorphType | undefined {
    return this.read('morphType');
  }
  set morphType(morphType: TransitionMorphType | undefined) {
    this.write('morphType', morphType);
  }

  /** Whether `FALL_OVER`, `DRAPE`, `WIND`, `PEEL_OFF`, a page curl, `AIRPLANE` or `ORIGAMI` is mirrored left to right. */
  get mirrored(): boolean | undefined {
    return this.read('mirrored');
  }
  set mirrored(mirrored: boolean | undefined) {
    this.write('mirrored', mirrored);
  }

  private specOf(option: TransitionOption): OptionSpec | undefined {
    return TRANSITION_EFFECTS[this.type ?? 'none'].options?.[option];
  }

  private read<T>(option: TransitionOption): T | undefined {
    const spec = this.specOf(option);
    // The schema and the table give each option only values of its own type.
    return spec && ((effectIn(this.xml)?.[spec.attribute] ?? spec.values[0]) as T);
  }

  private write(option: TransitionOption, value: string | number | boolean | undefined): void {
    const spec = this.specOf(option);
    if (!spec) {
      if (value === undefined) return;
      throw invalidOperation(`A transition of type ${show(this.type)} has no ${option}. Set the type first.`);
    }
    if (value !== undefined && !spec.values.includes(value)) {
      throw invalidValue(option, value, `one of ${spec.values.map(show).join(', ')} for type ${show(this.type)}`);
    }
    this.edit((transition) => Object.assign(effectIn(transition) ?? {}, { [spec.attribute]: value ?? spec.values[0] }));
  }

  /** Changes the transition, and puts it in or takes it out of `mc:AlternateContent` as it then needs. */
  private edit(change: (transition: p.CT_SlideTransition) => void): void {
    const slide = this.slide();
    checkWritable(slide);
    const transition = this.xml ?? new p.CT_SlideTransition();
    change(transition);
    outermost(transition).detach();
    transition.detach();
    const requires = namespaceNeededBy(transition);
    if (requires)
      slide.addAlternateContent({ requires, choice: [transition], fallback: [standardTransition(transition)] });
    else if (saysAnything(transition)) slide.append(transition);
  }
}
