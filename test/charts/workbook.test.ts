import { expect } from 'chai';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { CHART_PART, openedChart, QUARTERS, savedChart, WORKBOOK_PART } from '../support/charts.js';
import { SavedDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const CHART_LINKS = 'ppt/charts/_rels/chart1.xml.rels';
const sized = (points, count) => ({
  categories: Array.from({ length: points }, (_, index) => `c${index}`),
  series: Array.from({ length: count }, (_, index) => ({ name: `s${index}`, values: Array(points).fill(index + 10) })),
});

/** A worksheet from rows of values. A text that starts with `<` is the content of its cell. */
function worksheet(rows, tail = '') {
  const cell = (value, r) => {
    if (typeof value === 'number') return `<c r="${r}"><v>${value}</v></c>`;
    return value.startsWith('<')
      ? `<c r="${r}">${value}</c>`
      : `<c r="${r}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (values, at) =>
    `<row r="${at + 1}">${values.map((it, column) => (it === null ? '' : cell(it, 'ABCDEF'[column] + (at + 1)))).join('')}</row>`;
  return `<worksheet xmlns="${NAMESPACES.x}" xmlns:r="${NAMESPACES.r}"><sheetData>${rows.map(row).join('')}</sheetData>${tail}</worksheet>`;
}

const ROWS = [
  ['-', 'Sales', 'Costs'],
  ['Q1', 4.3, 2],
  ['Q2', null, 3],
  ['Q3', 3.5, 1],
];
const link = (type, target) => `<Relationship Id="x" Type="${NAMESPACES.r}/${type}" Target="${target}"/>`;
const typed = (name, type) => (xml) =>
  xml.replace(
    /<\/(\w+:)?Types>/,
    `<$1Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>$&`,
  );
const withFormulas = (formulas) => ({
  [CHART_PART]: (xml) => xml.replace(/Sheet1![^<]+/g, (old) => formulas(old.slice(7).replaceAll('$', ''))),
});

function withTable(rows = ROWS) {
  const columns = rows[0].slice(0, 3).map((name, index) => `<tableColumn id="${index + 1}" name="${name}"/>`);
  return {
    [SHEET]: worksheet(rows, '<tableParts count="1"><tablePart r:id="x"/></tableParts>'),
    'xl/worksheets/_rels/sheet1.xml.rels': `<Relationships xmlns="${NAMESPACES.rel}">${link('table', '../table.xml')}</Relationships>`,
    'xl/table.xml': `<table xmlns="${NAMESPACES.x}" id="1" displayName="Table1" ref="A1:C4"><autoFilter ref="A1:C4"/><tableColumns count="3">${columns.join('')}</tableColumns></table>`,
    '[Content_Types].xml': typed('table', 'table'),
  };
}

describe('chart workbooks', () => {
  it('changes only its own cells, and refuses to grow into others', async () => {
    const rows = [...ROWS.map((row) => [...row, null, 'note']), [], ['Source']];
    const { pres, chart } = await openedChart({
      book: { [SHEET]: worksheet(rows, '<mergeCells><mergeCell ref="B5:C5"/></mergeCells>') },
    });
    await expectUnchanged(pres, () => {
      expectError(() => chart.setData(sized(3, 4)), 'INVALID_OPERATION', /Sheet1!E\d/);
      expectError(() => chart.setData(sized(4, 2)), 'INVALID_OPERATION', /Sheet1!B5/);
    });
    chart.setData(sized(1, 3));
    expect((await savedChart(pres)).expectAgreement().cells()).to.deep.equal({
      ...{ A1: '-', B1: 's0', C1: 's1', D1: 's2', A2: 'c0', B2: 10, C2: 11, D2: 12 },
      ...{ E1: 'note', E2: 'note', E3: 'note', E4: 'note', A6: 'Source' },
    });
  });

  it('keeps the style of a cell, and gives it to the cells that follow', async () => {
    const { pres, chart } = await openedChart();
    chart.series[1].numberFormat = '0%';
    chart.setData(sized(4, 2));
    const saved = await savedChart(pres);
    expect(saved.sheet().values('//x:c[@s=1]/@r')).to.deep.equal(['C2', 'C3', 'C4', 'C5']);
    expect(saved.book.part('xl/styles.xml').values('//x:numFmt/@formatCode')).to.deep.equal(['0%']);
    expect(saved.xml.values('//c:val//c:formatCode')).to.deep.equal(['General', '0%']);
    chart.series[0].numberFormat = '0.0';
    expect((await savedChart(pres)).xml.attributes('//c:valAx/c:numFmt')).to.deep.equal({
      formatCode: '0.0',
      sourceLinked: '1',
    });
  });

  it('makes a table follow, with the formulas that name its columns', async () => {
    const formula = '<f>SUM(Table1[Sales],Table1[[#All],[Sales]])&amp;"Table1[Sales]"</f>';
    const { pres, chart } = await openedChart({
      book: withTable([[...ROWS[0], null, null, formula], ...ROWS.slice(1)]),
    });
    chart.setData(sized(5, 3));
    chart.series[0].name = 'Net [#]';
    const saved = (await savedChart(pres)).expectValidWorkbook().expectAgreement();
    expect(saved.book.part('xl/table.xml').values('//@ref | //@name')).to.deep.equal([
      'A1:D6',
      'A1:D6',
      '-',
      'Net [#]',
      's1',
      's2',
    ]);
    expect(saved.sheet().value('//x:f')).to.equal(
      `SUM(Table1[Net '['#']],Table1[[#All],[Net '['#']]])&"Table1[Sales]"`,
    );
  });

  it('shrinks a table, and drops its header row when names repeat', async () => {
    const { pres, chart } = await openedChart({ book: withTable() });
    const table = async () => (await savedChart(pres)).expectAgreement().book.part('xl/table.xml').attributes('/*');
    chart.setData(sized(2, 1));
    expect(await table()).to.include({ ref: 'A1:B3' });
    chart.series.add({ name: 'S0', values: [1, 2] });
    expect(await table()).to.include({ ref: 'A2:C3', headerRowCount: '0' });
  });

  it('replaces a formula only where the value changes, and leaves no stale calculation chain', async () => {
    const shared = (value) => `<f t="shared" si="0"/><v>${value}</v>`;
    const rows = [
      ROWS[0],
      ['Q1', 4.3, '<f t="shared" si="0" ref="C2:C4">LOG10(B2)+$B$2+B$2&amp;"B2"</f><v>2</v>'],
      ['Q2', null, shared(3)],
      ['Q3', 3.5, shared(1)],
    ];
    const { pres, chart } = await openedChart({
      book: {
        [SHEET]: worksheet(rows),
        'xl/chain.xml': `<calcChain xmlns="${NAMESPACES.x}"><c r="C2" i="1"/></calcChain>`,
        'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</Relationships>', `${link('calcChain', 'chain.xml')}$&`),
        '[Content_Types].xml': typed('chain', 'calcChain'),
      },
    });
    chart.series[1].values = [9, 3, 9];
    const saved = (await savedChart(pres)).expectValidWorkbook().expectAgreement();
    expect(saved.sheet().values('//x:c[x:f]/@r | //x:f')).to.deep.equal(['C3', 'LOG10(B3)+$B$2+B$2&"B2"']);
    expect(saved.book.names).not.to.include('xl/chain.xml');
    expect(saved.book.part('xl/workbook.xml').value('//x:calcPr/@fullCalcOnLoad')).to.equal('1');
  });

  it('replaces an array formula whole or not at all', async () => {
    const rows = [ROWS[0], ['Q1', 4.3, '<f t="array" ref="C2:C4">B2:B4</f><v>2</v>'], ...ROWS.slice(2)];
    const { pres, chart } = await openedChart({ book: { [SHEET]: worksheet(rows) } });
    await expectUnchanged(pres, () =>
      expectError(() => (chart.series[1].points[1].value = 0), 'INVALID_OPERATION', /C2:C4/),
    );
    chart.series[1].values = [2, 0, 1];
    expect((await savedChart(pres)).expectAgreement().sheet().count('//x:f')).to.equal(0);
  });

  it('follows series in rows on a sheet with a quoted name', async () => {
    const across = { B1: 'A2', C1: 'A3', 'A2:A4': 'B1:D1', 'B2:B4': 'B2:D2', 'C2:C4': 'B3:D3' };
    const { pres, chart } = await openedChart({
      deck: withFormulas((area) => `'It''s, (1)'!${across[area]}`),
      book: {
        [SHEET]: worksheet([
          [null, 'Q1', 'Q2', 'Q3'],
          ['Sales', 4.3, null, 3.5],
          ['Costs', 2, 3, 1],
        ]),
        'xl/workbook.xml': (xml) => xml.replace('"Sheet1"', `"It's, (1)"`),
      },
    });
    chart.setData(sized(1, 2));
    chart.setData(sized(4, 3));
    const { xml } = (await savedChart(pres)).expectAgreement();
    expect(xml.values('//c:ser[3]//c:f')).to.deep.equal(
      ['$A$4', '$B$1:$E$1', '$B$4:$E$4'].map((it) => `'It''s, (1)'!${it}`),
    );
  });

  it('follows a list of areas, and skips hidden rows', async () => {
    const rows = [...ROWS.slice(0, 2), ['kept', 0, 0], ...ROWS.slice(2)];
    const list = await openedChart({
      deck: withFormulas((area) => area.replace(/(.)2:.4/, '(Sheet1!$12,Sheet1!$14:$15)').replace(/^\w/, 'Sheet1!$&')),
      book: { [SHEET]: worksheet(rows) },
    });
    const hidden = await openedChart({
      deck: withFormulas((area) => `Sheet1!${area.replace('4', '5')}`),
      book: { [SHEET]: worksheet(rows).replace('<row r="3"', '$& hidden="1"') },
    });
    for (const { pres, chart } of [list, hidden]) {
      chart.setData(sized(4, 2));
      expect((await savedChart(pres)).expectAgreement().cells()).to.include({
        A2: 'c0',
        A3: 'kept',
        B3: 0,
        A4: 'c1',
        A6: 'c3',
      });
    }
  });

  it('moves data that it cannot follow to a new sheet', async () => {
    const { pres, chart } = await openedChart({
      deck: withFormulas((area) => (area === 'B2:B4' ? '[0]!Latest' : `Sheet1!${area}`)),
    });
    chart.series[0].points[1].value = 7;
    const saved = (await savedChart(pres)).expectValidWorkbook().expectAgreement();
    expect(saved.cells('Sheet2')).to.include({ B1: 'Sales', B3: 7, C4: 1 });
    expect(saved.cells('Sheet1')).to.include({ B2: 4.3 }).and.not.to.have.property('B3');
  });

  it('counts dates from 1904 where the file does', async () => {
    const { pres, chart } = await openedChart({
      deck: { [CHART_PART]: (xml) => xml.replace('<c:date1904 val="0"/>', '<c:date1904/>') },
      book: { 'xl/workbook.xml': (xml) => xml.replace(/<(\w+:)?bookViews/, '<$1workbookPr date1904="1"/>$&') },
    });
    const days = [1, 2, 3].map((day) => new Date(Date.UTC(1904, 0, day)));
    chart.categories = days;
    expect((await savedChart(pres)).expectAgreement().cells()).to.include({ A2: 0, A4: 2 });
    expect(chart.categories).to.deep.equal(days);
  });

  it('updates a title that shows a changed cell', async () => {
    const title = '<c:title><c:tx><c:strRef><c:f>Sheet1!$B$1</c:f></c:strRef></c:tx></c:title>';
    const { pres, chart } = await openedChart({
      deck: { [CHART_PART]: (xml) => xml.replace('<c:chart>', `$&${title}`) },
    });
    chart.series[0].name = 'Income';
    expect((await savedChart(pres)).xml.value('//c:title//c:v')).to.equal('Income');
  });

  it('edits a workbook from a preview of Excel 2007 in its own namespace', async () => {
    const names = [SHEET, 'xl/workbook.xml', 'xl/styles.xml', 'xl/sharedStrings.xml'];
    const preview = (xml) => xml.replace('spreadsheetml/2006/main', 'spreadsheetml/2006/7/main');
    const { pres, chart } = await openedChart({ book: Object.fromEntries(names.map((name) => [name, preview])) });
    chart.setData(sized(4, 3));
    const { files } = await SavedDeck.read((await savedChart(pres)).expectAgreement().book.bytes);
    for (const name of names)
      expect(String(files.get(name)))
        .to.include('2006/7/main')
        .and.not.to.include('2006/main');
  });

  it('keeps literal data literal', async () => {
    const literal = (xml) =>
      xml
        .replace(/<c:tx>.*?<\/c:tx>/g, '')
        .replace(/<c:(num|str)Ref>.*?Cache>(.*?)<\/c:\w+Cache><\/c:\w+>/g, '<c:$1Lit>$2</c:$1Lit>');
    const { pres, chart } = await openedChart({ deck: { [CHART_PART]: literal } });
    expect(chart.series[0].values).to.deep.equal([4.3, null, 3.5]);
    chart.setData(sized(2, 3));
    const saved = await savedChart(pres);
    expect([saved.xml.count('//c:f'), saved.xml.values('//c:ser[3]//c:v').join()]).to.deep.equal([0, 's2,c0,c1,12,12']);
    expect(saved.cells()).to.include({ B2: 4.3 });
  });

  for (const [kind, deck] of Object.entries({
    linked: {
      [WORKBOOK_PART]: null,
      [CHART_LINKS]: (xml) =>
        xml.replace(/package" Target="[^"]+"/, 'oleObject" Target="Book.xlsx" TargetMode="External"'),
    },
    missing: {
      [WORKBOOK_PART]: null,
      [CHART_LINKS]: null,
      [CHART_PART]: (xml) => xml.replace(/<c:externalData.*externalData>/, ''),
    },
    unsupported: { [WORKBOOK_PART]: Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0) },
  })) {
    it(`updates only the caches if the workbook is ${kind}, and can embed a new one`, async () => {
      const { pres, chart } = await openedChart({ deck });
      chart.setData(sized(4, 3));
      chart.series[2].points[0].value = 1;
      let saved = await savedChart(pres);
      expect([chart.workbookKind, saved.book]).to.deep.equal([kind, undefined]);
      expect(saved.xml.values('//c:ser[3]/c:val//*[self::c:f or self::c:v]').join()).to.equal(
        'Sheet1!$D$2:$D$5,1,12,12,12',
      );

      chart.embedWorkbook();
      saved = (await savedChart(pres)).expectAgreement();
      expect([chart.workbookKind, saved.deck.relationships(CHART_PART).length]).to.deep.equal(['embedded', 1]);
      expect(Buffer.compare(chart.getWorkbookBytes(), saved.book.bytes)).to.equal(0);
    });
  }

  it('refuses a workbook that is damaged or over the limits, and changes nothing', async () => {
    for (const [code, setup] of [
      ['CORRUPT_PACKAGE', { deck: { [WORKBOOK_PART]: 'PK cut short' } }],
      ['MALFORMED_XML', { book: { [SHEET]: '<worksheet' } }],
      [
        'LIMIT_EXCEEDED',
        { book: { 'big.xml': ' '.repeat(300_000) }, options: { limits: { maxXmlPartBytes: 200_000 } } },
      ],
    ]) {
      const { pres, chart } = await openedChart(setup);
      await expectUnchanged(pres, () => expectError(() => chart.setData(QUARTERS), code));
    }
  });

  it('keeps an Office 2016 chart whole, and says why it cannot be changed', async () => {
    const chartex = 'uri="http://schemas.microsoft.com/office/drawing/2014/chartex"';
    const frame = (xml) =>
      xml.replace(/uri="[^"]+chart"><c:chart/, `${chartex}><cx:chart xmlns:cx=${chartex.slice(4)}`);
    const { pres, chart } = await openedChart({ deck: { 'ppt/slides/slide1.xml': frame } });
    expect([chart.kind, chart.isOffice2016, chart.type, chart.series.length, chart.title.text]).to.deep.equal([
      'chart',
      true,
      undefined,
      0,
      '',
    ]);
    await expectUnchanged(pres, () => {
      for (const change of [
        () => chart.setData(QUARTERS),
        () => chart.series.add({ values: [] }),
        () => (chart.categories = []),
        () => (chart.title.text = 'x'),
        () => chart.embedWorkbook(),
      ]) {
        expectError(change, 'INVALID_OPERATION', /Office 2016/);
      }
    });
  });
});
