import * as a from '../../generated/a.js';
import * as c from '../../generated/c.js';
import { checkBoolean } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { degrees } from '../core/units.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { ChartGridlines, ChartTextElement } from './chart-element.js';
import { ChartTitle } from './chart-title.js';
import { usesDate1904 } from './data/cache.js';
import { DisplayUnitType, TickLabelPositionType, TickMarkType, TimeUnitType } from './enums.js';
import { axesOf, flag, type AxisElement } from './model/elements.js';
import { axisTitleText, rule } from './model/look.js';
import { enumSetting, having, ifHaving, numberFormatSetting, numberSetting, readNumberFormat } from './settings.js';
import { toSerial } from './workbook/cells.js';

const RIGHT_ANGLE = 90;

/** An axis of a chart. On a chart that lacks it, `kind` is `undefined`, everything reads as unset, and writes throw. */
export class ChartAxis extends ChartTextElement<AxisElement> {
  /** The title beside the axis. */
  readonly title = new ChartTitle(this.element, () => axisTitleText(['l', 'r'].includes(this.element().axPos.val)));
  /** The lines across the plot at each major unit. */
  readonly majorGridlines = new ChartGridlines(() => this.element().draft('majorGridlines', rule(15)));
  /** The lines across the plot at each minor unit. */
  readonly minorGridlines = new ChartGridlines(() => this.element().draft('minorGridlines', rule(5)));

  /** What lies along the axis. The x axis of a scatter or bubble chart is a `'value'` axis. */
  get kind(): 'category' | 'date' | 'value' | 'series' | undefined {
    const { xml } = this;
    if (xml instanceof c.CT_ValAx) return 'value';
    if (xml instanceof c.CT_DateAx) return 'date';
    return xml instanceof c.CT_SerAx ? 'series' : xml && 'category';
  }

  /** Whether its line and labels are drawn. A hidden axis keeps its scale and gridlines. */
  get isVisible(): boolean {
    return this.xml !== undefined && !flag(this.element().delete);
  }
  set isVisible(value: boolean) {
    this.element().delete = { val: !checkBoolean('isVisible', value) };
  }

  /** The lowest value. Unset, it is automatic. A date axis takes a `Date`, and gives its serial number. */
  get minimum(): number | undefined {
    return this.element().scaling.min?.val;
  }
  set minimum(value: number | Date | undefined) {
    const min = this.bound('minimum', value);
    this.scalingFor('minimum', value, { min: min?.val }).min = min;
  }

  /** The highest value. Unset, it is automatic. A date axis takes a `Date`, and gives its serial number. */
  get maximum(): number | undefined {
    return this.element().scaling.max?.val;
  }
  set maximum(value: number | Date | undefined) {
    const max = this.bound('maximum', value);
    this.scalingFor('maximum', value, { max: max?.val }).max = max;
  }

  /** The base of a logarithmic scale, from 2 to 1000. Unset, the scale is linear. */
  get logBase(): number | undefined {
    return this.element().scaling.logBase?.val;
  }
  set logBase(value: number | undefined) {
    having(this.element(), 'crossBetween', 'logBase', 'value axes');
    const logBase = numberSetting('logBase', value, c.ST_LogBase);
    this.scalingFor('logBase', value, { base: value }).logBase = logBase;
  }

  /** Whether the axis runs from its end to its start. */
  get isReversed(): boolean {
    return this.element().scaling.orientation?.val === 'maxMin';
  }
  set isReversed(value: boolean) {
    this.element().scaling.orientation = { val: checkBoolean('isReversed', value) ? 'maxMin' : 'minMax' };
  }

  /** The step between labels, in values or in `majorTimeUnit`. Unset, it is automatic. */
  get majorUnit(): number | undefined {
    return ifHaving(this.element(), 'majorUnit')?.majorUnit?.val;
  }
  set majorUnit(value: number | undefined) {
    having(this.element(), 'majorUnit', 'majorUnit', 'value and date axes').majorUnit = numberSetting(
      'majorUnit',
      value,
      c.ST_AxisUnit,
    );
  }

  /** The step between minor gridlines and tick marks. Unset, it is automatic. */
  get minorUnit(): number | undefined {
    return ifHaving(this.element(), 'minorUnit')?.minorUnit?.val;
  }
  set minorUnit(value: number | undefined) {
    having(this.element(), 'minorUnit', 'minorUnit', 'value and date axes').minorUnit = numberSetting(
      'minorUnit',
      value,
      c.ST_AxisUnit,
    );
  }

  /** The span of time that one point of a date axis stands for. */
  get baseTimeUnit(): TimeUnitType | undefined {
    const setting = ifHaving(this.element(), 'baseTimeUnit')?.baseTimeUnit;
    return setting && (setting.val ?? 'days');
  }
  set baseTimeUnit(value: TimeUnitType | undefined) {
    having(this.element(), 'baseTimeUnit', 'baseTimeUnit', 'date axes').baseTimeUnit = enumSetting(
      'baseTimeUnit',
      value,
      TimeUnitType,
    );
  }

  /** What `majorUnit` counts on a date axis. */
  get majorTimeUnit(): TimeUnitType | undefined {
    const setting = ifHaving(this.element(), 'majorTimeUnit')?.majorTimeUnit;
    return setting && (setting.val ?? 'days');
  }
  set majorTimeUnit(value: TimeUnitType | undefined) {
    having(this.element(), 'majorTimeUnit', 'majorTimeUnit', 'date axes').majorTimeUnit = enumSetting(
      'majorTimeUnit',
      value,
      TimeUnitType,
    );
  }

