import * as c from '../../generated/c.js';
import { checkBoolean, checkEnum, checkInteger, checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { checkWritable, facadeOf, retire } from '../core/context.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { ChildIndex } from '../xml/child-index.js';
import { ChartElement } from './chart-element.js';
import { TrendlineType } from './enums.js';
import { flag, groupOf, is3DKind, NO, type SeriesElement } from './model/elements.js';
import { line, seriesFill } from './model/look.js';
import { traitsOf } from './model/recognise.js';
import { numberSetting } from './settings.js';

const LONGEST_PERIOD = 255;
const WITH_INTERCEPT: readonly TrendlineType[] = ['linear', 'poly', 'exp'];
const FITTED: readonly TrendlineType[] = [...WITH_INTERCEPT, 'log', 'power'];

function distanceSetting(property: string, value: number | undefined): { val: number } | undefined {
  if (value !== undefined && value < 0) throw invalidValue(property, value, 'a number that is not negative');
  return numberSetting(property, value);
}

/** A curve that is fitted to a series. */
export class Trendline extends ChartElement<c.CT_Trendline> {
  /** The curve. Changing it drops the settings that the new one does not have. */
  get type(): TrendlineType {
    return this.element().trendlineType.val ?? 'linear';
  }
  set type(value: TrendlineType) {
    const trendline = this.element();
    trendline.trendlineType = { val: checkEnum('type', value, TrendlineType) };
    trendline.order = value === 'poly' ? (trendline.order ?? { val: 2 }) : undefined;
    trendline.period = value === 'movingAvg' ? (trendline.period ?? { val: 2 }) : undefined;
    if (!WITH_INTERCEPT.includes(value)) trendline.intercept = undefined;
    if (value !== 'movingAvg') return;
    trendline.forward = trendline.backward = undefined;
    trendline.dispEq = trendline.dispRSqr = NO;
  }

  /** The name in the legend. Unset, it is automatic. */
  get name(): string | undefined {
    return this.element().name;
  }
  set name(value: string | undefined) {
    this.element().name = value === undefined ? value : checkString('name', value);
  }

  /** The degree of a polynomial, from 2 to 6. */
  get order(): number | undefined {
    return this.element().order?.val;
  }
  set order(value: number | undefined) {
    this.ofType('order', ['poly']).order = numberSetting('order', value ?? 2, c.ST_Order);
  }

  /** The count of points in a moving average, from 2 to 255. */
  get period(): number | undefined {
    return this.element().period?.val;
  }
  set period(value: number | undefined) {
    this.ofType('period', ['movingAvg']).period = { val: checkInteger('period', value ?? 2, 2, LONGEST_PERIOD) };
  }

  /** How far the curve goes on after the last point, in categories or in units of x. */
  get forward(): number | undefined {
    return this.element().forward?.val;
  }
  set forward(value: number | undefined) {
    this.ofType('forward', FITTED).forward = distanceSetting('forward', value);
  }

  /** How far the curve starts before the first point, in categories or in units of x. */
  get backward(): number | undefined {
    return this.element().backward?.val;
  }
  set backward(value: number | undefined) {
    this.ofType('backward', FITTED).backward = distanceSetting('backward', value);
  }

  /** The value that the curve must have where x is zero. */
  get intercept(): number | undefined {
    return this.element().intercept?.val;
  }
  set intercept(value: number | undefined) {
    this.ofType('intercept', WITH_INTERCEPT).intercept = numberSetting('intercept', value);
  }

  /** Whether the equation of the curve is shown. */
  get showEquation(): boolean {
    return flag(this.element().dispEq) ?? false;
  }
  set showEquation(value: boolean) {
    this.ofType('showEquation', FITTED).dispEq = { val: checkBoolean('showEquation', value) };
  }

  /** Whether the R² of the fit is shown. */
  get showRSquared(): boolean {
    return flag(this.element().dispRSqr) ?? false;
  }
  set showRSquared(value: boolean) {
    this.ofType('showRSquared', FITTED).dispRSqr = { val: checkBoolean('showRSquared', value) };
  }

  private ofType(property: string, types: readonly TrendlineType[]): c.CT_Trendline {
    if (types.includes(this.type)) return this.element();
    throw invalidOperation(
      `${property} cannot be set on a trendline of type ${this.type}, only on ${types.join(', ')}.`,
    );
  }
}

const trendlineOf = (xml: c.CT_Trendline): Trendline => facadeOf(xml, Trendline, () => new Trendline(() => xml));

/** The trendlines of a series. */
export class TrendlineCollection extends Collection<Trendline> {
  private readonly index = new ChildIndex((child) =>
    child instanceof c.CT_Trendline ? trendlineOf(child) : undefined,
  );

  /** @internal */
  constructor(
    /** The series that holds them. */
    readonly xml: SeriesElement,
  ) {
    super();
  }

  /** Adds a dotted trendline. Stacked, 3D, pie and radar series cannot have one. */
  add(type: TrendlineType = 'linear'): Trendline {
    const series = this.xml;
    checkWritable(series);
    const group = groupOf(series);
    const traits = group && traitsOf(group);
    if (!('trendline' in series) || !traits || is3DKind(traits.kind) || /stacked/i.test(traits.grouping ?? '')) {
      throw invalidOperation('A stacked, 3D, pie or radar series cannot have a trendline.');
    }
    const ln = { ...line(seriesFill(series.idx.val), 1.5), cap: 'rnd', prstDash: { val: 'sysDot' } } as const;
    const element = new c.CT_Trendline({ spPr: { ln }, dispRSqr: NO, dispEq: NO });
    trendlineOf(element).type = type;
    return trendlineOf(series.append(element));
  }

  /** Removes a trendline. */
  remove(trendline: Trendline): void {
    this.removeAt(this.positionOf(trendline, 'trendline'));
  }

  /** Removes the trendline at an index. */
  removeAt(index: number): void {
    const { xml } = this.get(index);
    if (xml) retire(xml);
  }

  /** @internal */
  protected items(): readonly Trendline[] {
    return this.index.of(this.xml);
  }
}
