import type { EffectType } from '../effect-enums.js';
import { animate, filter, held, hide, show, type Behaviour } from './behaviours.js';
import { variantsOf, type Forms, type Preset } from './preset.js';

// In formulas, `#ppt_x` is where the shape belongs and `ppt_x` is where it is when the effect starts.

const PLAIN: Forms<undefined> = [['none', 0, undefined]];
const additive = { additive: 'base' } as const;

function entrance<T>(presetID: number, forms: Forms<T>, behaviours: (detail: T) => Behaviour[]): Preset {
  return { presetClass: 'entr', presetID, variants: variantsOf(forms, (detail) => [show, ...behaviours(detail)]) };
}

function exit<T>(presetID: number, duration: number, forms: Forms<T>, behaviours: (detail: T) => Behaviour[]): Preset {
  return {
    presetClass: 'exit',
    presetID,
    variants: variantsOf(forms, (detail) => [...behaviours(detail), hide(duration)]),
  };
}

/** An entrance and its exit that are one filter each. */
function filtered(presetID: number, dur: number, forms: Forms<string>): [Preset, Preset] {
  return [
    entrance(presetID, forms, (name) => [filter('in', name, { dur })]),
    exit(presetID, dur, forms, (name) => [filter('out', name, { dur })]),
  ];
}

const axes = (name: string): Forms<string> => [
  ['horizontal', 10, `${name}(horizontal)`],
  ['vertical', 5, `${name}(vertical)`],
];
const inOrOut = (name: string): Forms<string> => [
  ['in', 16, `${name}(in)`],
  ['out', 32, `${name}(out)`],
];

const [blinds, blindsOut] = filtered(3, 500, axes('blinds'));
const [box, boxOut] = filtered(4, 500, inOrOut('box'));
const [checkerboard, checkerboardOut] = filtered(5, 500, [
  ['across', 10, 'checkerboard(across)'],
  ['down', 5, 'checkerboard(down)'],
]);
const [circle, circleOut] = filtered(6, 2000, inOrOut('circle'));
const [diamond, diamondOut] = filtered(8, 2000, inOrOut('diamond'));
const [dissolve, dissolveOut] = filtered(9, 500, [['none', 0, 'dissolve']]);
const [fade, fadeOut] = filtered(10, 500, [['none', 0, 'fade']]);
const [plus, plusOut] = filtered(13, 2000, inOrOut('plus'));
const [randomBars, randomBarsOut] = filtered(14, 500, axes('randombar'));
const [split, splitOut] = filtered(16, 500, [
  ['verticalIn', 21, 'barn(inVertical)'],
  ['verticalOut', 37, 'barn(outVertical)'],
  ['horizontalIn', 26, 'barn(inHorizontal)'],
  ['horizontalOut', 42, 'barn(outHorizontal)'],
]);
const [strips, stripsOut] = filtered(18, 500, [
  ['downLeft', 12, 'strips(downLeft)'],
  ['upLeft', 9, 'strips(upLeft)'],
  ['downRight', 6, 'strips(downRight)'],
  ['upRight', 3, 'strips(upRight)'],
]);
const [wedge, wedgeOut] = filtered(20, 2000, [['none', 0, 'wedge']]);
const [wheel, wheelOut] = filtered(
  21,
  2000,
  ([1, 2, 3, 4, 8] as const).map((spokes) => [`wheel${spokes}`, spokes, `wheel(${spokes})`]),
);
const [wipe, wipeOut] = filtered(22, 500, [
  ['bottom', 4, 'wipe(down)'],
  ['left', 8, 'wipe(left)'],
  ['right', 2, 'wipe(right)'],
  ['top', 1, 'wipe(up)'],
]);

/** The place just off the slide, on each side and at each corner. */
const OFF_SLIDE: Forms<{ x?: string; y?: string }> = [
  ['bottom', 4, { y: '1+#ppt_h/2' }],
  ['left', 8, { x: '0-#ppt_w/2' }],
  ['right', 2, { x: '1+#ppt_w/2' }],
  ['top', 1, { y: '0-#ppt_h/2' }],
  ['bottomLeft', 12, { x: '0-#ppt_w/2', y: '1+#ppt_h/2' }],
  ['bottomRight', 6, { x: '1+#ppt_w/2', y: '1+#ppt_h/2' }],
  ['topLeft', 9, { x: '0-#ppt_w/2', y: '0-#ppt_h/2' }],
  ['topRight', 3, { x: '1+#ppt_w/2', y: '0-#ppt_h/2' }],
];

