import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation, ShapeType } from '../../src/index.js';
import { expectRejection } from '../support/assertions.js';
import { callEveryGetter } from '../support/every-getter.js';
import { checkDeckFindings, sweptDecks, runTool, scratchFile, sharedPath } from '../support/judges.js';
import { describeDeck } from '../support/sample-deck.js';
import { SavedDeck, savedDeck } from '../support/saved-deck.js';

/** The kinds that `outline` does not tell apart. */
const COARSER_KIND = { audio: 'picture', video: 'picture', smartArt: 'frame', ole: 'frame' };

function expectShapes(shapes, expected, where) {
  expect(
    shapes.map(({ name }) => name),
    where,
  ).to.deep.equal(expected.map(({ name }) => name));
  expected.forEach(({ kind, name, frame, text, cells, series, shapes: children }, index) => {
    const [shape, at] = [shapes[index], `${where} ${name}`];
    expect(shape.isOffice2016 ? 'frame' : (COARSER_KIND[shape.kind] ?? shape.kind), at).to.equal(kind);
    frame?.forEach((value, side) =>
      expect([shape.x, shape.y, shape.width, shape.height][side], at).to.be.closeTo(value, 0.01),
    );
    if (text !== undefined) expect(shape.textFrame.text, at).to.equal(text);
    if (cells)
      expect(
        shape.rows.map((row) => row.map((cell) => cell.textFrame.text)),
        at,
      ).to.deep.equal(cells);
    const trimmed = (values) => values.slice(0, values.findLastIndex((value) => value !== null) + 1);
    if (series)
      expect(
        shape.series.map(({ values }) => trimmed(values)),
        at,
      ).to.deep.equal(series.map(({ values }) => trimmed(values)));
    if (children) expectShapes(shape.shapes, children, at);
  });
}

async function expectOutline(pres, path) {
  const expected = JSON.parse(await runTool('outline', path));
  expect(pres.slides.length, path).to.equal(expected.length);
  expected.forEach(({ shapes, notes }, index) => {
    const slide = pres.slides[index];
    expectShapes(slide.shapes, shapes, `${path} slide ${index + 1}`);
    expect(slide.notesSlideManager.notesSlide?.notesTextFrame.text ?? null, `${path} notes ${index + 1}`).to.equal(
      notes,
    );
  });
}

describe('reading real decks', () => {
  it('gives what an independent reader gives, and no getter changes a byte', async () => {
    let calls = 0;
    const failures = [];
    for (const { name, path } of sweptDecks()) {
      const pres = await Presentation.open(path);
      await expectOutline(pres, path).catch((error) => failures.push(error.message));
      calls += callEveryGetter(pres, (error) => void failures.push(`${name}: ${error.stack}`));
      const changed = (await savedDeck(pres)).differencesFrom(await SavedDeck.read(readFileSync(path)));
      if (changed.length > 0) failures.push(`${name}: reading changed ${changed}`);
    }
    console.log(`      ${calls} getter calls`);
    expect([...new Set(failures)].slice(0, 20)).to.deep.equal([]);
  });
});

describe('one deck as other producers spell it', () => {
  for (const name of readdirSync(sharedPath('odd/same'))) {
    it(`${name} reads the same, takes edits and saves clean`, async () => {
      const path = sharedPath('odd/same', name);
      const pres = await Presentation.open(path);
      expect(describeDeck(pres)).to.deep.equal(describeDeck(await Presentation.open(sharedPath('odd/clean.pptx'))));
      pres.slides[0].title.textFrame.text = 'Edited';
      pres.slides[0].shapes.addAutoShape(ShapeType.ELLIPSE, 0, 0, 10, 10).fillFormat.solidFillColor.color = '#FF0000';
      pres.slides.addEmptySlide(pres.layoutSlides[1]).notesSlideManager.addNotesSlide().notesTextFrame.text = 'New';
      pres.documentProperties.title = 'Edited';
      const saved = scratchFile(await pres.toBytes());
      expect(await checkDeckFindings(saved, path)).to.deep.equal([]);
      await expectOutline(pres, saved);
    });
  }
});

describe('files to refuse', () => {
  for (const name of readdirSync(sharedPath('odd/refused'))) {
    it(name, async () => {
      await expectRejection(Presentation.open(sharedPath('odd/refused', name)).then(describeDeck), name.split('-')[0]);
    });
  }
});
