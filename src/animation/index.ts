export { EffectPresetClassType, EffectSubtype, EffectTriggerType, EffectType } from './effect-enums.js';
export { Effect } from './effect.js';
export type { EffectOptions } from './new-effect.js';
export { Sequence } from './sequence.js';
export { SlideShowTransition } from './slide-show-transition.js';
export { AnimationTimeline, SequenceCollection } from './timeline.js';
export {
  Orientation,
  TransitionDirection,
  TransitionMorphType,
  TransitionPattern,
  TransitionSpeed,
  TransitionType,
} from './transition-enums.js';
