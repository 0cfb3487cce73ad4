import * as c from '../../../generated/c.js';
import { is3DKind, isPieKind, NO, YES } from './elements.js';
import { CHART_TEXT, CLEAR, LEGEND } from './look.js';
import type { TypeTraits } from './type-table.js';

function viewOf({ kind, grouping }: TypeTraits): c.CT_View3DInit {
  const view = (rotX: number, rotY: number, hasRightAngles: boolean): c.CT_View3DInit => ({
    rotX: { val: rotX },
    rotY: { val: rotY },
    depthPercent: { val: 100 },
    rAngAx: { val: hasRightAngles },
  });
  if (kind === 'surfaceChart') return { ...view(90, 0, false), perspective: { val: 0 } };
  return isPieKind(kind) ? view(30, 0, false) : view(15, 20, kind === 'bar3DChart' && grouping !== 'standard');
}

/** All of a new chart but its series and axes. */
export function newChartSpace(traits: TypeTraits): c.CT_ChartSpace {
  const wall = { thickness: { val: 0 }, spPr: CLEAR };
  return new c.CT_ChartSpace({
    date1904: NO,
    roundedCorners: NO,
    chart: {
      autoTitleDeleted: YES,
      ...(is3DKind(traits.kind) && { view3D: viewOf(traits), floor: wall, sideWall: wall, backWall: wall }),
      plotArea: { layout: {}, spPr: CLEAR },
      legend: LEGEND,
      plotVisOnly: YES,
      dispBlanksAs: { val: 'gap' },
    },
    spPr: CLEAR,
    txPr: CHART_TEXT,
  });
}
