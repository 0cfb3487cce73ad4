import { expect } from 'chai';
import fc from 'fast-check';
import { Presentation, PptxError } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { alteredDeck, savedSlide } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';
import { deckWithTable, sketch } from './decks.js';

async function altered(pres, change) {
  const opened = await Presentation.open(await alteredDeck(await pres.toBytes(), { 'ppt/slides/slide1.xml': change }));
  return { pres: opened, table: opened.slides[0].shapes[0] };
}

describe('merging, rows and columns', () => {
  const CASES = {
    'merges and keeps all text': [() => {}, ['A1+B1+A2+B2:r2c2 r2< C1', 'c2^ <^ C2', 'A3 B3 C3']],
    'splits from a covered cell': [
      ({ table, at }) => table.splitCell(at('B2')),
      ['A1+B1+A2+B2 . C1', '. . C2', 'A3 B3 C3'],
    ],
    'merges a merged cell with more': [
      ({ merge }) => merge('C1', 'B2'),
      ['A1+B1+A2+B2+C1+C2:r2c3 r2< r2<', 'c3^ <^ <^', 'A3 B3 C3'],
    ],
    'inserts a row through a merge': [
      ({ table }) => table.rows.insertClone(1, table.rows[2]),
      ['A1+B1+A2+B2:r3c2 r3< C1', 'c2^ <^ C3', 'c2^ <^ C2', 'A3 B3 C3'],
    ],
    'inserts a column through a merge': [
      ({ table }) => table.columns.insert(1),
      ['A1+B1+A2+B2:r2c3 r2< r2< C1', 'c3^ <^ <^ C2', 'A3 . B3 C3'],
    ],
    'repeats the merge of a cloned row': [
      ({ table }) => table.rows.addClone(table.rows[0]),
      ['A1+B1+A2+B2:r2c2 r2< C1', 'c2^ <^ C2', 'A3 B3 C3', 'A1+B1+A2+B2:c2 < C1'],
    ],
    'repeats the merge of a cloned column': [
      ({ table }) => table.columns.insertClone(0, table.columns[1]),
      ['r2 A1+B1+A2+B2:r2c2 r2< C1', '^ c2^ <^ C2', 'B3 A3 B3 C3'],
    ],
    'adds an empty row with no merges': [
      ({ table }) => table.rows.insert(0),
      ['. . .', 'A1+B1+A2+B2:r2c2 r2< C1', 'c2^ <^ C2', 'A3 B3 C3'],
    ],
    'removes the first row of a merge': [({ table }) => table.rows.removeAt(0), ['A1+B1+A2+B2:c2 < C2', 'A3 B3 C3']],
    'removes the last column of a merge': [
      ({ table }) => table.columns.removeAt(1),
      ['A1+B1+A2+B2:r2 C1', '^ C2', 'A3 C3'],
    ],
    'removes a merge down to one cell': [
      ({ table }) => [table.columns.remove(table.columns[0]), table.rows.removeAt(1)],
      ['A1+B1+A2+B2 C1', 'B3 C3'],
    ],
  };
  for (const [name, [action, expected]] of Object.entries(CASES)) {
    it(name, async () => {
      const deck = deckWithTable();
      deck.merge('B2', 'A1');
      action(deck);
      const slide = await savedSlide(deck.pres);
      expect(sketch(slide)).to.eql(expected);
      const size = { cx: expected[0].split(' ').length * 1270000, cy: expected.length * 381000 };
      expect(slide.attributes('//p:xfrm/a:ext')).to.eql({ cx: String(size.cx), cy: String(size.cy) });
    });
  }

  it('reports the whole merged area from each of its cells', () => {
    const { table, at, merge } = deckWithTable();
    expect(merge('B2', 'C3')).to.equal(at('B2'));
    for (const cell of [at('B2'), at('C3')]) {
      expect(cell).to.include({ firstRowIndex: 1, firstColumnIndex: 1, rowSpan: 2, colSpan: 2, isMergedCell: true });
      expect(cell).to.include({ offsetX: 100, offsetY: 30, width: 200, height: 60, minimalHeight: 60 });
      expect(cell).to.include({ table, firstRow: table.rows[1], firstColumn: table.columns[1] });
    }
    expect(at('A3')).to.include({ isMergedCell: false, offsetY: 60, colSpan: 1 });
  });

  it('gives an empty row the format of the one above', async () => {
    const { pres, table, at } = deckWithTable(1, 1);
    at('A1').cellFormat.fillFormat.solidFillColor.color = '#112233';
    table.setTextFormat({ fontHeight: 9 });
    table.rows.add(50)[0].textFrame.text = 'New';
    const slide = await savedSlide(pres);
    expect(slide.values('//a:tr[2]/@h | //a:tr[2]//a:rPr/@sz | //a:tr[2]//@val')).to.eql(['635000', '900', '112233']);
  });

  it('gives copies ids of their own', async () => {
    const id = (name) =>
      `<a:extLst><a:ext uri="{0D108BD9-81ED-4DB2-BD59-A6C34878D82A}"><a16:${name} xmlns:a16="${NAMESPACES.a16}" val="4294967295"/></a:ext></a:extLst>`;
    const { pres, table } = await altered(deckWithTable(1, 1).pres, (text) =>
      text
        .replace('</a:tr>', `${id('rowId')}</a:tr>`)
        .replace(/(<a:gridCol [^/]*)\/>/, `$1>${id('colId')}</a:gridCol>`),
    );
    for (const list of [table.rows, table.columns]) [list.addClone(list[0]), list.add(), list.insertClone(0, list[1])];
    const slide = await savedSlide(pres);
    for (const name of ['rowId', 'colId']) expect(new Set(slide.values(`//a16:${name}/@val`)).size).to.equal(4);
  });

  it('copes with covered cells that have no text body, and spans past the edge', async () => {
    const { pres, table } = await altered(deckWithTable(2, 2).pres, (text) =>
      text.replace('<a:tc>', '<a:tc rowSpan="5">').replace(/<a:tc>(?:(?!<a:tc>).)*A2.*?<\/a:tc>/, '<a:tc vMerge="1"/>'),
    );
    await expectUnchanged(pres, () => expect(table.rows[1][0].textFrame.text).to.equal(''));
    table.rows.add();
    expect(table.columns[0].map(({ rowSpan }) => rowSpan)).to.eql([2, 2, 1]);
    table.splitCell(table.rows[0][0]);
    const slide = await savedSlide(pres);
    expect([sketch(slide), slide.count('//a:txBody')]).to.eql([['A1 B1', '. B2', '. .'], 6]);
  });

  it('fills up a row that is too short when a column is added', async () => {
    const { pres, table } = await altered(deckWithTable(2, 2).pres, (text) =>
      text.replace(/<a:tc>(?:(?!<a:tc>).)*B2.*?<\/a:tc>/, ''),
    );
    table.columns.addClone(table.columns[0]);
    expect(sketch(await savedSlide(pres))).to.eql(['A1 B1 A1', 'A2 . A2']);
  });

  it('follows edits to the typed XML', () => {
    const { table, at } = deckWithTable();
    expect([at('C3').offsetY, table.columns[0].length]).to.eql([60, 3]);
    table.rows[0].xml.h = 127000;
    at('B3').xml.gridSpan = 2;
    table.rows[1].xml.detach();
    expect(at('C2')).to.include({ offsetY: 10, firstColumnIndex: 1 });
    expect(table.columns[0].map(({ textFrame }) => textFrame.text)).to.eql(['A1', 'A3']);
  });

  it('refuses bad calls, and changes nothing', async () => {
    const { pres, table, at, merge } = deckWithTable();
    const other = deckWithTable(1, 1).table;
    const [removedRow, removedCell, removedColumn] = [table.rows.add(), at('A4'), table.columns.add()];
    table.rows.remove(removedRow);
    table.columns.remove(removedColumn);
    merge('B1', 'B2');
    const { shapes } = pres.slides[0];
    const refused = {
      INVALID_VALUE: [
        () => shapes.addTable(0, 0, [], [1]),
        () => shapes.addTable(0, 0, [1], [NaN]),
        () => shapes.addTable(0, 0, Array(2), [1]),
        () => shapes.addTable(NaN, 0, [1], [1]),
        () => shapes.insertTable(5, 0, 0, [1], [1]),
        () => table.mergeCells(at('A1'), other.rows[0][0]),
        () => table.splitCell(undefined),
        () => table.rows.addClone(other.rows[0]),
        () => table.rows.addClone(table.columns[0]),
        () => table.rows.addClone(removedRow),
        () => table.rows.insert(4),
        () => table.columns.add(-1),
        () => table.columns.removeAt(3),
        () => (table.columns[0].width = NaN),
        () => (table.rows[0].minimalHeight = -1),
        () => (table.width = -1),
        () => (table.firstRow = 1),
        () => (table.stylePreset = 'none'),
        () => (table.styleId = '{00000000-0000-0000-0000-000000000000}'),
        () => (at('A1').marginLeft = NaN),
        () => (at('A1').cellFormat.borderRight.width = -1),
        () => table.setTextFormat({ fontBold: true, fontHeight: 5000 }),
      ],
      INVALID_OPERATION: [
        () => merge('A2', 'C2'),
        () => other.rows.removeAt(0),
        () => table.splitCell(removedCell),
        () => (removedCell.textFrame.text = 'Lost'),
        () => (removedCell.cellFormat.borderTop.width = 1),
        () => (removedRow.minimalHeight = 1),
        () => removedColumn.setTextFormat({ fontBold: true }),
      ],
    };
    await expectUnchanged(pres, () => {
      for (const [code, calls] of Object.entries(refused)) for (const call of calls) expectError(call, code);
    });
  });

  it('keeps a sound grid through any run of edits', () => {
    const step = fc.tuple(fc.nat(5), fc.constantFrom('rows', 'columns'), fc.nat(99), fc.nat(99));
    const property = fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
      const { table } = deckWithTable(4, 4);
      for (const [action, way, one, other] of steps) {
        const list = table[way];
        const cell = (number) =>
          table.rows[number % table.rows.length].at(Math.floor(number / 7) % table.columns.length);
        const merge = () => table.mergeCells(cell(one), cell(other));
        try {
          [
            merge,
            merge,
            () => table.splitCell(cell(one)),
            () => list.insert(one % (list.length + 1)),
            () => list.insertClone(one % (list.length + 1), list[other % list.length]),
            () => list.removeAt(one % list.length),
          ][action]();
        } catch (error) {
          if (!(error instanceof PptxError) || !/only partly|must keep one/.test(error.message)) throw error;
        }
        expectSoundGrid(table);
      }
    });
    fc.assert(property, { numRuns: 40, seed: 1 });
  });
});

/** Each cell carries just the marks of PowerPoint's pattern for the area that it reports. */
function expectSoundGrid(table) {
  const faults = table.rows.toArray().flatMap((row, r) => {
    if (row.length !== table.columns.length) return `row ${r} is ragged`;
    return row.toArray().flatMap((cell, c) => {
      const [isBelow, isBeside] = [r > cell.firstRowIndex, c > cell.firstColumnIndex];
      const { rowSpan = 1, gridSpan = 1, hMerge = false, vMerge = false } = cell.xml;
      const expected = [isBelow ? 1 : cell.rowSpan, isBeside ? 1 : cell.colSpan, isBeside, isBelow];
      const isSound = [rowSpan, gridSpan, hMerge, vMerge].join() === expected.join() && table.columns[c][r] === cell;
      return isSound ? [] : `cell ${r}, ${c}`;
    });
  });
  expect(faults).to.eql([]);
  expect([table.width, table.height]).to.eql([table.columns.length * 100, table.rows.length * 30]);
}
