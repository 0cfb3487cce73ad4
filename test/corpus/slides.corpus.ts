import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { outlinesAndFindings } from '../support/batch-judges.js';
import { allowFindings } from '../support/hooks.js';
import { sweptDecks, scratchFile, sdkErrors } from '../support/judges.js';

/** One deck in this many goes to the slow SDK validator. Which ones changes by the day, or by SLIDEWRIGHT_SAMPLE. */
const SAMPLE_EVERY = 60;
const SAMPLE = Number(process.env.SLIDEWRIGHT_SAMPLE ?? Math.floor(Date.now() / 86_400_000)) % SAMPLE_EVERY;
const BATCH = 20;

/** Each edit gives the deck to save, and says what `outline` must read in it. */
const EDITS = {
  'cloned into a new deck': {
    edit(source) {
      const pres = new Presentation();
      pres.slides.clear();
      for (const slide of source.slides) pres.slides.addClone(slide);
      return pres;
    },
    expected: (slides) => slides,
  },
  'duplicated, reordered and deleted in place': {
    edit(pres) {
      for (const slide of pres.slides) pres.slides.reorder(0, pres.slides.addClone(slide));
      for (let at = pres.slides.length - 1; at >= 0; at -= 3) pres.slides.removeAt(at);
      return pres;
    },
    expected: (slides) => [...slides.toReversed(), ...slides].filter((_, at, all) => (all.length - 1 - at) % 3 !== 0),
  },
  'cleared of their shapes': {
    edit(pres) {
      for (const slide of pres.slides) slide.shapes.clear();
      return pres;
    },
    expected: (slides) => slides.map(({ notes }) => ({ shapes: [], notes })),
  },
};

function addedFindings(findings, before) {
  const count = (list, rule) => list.filter(([it]) => it === rule).length;
  return findings.filter(([rule]) => count(findings, rule) > count(before, rule));
}

/** The SDK's errors without their part, whose name may be another in a copy. */
const sdkKinds = async (path) => (await sdkErrors(path)).map((error) => error.replace(/ \(\/.*$/s, ''));

describe('the slides of real decks', () => {
  const decks = sweptDecks();
  const sdkOriginals = new Map();
  let originals;
  before(async () => (originals = await outlinesAndFindings(decks.map(({ path }) => path))));

  for (const [label, { edit, expected }] of Object.entries(EDITS)) {
    it(`read the same, with no new finding, when ${label}`, async () => {
      const [paths, batches, problems] = [[], [], []];
      for (const { path, extension } of decks) {
        const source = await Presentation.open(path);
        const pres = allowFindings(edit(source));
        paths.push(scratchFile(await pres.toBytes({ dropSignatures: true }), pres === source ? extension : 'pptx'));
        if (paths.length % BATCH === 0 || paths.length === decks.length) {
          await batches.at(-1);
          batches.push(outlinesAndFindings(paths.slice(batches.length * BATCH)));
        }
      }
      const results = (await Promise.all(batches)).flat();
      for (const [at, { name, path }] of decks.entries()) {
        const { outline, findings } = results[at];
        if (!isDeepStrictEqual(outline, expected(originals[at].outline))) problems.push(`${name}: another outline`);
        problems.push(
          ...addedFindings(findings, originals[at].findings).map((finding) => `${name}: ${finding.join(' ')}`),
        );
        const errors = at % SAMPLE_EVERY === SAMPLE ? await sdkKinds(paths[at]) : [];
        if (errors.length > 0 && !sdkOriginals.has(path)) sdkOriginals.set(path, await sdkKinds(path));
        problems.push(
          ...errors.filter((error) => !sdkOriginals.get(path).includes(error)).map((error) => `${name}: ${error}`),
        );
      }
      expect(problems, `sample ${SAMPLE}\n${problems.join('\n')}`).to.be.empty;
      console.log(`      ${results.flatMap(({ outline }) => outline).length} slides in ${decks.length} decks`);
    });
  }

  it('bring their masters once when merged ten times, also into a deck that was saved in between', async () => {
    for (const { name, path } of decks.filter((_, at) => at % 15 === SAMPLE % 15)) {
      let pres = new Presentation();
      const counts = new Set();
      for (let round = 0; round < 10; round++) {
        pres.slides.addClones((await Presentation.open(path)).slides);
        counts.add(`${pres.masters.length} masters, ${pres.layoutSlides.length} layouts, ${pres.images.length} images`);
        if (round === 1) pres = await Presentation.open(await allowFindings(pres).toBytes());
      }
      expect([...counts], name).to.have.length(1);
    }
  });
});
