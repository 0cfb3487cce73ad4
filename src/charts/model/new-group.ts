import * as c from '../../../generated/c.js';
import { NO, YES, type AxisElement, type GroupElement, type SeriesElement } from './elements.js';
import { ink, line, PAPER, rule } from './look.js';
import type { TypeTraits } from './type-table.js';

const UP_DOWN_BARS: c.CT_UpDownBarsInit = {
  gapWidth: { val: 150 },
  upBars: { spPr: { solidFill: PAPER, ln: line(ink(65)) } },
  downBars: { spPr: { solidFill: ink(75), ln: line(ink(65)) } },
};

function barSpacing({ grouping, direction }: TypeTraits): Pick<c.CT_BarChartInit, 'gapWidth' | 'overlap'> {
  if (grouping !== 'clustered') return { gapWidth: { val: 150 }, overlap: { val: 100 } };
  return direction === 'bar' ? { gapWidth: { val: 182 } } : { gapWidth: { val: 219 }, overlap: { val: -27 } };
}

/** A group of a type, holding `series`, which were made for that type. */
export function newGroup(
  traits: TypeTraits,
  series: readonly SeriesElement[],
  axes: readonly AxisElement[],
): GroupElement {
  // The class of the series depends on `traits.kind`, which the types cannot follow; the constructors check it.
  const ser = series as readonly never[];
  const axId = axes.map((axis) => ({ val: axis.axId.val }));
  const plotted = { varyColors: NO, ser, axId };
  const stacked = { ...plotted, grouping: { val: traits.grouping === 'clustered' ? 'standard' : traits.grouping } };
  const bars = { ...plotted, barDir: { val: traits.direction }, grouping: { val: traits.grouping } };
  const slices = { varyColors: YES, ser };
  const surface = { wireframe: { val: traits.isWireframe ?? false }, ser, axId };
  switch (traits.kind) {
    case 'barChart':
      return new c.CT_BarChart({ ...bars, ...barSpacing(traits) });
    case 'bar3DChart':
      return new c.CT_Bar3DChart({ ...bars, gapWidth: { val: 150 }, shape: { val: traits.shape } });
    case 'lineChart':
      return new c.CT_LineChart({ ...stacked, marker: YES });
    case 'line3DChart':
      return new c.CT_Line3DChart(stacked);
    case 'areaChart':
      return new c.CT_AreaChart(stacked);
    case 'area3DChart':
      return new c.CT_Area3DChart(stacked);
    case 'stockChart':
      return new c.CT_StockChart({
        ser,
        axId,
        hiLowLines: rule(75),
        upDownBars: traits.hasOpen ? UP_DOWN_BARS : undefined,
      });
    case 'scatterChart':
      return new c.CT_ScatterChart({
        ...plotted,
        scatterStyle: { val: traits.isSmooth ? 'smoothMarker' : 'lineMarker' },
      });
    case 'bubbleChart':
      return new c.CT_BubbleChart({ ...plotted, bubbleScale: { val: 100 }, showNegBubbles: NO });
    case 'radarChart':
      return new c.CT_RadarChart({ ...plotted, radarStyle: { val: traits.isFilled ? 'filled' : 'marker' } });
    case 'pieChart':
      return new c.CT_PieChart({ ...slices, firstSliceAng: { val: 0 } });
    case 'pie3DChart':
      return new c.CT_Pie3DChart(slices);
    case 'doughnutChart':
      return new c.CT_DoughnutChart({ ...slices, firstSliceAng: { val: 0 }, holeSize: { val: 75 } });
    case 'ofPieChart':
      return new c.CT_OfPieChart({
        ...slices,
        ofPieType: { val: traits.secondPlot },
        gapWidth: { val: 100 },
        secondPieSize: { val: 75 },
        serLines: [rule(35)],
      });
    case 'surfaceChart':
      return new c.CT_SurfaceChart(surface);
    case 'surface3DChart':
      return new c.CT_Surface3DChart(surface);
  }
}
