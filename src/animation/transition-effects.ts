import * as p from '../../generated/p.js';
import * as p14 from '../../generated/p14.js';
import * as p15 from '../../generated/p15.js';
import * as p159 from '../../generated/p159.js';
import type { Namespace } from '../xml/definition.js';
import type { XmlNode } from '../xml/nodes.js';
import { TransitionType } from './transition-enums.js';

/** The attributes that the effect of a transition can have. Each effect has some of them. */
export interface EffectAttributes {
  dir?: string | undefined;
  orient?: string | undefined;
  thruBlk?: boolean | undefined;
  spokes?: number | undefined;
  pattern?: string | undefined;
  hasBounce?: boolean | undefined;
  option?: string | undefined;
  invX?: boolean | undefined;
}

/** The element of an effect, seen through the attributes that any effect can have. */
export type EffectElement = XmlNode & EffectAttributes;

/** The options of a transition, by their public names. */
export type TransitionOption =
  'direction' | 'orientation' | 'throughBlack' | 'spokes' | 'pattern' | 'hasBounce' | 'morphType' | 'mirrored';

/** The attribute that holds an option, and its values with the default first. */
export interface OptionSpec {
  readonly attribute: keyof EffectAttributes;
  readonly values: readonly (string | number | boolean)[];
}

/** How one type of transition is written. */
export interface TransitionEffect {
  /** The child of `p:transition`, with the attributes that tell it from other types and those that PowerPoint always writes. */
  readonly markup: p.CT_SlideTransitionInit;
  readonly options?: Partial<Record<TransitionOption, OptionSpec>>;
}

type Options = NonNullable<TransitionEffect['options']>;

const direction = (...values: string[]): Options => ({ direction: { attribute: 'dir', values } });
const flag = (attribute: keyof EffectAttributes): OptionSpec => ({ attribute, values: [false, true] });
const pattern = (...values: string[]): Options => ({ pattern: { attribute: 'pattern', values } });

const AXES = ['horz', 'vert'];
const CORNERS = ['lu', 'ru', 'ld', 'rd'];
const axis: Options = { orientation: { attribute: 'dir', values: AXES } };
const sides = direction('l', 'u', 'r', 'd');
const eightWays = direction('l', 'u', 'r', 'd', ...CORNERS);
const throughBlack: Options = { throughBlack: flag('thruBlk') };

const effect = (markup: p.CT_SlideTransitionInit, options?: Options): TransitionEffect => ({ markup, options });
const preset = (prst: string, options?: Options): TransitionEffect => effect({ prstTrans: { prst } }, options);
const mirrored: Options = { mirrored: flag('invX') };

