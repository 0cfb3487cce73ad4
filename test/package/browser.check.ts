import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { newFindings } from '../support/check-deck.js';
import { sampleDeck } from '../support/sample-deck.js';
import { SavedDeck } from '../support/saved-deck.js';

const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'google-chrome'].map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!path) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM.');
  return path;
}

/** The built package, bundled as an application would bundle it: for a browser, with no configuration. */
async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'slidewright',
    write: false,
  });
  const [{ text }] = outputFiles;
  console.log(
    `      ${Math.round(text.length / 1000)} kB minified, ${Math.round(gzipSync(text).length / 1000)} kB gzipped`,
  );
  return text;
}

describe('in Chromium', () => {
  let browser;
  before(async () => (browser = await chromium.launch({ executablePath: findChromium(), args: QUIET })));
  after(() => browser?.close());

  async function inPage(contents, program, original) {
    const page = await browser.newPage();
    await page.addScriptTag({ content: await bundle(contents) });
    return page.evaluate(`(async (bytes) => { ${program} })(new Uint8Array([${Array.from(original)}]))`);
  }

  it('opens, edits, validates and saves a deck', async () => {
    const original = await sampleDeck().toBytes();
    const program = `
      const pres = await slidewright.Presentation.open(new Blob([bytes]));
      pres.replaceText('Second', 'From a browser');
      const data = { categories: ['a'], series: [{ name: 's', values: [1] }] };
      pres.slides[1].shapes.addChart(slidewright.ChartType.PIE, 0, 0, 200, 200, data).series[0].values = [2];
      const pathError = await pres.save('deck.pptx').catch((error) => error.code);
      return { findings: pres.validate(), pathError, saved: Array.from(await pres.toBytes()) };`;
    const { findings, pathError, saved } = await inPage(`export * from 'slidewright';`, program, original);
    const deck = await SavedDeck.read(Uint8Array.from(saved));
    expect([findings, pathError, deck.slide(1).value('//a:t')]).to.deep.equal([
      [],
      'INVALID_OPERATION',
      'From a browser',
    ]);
    expect(await newFindings(deck.bytes)).to.deep.equal([]);
  });

  it('draws a slide as SVG', async () => {
    const program = `
      const pres = await slidewright.Presentation.open(bytes);
      document.body.innerHTML = await slidewright.renderSvg(pres.slides[0]);
      return { text: document.querySelector('svg').textContent, paths: document.querySelectorAll('path').length };`;
    const contents = `export * from 'slidewright'; export * from 'slidewright/render';`;
    const { text, paths } = await inPage(contents, program, await sampleDeck().toBytes());
    expect(text).to.include('Cell');
    expect(paths).to.be.greaterThan(0);
  });
});
