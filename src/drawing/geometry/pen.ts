import type { PathSegment, Point } from './types.js';

const QUARTER_TURN = Math.PI / 2;

/** Records drawing commands as moves, lines and cubic curves. */
export class Pen {
  readonly segments: PathSegment[] = [];
  private start: Point = { x: 0, y: 0 };
  private at: Point = this.start;

  moveTo(x: number, y: number): void {
    this.add({ type: 'move', x, y });
    this.start = this.at;
  }

  lineTo(x: number, y: number): void {
    this.add({ type: 'line', x, y });
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.add({ type: 'cubic', x1, y1, x2, y2, x, y });
  }

  quadraticTo(x1: number, y1: number, x: number, y: number): void {
    const towards = (end: number, control: number): number => end + ((control - end) * 2) / 3;
    this.cubicTo(towards(this.at.x, x1), towards(this.at.y, y1), towards(x, x1), towards(y, y1), x, y);
  }

  /** An arc of the ellipse on which the pen stands at `startAngle`. Angles are radians, as seen from the centre. */
  arcTo(radiusX: number, radiusY: number, startAngle: number, sweep: number): void {
    // The parameter of a point on an ellipse is never a quarter turn away from its angle, which keeps whole turns.
    const parameter = (angle: number): number => {
      const principal = Math.atan2(radiusX * Math.sin(angle), radiusY * Math.cos(angle));
      return principal + 2 * Math.PI * Math.round((angle - principal) / (2 * Math.PI));
    };
    const first = parameter(startAngle);
    const span = parameter(startAngle + Math.max(-2 * Math.PI, Math.min(2 * Math.PI, sweep))) - first;
    const pieces = Math.ceil(Math.abs(span) / QUARTER_TURN - 1e-9);
    const handle = (4 / 3) * Math.tan(span / pieces / 4);
    for (let piece = 0; piece < pieces; piece++) {
      const [from, to] = [first + (span * piece) / pieces, first + (span * (piece + 1)) / pieces];
      const x = this.at.x + radiusX * (Math.cos(to) - Math.cos(from));
      const y = this.at.y + radiusY * (Math.sin(to) - Math.sin(from));
      this.cubicTo(
        this.at.x - handle * radiusX * Math.sin(from),
        this.at.y + handle * radiusY * Math.cos(from),
        x + handle * radiusX * Math.sin(to),
        y - handle * radiusY * Math.cos(to),
        x,
        y,
      );
    }
  }

  close(): void {
    this.segments.push({ type: 'close' });
    this.at = this.start;
  }

  private add(segment: PathSegment & Point): void {
    if (this.segments.length === 0 && segment.type !== 'move') this.moveTo(this.at.x, this.at.y);
    this.segments.push(segment);
    this.at = segment;
  }
}

/** A segment with its coordinates mapped. */
export function mapSegment(
  segment: PathSegment,
  mapX: (x: number) => number,
  mapY: (y: number) => number,
): PathSegment {
  if (segment.type === 'close') return { type: 'close' };
  const end = { x: mapX(segment.x), y: mapY(segment.y) };
  if (segment.type !== 'cubic') return { type: segment.type, ...end };
  return {
    type: 'cubic',
    x1: mapX(segment.x1),
    y1: mapY(segment.y1),
    x2: mapX(segment.x2),
    y2: mapY(segment.y2),
    ...end,
  };
}
