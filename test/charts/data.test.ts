import { expect } from 'chai';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { addChart, CHART_PART, deckWithChart, openedChart, QUARTERS, savedChart } from '../support/charts.js';
import { reopened } from '../support/decks.js';
import { savedDeck } from '../support/saved-deck.js';

const day = (text) => new Date(`${text}T00:00:00Z`);
const withCategories = (categories) => ({
  categories,
  series: [{ name: 'A', values: categories.map((_, index) => index) }],
});

describe('chart data', () => {
  it('lays the data out as PowerPoint does, with a gap as no point and no cell', async () => {
    const saved = (await savedChart(deckWithChart().pres)).expectAgreement();
    expect(saved.cells()).to.deep.equal({
      B1: 'Sales',
      C1: 'Costs',
      A2: 'Q1',
      B2: 4.3,
      C2: 2,
      A3: 'Q2',
      C3: 3,
      A4: 'Q3',
      B4: 3.5,
      C4: 1,
    });
    expect(saved.xml.values('//c:ser[1]/c:val//c:pt/@idx')).to.deep.equal(['0', '2']);
    expect(saved.sheet().value('//x:dimension/@ref')).to.equal('A1:C4');
  });

  it('saves the same bytes for the same calls', async () => {
    expect(Buffer.compare(await deckWithChart().pres.toBytes(), await deckWithChart().pres.toBytes())).to.equal(0);
  });

  it('sets names, values, points and categories of an opened chart', async () => {
    const { pres, chart } = await openedChart();
    chart.series[0].values = [5, 6, null];
    chart.series[1].name = 'Spend';
    chart.series[1].points[0].value = null;
    chart.series[1].points[1].value = 8;
    chart.series[1].points[0].value = 7;
    chart.categories = ['a', 'b', 'c'];
    const saved = (await savedChart(pres)).expectAgreement();
    expect(saved.cells()).to.deep.equal({
      B1: 'Sales',
      C1: 'Spend',
      A2: 'a',
      B2: 5,
      C2: 7,
      A3: 'b',
      B3: 6,
      C3: 8,
      A4: 'c',
      C4: 1,
    });
    expect(saved.xml.values('//c:ser[2]/c:val//c:pt/@idx')).to.deep.equal(['0', '1', '2']);
    expect(chart.series[0].values).to.deep.equal([5, 6, null]);
    expect(saved.book.part('xl/sharedStrings.xml').source).not.to.match(/Costs|Q1/);
  });

  it('grows and shrinks, and keeps the formatting', async () => {
    const { pres, chart } = await openedChart();
    const [first, second] = chart.series;
    first.fillFormat.solidFillColor.color = '#112233';
    first.points[2].fillFormat.solidFillColor.color = '#445566';
    second.labels.showValue = true;
    chart.setData({ categories: [...'abcd'], series: [1, 2, 3].map((n) => ({ values: [n, n, n, n] })) });
    let saved = (await savedChart(pres)).expectAgreement();
    expect(saved.xml.values('//c:ser/c:tx//c:v')).to.deep.equal(['Sales', 'Costs', 'Series 3']);
    expect(saved.xml.values('//c:ser/c:spPr/a:solidFill/*/@val')).to.deep.equal(['112233', 'accent2', 'accent3']);
    expect(saved.xml.values('//c:ser[3]//c:showVal/@val | //c:ser[3]/c:val//c:f')).to.deep.equal([
      '1',
      'Sheet1!$D$2:$D$5',
    ]);
    expect(chart.series[0]).to.equal(first);

    chart.setData({ categories: ['x'], series: [{ values: [9] }] });
    saved = (await savedChart(pres)).expectAgreement();
    expect(saved.cells()).to.deep.equal({ B1: 'Sales', A2: 'x', B2: 9 });
    expect([saved.xml.count('//c:dPt'), saved.sheet().value('//x:dimension/@ref')]).to.deep.equal([0, 'A1:B2']);
    expectError(() => (second.values = [1]), 'INVALID_OPERATION', /removed/);

    chart.setData({ categories: [], series: [{ values: [] }] });
    expect([chart.categories, chart.series[0].values]).to.deep.equal([[], []]);
    expect((await savedChart(pres)).cells()).to.deep.equal({ B1: 'Sales' });
    chart.setData(QUARTERS);
    expect((await savedChart(pres)).expectAgreement().cells()).to.include({ B4: 3.5, C4: 1 });
  });

  it('adds and removes series', async () => {
    const { pres, chart } = await openedChart();
    expect(chart.series.add({ name: 'Tax', values: [7, 8, 9] })).to.equal(chart.series[2]);
    chart.series.remove(chart.series[0]);
    const saved = (await savedChart(pres)).expectAgreement();
    expect(Object.keys(saved.cells()).join()).to.equal('C1,D1,A2,C2,D2,A3,C3,D3,A4,C4,D4');
    chart.series.removeAt(0);
    expectError(() => chart.series.removeAt(0), 'INVALID_OPERATION', /last series/);
  });

  it('lists series by c:order', async () => {
    const { chart } = await openedChart({
      deck: { [CHART_PART]: (xml) => xml.replace('<c:order val="0"/>', '<c:order val="5"/>') },
    });
    expect(chart.series.map(({ name }) => name)).to.deep.equal(['Costs', 'Sales']);
    chart.series[0].xml.order.val = 9;
    expect(chart.series[0].name).to.equal('Sales');
  });

  it('keeps text as text', async () => {
    const categories = ['=SUM(A1)', ' padded ', '_x0041_', 'a<b>&"', '007', 'two\nlines'];
    const { pres } = deckWithChart('pie', withCategories(categories));
    const saved = (await savedChart(pres)).expectAgreement();
    expect(categories.map((_, index) => saved.cells()[`A${index + 2}`])).to.deep.equal(categories);
    expect([
      saved.sheet().count('//x:f'),
      saved.book.part('xl/sharedStrings.xml').count('//x:t[@xml:space]'),
    ]).to.deep.equal([0, 2]);
    expect((await reopened(pres)).slides[0].shapes[0].categories).to.deep.equal(categories);
  });

  it('takes date, number and multi-level categories in turn', async () => {
    const { pres, chart } = deckWithChart('line', withCategories([day('1900-02-28'), day('2024-03-01')]));
    chart.categoryAxis.title.text = 'When';
    let saved = (await savedChart(pres)).expectValidWorkbook().expectAgreement();
    expect(saved.cells()).to.include({ A2: 59, A3: 45352 });
    expect(saved.xml.value('//c:dateAx/c:numFmt/@formatCode')).to.equal('yyyy\\-mm\\-dd');
    expect(saved.sheet().value("//x:c[@r='A3']/@s")).to.equal('1');
    expect(chart.categories).to.deep.equal([day('1900-02-28'), day('2024-03-01')]);

    chart.categories = [1.5, 2024];
    saved = (await savedChart(pres)).expectAgreement();
    expect(saved.xml.values('//c:cat//c:formatCode | //c:catAx/c:title//a:t')).to.deep.equal(['General', 'When']);
    expect(chart.categories).to.deep.equal([1.5, 2024]);

    const levels = [
      ['2024', 'H1', 'Q1'],
      ['2024', 'H1', 'Q2'],
      ['2025', 'H1', 'Q1'],
    ];
    chart.setData(withCategories(levels));
    saved = (await savedChart(pres)).expectAgreement();
    expect(saved.cells()).to.deep.equal({
      D1: 'A',
      A2: '2024',
      B2: 'H1',
      C2: 'Q1',
      D2: 0,
      C3: 'Q2',
      D3: 1,
      A4: '2025',
      B4: 'H1',
      C4: 'Q1',
      D4: 2,
    });
    expect(chart.categories).to.deep.equal(levels);

    chart.categories = [...'abc'];
    expect((await savedChart(pres)).expectAgreement().xml.value('//c:cat/c:strRef/c:f')).to.equal('Sheet1!$C$2:$C$4');
  });

  it('keeps the format of dates when there are more dates and series', async () => {
    const { pres, chart } = deckWithChart('line', withCategories([day('2024-01-01')]));
    chart.series[0].xml.cat.numRef.numCache.formatCode = 'mmm';
    chart.setData({
      categories: [day('2024-01-01'), day('2024-02-01')],
      series: [{ values: [1, 2] }, { values: [3, 4] }],
    });
    chart.series.add({ values: [5, 6], type: 'area' });
    const saved = (await savedChart(pres)).expectAgreement();
    expect(saved.xml.values('//c:cat//c:formatCode')).to.deep.equal(['mmm', 'mmm', 'mmm']);
    expect(saved.sheet().values('//x:c/@s')).to.deep.equal(['1', '1']);
  });

  it('fills a placeholder', async () => {
    const { pres } = deckWithChart();
    const slide = pres.slides.addEmptySlide(pres.layoutSlides.getByName('Title and Content'));
    slide.placeholders[1].placeholder.fillWithChart('pie', QUARTERS).series[0].values = [1, 2, 3];
    pres.slides.removeAt(0);
    const saved = (await savedChart(pres)).expectAgreement();
    expect([saved.deck.slide().count('//p:graphicFrame//p:ph'), saved.cells().B3]).to.deep.equal([1, 2]);
  });

  it('makes room for categories that come later', async () => {
    const { pres, chart } = deckWithChart('line', { series: [{ values: [1, 2], numberFormat: '0.0" m"' }] });
    chart.categories = ['a', 'b'];
    const saved = (await savedChart(pres)).expectAgreement();
    expect(saved.cells()).to.deep.equal({ B1: 'Series 1', A2: 'a', B2: 1, A3: 'b', B3: 2 });
    expect(saved.xml.value('//c:val//c:formatCode')).to.equal('0.0" m"');
  });

  it('gives a series its own x values when it stops sharing them', async () => {
    const bubbles = { xValues: [1, 2], values: [3, 4], sizes: [5, 6] };
    const { pres, chart } = deckWithChart('bubble', { series: [bubbles, bubbles] });
    chart.series[0].xValues = [8, 9];
    chart.series[1].sizes = [1, null];
    const { xml } = (await savedChart(pres)).expectAgreement();
    expect(xml.values('//c:xVal//c:v | //c:ser[2]/c:bubbleSize//c:v').join()).to.equal('8,9,1,2,1');
  });

  it('sets 2,000 points one by one without zipping the workbook each time', async () => {
    const { chart } = deckWithChart('line', { series: [{ values: Array(2000).fill(0) }] });
    for (const point of chart.series[0].points) point.value = point.index;
    expect(chart.series[0].values.at(-1)).to.equal(1999);
  }).timeout(10_000);

  it('gives a copy of a slide its own workbook, with the changes so far', async () => {
    const { pres, chart } = await openedChart();
    chart.series[0].values = [1, 1, 1];
    const copy = pres.slides.addClone(pres.slides[0]).shapes[0];
    chart.series[0].values = [2, 2, 2];
    copy.series[1].values = [3, 3, 3];
    pres.slides.removeAt(0);
    expect((await savedChart(pres)).expectAgreement().cells()).to.include({ B2: 1, C2: 3 });
  });

  it('leaves no part behind when a chart is removed', async () => {
    const { pres, chart } = await openedChart();
    chart.remove();
    expect((await savedDeck(pres)).names.filter((name) => /chart|xlsx/.test(name))).to.deep.equal([]);
    expectError(() => chart.setData(QUARTERS), 'INVALID_OPERATION', /removed/);
  });

  it('refuses bad data and changes nothing', async () => {
    const { pres, chart } = await openedChart();
    const one = (series, categories = ['a']) => ({ categories, series: [series] });
    await expectUnchanged(pres, () => {
      for (const [data, message] of [
        [one({ values: [NaN] }), /series\[0\]\.values\[0\] cannot be NaN/],
        [one({ values: [Infinity] }), /Infinity/],
        [one({ values: ['1'] }), /finite number/],
        [one({ values: Array(1) }), /undefined/],
        [one({ values: [1, 2] }), /2 items: expected 1/],
        [one({ values: [1], name: 5 }), /name/],
        [one({ values: [1], name: 'x'.repeat(40_000) }), /32767/],
        [one({ values: [1], numberFormat: '0"' }), /number format/],
        [one({ values: [1], type: 'scatterWithMarkers' }), /xValues/],
        [one({ values: [1] }, [new Date(NaN)]), /valid date/],
        [one({ values: [1, 2] }, [new Date(0), 'b']), /categories\[1\]/],
        [one({ values: [1, 2] }, [['a', 'b'], ['c']]), /level/],
        [one(null), /series\[0\]/],
        [{ series: [] }, /at least one/],
        [{ series: [{ values: [1] }, { values: [1, 2] }] }, /items/],
        [undefined, /data/],
      ]) {
        expectError(() => chart.setData(data), 'INVALID_VALUE', message);
        expectError(() => pres.slides[0].shapes.addChart('line', 0, 0, 9, 9, data), 'INVALID_VALUE', message);
      }
      expectError(() => addChart(pres, 'bubble', one({ values: [1], xValues: [1] })), 'INVALID_VALUE', /sizes/);
      expectError(() => pres.slides[0].shapes.addChart('line', 0, 0, -1, 9, QUARTERS), 'INVALID_VALUE', /width/);
      expectError(() => (chart.series[0].values = [1]), 'INVALID_VALUE', /setData/);
      expectError(() => (chart.categories = ['a']), 'INVALID_VALUE', /setData/);
      expectError(() => (chart.series[0].points[0].value = NaN), 'INVALID_VALUE');
      expectError(() => (chart.series[0].xValues = [1, 2, 3]), 'INVALID_OPERATION', /scatter/);
    });
  });
});