/** Every type of transition. */
export const TRANSITION_EFFECTS: Readonly<Record<TransitionType, TransitionEffect>> = {
  none: effect({}),
  blinds: effect({ blinds: {} }, axis),
  checker: effect({ checker: {} }, axis),
  circle: effect({ circle: {} }),
  comb: effect({ comb: {} }, axis),
  cover: effect({ cover: {} }, eightWays),
  cut: effect({ cut: {} }, throughBlack),
  diamond: effect({ diamond: {} }),
  dissolve: effect({ dissolve: {} }),
  fade: effect({ fade: {} }, throughBlack),
  newsflash: effect({ newsflash: {} }),
  plus: effect({ plus: {} }),
  pull: effect({ pull: {} }, eightWays),
  push: effect({ push: {} }, sides),
  random: effect({ random: {} }),
  randomBar: effect({ randomBar: {} }, axis),
  split: effect({ split: {} }, { ...direction('out', 'in'), orientation: { attribute: 'orient', values: AXES } }),
  strips: effect({ strips: {} }, direction(...CORNERS)),
  wedge: effect({ wedge: {} }),
  wheel: effect({ wheel: {} }, { spokes: { attribute: 'spokes', values: [4, 1, 2, 3, 8] } }),
  wipe: effect({ wipe: {} }, sides),
  zoom: effect({ zoom: {} }, direction('out', 'in')),
  vortex: effect({ vortex: {} }, sides),
  switch: effect({ switch: { dir: 'r' } }, direction('r', 'l')),
  flip: effect({ flip: { dir: 'r' } }, direction('r', 'l')),
  ripple: effect({ ripple: {} }, direction('center', ...CORNERS)),
  honeycomb: effect({ honeycomb: {} }),
  cube: effect({ prism: {} }, sides),
  box: effect({ prism: { isInverted: true } }, sides),
  rotate: effect({ prism: { isContent: true } }, sides),
  orbit: effect({ prism: { isContent: true, isInverted: true } }, sides),
  doors: effect({ doors: {} }, axis),
  window: effect({ window: {} }, axis),
  ferris: effect({ ferris: { dir: 'l' } }, direction('l', 'r')),
  gallery: effect({ gallery: { dir: 'l' } }, direction('l', 'r')),
  conveyor: effect({ conveyor: { dir: 'l' } }, direction('l', 'r')),
  pan: effect({ pan: {} }, sides),
  glitter: effect({ glitter: {} }, { ...sides, ...pattern('diamond', 'hexagon') }),
  warp: effect({ warp: {} }, direction('out', 'in')),
  flythrough: effect({ flythrough: {} }, { ...direction('in', 'out'), hasBounce: flag('hasBounce') }),
  flash: effect({ flash: {} }),
  shred: effect({ shred: {} }, { ...direction('in', 'out'), ...pattern('strip', 'rectangle') }),
  reveal: effect({ reveal: {} }, { ...direction('l', 'r'), ...throughBlack }),
  wheelReverse: effect({ wheelReverse: { spokes: 1 } }),
  fallOver: preset('fallOver', mirrored),
  drape: preset('drape', mirrored),
  curtains: preset('curtains'),
  wind: preset('wind', mirrored),
  prestige: preset('prestige'),
  fracture: preset('fracture'),
  crush: preset('crush'),
  peelOff: preset('peelOff', mirrored),
  pageCurlDouble: preset('pageCurlDouble', mirrored),
  pageCurlSingle: preset('pageCurlSingle', mirrored),
  airplane: preset('airplane', mirrored),
  origami: preset('origami', mirrored),
  morph: {
    markup: { morph: { option: 'byObject' } },
    options: { morphType: { attribute: 'option', values: ['byObject', 'byWord', 'byChar'] } },
  },
};

/** The child of a transition that is its effect. */
export function effectIn(transition: p.CT_SlideTransition | undefined): EffectElement | undefined {
  return transition?.childElements.find((child) => child !== transition.sndAc && child !== transition.extLst);
}

function nameOf(effect: XmlNode): string | undefined {
  if (effect instanceof p15.CT_PresetTransition) return effect.prst;
  if (!(effect instanceof p14.CT_PrismTransition)) return effect.nodeName.localName;
  if (effect.isContent) return effect.isInverted ? 'orbit' : 'rotate';
  return effect.isInverted ? 'box' : 'cube';
}

/** The type of a transition; `undefined` for an effect that has no name here. */
export function typeOf(transition: p.CT_SlideTransition | undefined): TransitionType | undefined {
  const effect = effectIn(transition);
  const name = effect ? nameOf(effect) : 'none';
  return Object.values(TransitionType).find((type) => type === name);
}

/** The namespace that a reader must know to play a transition, if the standard is not enough. */
export function namespaceNeededBy(transition: p.CT_SlideTransition): Namespace | undefined {
  const uri = effectIn(transition)?.nodeName.namespace;
  const ofEffect = [p14, p15, p159].find(({ schemaNamespace }) => schemaNamespace.uri === uri)?.schemaNamespace;
  return ofEffect ?? (transition.dur === undefined ? undefined : p14.schemaNamespace);
}

/** A transition as readers that know only the standard get it: a fade in place of any newer effect. */
export function standardTransition(transition: p.CT_SlideTransition): p.CT_SlideTransition {
  const copy = transition.clone();
  const effect = effectIn(copy);
  copy.dur = undefined;
  if (effect && effect.nodeName.namespace !== p.schemaNamespace.uri) {
    effect.detach();
    copy.fade = {};
  }
  return copy;
}
