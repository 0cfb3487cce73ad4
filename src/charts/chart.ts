import type * as a from '../../generated/a.js';
import * as c from '../../generated/c.js';
import type * as p from '../../generated/p.js';
import { checkWritable } from '../core/context.js';
import { Shape } from '../shapes/shape.js';
import { PortionFormat } from '../text/portion-format.js';
import type { TextSource } from '../text/search.js';
import { ChartAxis } from './chart-axis.js';
import { unavailable } from './chart-element.js';
import { chartPartOf, isOffice2016Chart } from './chart-part.js';
import { ChartDataTable, ChartLegend, ChartPlotArea, ChartView3D } from './chart-parts.js';
import { ChartSeriesCollection } from './chart-series.js';
import { ChartTitle } from './chart-title.js';
import type { ChartType } from './chart-type.js';
import { usesDate1904 } from './data/cache.js';
import { categoriesIn, type ChartCategory, type ChartData } from './data/chart-data.js';
import { categoryVectorOf, setCategories, setData } from './data/set-data.js';
import { attachWorkbook, workbookKindOf, workbookPartOf, type ChartWorkbookKind } from './data/storage.js';
import { changeSeries } from './data/store.js';
import { DisplayBlanksAsType } from './enums.js';
import { axisSetOf, groupsOf, is3DKind, kindOf, YES, type GroupKind } from './model/elements.js';
import { LEGEND, rule, TITLE_TEXT } from './model/look.js';
import { typeOfChart } from './model/recognise.js';
import { ChartSeriesGroupCollection } from './series-group.js';
import { defaultRunOf, enumSetting, PLAIN_TEXT } from './settings.js';
import { Workbook } from './workbook/workbook.js';

const DATA_TABLE: c.CT_DTableInit = {
  showHorzBorder: YES,
  showVertBorder: YES,
  showOutline: YES,
  showKeys: YES,
  spPr: rule(15).spPr,
};
const NO_AXIS: c.CT_ValAxInit = { axId: { val: 0 }, axPos: { val: 'l' }, crossAx: { val: 0 } };

