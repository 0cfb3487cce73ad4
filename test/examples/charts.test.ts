import { expect } from 'chai';
import { SavedChart } from '../support/charts.js';
import { itRunsExample } from '../support/examples.js';

describe('the charts example', () => {
  itRunsExample('charts', async (deck) => {
    const charts = await Promise.all(
      deck.related(deck.slideNames[0], 'chart').map((name) => SavedChart.read(deck, name)),
    );
    const groups = charts.map((chart) => chart.expectAgreement().xml.names('//c:plotArea/*[c:ser]').join());
    expect(groups).to.deep.equal(['barChart,lineChart', 'doughnutChart', 'lineChart', 'scatterChart']);
  });
});
