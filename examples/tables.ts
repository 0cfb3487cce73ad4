// A price list: a styled table with a merged title, a total and a rule above it.
import { TableStylePreset, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

const ROWS = [
  ['Order summary'],
  ['Product', 'Quantity', 'Price'],
  ['Desk lamp', '4', '196.00'],
  ['Monitor arm', '2', '238.00'],
  ['Total', '', '434.00'],
];

export function build(pres: Presentation): void {
  const heights = ROWS.map(() => 40);
  const table = pres.slides[0].shapes.addTable(50, 50, [200, 120, 120], heights);
  ROWS.forEach((texts, row) => texts.forEach((text, column) => (table.rows[row][column].textFrame.text = text)));

  table.stylePreset = TableStylePreset.MEDIUM_STYLE_1_ACCENT_1;
  table.lastRow = true;
  table.setTextFormat({ anchoringType: 'ctr' });
  table.rows[1].setTextFormat({ fontBold: true });
  table.columns[1].setTextFormat({ alignment: 'r' });
  table.columns[2].setTextFormat({ alignment: 'r' });

  table.mergeCells(table.rows[0][0], table.rows[0][2]);
  table.mergeCells(table.rows[4][0], table.rows[4][1]);

  const { fillFormat, borderTop } = table.rows[4][2].cellFormat;
  fillFormat.solidFillColor.color = '#FFF2CC';
  borderTop.fillFormat.solidFillColor.color = '#C00000';
}

await runExample(import.meta.url, build);
