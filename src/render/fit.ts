import * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { requirePart } from '../core/context.js';
import { masterPlaceholderType } from '../core/inheritance.js';
import { everyBranchOf } from '../core/shape-elements.js';
import { percent } from '../core/units.js';
import { evaluateGeometry } from '../drawing/geometry/evaluate.js';
import { invalidValue } from '../errors.js';
import { AutoShape } from '../shapes/auto-shape.js';
import type { ShapeFrame } from '../shapes/frame.js';
import { geometrySourceOf } from '../shapes/geometry-source.js';
import { changeFrame } from '../shapes/move.js';
import { frameInto, frameOnSlide, spaceAround } from '../shapes/spaces.js';
import { tableIn } from '../tables/grid.js';
import { Table } from '../tables/table.js';
import type { Canvas } from './layout/canvas.js';
import { placementOf, textPlacement } from './layout/figure.js';
import type { Shrink } from './layout/paragraphs.js';
import { layOutTable } from './layout/table.js';
import { TextBody } from './layout/text-body.js';
import type { RenderOptions } from './options.js';
import { transformPoint } from './scene/matrix.js';
import type { Point } from './scene/scene.js';
import { checkOptions, Session } from './session.js';

/** The room that a text needs, and the room that it has. All four include the margins. */
export interface TextMeasurement {
  /** The width that the widest line needs, in points. For a table, its width. */
  readonly width: number;
  /** The height that the lines need, in points. For a table, that of its rows once they hold their text. */
  readonly height: number;
  /** The width of the part of the shape that holds text, in points. */
  readonly availableWidth: number;
  /** The height of the part of the shape that holds text, in points. For a table, that of its rows as stored. */
  readonly availableHeight: number;
  /** The number of lines, after wrapping. */
  readonly lineCount: number;
  /** Whether the text needs more room than it has, by more than half a point. */
  readonly overflows: boolean;
}

/** What to measure, and what fitting it would write. */
interface Subject {
  measure(): TextMeasurement;
  /** Works out the change without making it. */
  plan(): () => void;
}

const TOLERANCE = 0.5;
const FULL_SIZE = { fontScale: 100, lineSpacingReduction: 0 };
const SMALLEST = { fontScale: 25, lineSpacingReduction: 20 };
/** The steps by which PowerPoint shrinks text: the font scale, and the reduction of the line spacing. */
const STEPS: readonly Shrink[] = [
  FULL_SIZE,
  { fontScale: 100, lineSpacingReduction: 10 },
  ...[92.5, 85].flatMap((fontScale) => [10, 20].map((lineSpacingReduction) => ({ fontScale, lineSpacingReduction }))),
  ...[77.5, 70, 62.5, 55, 47.5, 40, 32.5].map((fontScale) => ({ fontScale, lineSpacingReduction: 20 })),
];
/** A title has a step of its own, before the others. */
const TITLE_STEPS = [
  FULL_SIZE,
  { fontScale: 90, lineSpacingReduction: 0 },
  ...STEPS.filter(({ fontScale }) => fontScale < 90),
];
/** PowerPoint makes a fitted shape this much taller than it needs (369,332 EMU for 365,760). Widths get the same. */
const HEADROOM = 369_332 / 365_760;
/** The text area of a shape need not grow in step with the shape, so its size is found by repeated guesses. */
const MOST_GUESSES = 20;

function measurement(needs: Omit<TextMeasurement, 'overflows'>): TextMeasurement {
  const overflows = needs.width > needs.availableWidth + TOLERANCE || needs.height > needs.availableHeight + TOLERANCE;
  return { ...needs, overflows };
}

class ShapeText implements Subject {
  constructor(
    private readonly shape: p.CT_Shape,
    private readonly canvas: Canvas,
  ) {}

  private get text(): TextBody {
    return new TextBody(this.shape.txBody ?? new a.CT_TextBody(), this.canvas);
  }

  measure(frame = frameOnSlide(this.shape), shrink?: Shrink): TextMeasurement {
    const { text } = this;
    const { textRectangle } = evaluateGeometry(geometrySourceOf(this.shape), frame.width, frame.height);
    const { box, isCrosswise } = textPlacement(frame, textRectangle, text);
    const needed = text.layOut(box, shrink);
    const [width, height] = isCrosswise ? [needed.height, needed.width] : [needed.width, needed.height];
    const { lineCount } = needed;
    return measurement({
      width,
      height,
      lineCount,
      availableWidth: textRectangle.width,
      availableHeight: textRectangle.height,
    });
  }

