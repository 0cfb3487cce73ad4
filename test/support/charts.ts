import { expect } from 'chai';
import { ChartType, Presentation } from '../../src/index.js';
import { alteredDeck, SavedDeck, savedDeck } from './saved-deck.js';
import { NAMESPACES } from './xml-document.js';
import { schemaErrors } from './xsd.js';

export const QUARTERS = {
  categories: ['Q1', 'Q2', 'Q3'],
  series: [
    { name: 'Sales', values: [4.3, null, 3.5] },
    { name: 'Costs', values: [2, 3, 1] },
  ],
};

/** Data that a type accepts. */
export function dataFor(type, count = 4) {
  const stock = { highLowClose: [9, 2, 5], openHighLowClose: [4, 9, 2, 6] };
  const prices = stock[type.replace(/^volume./, (word) => word.at(-1).toLowerCase())];
  const bases = prices ? [...(type.startsWith('volume') ? [70] : []), ...prices] : /pie/i.test(type) ? [2] : [2, 4, 3];
  const list = (item) => Array.from({ length: count }, (_, index) => item(index));
  return {
    categories: list((index) => `Item ${index + 1}`),
    series: bases.map((base, number) => ({
      name: `Row ${number + 1}`,
      values: list((index) => base + ((index * (prices ? 2 : number + 2)) % 5)),
      xValues: list((index) => index + 1),
      sizes: list((index) => 1 + ((index + number) % 3)),
    })),
  };
}

/** Adds a chart to the first slide. */
export const addChart = (pres, type, data = dataFor(type)) =>
  pres.slides[0].shapes.addChart(type, 50, 50, 600, 380, data);

/** A new deck with one chart. */
export function deckWithChart(type = ChartType.CLUSTERED_COLUMN, data = QUARTERS) {
  const pres = new Presentation();
  return { pres, chart: addChart(pres, type, data) };
}

const unescaped = (text) => text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
const textIn = (element) =>
  unescaped(
    element
      .find('x:t | x:r/x:t', NAMESPACES)
      .map((it) => it.text())
      .join(''),
  );
const columnOf = (letters) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
const lettersOf = (column) =>
  column ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : '';

