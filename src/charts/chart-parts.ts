import * as c from '../../generated/c.js';
import { checkBoolean, checkEnum } from '../core/checks.js';
import { Scale } from '../core/units.js';
import { Format } from '../drawing/format.js';
import { ChartElement, ChartTextElement, setPresence } from './chart-element.js';
import { LegendPositionType } from './enums.js';
import { boxSetting, readBox, type ChartBox } from './layout-box.js';
import { flag } from './model/elements.js';
import { booleanSetting, numberSetting } from './settings.js';

// The parts of which a chart has at most one.

const HALF_DEGREES = new Scale(2, 'degrees');

/** The legend of a chart. Setting any of its properties shows it. */
export class ChartLegend extends ChartTextElement<c.CT_Legend> {
  /** Whether there is a legend. Hiding it discards its formatting. */
  get isVisible(): boolean {
    return this.xml !== undefined;
  }
  set isVisible(value: boolean) {
    setPresence(this.element(), value);
  }

  /** The side on which it sits. Setting it clears `bounds`. */
  get position(): LegendPositionType {
    return this.element().legendPos?.val ?? 'r';
  }
  set position(value: LegendPositionType) {
    const legend = this.element();
    legend.legendPos = { val: checkEnum('position', value, LegendPositionType) };
    legend.layout = undefined;
  }

  /** Whether it lies over the plot instead of making room for itself. */
  get overlay(): boolean {
    return flag(this.element().overlay) ?? false;
  }
  set overlay(value: boolean) {
    this.element().overlay = { val: checkBoolean('overlay', value) };
  }

  /** Its exact place, as fractions of the chart. Unset, it is automatic. */
  get bounds(): ChartBox | undefined {
    return readBox(this.element().layout);
  }
  set bounds(value: ChartBox | undefined) {
    this.element().layout = boxSetting(value);
  }
}

/** The area in which the series are drawn. */
export class ChartPlotArea extends ChartElement<c.CT_PlotArea> {
  /** Its exact place, as fractions of the chart; a new one excludes the axis labels. Unset, it is automatic. */
  get bounds(): ChartBox | undefined {
    return readBox(this.element().layout);
  }
  set bounds(value: ChartBox | undefined) {
    this.element().layout = boxSetting(value, 'inner');
  }
}

/** The table of values below a column, bar, line, area or stock chart. Setting any of its properties shows it. */
export class ChartDataTable extends ChartTextElement<c.CT_DTable> {
  /** Whether there is a table. Hiding it discards its formatting. */
  get isVisible(): boolean {
    return this.xml !== undefined;
  }
  set isVisible(value: boolean) {
    setPresence(this.element(), value);
  }

  /** Whether lines separate the rows. */
  get hasHorizontalBorders(): boolean | undefined {
    return flag(this.element().showHorzBorder);
  }
  set hasHorizontalBorders(value: boolean | undefined) {
    this.element().showHorzBorder = booleanSetting('hasHorizontalBorders', value);
  }

  /** Whether lines separate the columns. */
  get hasVerticalBorders(): boolean | undefined {
    return flag(this.element().showVertBorder);
  }
  set hasVerticalBorders(value: boolean | undefined) {
    this.element().showVertBorder = booleanSetting('hasVerticalBorders', value);
  }

  /** Whether a line surrounds the table. */
  get hasOutline(): boolean | undefined {
    return flag(this.element().showOutline);
  }
  set hasOutline(value: boolean | undefined) {
    this.element().showOutline = booleanSetting('hasOutline', value);
  }

  /** Whether each row starts with the colour of its series. */
  get showLegendKeys(): boolean | undefined {
    return flag(this.element().showKeys);
  }
  set showLegendKeys(value: boolean | undefined) {
    this.element().showKeys = booleanSetting('showLegendKeys', value);
  }
}

/** How a 3D chart is seen. */
export class ChartView3D extends Format<c.CT_View3D> {
  /** The tilt, in whole degrees from -90 to 90. */
  get rotationX(): number | undefined {
    return this.element().rotX?.val;
  }
  set rotationX(value: number | undefined) {
    this.element().rotX = numberSetting('rotationX', value, c.ST_RotX);
  }

  /** The turn, in whole degrees from 0 to 360. */
  get rotationY(): number | undefined {
    return this.element().rotY?.val;
  }
  set rotationY(value: number | undefined) {
    this.element().rotY = numberSetting('rotationY', value, c.ST_RotY);
  }

  /** The field of view, in degrees from 0 to 120. It counts only without right-angle axes. */
  get perspective(): number | undefined {
    return HALF_DEGREES.read(this.element().perspective?.val);
  }
  set perspective(value: number | undefined) {
    const val = HALF_DEGREES.write('perspective', value, c.ST_Perspective);
    this.element().perspective = val === undefined ? undefined : { val };
  }

  /** The depth, in percent of the width, from 20 to 2000. */
  get depthPercent(): number | undefined {
    return this.element().depthPercent?.val;
  }
  set depthPercent(value: number | undefined) {
    this.element().depthPercent = numberSetting('depthPercent', value, c.ST_DepthPercent);
  }

  /** The height, in percent of the width, from 5 to 500. */
  get heightPercent(): number | undefined {
    return this.element().hPercent?.val;
  }
  set heightPercent(value: number | undefined) {
    this.element().hPercent = numberSetting('heightPercent', value, c.ST_HPercent);
  }

  /** Whether the axes stay at right angles, with no perspective. */
  get hasRightAngleAxes(): boolean | undefined {
    return flag(this.element().rAngAx);
  }
  set hasRightAngleAxes(value: boolean | undefined) {
    this.element().rAngAx = booleanSetting('hasRightAngleAxes', value);
  }
}