  plan(): () => void {
    const { shape } = this;
    const type = shape.txBody && this.text.format.autofitType;
    if (type === 'shape') {
      const { x, y, width, height } = frameInto(spaceAround(shape), this.fittedFrame());
      return () => changeFrame(shape, { x, y, width, height });
    }
    if (type !== 'normal') return () => undefined;
    const steps = masterPlaceholderType(shape.nvSpPr.nvPr.ph?.type) === 'title' ? TITLE_STEPS : STEPS;
    const { fontScale, lineSpacingReduction } =
      steps.find((step) => !this.measure(undefined, step).overflows) ?? SMALLEST;
    const normAutofit = {
      fontScale: percent.write(
        'fontScale',
        fontScale < 100 ? fontScale : undefined,
        a.ST_TextFontScalePercentOrPercentString,
      ),
      lnSpcReduction: percent.write(
        'lineSpacingReduction',
        lineSpacingReduction || undefined,
        a.ST_TextSpacingPercentOrPercentString,
      ),
    };
    const { format } = this.text;
    const isChanged = format.fontScale !== fontScale || format.lineSpacingReduction !== lineSpacingReduction;
    return () => {
      for (const twin of isChanged ? everyBranchOf(shape) : []) {
        if ('txBody' in twin && twin.txBody) twin.txBody.bodyPr.normAutofit = normAutofit;
      }
    };
  }

  private fittedFrame(): ShapeFrame {
    const { text } = this;
    const before = frameOnSlide(this.shape);
    const isVertical = text.isVertical !== textPlacement(before, before, text).isCrosswise;
    const [fitsWidth, fitsHeight] = [isVertical || !text.format.wrapText, !isVertical || !text.format.wrapText];
    const next = (size: number, needed: number, available: number): number =>
      available > TOLERANCE ? (size * needed) / available : size + needed;
    let frame = before;
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      const room = this.measure(frame);
      const width = fitsWidth ? next(frame.width, room.width * HEADROOM, room.availableWidth) : frame.width;
      const height = fitsHeight ? next(frame.height, room.height * HEADROOM, room.availableHeight) : frame.height;
      if (Math.abs(width - frame.width) + Math.abs(height - frame.height) < 0.01) break;
      frame = { ...frame, width, height };
    }
    const { anchor } = text;
    const anchorOf = (it: ShapeFrame): Point =>
      transformPoint(placementOf({ ...it, flipH: it.flipV }), { x: anchor.x * it.width, y: anchor.y * it.height });
    const [from, to] = [anchorOf(before), anchorOf(frame)];
    return { ...frame, x: frame.x + from.x - to.x, y: frame.y + from.y - to.y };
  }
}

function tableText(table: Table, element: a.CT_Table, canvas: Canvas): Subject {
  const total = (heights: readonly number[]): number => heights.reduce((sum, height) => sum + height, 0);
  return {
    measure() {
      const { width, rowHeights, storedHeights, lineCount } = layOutTable(element, canvas);
      return measurement({
        width,
        height: total(rowHeights),
        availableWidth: width,
        availableHeight: total(storedHeights),
        lineCount,
      });
    },
    plan() {
      const { rowHeights, storedHeights } = layOutTable(element, canvas);
      return () =>
        rowHeights.forEach((height, row) => {
          if (height > (storedHeights[row] ?? 0) + 0.01) table.rows.get(row).minimalHeight = height;
        });
    },
  };
}

function subjectOf(shape: AutoShape | Table, session: Session): Subject {
  const canvas = (): Canvas => session.canvasFor(requirePart(shape.xml, 'The shape'), shape.name);
  if (shape instanceof AutoShape) return new ShapeText(shape.xml, canvas());
  const element = shape instanceof Table ? tableIn(shape.xml) : undefined;
  if (!element) throw invalidValue('The shape', shape, 'an AutoShape or a Table');
  return tableText(shape, element, canvas());
}

/** Fonts are read as they are needed, without waiting; the promise leaves room for that to change. */
function withSubject(
  shape: AutoShape | Table,
  options: RenderOptions,
  work: (subject: Subject, session: Session) => TextMeasurement,
): Promise<TextMeasurement> {
  return new Promise((resolve) => {
    const session = new Session(checkOptions(options));
    resolve(work(subjectOf(shape, session), session));
  });
}

/** Measures the text of a shape or table as it would be drawn now, and says whether it overflows. It changes nothing. */
export function measureText(shape: AutoShape | Table, options: RenderOptions = {}): Promise<TextMeasurement> {
  return withSubject(shape, options, (subject, session) => {
    const result = subject.measure();
    session.flush();
    return result;
  });
}

/**
 * Does what a shape's autofit setting calls for, which PowerPoint does only when the text is edited:
 * shrinks the text for `NORMAL`, and resizes the shape for `SHAPE`. A table's rows grow to hold their
 * text. Returns the measurement afterwards.
 */
export function fitText(shape: AutoShape | Table, options: RenderOptions = {}): Promise<TextMeasurement> {
  return withSubject(shape, options, (subject, session) => {
    const write = subject.plan();
    // A listener that throws must leave the deck as it was.
    session.flush();
    write();
    return subject.measure();
  });
}