/** The addresses in an area, as a list of rows. */
function addressesIn(area) {
  const [, left, top, right = left, bottom = top] = /([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(area.replaceAll('$', ''));
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  return range(+top, +bottom).map((row) => range(columnOf(left), columnOf(right)).map((it) => lettersOf(it) + row));
}

const workbooks = new Map();

/** Charts with the same data have the same workbook, which is read once. */
function readWorkbook(bytes) {
  const read = async () => {
    const book = await SavedDeck.read(bytes);
    // Previews of Excel 2007 had a namespace of their own.
    for (const [name, content] of book.files) {
      if (name.endsWith('.xml'))
        book.files.set(name, Buffer.from(String(content).replace(/(spreadsheetml\/2006)\/\d+/, '$1')));
    }
    return book;
  };
  const key = bytes.toString('latin1');
  return workbooks.get(key) ?? workbooks.set(key, read()).get(key);
}

/** A saved chart and its workbook, read with libxml2. */
export class SavedChart {
  static async read(deck, name) {
    const [workbook] = deck.related(name, 'package');
    const isXlsx = /\.xls[xm]$/.test(workbook ?? '') && deck.files.get(workbook)[0] === 0x50;
    const book = isXlsx ? await readWorkbook(deck.files.get(workbook)) : undefined;
    return Object.assign(new SavedChart(), {
      deck,
      xml: deck.part(name),
      book,
    });
  }

  sheetPart(name) {
    const { book } = this;
    const sheets = book.part(book.mainName).find('//x:sheet');
    const sheet = name === undefined ? sheets[0] : sheets.find((it) => it.attr('name').value() === name);
    return book.relationships(book.mainName).find(({ id }) => id === sheet.attr('id').value()).part;
  }

  sheet(name) {
    return this.book.part(this.sheetPart(name));
  }

  /** The values of a sheet by address. */
  cells(name) {
    const [table] = this.book.related(this.book.mainName, 'sharedStrings');
    const strings = table ? this.book.part(table).find('//x:si').map(textIn) : [];
    const valueOf = (cell) => {
      const [type, content] = [cell.attr('t')?.value() ?? 'n', cell.get('x:v | x:is', NAMESPACES)];
      if (type === 'inlineStr') return textIn(content);
      return type === 's' ? strings[content.text()] : type === 'n' ? Number(content.text()) : content.text();
    };
    return Object.fromEntries(
      this.sheet(name)
        .find('//x:c[x:v or x:is]')
        .map((cell) => [cell.attr('r').value(), valueOf(cell)]),
    );
  }

  /** Asserts that the workbook passes the XSDs, which lack the xml:space that Excel needs. */
  expectValidWorkbook() {
    const parts = [...this.book.files].filter(([name]) => name.startsWith('xl/') && name.endsWith('.xml'));
    const texts = parts.map(([, content]) => String(content).replaceAll(' xml:space="preserve"', ''));
    expect(schemaErrors(texts).flat()).to.deep.equal([]);
    return this;
  }

  /** Asserts that the caches under `xpath` hold what their cells do, and that tables agree with their headers. */
  expectAgreement(xpath = '//c:ser/*/*[c:f]') {
    const sheets = new Map();
    for (const reference of this.xml.find(xpath)) {
      const formula = reference.get('c:f', NAMESPACES).text();
      const name = /^\(?'?(.*?)'?!/.exec(formula)[1].replaceAll("''", "'");
      if (!sheets.has(name)) sheets.set(name, this.cells(name));
      const rows = formula.match(/![$A-Z\d:]+/g).flatMap(addressesIn);
      const count = Number(reference.get('*/c:ptCount/@val', NAMESPACES).value());
      const levels = reference.find('c:strCache | c:numCache | */c:lvl', NAMESPACES).reverse();
      const lanes =
        levels.length === 1
          ? [rows.flat()]
          : rows.length === count
            ? rows[0].map((_, at) => rows.map((row) => row[at]))
            : rows;
      for (const [level, cache] of levels.entries()) {
        const cached = Array(Math.max(count, 1)).fill('');
        for (const point of cache.find('c:pt', NAMESPACES))
          cached[point.attr('idx').value()] = unescaped(point.get('c:v', NAMESPACES).text());
        const held = lanes[level].map((address) => String(sheets.get(name)[address] ?? ''));
        expect(held, formula).to.deep.equal(cached);
      }
    }
    for (const [name, cells] of sheets) {
      for (const table of this.book.related(this.sheetPart(name), 'table').map((it) => this.book.part(it))) {
        const [header] = addressesIn(table.value('/*/@ref'));
        const names = table.values('//x:tableColumn/@name').map(unescaped);
        expect(names).to.have.length(header.length);
        if (table.value('/*/@headerRowCount') !== '0') expect(names).to.deep.equal(header.map((it) => cells[it]));
      }
    }
    return this;
  }
}

/** The charts on the first slide of a saved presentation. */
export async function savedCharts(pres) {
  const deck = await savedDeck(pres);
  const parts = new Map(deck.relationships(deck.slideNames[0]).map(({ id, part }) => [id, part]));
  return Promise.all(
    deck
      .slide()
      .values('//c:chart/@r:id')
      .map((id) => SavedChart.read(deck, parts.get(id))),
  );
}

/** The first chart of a saved presentation. */
export const savedChart = async (pres) => (await savedCharts(pres))[0];

export const CHART_PART = 'ppt/charts/chart1.xml';
export const WORKBOOK_PART = 'ppt/embeddings/Microsoft_Excel_Worksheet1.xlsx';

const bases = new Map();

/** An opened deck with the `QUARTERS` chart, after changes to the parts of the deck and of the workbook. */
export async function openedChart({ deck = {}, book = {}, options } = {}) {
  if (!bases.has(QUARTERS)) bases.set(QUARTERS, await savedDeck(deckWithChart().pres));
  const base = bases.get(QUARTERS);
  const workbook = await alteredDeck(base.files.get(WORKBOOK_PART), book);
  const pres = await Presentation.open(await alteredDeck(base.bytes, { [WORKBOOK_PART]: workbook, ...deck }), options);
  return { pres, chart: pres.slides[0].shapes[0] };
}