/** Brings a property from a value to its own. */
const arrive = (property: string, from: string | number, dur: number, more?: typeof additive): Behaviour =>
  animate(property, from, `#${property}`, held(dur), more);

/** Takes a property from its present value to one that is written as for an entrance. */
const leave = (property: string, to: string | number, dur: number, more?: typeof additive): Behaviour =>
  animate(property, property, typeof to === 'string' ? to.replaceAll('#', '') : to, { dur }, more);

type Motion = typeof arrive;

const travel =
  (motion: Motion, dur: number) =>
  ({ x = '#ppt_x', y = '#ppt_y' }): Behaviour[] => [
    motion('ppt_x', x, dur, additive),
    motion('ppt_y', y, dur, additive),
  ];

/** Scales by a factor in a formula, or to nothing. */
const resize = (motion: Motion, factor: string | undefined, dur: number): Behaviour[] =>
  ['ppt_w', 'ppt_h'].map((size) => motion(size, factor ? `${factor}*#${size}` : 0, dur));

const float = (motion: Motion, transition: 'in' | 'out', y: string) => (): Behaviour[] => [
  filter(transition, 'fade', { dur: 1000 }),
  motion('ppt_x', '#ppt_x', 1000),
  motion('ppt_y', y, 1000),
];

const widen = (motion: Motion, transition: 'in' | 'out') => (): Behaviour[] => [
  motion('ppt_w', '#ppt_w*0.70', 1000),
  motion('ppt_h', '#ppt_h', 1000),
  filter(transition, 'fade', { dur: 1000 }),
];

/** The axis of a peek, where the shape hides, and the wipes that bring it in and take it out. */
const PEEKS: Forms<readonly [string, string, string, string]> = [
  ['bottom', 4, ['ppt_y', '#ppt_y+#ppt_h*1.125000', 'up', 'down']],
  ['left', 8, ['ppt_x', '#ppt_x-#ppt_w*1.125000', 'right', 'left']],
  ['right', 2, ['ppt_x', '#ppt_x+#ppt_w*1.125000', 'left', 'right']],
  ['top', 1, ['ppt_y', '#ppt_y-#ppt_h*1.125000', 'down', 'up']],
];

const TURN = '(-2*pi*(1-$))';
const firstHalf = held(500, { decel: 50_000, delay: 0 });
const secondHalf = held(500, { accel: 50_000, delay: 500 });

