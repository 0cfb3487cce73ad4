import * as c from '../../../generated/c.js';
import { flag, type AxisElement } from '../../charts/model/elements.js';
import { polyline } from '../scene/paths.js';
import type { Box, Path, Point, SceneNode, Size } from '../scene/scene.js';
import { axisModel, type AxisModel, type Tick } from './axis-model.js';
import type { Plot } from './model.js';
import { angleOf, beside, centered, GAP, movedBy, OUTWARD, turned, type Block, type Side } from './placing.js';
import type { ChartStyle, Font } from './style.js';
import { titleBlock } from './title.js';

const TICK_LENGTH = 4;
const SLANT = -45;

interface Labels {
  readonly angle: number;
  /** The labels, and then any outer levels. */
  readonly rows: readonly (readonly { readonly value: number; readonly block: Block }[])[];
}

/** An axis along one direction of a plot's box. */
export class Axis {
  readonly model: AxisModel;
  /** The axis that it crosses. Whoever makes the pair sets it. */
  crossed: Axis | undefined;
  private readonly font: Font;
  private readonly labels: Labels;
  private readonly title: Block | undefined;

  constructor(
    readonly xml: AxisElement,
    plots: readonly Plot[],
    readonly isHorizontal: boolean,
    readonly box: Box,
    private readonly chart: Size,
    private readonly style: ChartStyle,
  ) {
    this.model = axisModel(xml, plots, this.length, isHorizontal, style);
    this.font = style.font(xml.txPr);
    this.labels = this.isShown && xml.tickLblPos?.val !== 'none' ? this.layOutLabels() : { angle: 0, rows: [] };
    const defaults = { text: 'Axis Title', angle: isHorizontal ? 0 : -90, maxWidth: Math.max(this.length, 100) };
    this.title = xml.title && titleBlock(xml.title, defaults, style);
  }

  /** The value on the crossed axis at which this one lies. */
  get crossing(): number {
    const { crossed, xml } = this;
    if (!crossed) return 0;
    const { scale } = crossed.model;
    const end = xml.crosses?.val;
    if (xml.crossesAt) return scale.clamp(crossed.model.crossing(xml.crossesAt.val));
    if (end === 'max') return scale.max;
    return end !== 'min' && crossed.xml instanceof c.CT_ValAx ? scale.clamp(0) : scale.min;
  }

  /** The side of the plot towards which its labels and title lie. */
  get side(): Side {
    const scale = this.crossed?.model.scale;
    const position = this.xml.tickLblPos?.val;
    const isHigh = position === 'high' || (position !== 'low' && this.crossing === scale?.max);
    const isFar = isHigh !== (scale?.isReversed ?? false);
    return this.isHorizontal ? (isFar ? 't' : 'b') : isFar ? 'r' : 'l';
  }

  /** How far its labels stand out from the plot. */
  get labelRoom(): number {
    const inside = Math.abs(this.labelLine - this.edge);
    return Math.max(0, this.labels.rows.reduce((sum, row) => sum + this.depthOf(row), 0) - inside);
  }

  /** How much room its title takes. */
  get titleRoom(): number {
    return this.title && !flag(this.xml.title?.overlay) ? this.across(this.title) + GAP / 2 : 0;
  }

  /** How far its labels stand out beyond the start and the end of the plot. */
  get overhang(): [start: number, end: number] {
    const from = this.isHorizontal ? this.box.x : this.box.y;
    let [start, end] = [0, 0];
    for (const { value, block } of this.labels.rows[0] ?? []) {
      const center = this.at(value) + this.shift(block) - from;
      const half = (this.isHorizontal ? block.width : block.height) / 2;
      [start, end] = [Math.max(start, half - center), Math.max(end, center + half - this.length)];
    }
    return [start, end];
  }

  /** The x of a value on a horizontal axis, or its y on a vertical one. */
  at(value: number): number {
    const { x, y, width, height } = this.box;
    const share = this.model.scale.share(value);
    return this.isHorizontal ? x + share * width : y + (1 - share) * height;
  }

  /** The point at a place along the axis and a place across it. */
  point(along: number, across: number): Point {
    return this.isHorizontal ? { x: along, y: across } : { x: across, y: along };
  }

  drawGridlines(key: 'majorGridlines' | 'minorGridlines'): SceneNode[] {
    const { x, y, width, height } = this.box;
    const lines = this.xml[key];
    const values = key === 'majorGridlines' ? this.model.major : this.model.minor;
    const path = this.isHorizontal ? this.crossLines(values, y, y + height) : this.crossLines(values, x, x + width);
    return lines ? [this.style.draw(path, this.style.ruleLook(lines.spPr))] : [];
  }

