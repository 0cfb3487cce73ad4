import type { FontLibrary } from '../../fonts/library.js';
import {
  IDENTITY,
  multiply,
  rotation,
  scaling,
  transformBox,
  transformed,
  transformPath,
  transformPoint,
  translation,
} from '../../scene/matrix.js';
import { boxAround, intersection, pointsOf, rectangle } from '../../scene/paths.js';
import type { Box, Matrix, Path, PathCommand, Point, Rgba, SceneNode } from '../../scene/scene.js';
import { layoutLabel, type Label } from '../../text/label.js';
import { decodeDib, type DibOptions } from '../dib.js';

// The drawing state of Windows GDI, which EMF and WMF records both drive.

export interface Pen {
  readonly color: Rgba | undefined;
  readonly width: number;
  readonly isDashed?: boolean;
}

export interface LogicalFont {
  readonly family: string;
  /** The size of the em if negative, and of the whole line if positive. */
  readonly height: number;
  /** In degrees, anticlockwise. */
  readonly angle: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
}

export interface DeviceState {
  pen: Pen;
  brush: Rgba | undefined;
  font: LogicalFont;
  textColor: Rgba;
  textAlign: number;
  position: Point;
  world: Matrix;
  /** Whether the extents of the window and the viewport scale the drawing. */
  isScaled: boolean;
  windowOrigin: Point;
  windowExtent: Point;
  viewportOrigin: Point;
  viewportExtent: Point;
  /** In the coordinates of the finished picture. */
  clip: Box | undefined;
}

/** What selecting an object changes. */
export type DeviceObject = Partial<Pick<DeviceState, 'pen' | 'brush' | 'font'>>;

export const BLACK: Rgba = { r: 0, g: 0, b: 0, a: 1 };
export const WHITE: Rgba = { r: 255, g: 255, b: 255, a: 1 };
const ORIGIN = { x: 0, y: 0 };
const [HAIRLINE, MOST_NODES] = [0.5, 100_000];
const [UPDATES_POSITION, ALIGN_RIGHT, ALIGN_CENTER, ALIGN_BOTTOM, ALIGN_BASELINE] = [1, 2, 6, 8, 24];
const [NULL_PEN, NULL_BRUSH] = [5, 1];
const [PATTERN_COPY, SOURCE_AND, SOURCE_PAINT, SOURCE_INVERT] = [0xf00021, 0x8800c6, 0xee0086, 0x660046];

export function colorAt(view: DataView, at: number): Rgba {
  return { r: view.getUint8(at), g: view.getUint8(at + 1), b: view.getUint8(at + 2), a: 1 };
}

export function penOf(style: number, width: number, color: Rgba): DeviceObject {
  const kind = style & 0xf;
  return { pen: { color: kind === NULL_PEN ? undefined : color, width, isDashed: kind > 0 && kind < NULL_PEN } };
}

export function brushOf(style: number, color: Rgba): DeviceObject {
  // Hatches are shown as a tint.
  return { brush: style === NULL_BRUSH ? undefined : { ...color, a: style === 0 ? 1 : 0.3 } };
}

export class Device {
  readonly objects = new Map<number, DeviceObject>();
  state: DeviceState = {
    pen: { color: BLACK, width: 0 },
    brush: WHITE,
    font: { family: 'Arial', height: -12, angle: 0, bold: false, italic: false, underline: false },
    textColor: BLACK,
    textAlign: 0,
    position: ORIGIN,
    world: IDENTITY,
    isScaled: false,
    windowOrigin: ORIGIN,
    windowExtent: { x: 1, y: 1 },
    viewportOrigin: ORIGIN,
    viewportExtent: { x: 1, y: 1 },
    clip: undefined,
  };
  /** The path between the records that begin and end one, in the coordinates of the picture. */
  path: PathCommand[] = [];
  isRecordingPath = false;
  private readonly saved: DeviceState[] = [];
  private readonly runs: { clip: Box | undefined; children: SceneNode[] }[] = [];
  private count = 0;

  /** `toPicture` maps the device's pixels to points of the finished picture. */
  constructor(
    readonly toPicture: Matrix,
    private readonly fonts: FontLibrary,
  ) {}

  get nodes(): SceneNode[] {
    return this.runs.map(({ clip, children }) => ({ kind: 'group', clip: clip && rectangle(clip), children }));
  }

  get matrix(): Matrix {
    const { isScaled, windowOrigin, windowExtent, viewportOrigin, viewportExtent, world } = this.state;
    const scale = isScaled
      ? scaling(viewportExtent.x / (windowExtent.x || 1), viewportExtent.y / (windowExtent.y || 1))
      : IDENTITY;
    return multiply(
      this.toPicture,
      translation(viewportOrigin.x, viewportOrigin.y),
      scale,
      translation(-windowOrigin.x, -windowOrigin.y),
      world,
    );
  }

  save(): void {
    this.saved.push({ ...this.state });
  }

