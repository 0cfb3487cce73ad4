import * as c from '../../generated/c.js';
import { checkBoolean, checkEnum } from '../core/checks.js';
import { invalidValue } from '../errors.js';
import { ChartElement, setPresence, unavailable } from './chart-element.js';
import { pointsOf, readNumbers } from './data/cache.js';
import { checkNumbers } from './data/chart-data.js';
import { ErrorBarType, ErrorBarValueType } from './enums.js';
import { flag, groupOf, is3DKind, kindOf, NO, type SeriesElement } from './model/elements.js';
import { rule } from './model/look.js';
import { draftNew, numberSetting } from './settings.js';

/** The error bars of a series in one direction, as a draft if it has none. */
export function errorBarsOf(series: SeriesElement, direction: c.ST_ErrDir): c.CT_ErrBars {
  const present = series.findChildren(c.CT_ErrBars).find(({ errDir }) => (errDir?.val ?? 'y') === direction);
  if (present) return present;
  const init: c.CT_ErrBarsInit = {
    errDir: series instanceof c.CT_BarSer ? undefined : { val: direction },
    errBarType: { val: 'both' },
    errValType: { val: 'stdErr' },
    noEndCap: NO,
    spPr: rule(65).spPr,
  };
  const group = groupOf(series);
  if ('errBars' in series && !(group && is3DKind(kindOf(group))) && (direction === 'y' || 'xVal' in series)) {
    const isSingle = series instanceof c.CT_BarSer || series instanceof c.CT_LineSer;
    return isSingle ? series.draft('errBars', init) : draftNew(series, 'errBars', init);
  }
  const owners = direction === 'x' ? 'scatter and bubble' : 'flat column, bar, line, area, scatter and bubble';
  return unavailable(new c.CT_ErrBars(init), `Only ${owners} series can have these error bars.`);
}

/** The error bars of a series. Setting any of their properties shows them. */
export class ErrorBars extends ChartElement<c.CT_ErrBars> {
  /** Whether there are error bars. New ones show the standard error. Hiding them discards their settings. */
  get isVisible(): boolean {
    return this.xml !== undefined;
  }
  set isVisible(value: boolean) {
    setPresence(this.element(), value);
  }

  /** The sides of each point on which they are drawn. */
  get type(): ErrorBarType {
    return this.element().errBarType.val ?? 'both';
  }
  set type(value: ErrorBarType) {
    this.element().errBarType = { val: checkEnum('type', value, ErrorBarType) };
  }

  /** How their length is found. */
  get valueType(): ErrorBarValueType {
    return this.element().errValType.val ?? 'fixedVal';
  }
  set valueType(value: ErrorBarValueType) {
    const bars = this.element();
    bars.errValType = { val: checkEnum('valueType', value, ErrorBarValueType) };
    const isCustom = value === 'cust';
    bars.val = isCustom || value === 'stdErr' ? undefined : (bars.val ?? { val: value === 'percentage' ? 5 : 1 });
    bars.plus = isCustom ? (bars.plus ?? literal('plusValues', [0])) : undefined;
    bars.minus = isCustom ? (bars.minus ?? literal('minusValues', [0])) : undefined;
  }

  /** The fixed length, the percentage or the count of deviations. Setting it makes other sorts of bars fixed. */
  get value(): number | undefined {
    return this.element().val?.val;
  }
  set value(value: number | undefined) {
    const val = numberSetting('value', value);
    if (val && val.val < 0) throw invalidValue('value', value, 'a number that is not negative');
    if (val && ['cust', 'stdErr'].includes(this.valueType)) this.valueType = 'fixedVal';
    this.element().val = val;
  }

  /** The length above each point, or one for all. Setting it makes the bars custom. */
  get plusValues(): readonly (number | null)[] {
    return readNumbers(this.element().plus);
  }
  set plusValues(value: readonly (number | null)[]) {
    const plus = literal('plusValues', value);
    this.valueType = 'cust';
    this.element().plus = plus;
  }

  /** The length below each point, or one for all. Setting it makes the bars custom. */
  get minusValues(): readonly (number | null)[] {
    return readNumbers(this.element().minus);
  }
  set minusValues(value: readonly (number | null)[]) {
    const minus = literal('minusValues', value);
    this.valueType = 'cust';
    this.element().minus = minus;
  }

  /** Whether the bars end in a short cross line. */
  get hasEndCaps(): boolean {
    return !flag(this.element().noEndCap);
  }
  set hasEndCaps(value: boolean) {
    this.element().noEndCap = { val: !checkBoolean('hasEndCaps', value) };
  }
}

function literal(property: string, values: unknown): c.CT_NumDataSourceInit {
  const [lane = []] = checkNumbers(property, values).lanes;
  return { numLit: { formatCode: 'General', ptCount: { val: lane.length }, pt: pointsOf(lane, false) } };
}
