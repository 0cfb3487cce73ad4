import * as a from '../../generated/a.js';
import * as a16 from '../../generated/a16.js';
import * as dsp from '../../generated/dsp.js';
import * as p from '../../generated/p.js';
import { findExtension } from '../core/extensions.js';
import { readAdjustments } from '../drawing/geometry/adjustments.js';
import { RawNode, type XmlNode } from '../xml/nodes.js';
import { forEach, isInFirstBranch, type ElementRule } from './element-rule.js';
import { repeats, type Report } from './finding.js';

/** The ids of the shapes under `root`, with the elements that hold them. Ink keeps its id in an extension element. */
export function shapeIdsIn(root: XmlNode): { id: number; element: XmlNode }[] {
  const ink = root.descendants(RawNode).filter(({ nodeName }) => nodeName.localName === 'cNvPr');
  const elements = [...root.descendants(a.CT_NonVisualDrawingProps), ...ink];
  return elements.map((element) => ({ id: Number(element.getAttribute('id')), element }));
}

function checkShapeIds(slide: p.CT_CommonSlideData, report: Report): void {
  const all = shapeIdsIn(slide);
  // The preview picture of an OLE object has the id 0.
  const listed = all.filter(({ id, element }) => id !== 0 && isInFirstBranch(element));
  for (const { id, element } of repeats(listed, (it) => it.id))
    report('duplicate-shape-id', element, `Two shapes have the id ${id}.`);
  const ids = new Set(all.map(({ id }) => id));
  for (const end of slide.descendants(a.CT_Connection)) {
    if (!ids.has(end.id))
      report('connector-target', end, `A connector is glued to the shape ${end.id}, which is not on the slide.`);
  }
}

function checkGuides({ prst, avLst }: a.CT_PresetGeometry2D, report: Report): void {
  const guides = avLst?.gd ?? [];
  if (guides.length === 0) return;
  const declared = readAdjustments(prst);
  const allowed = [...declared.keys()].join(', ') || 'none';
  const strangers = [...guides.filter(({ name }) => !declared.has(name)), ...repeats(guides, ({ name }) => name)];
  for (const guide of strangers)
    report('foreign-guide', guide, `The guide ${guide.name} is repeated or foreign; ${prst} has ${allowed}.`);
  if (strangers.length === 0 && guides.length < declared.size)
    report('incomplete-guides', avLst, `${prst} takes all of ${allowed}, or none.`);
}

function checkLink(link: a.CT_Hyperlink, report: Report): void {
  // PowerPoint leaves the ids out of the cached drawing of SmartArt, whose links are in the data part.
  if (link.ancestor(dsp.CT_Drawing)) return;
  if (link.action === 'ppaction://hlinksldjump' && !link.id)
    report('jump-without-slide', link, 'The jump to a slide names no slide.');
  else if (link.id === undefined) report('link-without-id', link, 'A link needs r:id, even an empty one.');
}

function checkMerges(grid: readonly (readonly a.CT_TableCell[])[], report: Report): void {
  const isCovered = (cell: a.CT_TableCell): boolean => cell.hMerge === true || cell.vMerge === true;
  const claimed = new Set<a.CT_TableCell>();
  const claim = (row: number, column: number, rowSpan: number, gridSpan: number): boolean => {
    if (rowSpan < 1 || gridSpan < 1) return false;
    for (let offset = 1; offset < rowSpan * gridSpan; offset++) {
      const covered = grid[row + Math.floor(offset / gridSpan)]?.[column + (offset % gridSpan)];
      if (!covered || !isCovered(covered) || claimed.has(covered)) return false;
      claimed.add(covered);
    }
    return true;
  };
  grid.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const fits = isCovered(cell) ? claimed.has(cell) : claim(row, column, cell.rowSpan ?? 1, cell.gridSpan ?? 1);
      if (!fits) report('table-merge', cell, `The spans and merge flags disagree at row ${row}, column ${column}.`);
    });
  });
}

function checkTable({ tblGrid, tr }: a.CT_Table, report: Report): void {
  const columns = tblGrid.gridCol;
  const ragged = tr.filter(({ tc }) => tc.length !== columns.length);
  for (const row of ragged)
    report('table-grid', row, `The row has ${row.tc.length} cells for ${columns.length} columns.`);
  if (ragged.length === 0)
    checkMerges(
      tr.map(({ tc }) => tc),
      report,
    );
  const idOf = ({ extLst }: a.CT_TableRow | a.CT_TableCol): unknown => findExtension(extLst, a16.CT_Identifier)?.val;
  for (const it of [...repeats(tr, idOf), ...repeats(columns, idOf)]) {
    report('duplicate-row-or-column-id', it, 'An earlier row or column has the same a16 id.');
  }
}

/** The rules for shapes, links and tables. */
export const SHAPE_RULES: readonly ElementRule[] = [
  forEach(p.CT_CommonSlideData, checkShapeIds),
  forEach(a.CT_PresetGeometry2D, checkGuides),
  forEach(a.CT_Hyperlink, checkLink),
  forEach(a.CT_Table, checkTable),
];