  /** Goes back so many saves if `level` is negative, and to that save if it is positive. */
  restore(level: number): void {
    this.state = this.saved.splice(level < 0 ? level : level - 1)[0] ?? this.state;
  }

  select(object: DeviceObject | undefined): void {
    Object.assign(this.state, object);
  }

  /** Narrows the clip to a box in the coordinates of the picture. */
  clipTo(box: Box): void {
    const { clip } = this.state;
    this.state.clip = clip ? (intersection(clip, box) ?? { ...box, width: 0 }) : box;
  }

  moveTo(point: Point): void {
    this.state.position = point;
    if (this.isRecordingPath) this.figure([['M', point.x, point.y]], false);
  }

  /** Draws on from the current position. */
  continueWith(steps: Path): void {
    const { x, y } = this.state.position;
    this.figure(this.isRecordingPath && this.path.length > 0 ? steps : [['M', x, y], ...steps], false);
    this.state.position = pointsOf(steps).at(-1) ?? { x, y };
  }

  figure(path: Path, isFilled: boolean): void {
    const placed = transformPath(this.matrix, path);
    if (this.isRecordingPath) for (const step of placed) this.path.push(step);
    else this.paint(placed, isFilled, true);
  }

  paint(path: Path, isFilled: boolean, isStroked: boolean): void {
    const { pen, brush } = this.state;
    const [a, b] = this.matrix;
    const width = Math.max(pen.width * Math.hypot(a, b), HAIRLINE);
    const dash = pen.isDashed ? [4 * width, 3 * width] : undefined;
    this.add({
      kind: 'path',
      path,
      fill: isFilled && brush ? { kind: 'solid', color: brush } : undefined,
      stroke:
        isStroked && pen.color ? { paint: { kind: 'solid', color: pen.color }, width, dash, join: 'round' } : undefined,
    });
  }

  /** Copies part of a bitmap, or the brush if there is none. `source` is in pixels from the top left. */
  blit(target: Box, operation: number, dib?: Uint8Array, source?: Box, options: DibOptions = {}): void {
    if (!dib && operation === PATTERN_COPY) this.paint(transformPath(this.matrix, rectangle(target)), true, false);
    // Icons are drawn through masks, with operations that leave white or black untouched.
    const transparent =
      operation === SOURCE_AND ? 0xffffff : [SOURCE_PAINT, SOURCE_INVERT].includes(operation) ? 0 : undefined;
    const bitmap = dib && decodeDib(dib, { ...options, transparent });
    if (!bitmap || !source) return;
    const part = boxAround([source, { x: source.x + source.width, y: source.y + source.height }]);
    const fit = multiply(
      translation(target.x, target.y),
      scaling(target.width / source.width, target.height / source.height),
      translation(-source.x, -source.y),
    );
    const children = [
      { kind: 'image', bitmap, box: { x: 0, y: 0, width: bitmap.width, height: bitmap.height } } as const,
    ];
    this.add({ kind: 'group', transform: multiply(this.matrix, fit), clip: rectangle(part), children });
  }

  /** Draws text. `advances` has the distance from each character to the next. */
  text(reference: Point, text: string, advances: readonly number[]): void {
    const { font, textColor, textAlign, position } = this.state;
    const { width: xScale, height: yScale } = transformBox(this.matrix, { ...ORIGIN, width: 1, height: 1 });
    const size = (font.height < 0 ? -font.height : font.height * 0.85) * yScale;
    const label = (part: string): Label => layoutLabel(this.fonts, [{ ...font, text: part, size, color: textColor }]);
    let width = 0;
    const nodes = (advances.length > 0 ? text.split('') : [text]).map((part, at) => {
      const [laidOut, x] = [label(part), width];
      width += advances.length > 0 ? (advances[at] ?? 0) * xScale : laidOut.width;
      return transformed(translation(x, 0), laidOut.nodes);
    });
    const origin = transformPoint(this.matrix, textAlign & UPDATES_POSITION ? position : reference);
    const shift = (textAlign & ALIGN_CENTER) === ALIGN_CENTER ? width / 2 : textAlign & ALIGN_RIGHT ? width : 0;
    const rise = (textAlign & ALIGN_BASELINE) === ALIGN_BASELINE ? 0.96 : textAlign & ALIGN_BOTTOM ? 1.18 : 0.04;
    this.add(
      transformed(
        multiply(translation(origin.x, origin.y), rotation(-font.angle), translation(-shift, -rise * size)),
        nodes,
      ),
    );
    if (textAlign & UPDATES_POSITION) this.state.position = { x: position.x + width / xScale, y: position.y };
  }

  private add(node: SceneNode): void {
    if (++this.count > MOST_NODES) throw new RangeError('The metafile has too many figures.');
    const { clip } = this.state;
    if (this.runs.length === 0 || this.runs.at(-1)?.clip !== clip) this.runs.push({ clip, children: [] });
    this.runs.at(-1)?.children.push(node);
  }
}