  /** What `minorUnit` counts on a date axis. */
  get minorTimeUnit(): TimeUnitType | undefined {
    const setting = ifHaving(this.element(), 'minorTimeUnit')?.minorTimeUnit;
    return setting && (setting.val ?? 'days');
  }
  set minorTimeUnit(value: TimeUnitType | undefined) {
    having(this.element(), 'minorTimeUnit', 'minorTimeUnit', 'date axes').minorTimeUnit = enumSetting(
      'minorTimeUnit',
      value,
      TimeUnitType,
    );
  }

  /** The unit in which a value axis shows its labels, such as thousands. */
  get displayUnit(): DisplayUnitType | undefined {
    const unit = ifHaving(this.element(), 'dispUnits')?.dispUnits?.builtInUnit;
    return unit && (unit.val ?? 'thousands');
  }
  set displayUnit(value: DisplayUnitType | undefined) {
    const axis = having(this.element(), 'dispUnits', 'displayUnit', 'value axes');
    const unit = enumSetting('displayUnit', value, DisplayUnitType);
    if (unit) axis.draft('dispUnits').builtInUnit = unit;
    else axis.dispUnits = undefined;
  }

  /** The Excel number format of the labels, such as `'0%'`. Unset, it is that of the data. */
  get numberFormat(): string | undefined {
    return readNumberFormat(this.element().numFmt);
  }
  set numberFormat(value: string | undefined) {
    this.element().numFmt = numberFormatSetting(value);
  }

  /** Where the tick marks at each major unit lie. */
  get majorTickMark(): TickMarkType | undefined {
    const setting = this.element().majorTickMark;
    return setting && (setting.val ?? 'cross');
  }
  set majorTickMark(value: TickMarkType | undefined) {
    this.element().majorTickMark = enumSetting('majorTickMark', value, TickMarkType);
  }

  /** Where the tick marks at each minor unit lie. */
  get minorTickMark(): TickMarkType | undefined {
    const setting = this.element().minorTickMark;
    return setting && (setting.val ?? 'cross');
  }
  set minorTickMark(value: TickMarkType | undefined) {
    this.element().minorTickMark = enumSetting('minorTickMark', value, TickMarkType);
  }

  /** Where the labels sit. */
  get labelPosition(): TickLabelPositionType | undefined {
    const setting = this.element().tickLblPos;
    return setting && (setting.val ?? 'nextTo');
  }
  set labelPosition(value: TickLabelPositionType | undefined) {
    this.element().tickLblPos = enumSetting('labelPosition', value, TickLabelPositionType);
  }

  /** The count of categories from one label to the next. Unset, it is automatic. */
  get labelInterval(): number | undefined {
    return ifHaving(this.element(), 'tickLblSkip')?.tickLblSkip?.val;
  }
  set labelInterval(value: number | undefined) {
    having(this.element(), 'tickLblSkip', 'labelInterval', 'category and series axes').tickLblSkip = numberSetting(
      'labelInterval',
      value,
      c.ST_Skip,
    );
  }

  /** The angle of the labels, in degrees clockwise from -90 to 90. Unset, it is automatic. */
  get labelRotation(): number | undefined {
    const angle = degrees.read(this.element().txPr?.bodyPr.rot);
    // PowerPoint writes -1000 degrees for automatic.
    return angle !== undefined && Math.abs(angle) <= RIGHT_ANGLE ? angle : undefined;
  }
  set labelRotation(value: number | undefined) {
    if (value !== undefined && !(Math.abs(value) <= RIGHT_ANGLE)) {
      throw invalidValue('labelRotation', value, 'a number from -90 to 90 (degrees)');
    }
    this.textBody().bodyPr.rot = degrees.write('labelRotation', value, a.ST_Angle);
  }

  /** Where on this axis the other one crosses it: a value, a category counted from 1, or an end. Unset, at zero. */
  get crossesAt(): number | 'minimum' | 'maximum' | undefined {
    const other = this.crossingAxis();
    const end = other?.crosses?.val;
    return other?.crossesAt?.val ?? (end === 'min' ? 'minimum' : end === 'max' ? 'maximum' : undefined);
  }
  set crossesAt(value: number | 'minimum' | 'maximum' | undefined) {
    checkWritable(this.element());
    const other = this.crossingAxis();
    if (!other) throw invalidOperation('crossesAt cannot be set: no axis crosses this one.');
    if (value === 'minimum' || value === 'maximum') other.crosses = { val: value === 'minimum' ? 'min' : 'max' };
    else if (value === undefined) other.crosses = { val: 'autoZero' };
    else other.crossesAt = numberSetting('crossesAt', value);
  }

  /** The file says where an axis crosses on that axis, not on the one that is crossed. */
  private crossingAxis(): AxisElement | undefined {
    const axis = this.element();
    const plotArea = axis.ancestor(c.CT_PlotArea);
    return plotArea && axesOf(plotArea).find(({ crossAx }) => crossAx.val === axis.axId.val);
  }

  private bound(property: string, value: number | Date | undefined): { val: number } | undefined {
    const space = having(this.element(), 'majorUnit', property, 'value and date axes').ancestor(c.CT_ChartSpace);
    return numberSetting(property, value instanceof Date ? toSerial(value, !!space && usesDate1904(space)) : value);
  }

  /** The scaling, once it is clear that a change leaves a scale that can be drawn. */
  private scalingFor(
    property: string,
    value: unknown,
    change: { min?: number; max?: number; base?: number },
  ): c.CT_Scaling {
    const { min, max, base } = { min: this.minimum, max: this.maximum, base: this.logBase, ...change };
    if (min !== undefined && max !== undefined && min >= max) {
      throw invalidValue(property, value, `the minimum (${min}) to be below the maximum (${max})`);
    }
    if (base !== undefined && (min ?? max ?? 1) <= 0) {
      throw invalidValue(property, value, 'a logarithmic scale to lie above zero');
    }
    return this.element().scaling;
  }
}