/** A chart. Its data is kept in step with the workbook that Edit Data opens. */
export class Chart extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'chart'`. */
  readonly kind = 'chart';
  private readonly views = new Map<string, unknown>();

  /** The generated root of the chart's own part; `undefined` for an Office 2016 chart. */
  get chartSpace(): c.CT_ChartSpace | undefined {
    return chartPartOf(this.xml)?.xmlAs(c.CT_ChartSpace);
  }

  /** Whether it is a waterfall, a treemap or another Office 2016 chart. Such a chart is kept whole: it reads as empty, and only its frame can be changed. */
  get isOffice2016(): boolean {
    return isOffice2016Chart(this.xml);
  }

  /** Its type; for a combo, that of the first series. `undefined` for an Office 2016 chart. */
  get type(): ChartType | undefined {
    return typeOfChart(this.space().chart.plotArea);
  }

  /** Its series. */
  get series(): ChartSeriesCollection {
    return this.view('series', () => new ChartSeriesCollection(() => this.space()));
  }

  /** Its groups of series, which hold the gap, overlap and like settings. Only a combo has more than one. */
  get seriesGroups(): ChartSeriesGroupCollection {
    return this.view('groups', () => new ChartSeriesGroupCollection(() => this.space()));
  }

  /** A snapshot of the categories; empty for scatter and bubble charts. `setData` can change their count. */
  get categories(): readonly ChartCategory[] {
    const space = this.space();
    return categoriesIn(categoryVectorOf(space), usesDate1904(space));
  }
  set categories(categories: readonly ChartCategory[]) {
    setCategories(this.space(), categories);
  }

  /**
   * Replaces all data with data of any size, and keeps the formatting. Series are matched by position. Throws
   * `INVALID_OPERATION` if the data would grow into cells of the workbook that are in use.
   */
  setData(data: ChartData): void {
    setData(this.space(), data);
  }

  /** Where Edit Data finds the data. Changes reach only an `'embedded'` workbook. */
  get workbookKind(): ChartWorkbookKind {
    return workbookKindOf(this.space());
  }

  /** A copy of the embedded workbook's file, with all changes so far. */
  getWorkbookBytes(): Uint8Array | undefined {
    return workbookPartOf(this.space())?.bytes;
  }

  /** Gives the chart a new embedded workbook that holds just its data, in place of the workbook or link that it has. */
  embedWorkbook(): void {
    const space = this.space();
    checkWritable(space);
    const workbook = Workbook.create();
    changeSeries(space, () => ({}), workbook);
    attachWorkbook(space, workbook);
  }

  /** How gaps in the data are drawn. */
  get displayBlanksAs(): DisplayBlanksAsType | undefined {
    const setting = this.space().chart.dispBlanksAs;
    return setting && (setting.val ?? 'zero');
  }
  set displayBlanksAs(value: DisplayBlanksAsType | undefined) {
    this.space().chart.dispBlanksAs = enumSetting('displayBlanksAs', value, DisplayBlanksAsType);
  }

  /** The font, size and colour from which all text in the chart starts. */
  get textFormat(): PortionFormat {
    return this.view('text', () => new PortionFormat(() => defaultRunOf(this.space().draft('txPr', PLAIN_TEXT))));
  }

  /** The title. */
  get title(): ChartTitle {
    return this.view(
      'title',
      () =>
        new ChartTitle(
          () => this.space().chart,
          () => TITLE_TEXT,
        ),
    );
  }

  /** The legend. */
  get legend(): ChartLegend {
    return this.view('legend', () => new ChartLegend(() => this.space().chart.draft('legend', LEGEND)));
  }

  /** The area in which the series are drawn. */
  get plotArea(): ChartPlotArea {
    return this.view('plotArea', () => new ChartPlotArea(() => this.space().chart.plotArea));
  }

  /** The table of values below a column, bar, line, area or stock chart. */
  get dataTable(): ChartDataTable {
    const table = (): c.CT_DTable =>
      this.lacks((kind) => /^(?:bar|line|area|stock)/.test(kind))
        ? unavailable(new c.CT_DTable(), 'Only column, bar, line, area and stock charts can have a data table.')
        : this.space().chart.plotArea.draft('dTable', DATA_TABLE);
    return this.view('dataTable', () => new ChartDataTable(table));
  }

  /** The angle from which a 3D chart is seen. */
  get view3D(): ChartView3D {
    const view = (): c.CT_View3D => {
      const { chart } = this.space();
      return (this.lacks(is3DKind) ? standIn('Only a 3D chart has a 3D view.').chart : chart).draft('view3D');
    };
    return this.view('view3D', () => new ChartView3D(view));
  }

  /** The axis of the categories, or the x axis of a scatter or bubble chart. */
  get categoryAxis(): ChartAxis {
    return this.axis('category axis', false, 0);
  }

  /** The axis of the values. */
  get valueAxis(): ChartAxis {
    return this.axis('value axis', false, 1);
  }

  /** The axis that runs into the depth of some 3D charts. */
  get seriesAxis(): ChartAxis {
    return this.axis('series axis', false, 2);
  }

  /** The category axis of the series that have `secondaryAxis`. It starts hidden. */
  get secondaryCategoryAxis(): ChartAxis {
    return this.axis('secondary category axis', true, 0);
  }

  /** The value axis of the series that have `secondaryAxis`. */
  get secondaryValueAxis(): ChartAxis {
    return this.axis('secondary value axis', true, 1);
  }

  /** Titles and labels take part in finding and replacing; the data does not. @internal */
  override textSource(): TextSource {
    const space = this.chartSpace;
    return space?.descendants(c.CT_Tx).map((shown) => ({ shown, copies: [], owner: this.xml })) ?? [];
  }

  /** @internal */
  protected override shapeProperties(): a.CT_ShapeProperties {
    return this.space().draft('spPr');
  }

  /** The chart's XML or, if it has none that we can edit, an empty stand-in that refuses writes. */
  private space(): c.CT_ChartSpace {
    const reason = this.isOffice2016
      ? 'This is an Office 2016 chart, such as a waterfall or a treemap. It is kept whole: its data and formatting cannot be changed.'
      : 'The file lacks the part that holds this chart, so the chart cannot be changed.';
    return this.chartSpace ?? standIn(reason);
  }

  /** Whether the chart has groups, but none of a kind. */
  private lacks(isWanted: (kind: GroupKind) => boolean): boolean {
    const kinds = groupsOf(this.space().chart.plotArea).map(kindOf);
    return kinds.length > 0 && !kinds.some(isWanted);
  }

  private axis(name: string, isSecondary: boolean, position: number): ChartAxis {
    const missing = (): c.CT_ValAx =>
      unavailable(new c.CT_ValAx(NO_AXIS), `This chart has no ${name} that can be changed.`);
    return this.view(
      name,
      () => new ChartAxis(() => axisSetOf(this.space().chart.plotArea, isSecondary)[position] ?? missing()),
    );
  }

  private view<T>(key: string, create: () => T): T {
    if (!this.views.has(key)) this.views.set(key, create());
    // Each key is only ever used with one class.
    return this.views.get(key) as T;
  }
}

function standIn(reason: string): c.CT_ChartSpace {
  return unavailable(new c.CT_ChartSpace({ chart: { plotArea: {} } }), reason);
}
