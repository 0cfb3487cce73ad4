import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { ChartType, Presentation } from '../../src/index.js';
import { expectError } from '../support/assertions.js';
import { outlinesAndFindings } from '../support/batch-judges.js';
import { addEverySetting } from '../support/chart-settings.js';
import { addChart, dataFor, deckWithChart, SavedChart } from '../support/charts.js';
import { checkDeckFindings, corpusDecks, scratchFile, sdkErrors } from '../support/judges.js';
import { savedDeck } from '../support/saved-deck.js';

const chartsOf = (pres) =>
  pres.slides.toArray().flatMap(({ shapes }) => [...shapes.descendants()].filter(({ kind }) => kind === 'chart'));
const decksWithCharts = (name = 'charts/chart') =>
  corpusDecks().filter(({ path }) => readFileSync(path).includes(name));
const flatten = (shapes) => shapes.flatMap((shape) => [shape, ...flatten(shape.shapes ?? [])]);
const withoutLastGaps = (values) => values.slice(0, values.findLastIndex((value) => value !== null) + 1);

describe('charts, by outside judges', () => {
  it('makes every type, setting and each sort of workbook, as the SDK validator and check-deck want them', async () => {
    const pres = new Presentation();
    for (const type of Object.values(ChartType)) addChart(pres, type);
    addEverySetting(pres);
    const path = scratchFile(await pres.toBytes());
    expect([...(await sdkErrors(path)), ...(await checkDeckFindings(path))]).to.deep.equal([]);

    const one = (categories) => ({ categories, series: [{ values: [1, null], numberFormat: '0.0%' }] });
    const sorts = [
      ['bubble', dataFor('bubble')],
      ['line', one([new Date(0), new Date(1e10)])],
      [
        'area',
        one([
          [' a ', '=b'],
          [' a ', '_x0041_'],
        ]),
      ],
    ];
    for (const [type, data] of sorts) {
      expect(
        await sdkErrors(scratchFile(deckWithChart(type, data).chart.getWorkbookBytes(), 'xlsx')),
        type,
      ).to.deep.equal([]);
    }
  });

  it('reads every real chart as outline does, and gives it more, less and other data with no new finding', async () => {
    const totals = { charts: 0, office2016: 0, blocked: 0 };
    const validated = new Set();
    const decks = decksWithCharts();
    const before = await outlinesAndFindings(decks.map(({ path }) => path));
    const outputs = [];
    for (const [at, { name, path, extension }] of decks.entries()) {
      const pres = await Presentation.open(path);
      const charts = chartsOf(pres).filter((chart) => !chart.isOffice2016);
      totals.office2016 += chartsOf(pres).length - charts.length;
      totals.charts += charts.length;
      const outlined = flatten(before[at].outline.flatMap(({ shapes }) => shapes)).filter(({ series }) => series);
      const read = charts.map((chart) =>
        chart.series.map(({ name, values }) => ({ name, values: withoutLastGaps(values) })),
      );
      expect(read, name).to.deep.equal(
        outlined.map(({ series }) => series.map((it) => ({ ...it, values: withoutLastGaps(it.values) }))),
      );

      const edited = [];
      for (const chart of charts) {
        const [points, count] = [chart.series.at(0)?.values.length ?? 1, chart.series.length];
        const resize = (length, seriesCount) => {
          const { categories, series } = dataFor('line', length);
          const list = Array.from({ length: seriesCount }, (_, index) => ({
            ...series[index % 3],
            name: `New ${index}`,
          }));
          chart.setData({ categories, series: list });
          expect(
            chart.series.map(({ values }) => values),
            name,
          ).to.deep.equal(list.map(({ values }) => values));
        };
        resize(points, Math.max(count, 1));
        resize(Math.max(points - 1, 1), Math.max(count - 1, 1));
        try {
          resize(points + 1, count + 1);
        } catch (error) {
          expect(error.message, name).to.match(/cannot grow into/);
          totals.blocked++;
        }
        edited.push(chart);
      }
      const deck = await savedDeck(pres);
      for (const part of deck.names.filter((it) => /drawingml.chart\+/.test(deck.contentType(it)))) {
        const saved = await SavedChart.read(deck, part);
        if (saved.book && saved.xml.source.includes('New 0')) saved.expectAgreement();
      }
      const output = scratchFile(deck.bytes, extension);
      outputs.push(output);

      // The validator is slow, so it sees one deck, and its first workbook, from each source.
      if (edited.length === 0 || validated.has(name.split('/')[0])) continue;
      validated.add(name.split('/')[0]);
      const errors = await sdkErrors(output);
      if (errors.length > 0) expect(await sdkErrors(path), name).to.include.members(errors);
      expect(await sdkErrors(scratchFile(edited[0].getWorkbookBytes(), 'xlsx')), name).to.deep.equal([]);
    }
    for (const [at, { findings }] of (await outlinesAndFindings(outputs)).entries()) {
      expect(before[at].findings, decks[at].name).to.include.deep.members(findings);
    }
    console.log(`      ${JSON.stringify(totals)}`);
    expect(totals.charts).to.be.above(0);
  });

  it('clones Office 2016 charts whole, and refuses to change their data', async () => {
    const decks = decksWithCharts('charts/chartEx');
    expect(decks).not.to.be.empty;
    for (const { name, path } of decks) {
      const pres = await Presentation.open(path);
      const chart = chartsOf(pres).find(({ isOffice2016 }) => isOffice2016);
      expectError(() => chart.setData(dataFor('line')), 'INVALID_OPERATION', /Office 2016/);
      pres.slides.addClone(pres.slides.find(({ shapes }) => shapes.indexOf(chart) >= 0));
      const deck = await savedDeck(pres);
      const parts = deck.names.filter((it) => /chartex/.test(deck.contentType(it)));
      expect(
        parts.map((part) => deck.files.get(part)),
        name,
      ).to.deep.equal(Array(2).fill(deck.files.get(parts[0])));
      expect(new Set(parts.flatMap((part) => deck.related(part, 'package'))).size, name).to.equal(2);
    }
  });
});
