import { expect } from 'chai';
import fc from 'fast-check';
import { PointF, PptxError, Presentation } from '../../src/index.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { describeDeck, sampleDeck } from '../support/sample-deck.js';
import { savedDeck } from '../support/saved-deck.js';
import { CALLS, subjectsOf } from './calls.js';
import { fuzzFixtures, openCase, readerCase } from './cases.js';

// SLIDEWRIGHT_RUNS multiplies the number of runs, for a longer search than CI has time for, and SLIDEWRIGHT_SEED varies it.
const runs = (count) => ({
  seed: Number(process.env.SLIDEWRIGHT_SEED ?? 29500),
  numRuns: count * Number(process.env.SLIDEWRIGHT_RUNS ?? 1),
  includeErrorInReport: true,
});

const small = fc.nat(999);
const value = fc.oneof(
  { weight: 2, arbitrary: fc.integer({ min: 100, max: 10000 }).map((it) => it / 100) },
  fc.constantFrom(0, -5, NaN, Infinity, 1e12, 5000, '7', null),
);
// Each sequence draws on a few of the calls, so that they meet each other far more often than in an even mix.
const calls = (length) =>
  fc.noBias(
    fc
      .subarray(Object.keys(CALLS), { minLength: 20, maxLength: 40 })
      .chain((names) =>
        fc.array(fc.tuple(fc.constantFrom(...names), small, small, small, value), { maxLength: length, size: 'max' }),
      ),
  );
const startingDeck = (start) =>
  ({ empty: () => new Presentation(), built: sampleDeck, opened: () => reopened(sampleDeck()) })[start]();
const starts = fc.constantFrom('empty', 'built', 'opened');

/** Makes one call, and tells whether it was refused. */
function isRefused(subjects, [name, , , n, v]) {
  try {
    CALLS[name](subjects, n, v);
    return false;
  } catch (error) {
    if (error instanceof PptxError && /^INVALID_/.test(error.code)) return true;
    throw error;
  }
}

/** The saved bytes, through a stream so that the hooks do not spend time on them. */
async function bytesOf(pres) {
  const chunks = [];
  await pres.save(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  return Buffer.concat(chunks);
}

describe('any sequence of facade calls', function () {
  this.timeout(0);

  it('saves a valid deck that reopens equal', async () => {
    const property = fc.asyncProperty(starts, calls(150), async (start, sequence) => {
      const pres = await startingDeck(start);
      for (const call of sequence) isRefused(subjectsOf(pres, call[1], call[2]), call);
      expect(pres.validate()).to.deep.equal([]);
      expect(describeDeck(await reopened(pres))).to.deep.equal(describeDeck(pres));
    });
    await fc.assert(property, runs(8));
  });

  it('leaves the bytes as they were when a call throws', async () => {
    let refusals = 0;
    const property = fc.asyncProperty(starts, calls(150), async (start, sequence) => {
      // The twin gets only the calls that succeed, so any trace of the others shows as a difference.
      const [pres, twin] = [await startingDeck(start), await startingDeck(start)];
      for (const call of sequence) {
        const [subjects, twinSubjects] = [pres, twin].map((deck) => subjectsOf(deck, call[1], call[2]));
        if (isRefused(subjects, call)) refusals++;
        else expect(isRefused(twinSubjects, call)).to.equal(false);
      }
      expect((await bytesOf(pres)).equals(await bytesOf(twin)), 'the bytes are the same').to.equal(true);
    });
    await fc.assert(property, runs(10));
    expect(refusals).to.be.greaterThan(20);
  });
});

describe('any string', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'<>&"\' \t\r\n\v\0\u0085\u2028\uFFFE\uD800', ']]>', '&amp;', '_x000D_', '$&'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const isLegal = (code) =>
    [9, 10, 13].includes(code) || (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code > 0xffff;
  const legal = (text, more = '') => [...text].filter((it) => more.includes(it) || isLegal(it.codePointAt(0))).join('');

  it('survives as text, name, note, comment and property, less what XML cannot hold', async () => {
    const property = fc.asyncProperty(fc.string({ unit, minLength: 1, maxLength: 30, size: 'max' }), async (text) => {
      const { pres, shape } = deckWithRectangle();
      const [slide] = pres.slides;
      shape.textFrame.text = slide.notesSlideManager.addNotesSlide().notesTextFrame.text = text;
      shape.name = shape.alternativeText = pres.documentProperties.title = text;
      pres.documentProperties.setCustomPropertyValue('key', text);
      pres.commentAuthors.addAuthor('Reviewer', 'R').comments.addComment(text, slide, new PointF(0, 0));

      const deck = await savedDeck(pres);
      expect([deck.slide().value('//p:sp//@name'), deck.part('docProps/core.xml').value('//dc:title')]).to.deep.equal([
        legal(text),
        legal(text),
      ]);
      const { slides, documentProperties } = await Presentation.open(deck.bytes);
      const [again] = slides[0].shapes;
      const asParagraphs = legal(text.replace(/\r\n?/g, '\n'), '\v');
      expect([again.textFrame.text, slides[0].notesSlideManager.notesSlide.notesTextFrame.text]).to.deep.equal([
        asParagraphs,
        asParagraphs,
      ]);
      expect([
        again.name,
        again.alternativeText,
        documentProperties.title,
        documentProperties.getCustomPropertyValue('key'),
      ]).to.deep.equal(Array(4).fill(legal(text)));
      expect(slides[0].getSlideComments()[0].text).to.equal(asParagraphs.replaceAll('\v', '\n'));
    });
    await fc.assert(property, runs(8));
  }).timeout(0);
});

describe('a short run of the fuzzer', () => {
  let fixtures;
  before(async () => (fixtures = await fuzzFixtures()));

  it('finds the reader in agreement with libxml2', () => {
    const verdicts = Array.from({ length: 500 }, (_, seed) => readerCase(fixtures, seed));
    expect(new Set(verdicts)).to.deep.equal(new Set([true, false]));
  });

  it('gets nothing but PptxError from mutated decks', async () => {
    const verdicts = new Set();
    for (let seed = 0; seed < 16; seed++) verdicts.add(await openCase(fixtures, seed));
    expect(verdicts).to.deep.equal(new Set([true, false]));
  });
});
