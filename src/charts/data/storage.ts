import type * as c from '../../../generated/c.js';
import { requirePart } from '../../core/context.js';
import { OFFICE_CONTENT, OFFICE_RELATIONSHIP } from '../../core/part-kinds.js';
import type { PartKind } from '../../opc/package.js';
import { partOf, type Part } from '../../opc/part.js';
import type { Relationship } from '../../opc/relationships.js';
import { NO } from '../model/elements.js';
import { Workbook } from '../workbook/workbook.js';

const WORKBOOK_KIND: PartKind = {
  relationship: `${OFFICE_RELATIONSHIP}/package`,
  contentType: `${OFFICE_CONTENT}.spreadsheetml.sheet`,
  name: '/ppt/embeddings/Microsoft_Excel_Worksheet#.xlsx',
};

/**
 * Where Edit Data finds a chart's data. Only an `'embedded'` workbook is kept in step with the chart. An
 * `'unsupported'` one is embedded, but in a format such as .xls or .xlsb.
 */
export type ChartWorkbookKind = 'embedded' | 'linked' | 'missing' | 'unsupported';

/** A chart's workbook, with the part that it is saved to. */
export interface Storage {
  readonly workbook: Workbook;
  /** Notes that the workbook has changed. */
  save(): void;
}

function linkOf(space: c.CT_ChartSpace): Relationship | undefined {
  return partOf(space)?.relationships.get(space.externalData?.id);
}

/** The part of a chart's embedded workbook. */
export function workbookPartOf(space: c.CT_ChartSpace): Part | undefined {
  return linkOf(space)?.part;
}

/** What sort of workbook a chart has. */
export function workbookKindOf(space: c.CT_ChartSpace): ChartWorkbookKind {
  const link = linkOf(space);
  if (link?.isExternal) return 'linked';
  if (!link?.part) return 'missing';
  return Workbook.open(link.part) ? 'embedded' : 'unsupported';
}

/** The embedded workbook of a chart, if it has one that can be edited. */
export function storageOf(space: c.CT_ChartSpace): Storage | undefined {
  const part = workbookPartOf(space);
  const workbook = part && Workbook.open(part);
  return workbook && { workbook, save: () => part.editedBy(workbook) };
}

/** Embeds a workbook, in place of the workbook or link that a chart has. */
export function attachWorkbook(space: c.CT_ChartSpace, workbook: Workbook): void {
  const chart = requirePart(space, 'The chart');
  const old = linkOf(space);
  const part = chart.package.createPart(WORKBOOK_KIND, new Uint8Array());
  part.editedBy(workbook);
  if (old) chart.relationships.remove(old);
  space.externalData = { id: chart.relationships.reference(WORKBOOK_KIND.relationship, part), autoUpdate: NO };
}
