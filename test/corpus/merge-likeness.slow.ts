// Needs LibreOffice and ImageMagick, so CI leaves it out: npx mocha --timeout 0 test/corpus/merge-likeness.slow.ts
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { allowFindings } from '../support/hooks.js';
import { corpusPath, runTool, scratchFile, scratchFolder } from '../support/judges.js';

/** Templates, charts, SmartArt, tables, OLE objects and pictures; Strict, and files of Google Slides and LibreOffice. */
const DECKS = process.env.SLIDEWRIGHT_DECKS?.split(',') ?? [
  'automizer/GS_Tables_Merged.pptx',
  'automizer/ChartScatter.pptx',
  'automizer/SlideDimensions1.pptx',
  'poi/2411-Performance_Up.pptx',
  'poi/45545_Comment.pptx',
  'poi/56812.pptx',
  'poi/60810.pptx',
  'poi/bug60993.pptx',
  'poi/bug64693.pptx',
  'poi/smartart-simple.pptx',
  'poi/with_japanese.pptx',
  'sdk/HierarchyDiagram_TP10174325.potx',
  'sdk/Pitchbook_TP10176928.potx',
  'sdk/main_rpr_u_wavydbl.pptx',
  'shapecrawler/001.pptx',
  'shapecrawler/010.pptx',
  'shapecrawler/019.pptx',
  'shapecrawler/025_chart.pptx',
  'shapecrawler/031.pptx',
  'shapecrawler/074_google_slides.pptx',
];

const draw = async (path) => (await runTool('render', path, scratchFolder())).trim().split('\n');

describe('merged slides, as LibreOffice draws them', () => {
  for (const name of DECKS) {
    it(`look like those of ${name}`, async () => {
      const [source, pres] = [await Presentation.open(corpusPath(name)), allowFindings(new Presentation())];
      pres.slides.clear();
      pres.slideSize.scaleTo(source.slideSize.width, source.slideSize.height);
      pres.firstSlideNumber = source.firstSlideNumber;
      pres.slides.addClones(source.slides);

      const [before, after] = await Promise.all([corpusPath(name), scratchFile(await pres.toBytes())].map(draw));
      expect(after).to.have.length(before.length);
      const scores = [];
      for (const [at, picture] of before.entries()) {
        const isSame = readFileSync(picture).equals(readFileSync(after[at]));
        scores.push(isSame ? 1 : Number(await runTool('likeness', picture, after[at])));
      }
      console.log(`      ${name}: ${scores.length} slides, lowest ${Math.min(...scores)}`);
      expect(Math.min(...scores), scores.join(' ')).to.be.at.least(0.98);
    });
  }
});