  /** Its line, tick marks, labels and title. */
  draw(): SceneNode[] {
    const outward = OUTWARD[this.side];
    const nodes = this.isShown ? [this.drawLine()] : [];
    let offset = 0;
    for (const [level, row] of this.labels.rows.entries()) {
      for (const { value, block } of row) {
        const anchor = this.point(this.at(value) + (level === 0 ? this.shift(block) : 0), this.labelLine);
        nodes.push(centered(block, beside(block, anchor, outward, offset + this.labelGap)));
      }
      offset += this.depthOf(row);
    }
    const { title, box } = this;
    if (!title) return nodes;
    const middle = this.point(this.isHorizontal ? box.x + box.width / 2 : box.y + box.height / 2, this.edge);
    const center = beside(title, middle, outward, this.labelRoom + GAP / 2);
    return [...nodes, centered(title, movedBy(this.xml.title?.layout, title, center, this.chart))];
  }

  private get length(): number {
    return this.isHorizontal ? this.box.width : this.box.height;
  }

  private get isShown(): boolean {
    return !flag(this.xml.delete);
  }

  private get labelGap(): number {
    return this.font.size * 0.6;
  }

  /** The edge of the plot on its side. */
  private get edge(): number {
    const { x, y, width, height } = this.box;
    return { l: x, r: x + width, t: y, b: y + height }[this.side];
  }

  private get line(): number {
    return this.crossed?.at(this.crossing) ?? this.edge;
  }

  private get labelLine(): number {
    return (this.xml.tickLblPos?.val ?? 'nextTo') === 'nextTo' ? this.line : this.edge;
  }

  private across({ width, height }: Size): number {
    return this.isHorizontal ? height : width;
  }

  private depthOf(row: Labels['rows'][number]): number {
    return this.labelGap + Math.max(0, ...row.map(({ block }) => this.across(block)));
  }

  /** A slanted label ends at its tick instead of being centred on it. */
  private shift({ width }: Block): number {
    const { angle } = this.labels;
    if (!this.isHorizontal || Math.abs(angle) % 90 === 0) return 0;
    return Math.sign(angle) * OUTWARD[this.side].y * (width / 2 - this.font.size / 2);
  }

  private crossLines(values: readonly number[], from: number, to: number): Path {
    return values.flatMap((value) => polyline([this.point(this.at(value), from), this.point(this.at(value), to)]));
  }

  private drawLine(): SceneNode {
    const { xml, model, line } = this;
    const { x, y } = OUTWARD[this.side];
    const marks = (values: readonly number[], mark: c.CT_TickMark | undefined, length: number): Path => {
      const kind = mark ? (mark.val ?? 'cross') : 'none';
      const reach = (x + y) * length;
      return kind === 'none'
        ? []
        : this.crossLines(values, kind === 'out' ? line : line - reach, kind === 'in' ? line : line + reach);
    };
    const path = [
      ...polyline([model.scale.min, model.scale.max].map((value) => this.point(this.at(value), line))),
      ...marks(model.major, xml.majorTickMark, TICK_LENGTH),
      ...marks(model.minor, xml.minorTickMark, TICK_LENGTH / 2),
    ];
    return this.style.draw(path, this.style.ruleLook(xml.spPr));
  }

  /** Categories wrap if their words fit, and else slant; some are left out if they still collide. */
  private layOutLabels(): Labels {
    const { xml, model, font, style, isHorizontal } = this;
    const { ticks, levels } = model;
    const [first, second] = ticks;
    const pitch = first && second ? Math.abs(this.at(second.value) - this.at(first.value)) : this.length;
    const isValues = xml instanceof c.CT_ValAx;
    const statedSkip = 'tickLblSkip' in xml ? xml.tickLblSkip?.val : undefined;
    // Labels that are less than a point apart cannot be read, whatever the file asks for.
    const everyNth = (room: number): number =>
      isValues ? 1 : Math.max(statedSkip || Math.ceil(room / pitch), Math.ceil(1 / pitch), 1);
    const chosen = (skip: number): Tick[] => ticks.filter((_, index) => index % skip === 0);
    const wordsOf = ({ text }: Tick): string[] => text.split(/\s+|(?<=[\u2E80-\u9FFF])/);
    const words = isValues ? [] : chosen(everyNth(font.size)).flatMap(wordsOf);
    const widest = Math.max(0, ...words.map((word) => style.label(word, font).width));
    const stated = angleOf(xml.txPr);
    const isCrowded = isHorizontal && widest + 2 > pitch * (statedSkip ?? 1);
    const angle = stated ?? (isCrowded ? (levels.length > 0 ? -90 : SLANT) : 0);
    const isLevel = isHorizontal && angle === 0;
    const skip = everyNth(isLevel ? widest + 2 : font.size * (isHorizontal && angle % 90 !== 0 ? 1.5 : 1.1));
    const depth = (isHorizontal ? this.chart.height : this.chart.width) * 0.45;
    const maxWidth = isValues ? undefined : Math.max(isLevel ? pitch * skip : depth, widest + 1);
    const row = (list: readonly Tick[], turn: number, width?: number): Labels['rows'][number] =>
      list.map(({ value, text }) => ({ value, block: turned(style.label(text, font, width), turn) }));
    return {
      angle,
      rows: [row(chosen(skip), angle, maxWidth), ...levels.map((level) => row(level, isHorizontal ? 0 : -90))],
    };
  }
}
