import type { Filter, Rgba } from '../scene/scene.js';
import { hexOf, tag, tame } from './markup.js';

/** Office's blur radius spans about this many standard deviations. */
const DEVIATIONS = 2.5;
const LARGEST_DEVIATION = 200;
/** How far a channel may be from a colour that is to be changed. */
const COLOR_TOLERANCE = 9;

function blur(radius: number, input?: string): string {
  return tag('feGaussianBlur', {
    in: input,
    stdDeviation: Math.min(Math.max(radius / DEVIATIONS, 0.01), LARGEST_DEVIATION),
  });
}

function scaleAlpha(slope: number, intercept: number, result?: string): string {
  return tag('feComponentTransfer', { result }, tag('feFuncA', { type: 'linear', slope, intercept }));
}

function matrix(values: readonly number[], result?: string): string {
  return tag('feColorMatrix', { type: 'matrix', values: values.map((value) => tame(value)).join(' '), result });
}

function tint({ r, g, b, a }: Rgba): string {
  return matrix([0, 0, 0, 0, r / 255, 0, 0, 0, 0, g / 255, 0, 0, 0, 0, b / 255, 0, 0, 0, a, 0]);
}

function changeColor(from: Rgba, to: Rgba, source: string): string {
  const near = (channel: number): string =>
    Array.from({ length: 256 }, (_, value) => +(Math.abs(value - channel) <= COLOR_TOLERANCE)).join(' ');
  const tests = (['R', 'G', 'B'] as const).map((name, at) =>
    tag(`feFunc${name}`, { type: 'discrete', tableValues: near([from.r, from.g, from.b][at] ?? 0) }),
  );
  return [
    tag('feComponentTransfer', {}, tests.join('')),
    matrix([...Array<number>(15).fill(0), 1, 1, 1, 1, -3], 'match'),
    tag('feComposite', { in: source, in2: 'match', operator: 'out', result: 'rest' }),
    tag('feFlood', { 'flood-color': hexOf(to), 'flood-opacity': to.a }),
    tag('feComposite', { in2: 'match', operator: 'in' }),
    tag('feComposite', { in2: 'rest', operator: 'over' }),
  ].join('');
}

function primitives(filter: Filter, source: string): string {
  switch (filter.kind) {
    case 'silhouette':
      // Blurring and then raising the opacity spreads a shape in linear time, which feMorphology does not.
      return (
        (filter.spread > 0 ? blur(filter.spread * 1.6) + scaleAlpha(12, -0.2) : '') +
        blur(filter.blur) +
        tint(filter.color)
      );
    case 'innerShadow':
      return [
        // The whole area casts the shadow, even if its fill is translucent.
        scaleAlpha(8, 0),
        tag('feOffset', { dx: filter.offset.x, dy: filter.offset.y }),
        blur(filter.blur),
        scaleAlpha(-1, 1),
        tint(filter.color),
        tag('feComposite', { in2: source, operator: 'in' }),
      ].join('');
    case 'blur':
      return blur(filter.radius);
    case 'softEdge':
      return (
        blur(filter.radius * 1.6) +
        scaleAlpha(2.4, -1.4, 'edge') +
        tag('feComposite', { in: source, in2: 'edge', operator: 'in' })
      );
    case 'colorMatrix':
      return matrix(filter.values);
    case 'colorChange':
      return changeColor(filter.from, filter.to, source);
  }
}

/** The content of an SVG `filter` element. */
export function filterContent(filters: readonly Filter[]): string {
  return filters
    .map((filter, index) =>
      index === 0
        ? primitives(filter, 'SourceGraphic')
        : tag('feOffset', { result: `step${index}` }) + primitives(filter, `step${index}`),
    )
    .join('');
}
