import * as c from '../../generated/c.js';
import { Collection } from '../core/collection.js';
import { facadeOf } from '../core/context.js';
import { invalidValue } from '../errors.js';
import type { ChartType } from './chart-type.js';
import { flag, groupsOf, isOnSecondaryAxes, type GroupElement } from './model/elements.js';
import { typeOf } from './model/recognise.js';
import { booleanSetting, having, ifHaving, numberSetting } from './settings.js';

const DEFAULT_HOLE_SIZE = 50;

/** The series of one type on one pair of axes, and the settings that they share. A combo has several groups. */
export class ChartSeriesGroup {
  /** @internal */
  constructor(
    /** The generated element, such as `c:barChart`. */
    readonly xml: GroupElement,
  ) {}

  /** The type of its first series. */
  get type(): ChartType | undefined {
    return typeOf(this.xml);
  }

  /** Whether it is plotted against the second value axis. */
  get secondaryAxis(): boolean {
    return isOnSecondaryAxes(this.xml);
  }

  /** The space between categories, in percent of the width of a bar, from 0 to 500. */
  get gapWidth(): number | undefined {
    return ifHaving(this.xml, 'gapWidth')?.gapWidth?.val;
  }
  set gapWidth(value: number | undefined) {
    having(this.xml, 'gapWidth', 'gapWidth', 'column, bar and of-pie charts').gapWidth = numberSetting(
      'gapWidth',
      value,
      c.ST_GapAmount,
    );
  }

  /** How far the bars of a category cover each other, in percent from -100 to 100. */
  get overlap(): number | undefined {
    return ifHaving(this.xml, 'overlap')?.overlap?.val;
  }
  set overlap(value: number | undefined) {
    having(this.xml, 'overlap', 'overlap', 'flat column and bar charts').overlap = numberSetting(
      'overlap',
      value,
      c.ST_Overlap,
    );
  }

  /** The space between the rows of a 3D chart, in percent of their depth, from 0 to 500. */
  get gapDepth(): number | undefined {
    return ifHaving(this.xml, 'gapDepth')?.gapDepth?.val;
  }
  set gapDepth(value: number | undefined) {
    having(this.xml, 'gapDepth', 'gapDepth', '3D column, bar, line and area charts').gapDepth = numberSetting(
      'gapDepth',
      value,
      c.ST_GapAmount,
    );
  }

  /** Whether each point has its own automatic colour. */
  get varyColors(): boolean | undefined {
    return flag(ifHaving(this.xml, 'varyColors')?.varyColors);
  }
  set varyColors(value: boolean | undefined) {
    having(this.xml, 'varyColors', 'varyColors', 'charts other than stock and surface charts').varyColors =
      booleanSetting('varyColors', value);
  }

  /** Where the first slice starts, in whole degrees clockwise from the top, from 0 to 360. */
  get firstSliceAngle(): number | undefined {
    return ifHaving(this.xml, 'firstSliceAng')?.firstSliceAng?.val;
  }
  set firstSliceAngle(value: number | undefined) {
    having(this.xml, 'firstSliceAng', 'firstSliceAngle', 'flat pie and doughnut charts').firstSliceAng = numberSetting(
      'firstSliceAngle',
      value,
      c.ST_FirstSliceAng,
    );
  }

  /** The hole of a doughnut, in percent of its diameter, from 1 to 90. Office requires one, so `undefined` sets 50. */
  get holeSize(): number | undefined {
    return ifHaving(this.xml, 'holeSize')?.holeSize?.val;
  }
  set holeSize(value: number | undefined) {
    having(this.xml, 'holeSize', 'holeSize', 'doughnut charts').holeSize = numberSetting(
      'holeSize',
      value ?? DEFAULT_HOLE_SIZE,
      c.ST_HoleSize,
    );
  }

  /** The second plot of an of-pie chart, in percent of the first, from 5 to 200. */
  get secondPlotSize(): number | undefined {
    return ifHaving(this.xml, 'secondPieSize')?.secondPieSize?.val;
  }
  set secondPlotSize(value: number | undefined) {
    having(this.xml, 'secondPieSize', 'secondPlotSize', 'of-pie charts').secondPieSize = numberSetting(
      'secondPlotSize',
      value,
      c.ST_SecondPieSize,
    );
  }

  /** How many of the last points of an of-pie chart are in its second plot. Unset, a third of them. */
  get secondPlotCount(): number | undefined {
    const group = ifHaving(this.xml, 'splitPos');
    return group?.splitType?.val === 'pos' ? group.splitPos?.val : undefined;
  }
  set secondPlotCount(value: number | undefined) {
    const group = having(this.xml, 'splitPos', 'secondPlotCount', 'of-pie charts');
    if (value !== undefined && !(Number.isInteger(value) && value >= 0))
      throw invalidValue('secondPlotCount', value, 'a count');
    group.splitPos = numberSetting('secondPlotCount', value);
    group.splitType = group.splitPos && { val: 'pos' };
    group.custSplit = undefined;
  }

  /** The size of the bubbles, in percent of the usual, from 0 to 300. */
  get bubbleScale(): number | undefined {
    return ifHaving(this.xml, 'bubbleScale')?.bubbleScale?.val;
  }
  set bubbleScale(value: number | undefined) {
    having(this.xml, 'bubbleScale', 'bubbleScale', 'bubble charts').bubbleScale = numberSetting(
      'bubbleScale',
      value,
      c.ST_BubbleScale,
    );
  }
}

/** The facade of a group. */
export function seriesGroupOf(group: GroupElement): ChartSeriesGroup {
  return facadeOf(group, ChartSeriesGroup, () => new ChartSeriesGroup(group));
}

/** The groups of a chart, from back to front. */
export class ChartSeriesGroupCollection extends Collection<ChartSeriesGroup> {
  /** @internal */
  constructor(private readonly space: () => c.CT_ChartSpace) {
    super();
  }

  /** @internal */
  protected items(): readonly ChartSeriesGroup[] {
    return groupsOf(this.space().chart.plotArea).map(seriesGroupOf);
  }
}