/** The presets that bring a shape onto the slide or take it off. */
export const ENTRANCES_AND_EXITS = {
  blinds,
  blindsOut,
  box,
  boxOut,
  checkerboard,
  checkerboardOut,
  circle,
  circleOut,
  diamond,
  diamondOut,
  dissolve,
  dissolveOut,
  fade,
  fadeOut,
  plus,
  plusOut,
  randomBars,
  randomBarsOut,
  split,
  splitOut,
  strips,
  stripsOut,
  wedge,
  wedgeOut,
  wheel,
  wheelOut,
  wipe,
  wipeOut,
  appear: entrance(1, PLAIN, () => []),
  disappear: exit(1, 0, PLAIN, () => []),
  fly: entrance(2, OFF_SLIDE, travel(arrive, 500)),
  flyOut: exit(2, 500, OFF_SLIDE, travel(leave, 500)),
  crawl: entrance(7, OFF_SLIDE.slice(0, 4), travel(arrive, 5000)),
  crawlOut: exit(7, 5000, OFF_SLIDE.slice(0, 4), travel(leave, 5000)),
  peek: entrance(12, PEEKS, ([axis, hidden, towards]) => [
    animate(axis, hidden, `#${axis}`, { dur: 500 }, additive),
    filter('in', `wipe(${towards})`, { dur: 500 }),
  ]),
  peekOut: exit(12, 500, PEEKS, ([axis, hidden, , away]) => [
    animate(axis, `#${axis}`, hidden, { dur: 500 }, additive),
    filter('out', `wipe(${away})`, { dur: 500 }),
  ]),
  spiral: entrance(15, PLAIN, () => [
    ...resize(arrive, undefined, 1000),
    animate('ppt_x', 0, 1, held(1000), { fmla: `#ppt_x+(cos${TURN}*-#ppt_x-sin${TURN}*(1-#ppt_y))*(1-$)` }),
    animate('ppt_y', 0, 1, held(1000), { fmla: `#ppt_y+(sin${TURN}*-#ppt_x+cos${TURN}*(1-#ppt_y))*(1-$)` }),
  ]),
  zoom: entrance(
    23,
    [
      ['in', 16, undefined],
      ['out', 32, '4'],
      ['inSlightly', 272, '2/3'],
      ['outSlightly', 288, '4/3'],
    ],
    (factor) => resize(arrive, factor, 500),
  ),
  zoomOut: exit(
    23,
    500,
    [
      ['out', 32, undefined],
      ['in', 16, '4'],
      ['inSlightly', 272, '4/3'],
      ['outSlightly', 288, '2/3'],
    ],
    (factor) => resize(leave, factor, 500),
  ),
  boomerang: entrance(25, PLAIN, () => [
    animate('style.rotation', -90, 0, firstHalf),
    animate('ppt_w', '#ppt_w', '#ppt_w*.05', firstHalf),
    animate('ppt_w', '#ppt_w*.05', '#ppt_w', secondHalf),
    arrive('ppt_h', '#ppt_h', 1000),
    animate('ppt_x', '#ppt_x+.4', '#ppt_x', firstHalf),
    animate('ppt_y', '#ppt_y-.2', '#ppt_y+.1', firstHalf),
    animate('ppt_y', '#ppt_y+.1', '#ppt_y', secondHalf),
    filter('in', 'fade', { dur: 1000, decel: 50_000, delay: 0 }),
  ]),
  easeIn: entrance(29, PLAIN, () => [
    arrive('ppt_x', '#ppt_x-.2', 1000),
    arrive('ppt_y', '#ppt_y', 1000),
    filter('in', 'wipe(right)', { dur: 1000 }, 'gradientSize: 0.1'),
  ]),
  growAndTurn: entrance(31, PLAIN, () => [
    ...resize(arrive, undefined, 1000),
    animate('style.rotation', 90, 0, held(1000)),
    filter('in', 'fade', { dur: 1000 }),
  ]),
  shrinkAndTurn: exit(31, 1000, PLAIN, () => [
    ...resize(leave, undefined, 1000),
    animate('style.rotation', 0, 90, { dur: 1000 }),
    filter('out', 'fade', { dur: 1000 }),
  ]),
  riseUp: entrance(37, PLAIN, () => [
    filter('in', 'fade', { dur: 1000 }),
    arrive('ppt_x', '#ppt_x', 1000),
    animate('ppt_y', '#ppt_y+1', '#ppt_y-.03', held(900, { decel: 100_000 })),
    animate('ppt_y', '#ppt_y-.03', '#ppt_y', held(100, { accel: 100_000, delay: 900 })),
  ]),
  floatUp: entrance(42, PLAIN, float(arrive, 'in', '#ppt_y+.1')),
  floatDown: entrance(47, PLAIN, float(arrive, 'in', '#ppt_y-.1')),
  floatDownOut: exit(42, 1000, PLAIN, float(leave, 'out', '#ppt_y+.1')),
  floatUpOut: exit(47, 1000, PLAIN, float(leave, 'out', '#ppt_y-.1')),
  fadedSwivel: entrance(45, PLAIN, () => [
    filter('in', 'fade', { dur: 2000 }),
    animate('ppt_w', 0, 1, held(2000), { fmla: '#ppt_w*sin(2.5*pi*$)' }),
    arrive('ppt_h', '#ppt_h', 2000),
  ]),
  fadedZoom: entrance(53, [['in', 16, undefined]], () => [
    ...resize(arrive, undefined, 500),
    filter('in', 'fade', { dur: 500 }),
  ]),
  fadedZoomOut: exit(53, 500, [['out', 32, undefined]], () => [
    ...resize(leave, undefined, 500),
    filter('out', 'fade', { dur: 500 }),
  ]),
  expand: entrance(55, PLAIN, widen(arrive, 'in')),
  contract: exit(55, 1000, PLAIN, widen(leave, 'out')),
} satisfies Partial<Record<EffectType, Preset>>;
