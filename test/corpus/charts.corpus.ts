import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import JSZip from 'jszip';
import { ChartType, Presentation } from '../../src/index.js';
import { addEverySetting } from '../support/chart-settings.js';
import { addChart, dataFor, deckWithChart, SavedChart } from '../support/charts.js';
import { checkDeckFindings, corpusDecks, runTool, scratchFile, sdkErrors } from '../support/judges.js';
import { savedDeck } from '../support/saved-deck.js';

const chartsOf = (pres) =>
  pres.slides.toArray().flatMap(({ shapes }) => [...shapes.descendants()].filter(({ kind }) => kind === 'chart'));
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
    for (const { name, path, extension } of corpusDecks()) {
      const zip = await JSZip.loadAsync(readFileSync(path));
      if (zip.file(/charts\/chart/).length === 0) continue;
      const pres = await Presentation.open(path);
      const charts = chartsOf(pres).filter((chart) => !chart.isOffice2016);
      totals.office2016 += chartsOf(pres).length - charts.length;
      totals.charts += charts.length;
      const outlined = flatten(JSON.parse(await runTool('outline', path)).flatMap(({ shapes }) => shapes)).filter(
        ({ series }) => series,
      );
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
      expect(await checkDeckFindings(output, path), name).to.deep.equal([]);

      // The validator is slow, so it sees one deck, and its first workbook, from each source.
      if (edited.length === 0 || validated.has(name.split('/')[0])) continue;
      validated.add(name.split('/')[0]);
      const errors = await sdkErrors(output);
      if (errors.length > 0) expect(await sdkErrors(path), name).to.include.members(errors);
      expect(await sdkErrors(scratchFile(edited[0].getWorkbookBytes(), 'xlsx')), name).to.deep.equal([]);
    }
    console.log(`      ${JSON.stringify(totals)}`);
    expect(totals.charts).to.be.above(0);
  });
});
