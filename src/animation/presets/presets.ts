import { MEDIA_COMMANDS, newMediaCommand } from '../../core/media-commands.js';
import type { TimeGroup } from '../../core/time-nodes.js';
import { EffectType } from '../effect-enums.js';
import { blink, filter, held, move, recolor, rotate, scale, set, type Behaviour } from './behaviours.js';
import { ENTRANCES_AND_EXITS } from './entrance-and-exit.js';
import { only, type Preset, type PresetValues, type Variant } from './preset.js';

const DEGREE = 60_000;

function emphasis(presetID: number, behaviours: Variant['behaviours'], takes?: keyof PresetValues): Preset {
  return { presetClass: 'emph', presetID, variants: only(behaviours), takes };
}

/** Changes one colour, and turns on what would otherwise not show it. */
function colorChange(presetID: number, property: string, settings: Record<string, string>): Preset {
  const behaviours = ({ color = { schemeClr: { val: 'accent2' } } }: PresetValues): Behaviour[] => [
    recolor(property, { to: color }, held(2000)),
    ...Object.entries(settings).map(([setting, value]) => set(setting, value, held(2000))),
  ];
  return { presetClass: 'emph', presetID, variants: only(behaviours, 2), takes: 'color' };
}

function colorShift(presetID: number, h: number, s: number, l: number): Preset {
  return emphasis(presetID, () => [
    ...['style.color', 'fillcolor', 'stroke.color'].map((it) => recolor(it, { by: { hsl: { h, s, l } } }, held(500))),
    set('fill.type', 'solid', held(500)),
  ]);
}

function motionPath(presetID: number, standard: string, takes?: 'path'): Preset {
  const variants = only(({ path = standard }) => [move(path, held(2000))]);
  return { presetClass: 'path', presetID, variants, takes, node: { accel: 50_000, decel: 50_000 } };
}

function mediaCall(command: keyof typeof MEDIA_COMMANDS): Preset {
  const variants = only(() => [(target) => newMediaCommand(command, target)]);
  return { presetClass: 'mediacall', presetID: MEDIA_COMMANDS[command].presetID, variants };
}

/** Every effect that can be added. */
export const PRESETS: Readonly<Record<EffectType, Preset>> = {
  ...ENTRANCES_AND_EXITS,
  changeFillColor: colorChange(1, 'fillcolor', { 'fill.type': 'solid', 'fill.on': 'true' }),
  changeFontColor: colorChange(3, 'style.color', {}),
  changeLineColor: colorChange(7, 'stroke.color', { 'stroke.on': 'true' }),
  growShrink: emphasis(6, (values) => [scale(values.scale ?? 150_000, held(2000))], 'scale'),
  spin: emphasis(8, ({ angle = 360 * DEGREE }) => [rotate(angle, held(2000))], 'angle'),
  transparency: {
    ...emphasis(
      9,
      ({ opacity = 0.5 }) => [
        set('style.opacity', String(opacity), { dur: 'indefinite' }),
        filter(undefined, 'image', { dur: 'indefinite' }, `opacity: ${opacity}`, { rctx: 'IE' }),
      ],
      'opacity',
    ),
    node: { fill: undefined },
  },
  complementaryColor: colorShift(21, 120 * DEGREE, 0, 0),
  darken: colorShift(24, 0, -12_549, -25_098),
  desaturate: colorShift(25, 0, -70_588, 0),
  lighten: colorShift(30, 0, 12_549, 25_098),
  pulse: emphasis(26, () => [
    filter('out', 'fade', { dur: 500, tmFilter: '0, 0; .2, .5; .8, .5; 1, 0' }),
    scale(105_000, held(250, { autoRev: true })),
  ]),
  teeter: emphasis(32, () =>
    [2, -4, 4, -4, 2].map((angle, turn) => rotate(angle * DEGREE, held(turn === 0 ? 100 : 200, { delay: turn * 200 }))),
  ),
  blink: emphasis(35, () => [blink(held(1000))]),
  pathUser: motionPath(0, '', 'path'),
  pathCircle: motionPath(
    1,
    'M 0 0 C 0.069 0 0.125 0.056 0.125 0.125 C 0.125 0.194 0.069 0.25 0 0.25 C -0.069 0.25 -0.125 0.194 -0.125 0.125 C -0.125 0.056 -0.069 0 0 0 Z',
  ),
  pathDiamond: motionPath(3, 'M 0 0 L 0.125 -0.084 L 0.25 0 L 0.125 0.084 L 0 0 Z'),
  pathSquare: motionPath(7, 'M 0 0 L 0.25 0 L 0.25 0.25 L 0 0.25 L 0 0 Z'),
  pathLeft: motionPath(35, 'M 0 0 L -0.25 0 E'),
  pathDown: motionPath(42, 'M 0 0 L 0 0.25 E'),
  pathRight: motionPath(63, 'M 0 0 L 0.25 0 E'),
  pathUp: motionPath(64, 'M 0 0 L 0 -0.25 E'),
  mediaPlay: mediaCall('play'),
  mediaPause: mediaCall('pause'),
  mediaStop: mediaCall('stop'),
};

/** The type of an effect, if it is one of those that can be added. */
export function effectTypeOf({ cTn: { presetClass, presetID } }: TimeGroup): EffectType | undefined {
  return Object.values(EffectType).find(
    (type) => PRESETS[type].presetID === presetID && PRESETS[type].presetClass === presetClass,
  );
}
