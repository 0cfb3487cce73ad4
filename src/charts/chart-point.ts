import type * as a from '../../generated/a.js';
import * as c from '../../generated/c.js';
import { Collection } from '../core/collection.js';
import { checkWritable } from '../core/context.js';
import { resolveFill } from '../drawing/effective/index.js';
import { invalidOperation } from '../errors.js';
import { ChartElement, unavailable } from './chart-element.js';
import { DataLabel, labelsLike } from './data-labels.js';
import { numbersIn, parseNumber, readNumbers, sourceOf, statedLength } from './data/cache.js';
import { checkValue } from './data/chart-data.js';
import { changeSeries, storePoint } from './data/store.js';
import { ChartMarker } from './marker.js';
import { flag, groupOf, type SeriesElement } from './model/elements.js';
import { seriesFill } from './model/look.js';
import { PointIndex } from './model/points.js';
import { labelsOf, markerOf, spaceOf, EXPLOSION } from './series-parts.js';
import { draftNew, having, numberSetting } from './settings.js';

/** The elements that a series has for single points. */
class PointElements {
  private readonly values = new PointIndex(c.CT_NumVal, ({ idx }) => idx);
  private readonly formats = new PointIndex(c.CT_DPt, ({ idx }) => idx.val);
  private readonly labels = new PointIndex(c.CT_DLbl, ({ idx }) => idx.val);

  constructor(readonly series: SeriesElement) {}

  get count(): number {
    const source = sourceOf(this.series, 'values');
    return statedLength(source) ?? readNumbers(source).length;
  }

  value(index: number): number | null {
    return parseNumber(this.values.find(numbersIn(sourceOf(this.series, 'values')), index)?.v ?? '');
  }

  setValue(index: number, value: number | null): void {
    const { series } = this;
    const space = spaceOf(series);
    if (index >= this.count) throw invalidOperation(this.lost(index));
    const source = sourceOf(series, 'values');
    const cache = numbersIn(source);
    if (!cache || !storePoint(space, series, index, value)) {
      const values = { lanes: [readNumbers(source).with(index, value)], isText: false };
      return changeSeries(space, (other) => (other === series ? { values } : {}));
    }
    const point = this.values.find(cache, index);
    if (value === null) point?.detach();
    else if (point) point.v = String(value);
    else cache.add('pt', { idx: index, v: String(value) }, this.values.after(cache, index));
  }

  /** The `c:dPt` of a point. A draft repeats the series' switches, which Office does not let a point inherit. */
  format(index: number): c.CT_DPt {
    const { series } = this;
    const present = this.formats.find(series, index);
    if (present) return present;
    const idx = { val: index };
    if (!('dPt' in series)) return unavailable(new c.CT_DPt({ idx }), 'The points of a surface cannot be formatted.');
    if (index >= this.count) return unavailable(new c.CT_DPt({ idx }), this.lost(index));
    const invertIfNegative = 'invertIfNegative' in series ? { val: flag(series.invertIfNegative) ?? false } : undefined;
    const bubble3D = { val: 'bubble3D' in series && (flag(series.bubble3D) ?? false) };
    const explosion = 'explosion' in series ? series.explosion : undefined;
    return draftNew(series, 'dPt', { idx, invertIfNegative, bubble3D, explosion, spPr: this.sliceLook(index) });
  }

  /** LibreOffice gives a slice that has a `c:dPt` the first colour, unless it states the one that it has anyway. */
  private sliceLook(index: number): a.CT_ShapePropertiesInit | undefined {
    const { series } = this;
    const group = groupOf(series);
    const varies = series instanceof c.CT_PieSer && group && 'varyColors' in group && flag(group.varyColors);
    const isAutomatic = varies && !resolveFill(series.spPr, {}) && !series.ancestor(c.CT_ChartSpace)?.style;
    return isAutomatic ? { children: series.spPr?.childElements, solidFill: seriesFill(index) } : undefined;
  }

  label(index: number): c.CT_DLbl {
    const all = labelsOf(this.series);
    const init = { idx: { val: index }, ...labelsLike(all) };
    if (index >= this.count) return unavailable(new c.CT_DLbl(init), this.lost(index));
    return this.labels.find(all, index) ?? draftNew(all, 'dLbl', init);
  }

  private lost(index: number): string {
    return `The series no longer has a point at index ${index}.`;
  }
}

/** One point of a series. Its fill, line and marker start as copies of the series', and then no longer follow them. */
export class ChartPoint extends ChartElement<c.CT_DPt> {
  private views: { label?: DataLabel; marker?: ChartMarker } = {};

  /** @internal */
  constructor(
    private readonly elements: PointElements,
    /** Its position in the series, from 0. */
    readonly index: number,
  ) {
    super(() => elements.format(index));
  }

  /** The value; `null` is a gap. Setting it updates the workbook too. */
  get value(): number | null {
    return this.elements.value(this.index);
  }
  set value(value: number | null) {
    this.elements.setValue(this.index, checkValue('value', value));
  }

  /** How far a slice is pulled out, in percent of the radius, from 0 to 400. */
  get explosion(): number | undefined {
    return this.element().explosion?.val;
  }
  set explosion(value: number | undefined) {
    having(this.elements.series, 'explosion', 'explosion', 'pie and doughnut series');
    this.element().explosion = numberSetting('explosion', value, EXPLOSION);
  }

  /** The label of this point. */
  get label(): DataLabel {
    return (this.views.label ??= new DataLabel(() => this.elements.label(this.index)));
  }

  /** The marker of this point, in a line, scatter or radar series. */
  get marker(): ChartMarker {
    return (this.views.marker ??= new ChartMarker(() => {
      const { series } = this.elements;
      const model = markerOf(series);
      return 'marker' in series ? this.element().draft('marker', { children: model.childElements }) : model;
    }));
  }

  /** Removes its own fill, line, marker and label, so that it follows the series again. */
  resetFormat(): void {
    checkWritable(this.elements.series);
    this.xml?.detach();
    this.label.xml?.detach();
  }

  /** @internal */
  protected override shapeProperties(): a.CT_ShapeProperties {
    return this.element().draft('spPr', { children: this.elements.series.spPr?.childElements });
  }
}

/** The points of a series. */
export class ChartPointCollection extends Collection<ChartPoint> {
  private readonly elements: PointElements;
  private readonly points: ChartPoint[] = [];

  /** @internal */
  constructor(series: SeriesElement) {
    super();
    this.elements = new PointElements(series);
  }

  /** @internal */
  protected items(): readonly ChartPoint[] {
    const { points, elements } = this;
    const { count } = elements;
    while (points.length < count) points.push(new ChartPoint(elements, points.length));
    points.length = count;
    return points;
  }
}
