import * as c from '../../generated/c.js';
import { checkWritable } from '../core/context.js';
import { invalidOperation } from '../errors.js';
import type { SimpleType } from '../xml/simple-type.js';
import { unavailable } from './chart-element.js';
import { labelsLike } from './data-labels.js';
import { groupOf, type SeriesElement } from './model/elements.js';
import { draftNew, ifHaving } from './settings.js';

// What series and their points both need.

/** How far PowerPoint lets a slice be pulled out. */
export const EXPLOSION: SimpleType = { kind: 'integer', min: 0, max: 400 };

/** The chart of a series whose data is about to change. */
export function spaceOf(series: SeriesElement): c.CT_ChartSpace {
  checkWritable(series);
  const space = series.ancestor(c.CT_ChartSpace);
  if (!space) throw invalidOperation('The series is not in a chart.');
  return space;
}

/** The labels of a series. A draft starts from those of the group. */
export function labelsOf(series: SeriesElement): c.CT_DLbls {
  if (!('dLbls' in series)) return unavailable(new c.CT_DLbls(), 'A surface cannot have data labels.');
  const group = groupOf(series);
  const { dLbls } = series;
  if (dLbls && (!dLbls.delete || dLbls.dLbl.length > 0)) return dLbls;
  // Deleted labels lack the switches that any other setting needs beside it.
  return draftNew(series, 'dLbls', labelsLike(dLbls ?? (group && ifHaving(group, 'dLbls')?.dLbls)));
}

/** The marker of a series, as a draft if it has none. */
export function markerOf(series: SeriesElement): c.CT_Marker {
  if ('marker' in series) return series.draft('marker');
  return unavailable(new c.CT_Marker(), 'Only line, scatter and radar series have markers.');
}
