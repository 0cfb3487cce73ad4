import type * as a from '../../../generated/a.js';
import { TextResolver } from '../../text/effective/text-resolver.js';
import type { EffectiveTextFrameFormat } from '../../text/effective/types.js';

import { about, multiply, rotation, transformed, translation } from '../scene/matrix.js';
import { boxOf, centerOf } from '../scene/paths.js';
import type { Box, Point, SceneNode, Size } from '../scene/scene.js';
import type { Upright } from '../text/model.js';
import { flowText, type TextArea } from '../text/flow.js';
import type { Canvas } from './canvas.js';

import { ParagraphReader, type Shrink } from './paragraphs.js';

/** A text body laid out in a box. Its size is what the text and its margins need, along the box's own sides. */
export interface BodyLayout extends Size {
  readonly lineCount: number;
  /** The nodes, turned clockwise by `angle` degrees about the centre of the box. */
  draw(angle?: number): SceneNode[];
}

interface Direction {
  readonly turn: number;
  readonly upright?: Upright;
  readonly linesRise?: boolean;
}

/** Vertical text is laid out as horizontal text, and turned. */
const DIRECTIONS: Readonly<Record<a.ST_TextVerticalType, Direction>> = {
  horz: { turn: 0 },
  vert: { turn: 90 },
  vert270: { turn: 270 },
  eaVert: { turn: 90, upright: 'eastAsian' },
  mongolianVert: { turn: 90, upright: 'eastAsian', linesRise: true },
  wordArtVert: { turn: 90, upright: 'all', linesRise: true },
  wordArtVertRtl: { turn: 90, upright: 'all' },
};
const ANCHORS: Readonly<Record<a.ST_TextAnchoringType, number>> = { t: 0, ctr: 0.5, b: 1, just: 0.5, dist: 0.5 };
const ALIGNMENTS: Readonly<Partial<Record<a.ST_TextAlignType, number>>> = { ctr: 0.5, r: 1 };
const MOST_COLUMNS = 16;

/** The text of a shape or cell, which can be laid out in any box. */
export class TextBody {
  readonly format: EffectiveTextFrameFormat;
  private readonly resolver: TextResolver;

  constructor(
    private readonly body: a.CT_TextBody,
    private readonly canvas: Canvas,
    fontRef?: a.CT_FontReference,
  ) {
    this.resolver = new TextResolver(body, { page: canvas.part, context: canvas.theme, fontRef });
    this.format = this.resolver.frame();
  }

  get isVertical(): boolean {
    return this.format.textVerticalType !== 'horz';
  }

  /** The share of any change in size that goes to the left and to the top, so that the text stays where it is. */
  get anchor(): Point {
    const across = ALIGNMENTS[this.resolver.paragraph(this.body.p[0]?.pPr).alignment] ?? 0;
    const along = ANCHORS[this.format.anchoringType];
    const { turn, linesRise = false } = DIRECTIONS[this.format.textVerticalType];
    if (turn === 0) return { x: across, y: along };
    return { x: turn === 90 && !linesRise ? 1 - along : along, y: turn === 90 ? across : 1 - across };
  }

  layOut(box: Box, shrink: Shrink = this.format): BodyLayout {
    const { format, canvas, isVertical } = this;
    const margins = { width: format.marginLeft + format.marginRight, height: format.marginTop + format.marginBottom };
    const inner = {
      x: box.x + format.marginLeft,
      y: box.y + format.marginTop,
      width: box.width - margins.width,
      height: box.height - margins.height,
    };
    const turned = ({ width, height }: Size): Size =>
      isVertical ? { width: height, height: width } : { width, height };
    const { turn, ...direction } = DIRECTIONS[format.textVerticalType];
    const area: TextArea = {
      ...turned(inner),
      ...direction,
      wraps: format.wrapText,
      anchor: ANCHORS[format.anchoringType],
      centersBlock: format.centerText,
      columns: Math.min(Math.max(format.columnCount, 1), MOST_COLUMNS),
      columnGap: format.columnSpacing,
      columnsFromRight: format.columnsRightToLeft,
      keepsOuterSpace: format.keepsOuterSpacing,
      clips: format.verticalOverflow !== 'overflow',
    };
    const reader = new ParagraphReader(this.resolver, shrink, boxOf(area), canvas);
    const flow = flowText(reader.read(this.body), area, canvas.fonts);
    const draw = (angle = 0): SceneNode[] => {
      const nodes = flow.draw();
      if (nodes.length === 0) return [];
      if (!['textNoShape', 'textPlain'].includes(format.transform)) canvas.warn('Warped text is drawn straight.');
      const { x, y } = centerOf(inner);
      const place = multiply(
        about(centerOf(box), rotation(angle)),
        translation(x, y),
        rotation(turn),
        translation(-area.width / 2, -area.height / 2),
      );
      return [transformed(place, nodes)];
    };
    const needed = turned(flow);
    return {
      width: needed.width + margins.width,
      height: needed.height + margins.height,
      lineCount: flow.lineCount,
      draw,
    };
  }
}
