import { expect } from 'chai';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedDeck } from '../support/saved-deck.js';
import { addTitled, openAltered, titledDeck } from './fixtures.js';

function sectionedDeck() {
  const pres = titledDeck('A', 'B', 'C', 'D');
  pres.sections.addSection('One', pres.slides[0]);
  pres.sections.addSection('Two', pres.slides[2]);
  return pres;
}

/** The saved sections, as `One:AB Two:CD`. The hooks check that they are in step with the slides. */
async function savedSections(pres) {
  const deck = await savedDeck(pres);
  const xml = deck.presentation;
  const ids = xml.values('/*/p:sldIdLst/*/@id');
  const titles = (at) =>
    xml.values(`//p14:section[${at + 1}]//p14:sldId/@id`).map((id) => deck.slide(ids.indexOf(id)).value('//a:t'));
  return xml
    .values('//p14:section/@name')
    .map((name, at) => `${name}:${titles(at).join('')}`)
    .join(' ');
}

describe('sections', () => {
  const cases = {
    'One:A New:B Two:CD': ({ sections, slides }) => sections.addSection('New', slides[1]),
    'One:AB Two:CD New:E': (pres) => [pres.sections.addSection('New'), addTitled(pres, 'E')],
    'One:EABF Two:CD': (pres) => [addTitled(pres, 'E', 0), addTitled(pres, 'F', 3)],
    'One:AB Two:CAD': ({ slides }) => slides.insertClone(3, slides[0]),
    'One:B Two:CAD': ({ slides }) => slides.reorder(2, slides[0]),
    'One:DAB Two:C': ({ slides }) => slides.reorder(0, slides[3]),
    'One: Two:CD': ({ slides }) => [slides.removeAt(0), slides.removeAt(0)],
    'Two:CD One:AB': ({ sections }) => sections.reorder(1, sections[0]),
    'Two:CD Renamed:AB': ({ sections }) => [
      (sections.getByName('One').name = 'Renamed'),
      sections.reorder(0, sections[1]),
    ],
    'One:ABC Two:D': ({ sections, slides }) => sections[0].appendSlide(slides[2]),
    'One:B Two:CDA': ({ sections, slides }) => sections[1].appendSlide(slides[0]),
    'Two:ABCD': ({ sections }) => sections[0].remove(),
    'One:ABCD': ({ sections }) => sections.removeAt(1),
    'Two:CD': ({ sections }) => sections.removeWithSlides(sections[0]),
    'Default Section:ABC New:D': ({ sections, slides }) => [sections.clear(), sections.addSection('New', slides[3])],
    '': ({ sections }) => [sections.removeAt(0), sections.removeAt(0)],
  };
  for (const [expected, edit] of Object.entries(cases)) {
    it(`go from "One:AB Two:CD" to "${expected}"`, async () => {
      const pres = sectionedDeck();
      edit(pres);
      expect(await savedSections(pres)).to.equal(expected);
    });
  }

  it('are mended by the first edit if the file has them out of step', async () => {
    const pres = await openAltered(sectionedDeck(), {
      'ppt/presentation.xml': (xml) => xml.replace('<p14:sldId id="257"', '<p14:sldId id="999"'),
    });
    await expectUnchanged(pres, () => expect(pres.sections.map(({ slides }) => slides.length)).to.deep.equal([1, 2]));
    addTitled(pres, 'E');
    expect(await savedSections(pres)).to.equal('One:AB Two:CDE');
    expect(pres.slides[1].section).to.equal(pres.sections[0]);
  });

  it('refuse bad arguments and change nothing', async () => {
    const [pres, other] = [sectionedDeck(), sectionedDeck()];
    const gone = pres.sections[1];
    gone.remove();
    await expectUnchanged(pres, () => {
      expectError(() => pres.sections.addSection(1), 'INVALID_VALUE');
      expectError(() => pres.sections.addSection('New', other.slides[0]), 'INVALID_VALUE');
      expectError(() => pres.sections.reorder(1, pres.sections[0]), 'INVALID_VALUE');
      expectError(() => pres.sections.remove(other.sections[0]), 'INVALID_VALUE');
      expectError(() => gone.appendSlide(pres.slides[0]), 'INVALID_VALUE');
      expectError(() => (gone.name = 'Lost'), 'INVALID_OPERATION');
    });
  });
});
