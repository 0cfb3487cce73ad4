import { OFFICE_CONTENT, OFFICE_RELATIONSHIP } from '../../core/part-kinds.js';
import type { PartKind } from '../../opc/package.js';
import type { Part, PartContent } from '../../opc/part.js';

function spreadsheetKind(relationship: string, name: string, type = relationship): PartKind {
  return {
    relationship: `${OFFICE_RELATIONSHIP}/${relationship}`,
    contentType: `${OFFICE_CONTENT}.spreadsheetml.${type}+xml`,
    name,
  };
}

/** The parts of a workbook. */
export const WorkbookKinds = {
  workbook: spreadsheetKind('officeDocument', '/xl/workbook.xml', 'sheet.main'),
  worksheet: spreadsheetKind('worksheet', '/xl/worksheets/sheet#.xml'),
  styles: spreadsheetKind('styles', '/xl/styles.xml'),
  sharedStrings: spreadsheetKind('sharedStrings', '/xl/sharedStrings.xml'),
  calcChain: spreadsheetKind('calcChain', '/xl/calcChain.xml'),
  table: spreadsheetKind('table', '/xl/tables/table#.xml'),
} as const;

/** Adds a part that `owner` leads to, and returns it. */
export function addRelatedPart(owner: Part, kind: PartKind, content: PartContent): Part {
  const part = owner.package.createPart(kind, content);
  owner.relationships.add(kind.relationship, part);
  return part;
}
