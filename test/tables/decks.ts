import { Presentation } from '../../src/index.js';

/** A table of 100 by 30 point cells, each with its place as text: `A1` is the first. */
export function addLabelledTable(slide, rows = 3, columns = 3) {
  const table = slide.shapes.addTable(10, 20, Array(columns).fill(100), Array(rows).fill(30));
  table.rows.map((row, r) => row.map((cell, c) => (cell.textFrame.text = `${'ABCDEFGH'[c]}${r + 1}`)));
  return table;
}

/** A new deck with such a table, and a way to name its cells by their present place. */
export function deckWithTable(rows, columns) {
  const pres = new Presentation();
  const table = addLabelledTable(pres.slides[0], rows, columns);
  const at = (name) => table.rows[Number(name[1]) - 1]['ABCDEFGH'.indexOf(name[0])];
  return { pres, table, at, merge: (one, other) => table.mergeCells(at(one), at(other)) };
}

/** A saved table as lines of cells: the text, then `r2` and `c2` for spans, `<` for hMerge and `^` for vMerge. */
export function sketch(slide) {
  const marks = { rowSpan: (n) => `r${n}`, gridSpan: (n) => `c${n}`, hMerge: () => '<', vMerge: () => '^' };
  return slide.find('//a:tr').map((row, r) =>
    slide
      .find(`//a:tr[${r + 1}]/a:tc`)
      .map((cell, c) => {
        const text = slide.values(`//a:tr[${r + 1}]/a:tc[${c + 1}]//a:p`).join('+');
        const marked = Object.entries(marks).map(([name, mark]) => cell.attr(name) && mark(cell.attr(name).value()));
        return [text, marked.filter(Boolean).join('')].filter(Boolean).join(':') || '.';
      })
      .join(' '),
  );
}
