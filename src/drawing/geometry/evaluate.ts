import type * as a from '../../../generated/a.js';
import { degrees, EMU_PER_POINT, points } from '../../core/units.js';
import { definitionOf, type GeometrySource, type Row } from './definition.js';
import { evaluateGuides, toRadians, type GuideValues } from './guides.js';
import { mapSegment, Pen } from './pen.js';
import type { Geometry, GeometryPath } from './types.js';

export type { GeometrySource };

function draw(pen: Pen, [command, ...operands]: Row, valueOf: GuideValues): void {
  const [first = 0, second = 0, third = 0, fourth = 0, fifth = 0, sixth = 0] = operands.map(valueOf);
  if (command === 'M') pen.moveTo(first, second);
  else if (command === 'L') pen.lineTo(first, second);
  else if (command === 'A') pen.arcTo(first, second, toRadians(third), toRadians(fourth));
  else if (command === 'Q') pen.quadraticTo(first, second, third, fourth);
  else if (command === 'C') pen.cubicTo(first, second, third, fourth, fifth, sixth);
  else if (command === 'Z') pen.close();
}

function pathsOf(commands: readonly Row[], valueOf: GuideValues, width: number, height: number): GeometryPath[] {
  const drawn: { header: Row; pen: Pen }[] = [];
  for (const row of commands) {
    const pen = drawn.at(-1)?.pen;
    if (row[0] === 'P') drawn.push({ header: row, pen: new Pen() });
    else if (pen) draw(pen, row, valueOf);
  }
  // A path with a size of its own is stretched over the shape; any other is in EMU.
  const scale = (size: number, own: number) => (value: number) => (own > 0 ? (value * size) / own : points.read(value));
  return drawn.map(({ header: [, ownWidth, ownHeight, fill, stroke], pen }) => ({
    segments: pen.segments.map((it) =>
      mapSegment(it, scale(width, Number(ownWidth)), scale(height, Number(ownHeight))),
    ),
    // The word comes from the `fill` attribute of a path.
    fill: fill as a.ST_PathFillMode,
    stroke: stroke !== 'false',
  }));
}

/** Works out a preset or custom geometry for a size in points. Each member is computed when it is read. */
export function evaluateGeometry(source: GeometrySource, width: number, height: number): Geometry {
  const definition = definitionOf(source);
  const valueOf = evaluateGuides(definition, width * EMU_PER_POINT, height * EMU_PER_POINT);
  const length = (word: string | undefined): number => points.read(valueOf(word));
  return {
    get paths() {
      return pathsOf(definition.commands, valueOf, width, height);
    },
    get textRectangle() {
      const [left = 0, top = 0, right = width, bottom = height] = definition.textRectangle?.map(length) ?? [];
      const [x, y] = [Math.min(left, right), Math.min(top, bottom)];
      return { x, y, width: Math.abs(right - left), height: Math.abs(bottom - top) };
    },
    get connectionSites() {
      return definition.sites.map(([angle, x, y]) => ({
        x: length(x),
        y: length(y),
        angle: degrees.read(valueOf(angle)),
      }));
    },
  };
}
