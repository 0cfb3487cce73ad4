import type * as a from '../../../generated/a.js';
import type { EffectiveLine } from '../../drawing/effective/index.js';
import { multiply, rotation, scaling, transformPath, translation } from '../scene/matrix.js';
import { ellipse, grown, pointsOf, polygon, polyline, boxAround, rectangle } from '../scene/paths.js';
import type { Paint, Path, PathCommand, PathNode, Point, SceneNode, Stroke } from '../scene/scene.js';

/** A line of no width is drawn as thin as a screen can. */
const HAIRLINE = 0.5;
/** Arrowheads on thinner lines are as large as on this one. */
const THINNEST_FOR_HEADS = 2;
const HEAD_SIZES = { sm: 2, med: 3, lg: 5 };
const CAPS = { flat: 'butt', rnd: 'round', sq: 'square' } as const;

const outline = (...points: [number, number][]): Point[] => points.map(([x, y]) => ({ x, y }));

/** Heads one unit long and wide that point along x at the origin, and how much of the line each hides. */
const HEADS: Readonly<Record<Exclude<a.ST_LineEndType, 'none'>, { path: Path; hides: number }>> = {
  triangle: { path: polygon(outline([0, 0], [-1, -0.5], [-1, 0.5])), hides: 0.9 },
  stealth: { path: polygon(outline([0, 0], [-1, -0.5], [-0.65, 0], [-1, 0.5])), hides: 0.55 },
  diamond: { path: polygon(outline([0.5, 0], [0, -0.5], [-0.5, 0], [0, 0.5])), hides: 0 },
  oval: { path: ellipse({ x: -0.5, y: -0.5, width: 1, height: 1 }), hides: 0 },
  arrow: { path: polyline(outline([-1, -0.58], [0, 0], [-1, 0.58])), hides: 0 },
};

/** The gaps in compound lines: pairs of widths, as shares of the whole, between which there is no ink. */
const COMPOUND_GAPS: Readonly<Record<string, readonly number[]>> = {
  dbl: [1 / 3],
  thickThin: [0.25],
  thinThick: [0.25],
  tri: [2 / 3, 1 / 3],
};

export function strokeOf(line: EffectiveLine, paint: Paint | undefined): Stroke | undefined {
  if (!paint) return undefined;
  const width = line.width > 0 ? line.width : HAIRLINE;
  const cap = CAPS[line.capStyle];
  // Office counts the caps of a dash as part of its length.
  const capLength = cap === 'butt' ? 0 : 1;
  const dash = line.customDashPattern.map(
    (length, at) => Math.max(length + (at % 2 ? capLength : -capLength), 0.01) * width,
  );
  return { paint, width, cap, join: line.joinStyle, dash };
}

interface Head {
  readonly node: PathNode;
  /** Where the line now ends. */
  readonly end: Point;
}

/** `points` runs from the tip back along the line. */
function headAt(
  points: readonly Point[],
  stroke: Stroke,
  type: a.ST_LineEndType,
  width: a.ST_LineEndWidth,
  length: a.ST_LineEndLength,
): Head | undefined {
  const [tip] = points;
  const from = tip && points.find(({ x, y }) => Math.hypot(x - tip.x, y - tip.y) > 0.01);
  if (type === 'none' || !tip || !from) return undefined;
  const unit = Math.max(stroke.width, THINNEST_FOR_HEADS);
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const back = (distance: number): Point => ({
    x: tip.x - distance * Math.cos(angle),
    y: tip.y - distance * Math.sin(angle),
  });
  const { path, hides } = HEADS[type];
  const isOpen = type === 'arrow';
  const origin = back(isOpen ? stroke.width : 0);
  const place = multiply(
    translation(origin.x, origin.y),
    rotation((angle * 180) / Math.PI),
    scaling(unit * HEAD_SIZES[length], unit * HEAD_SIZES[width]),
  );
  const ink = isOpen
    ? { stroke: { ...stroke, dash: undefined, cap: 'round', join: 'miter' } as const }
    : { fill: stroke.paint };
  const hidden = Math.min(hides * unit * HEAD_SIZES[length], Math.hypot(tip.x - from.x, tip.y - from.y));
  return { node: { kind: 'path', path: transformPath(place, path), ...ink }, end: isOpen ? origin : back(hidden) };
}

function endingAt(step: PathCommand, { x, y }: Point): PathCommand {
  if (step[0] === 'C') return ['C', step[1], step[2], step[3], step[4], x, y];
  return step[0] === 'Z' ? step : [step[0], x, y];
}

function compound(path: Path, stroke: Stroke, style: a.ST_CompoundLine): SceneNode {
  const node = { kind: 'path', path, stroke } as const;
  const gaps = COMPOUND_GAPS[style];
  if (!gaps) return node;
  const region = grown(boxAround(pointsOf(path)), 2 * stroke.width);
  const ink = (level: number): Paint => ({ kind: 'solid', color: { r: level, g: level, b: level, a: 1 } });
  const bands = gaps.map((share, at): SceneNode => ({
    kind: 'path',
    path,
    stroke: { ...stroke, dash: undefined, width: stroke.width * share, paint: ink(at % 2 ? 255 : 0) },
  }));
  return {
    kind: 'group',
    children: [node],
    mask: { region, nodes: [{ kind: 'path', path: rectangle(region), fill: ink(255) }, ...bands] },
  };
}

/** A line along a path, with arrowheads if the path is open. */
export function lineNodes(path: Path, line: EffectiveLine, stroke: Stroke): SceneNode[] {
  const points = path.at(-1)?.[0] === 'Z' ? [] : pointsOf(path);
  const first = headAt(points, stroke, line.beginArrowheadStyle, line.beginArrowheadWidth, line.beginArrowheadLength);
  const last = headAt(
    points.toReversed(),
    stroke,
    line.endArrowheadStyle,
    line.endArrowheadWidth,
    line.endArrowheadLength,
  );
  const shortened = path.map((step, at) => {
    const head = at === 0 ? first : at === path.length - 1 ? last : undefined;
    return head ? endingAt(step, head.end) : step;
  });
  return [compound(shortened, stroke, line.style), ...[first, last].flatMap((head) => head?.node ?? [])];
}
