import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { renderPdf, renderPng, renderSvg } from '../../src/render/index.js';
import { expectUnchanged } from '../support/assertions.js';
import { corpusDecks, scratchFile, sweptDecks } from '../support/judges.js';
import { parseXml } from '../support/xml-document.js';

describe('rendering real decks', () => {
  it('draws every slide as SVG and PNG, fails on no shape, and changes nothing', async () => {
    const failures = [];
    let count = 0;
    for (const { name, path } of sweptDecks()) {
      const pres = await Presentation.open(path);
      const onWarning = ({ message }) =>
        message.startsWith('A shape cannot be drawn') && failures.push(`${name}: ${message}`);
      const draw = async (slide) => {
        expect(
          parseXml(await renderSvg(slide, { onWarning }))
            .root()
            .name(),
          name,
        ).to.equal('svg');
        expect(Buffer.from(await renderPng(slide, { width: 160 })).readUInt32BE(16), name).to.equal(160);
        count++;
      };
      await expectUnchanged(pres, () => Promise.all(pres.slides.map(draw)));
    }
    console.log(`      ${count} slides`);
    expect(failures).to.deep.equal([]);
  });

  it('writes PDF files in which Poppler finds the titles, and no fault', async () => {
    const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
    let titles = 0;
    for (const { name, path } of corpusDecks().filter((_, index) => index % 6 === 0)) {
      const pres = await Presentation.open(path);
      if (pres.slides.length === 0) continue;
      const file = scratchFile(await renderPdf(pres, { slides: [0] }), 'pdf');
      const { stdout, stderr } = spawnSync('pdftotext', ['-raw', file, '-'], { encoding: 'utf8' });
      const title = letters(pres.slides[0].title?.textFrame.text ?? '');
      expect(stderr, name).to.equal('');
      expect(letters(stdout), name).to.include(title);
      if (title) titles++;
    }
    expect(titles).to.be.above(0);
  });
});
