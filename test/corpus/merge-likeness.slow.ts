// Needs LibreOffice and ImageMagick, so CI leaves it out: npm run test:libreoffice
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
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

const PDF = 'pdf:impress_pdf_Export:{"ExportHiddenSlides":{"type":"boolean","value":"true"}}';
const run = promisify(execFile);

async function merged(path) {
  const [source, pres] = [await Presentation.open(path), allowFindings(new Presentation())];
  pres.slides.clear();
  pres.slideSize.scaleTo(source.slideSize.width, source.slideSize.height);
  pres.firstSlideNumber = source.firstSlideNumber;
  pres.slides.addClones(source.slides);
  return scratchFile(await pres.toBytes());
}

describe('merged slides, as LibreOffice draws them', () => {
  const folder = scratchFolder();
  const pairs = new Map();

  async function picturesOf(path) {
    const pictures = scratchFolder();
    await run('pdftoppm', ['-r', '72', join(folder, `${parse(path).name}.pdf`), join(pictures, 'slide')]);
    return readdirSync(pictures).map((name) => join(pictures, name));
  }

  // Starting LibreOffice costs more than drawing a deck, so one process draws them all.
  before(async () => {
    for (const name of DECKS) pairs.set(name, [corpusPath(name), await merged(corpusPath(name))]);
    const profile = `-env:UserInstallation=${pathToFileURL(scratchFolder())}`;
    await run('soffice', [
      profile,
      '--headless',
      '--convert-to',
      PDF,
      '--outdir',
      folder,
      ...[...pairs.values()].flat(),
    ]);
  });

  for (const name of DECKS) {
    it(`look like those of ${name}`, async () => {
      const [before, after] = await Promise.all(pairs.get(name).map(picturesOf));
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
