import type * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import type { XmlNode } from '../../xml/nodes.js';

// The pieces that presets are made of. Times are those of the preset at its default duration.

/** Makes one behaviour of an effect, for its target. */
export type Behaviour = (tgtEl: p.CT_TLTimeTargetElementInit) => XmlNode;

/** When a behaviour runs, and how. */
export type Timing = p.CT_TLCommonTimeNodeDataInit & { delay?: number };

type Common = Omit<p.CT_TLCommonBehaviorDataInit, 'tgtEl' | 'cTn' | 'attrNameLst'>;

const END = 100_000;

function common(
  tgtEl: p.CT_TLTimeTargetElementInit,
  { delay, ...node }: Timing,
  attrName: string[] = [],
  more?: Common,
): p.CT_TLCommonBehaviorDataInit {
  const stCondLst = delay === undefined ? undefined : { cond: [{ delay }] };
  return { ...more, cTn: { ...node, stCondLst }, tgtEl, attrNameLst: attrName.length > 0 ? { attrName } : undefined };
}

/** The timing of a behaviour whose result stays. */
export const held = (dur: number, more?: Timing): Timing => ({ dur, fill: 'hold', ...more });

/** Gives a property a value. */
export function set(property: string, val: string, timing: Timing, more?: Common): Behaviour {
  return (target) =>
    new p.CT_TLSetBehavior({ cBhvr: common(target, timing, [property], more), to: { strVal: { val } } });
}

/** Shows the target as an effect starts. */
export const show: Behaviour = (target) => set('style.visibility', 'visible', held(1, { delay: 0 }))(target);

/** Hides the target as an effect of this duration ends. */
export const hide = (duration: number): Behaviour =>
  set('style.visibility', 'hidden', held(1, { delay: Math.max(0, duration - 1) }));

/** Reveals or removes the target through a filter, such as `wipe(up)`. */
export function filter(
  transition: 'in' | 'out' | undefined,
  name: string,
  timing: Timing,
  prLst?: string,
  more?: Common,
): Behaviour {
  return (target) =>
    new p.CT_TLAnimateEffectBehavior({ transition, filter: name, prLst, cBhvr: common(target, timing, [], more) });
}

const variant = (val: string | number): p.CT_TLAnimVariantInit =>
  typeof val === 'number' ? { fltVal: { val } } : { strVal: { val } };

/** Takes a property from one value to another, which a formula may turn into the value that is used. */
export function animate(
  property: string,
  from: string | number,
  to: string | number,
  timing: Timing,
  { fmla, ...more }: Common & { fmla?: string } = {},
): Behaviour {
  const tav = [
    { tm: 0, fmla, val: variant(from) },
    { tm: END, val: variant(to) },
  ];
  return (target) =>
    new p.CT_TLAnimateBehavior({
      calcmode: 'lin',
      valueType: 'num',
      cBhvr: common(target, timing, [property], more),
      tavLst: { tav },
    });
}

/** Hides the target for the first half of the time. */
export function blink(timing: Timing): Behaviour {
  const tav = [
    { tm: 0, val: variant('hidden') },
    { tm: END / 2, val: variant('visible') },
  ];
  return (target) =>
    new p.CT_TLAnimateBehavior({
      calcmode: 'discrete',
      valueType: 'str',
      cBhvr: common(target, timing, ['style.visibility']),
      tavLst: { tav },
    });
}

/** Turns the target by 60,000ths of a degree. */
export function rotate(by: number, timing: Timing): Behaviour {
  return (target) => new p.CT_TLAnimateRotationBehavior({ by, cBhvr: common(target, timing, ['r']) });
}

/** Scales the target, in thousandths of a percent. */
export function scale(by: number, timing: Timing): Behaviour {
  return (target) => new p.CT_TLAnimateScaleBehavior({ cBhvr: common(target, timing), by: { x: by, y: by } });
}

/** Changes one of the target's colours, to a colour or by a shift. */
export function recolor(
  property: string,
  change: { to: a.CT_ColorInit } | { by: p.CT_TLByAnimateColorTransformInit },
  timing: Timing,
): Behaviour {
  const override = property === 'style.color' ? 'childStyle' : undefined;
  const clrSpc = 'to' in change ? 'rgb' : 'hsl';
  return (target) =>
    new p.CT_TLAnimateColorBehavior({
      clrSpc,
      dir: 'cw',
      cBhvr: common(target, timing, [property], { override }),
      ...change,
    });
}

/** Moves the target along a path, in fractions of the slide from where it stands. */
export function move(path: string, timing: Timing): Behaviour {
  return (target) =>
    new p.CT_TLAnimateMotionBehavior({
      origin: 'layout',
      path,
      pathEditMode: 'relative',
      ptsTypes: '',
      cBhvr: common(target, timing, ['ppt_x', 'ppt_y']),
    });
}
