import * as c from '../../generated/c.js';
import type * as p from '../../generated/p.js';
import { requirePart } from '../core/context.js';
import { OFFICE_CONTENT, OFFICE_RELATIONSHIP } from '../core/part-kinds.js';
import type { PartKind } from '../opc/package.js';
import type { Part } from '../opc/part.js';

/** The part of a chart. */
export const CHART_KIND: PartKind = {
  relationship: `${OFFICE_RELATIONSHIP}/chart`,
  contentType: `${OFFICE_CONTENT}.drawingml.chart+xml`,
  name: '/ppt/charts/chart#.xml',
};

const OFFICE_2016_CHART = 'http://schemas.microsoft.com/office/drawing/2014/chartex';

/** Whether a frame holds an Office 2016 chart, such as a waterfall or a treemap. */
export function isOffice2016Chart(frame: p.CT_GraphicalObjectFrame): boolean {
  return frame.graphic.graphicData.uri === OFFICE_2016_CHART;
}

/** Whether a frame holds a chart of any age. */
export function isChartFrame(frame: p.CT_GraphicalObjectFrame): boolean {
  return frame.graphic.graphicData.uri === c.schemaNamespace.uri || isOffice2016Chart(frame);
}

/** The part that holds the `c:chartSpace` of a frame. */
export function chartPartOf(frame: p.CT_GraphicalObjectFrame): Part | undefined {
  return requirePart(frame, 'The chart').relationships.get(frame.graphic.graphicData.findChild(c.CT_RelId)?.id)?.part;
}
