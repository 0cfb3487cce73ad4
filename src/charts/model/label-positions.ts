import type * as c from '../../../generated/c.js';
import { kindOf, type GroupElement } from './elements.js';
import { traitsOf } from './recognise.js';

/** The positions that PowerPoint accepts in a group. It repairs a file with any other. */
export function allowedLabelPositions(group: GroupElement | undefined): c.ST_DLblPos[] {
  switch (group && kindOf(group)) {
    case 'barChart':
      return [
        'ctr',
        'inEnd',
        'inBase',
        ...(group && traitsOf(group).grouping === 'clustered' ? (['outEnd'] as const) : []),
      ];
    case 'lineChart':
    case 'scatterChart':
    case 'bubbleChart':
    case 'stockChart':
      return ['ctr', 'l', 'r', 't', 'b'];
    case 'pieChart':
    case 'pie3DChart':
    case 'ofPieChart':
      return ['ctr', 'inEnd', 'outEnd', 'bestFit'];
    default:
      return [];
  }
}
