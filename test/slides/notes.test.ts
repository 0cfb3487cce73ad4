import { expect } from 'chai';
import { FieldType, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { entries, openAltered, titledDeck } from './fixtures.js';

const MASTER_LIST = /<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>/;
const MASTER_RELATIONSHIP = /<Relationship [^>]*notesMaster[^>]*>/;
const SHARED_THEME = { 'ppt/notesMasters/_rels/notesMaster1.xml.rels': (xml) => xml.replace('theme2', 'theme1') };

function deckWithNotes() {
  const pres = titledDeck('A', 'B');
  pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.text = 'First\nSecond';
  return pres;
}

const notesOf = (deck, index = 0) => deck.part(deck.related(deck.slideNames[index], 'notesSlide')[0]);
const notesTheme = (deck) => deck.related(deck.related(deck.mainName, 'notesMaster')[0], 'theme');

describe('notes', () => {
  it('come with one listed notes master that has its own theme', async () => {
    const pres = deckWithNotes();
    const notes = pres.slides[1].notesSlideManager.addNotesSlide();
    expect(pres.slides[1].notesSlideManager.addNotesSlide()).to.equal(notes);
    expect(notes.parentSlide).to.equal(pres.slides[1]);
    pres.notesMaster.theme.colorScheme.dark1.color = '#222222';

    const deck = await savedDeck(pres);
    expect(notesOf(deck).values('//p:ph/@type')).to.deep.equal(['sldImg', 'body']);
    expect(notesOf(deck).values('//a:t')).to.deep.equal(['First', 'Second']);
    expect(entries(deck, /notesMasters/)).to.have.length(1);
    expect(deck.part(notesTheme(deck)[0]).value('//a:dk1/*/@val')).to.equal('222222');
  });

  it('leave the file when removed', async () => {
    const pres = await reopened(deckWithNotes());
    const { notesSlide } = pres.slides[0].notesSlideManager;
    pres.slides[0].notesSlideManager.removeNotesSlide();
    expect(entries(await savedDeck(pres), /notesSlides/)).to.deep.equal([]);
    expectError(() => (notesSlide.notesTextFrame.text = 'Lost'), 'INVALID_OPERATION');
  });

  it('get a placeholder for their text on the first write, not on reading', async () => {
    const made = deckWithNotes();
    made.slides[0].notesSlideManager.notesSlide.shapes.clear();
    const pres = await reopened(made);
    const { notesTextFrame } = pres.slides[0].notesSlideManager.notesSlide;
    await expectUnchanged(pres, () => expect(notesTextFrame.text).to.equal(''));
    notesTextFrame.text = 'Back';
    expect(notesOf(await savedDeck(pres)).values('//p:sp[.//p:ph/@type="body"]//a:t')).to.deep.equal(['Back']);
  });

  it('get a master when they are copied in a deck that has none', async () => {
    const pres = await openAltered(deckWithNotes(), {
      'ppt/presentation.xml': (xml) => xml.replace(MASTER_LIST, ''),
      'ppt/_rels/presentation.xml.rels': (xml) => xml.replace(MASTER_RELATIONSHIP, ''),
      'ppt/notesSlides/_rels/notesSlide1.xml.rels': (xml) => xml.replace(MASTER_RELATIONSHIP, ''),
    });
    expect(pres.notesMaster).to.equal(undefined);
    pres.slides.addClone(pres.slides[0]);
    const deck = await savedDeck(pres);
    const [notes] = deck.related(deck.slideNames[2], 'notesSlide');
    expect(deck.related(notes, 'notesMaster'))
      .to.have.length(1)
      .and.deep.equal(deck.related(deck.mainName, 'notesMaster'));
  });

  it('list an unlisted master only after giving it a theme of its own', async () => {
    const pres = await openAltered(deckWithNotes(), {
      ...SHARED_THEME,
      'ppt/presentation.xml': (xml) => xml.replace(MASTER_LIST, ''),
    });
    pres.slides[1].notesSlideManager.addNotesSlide();
    const deck = await savedDeck(pres);
    expect(deck.presentation.count('//p:notesMasterId')).to.equal(1);
    expect(notesTheme(deck)).to.have.length(1).and.not.include('ppt/theme/theme1.xml');
  });

  it('leave a list out of order while the theme is shared, and do not pass the fault on', async () => {
    const pres = await openAltered(deckWithNotes(), {
      ...SHARED_THEME,
      'ppt/presentation.xml': (xml) => xml.replace(MASTER_LIST, '').replace('<p:sldSz', `${xml.match(MASTER_LIST)}$&`),
    });
    pres.slides.addClone(pres.slides[1]).notesSlideManager.addNotesSlide();
    const order = (await savedDeck(pres)).presentation.names('/*/*');
    expect(order.slice(0, 3)).to.deep.equal(['sldMasterIdLst', 'sldIdLst', 'notesMasterIdLst']);

    const target = new Presentation();
    target.slides.addClone(pres.slides[0]);
    expect(notesTheme(await savedDeck(target))).to.deep.equal(['ppt/theme/theme2.xml']);
  });
});

describe('headers and footers', () => {
  const shown = (xml, type) => xml.values(`//p:sp[.//p:ph/@type="${type}"]//a:t`).join('');

  it('show and hide on a notes page', async () => {
    const pres = deckWithNotes();
    const manager = pres.slides[0].notesSlideManager.notesSlide.headerFooterManager;
    const visible = () => [
      manager.isHeaderVisible,
      manager.isFooterVisible,
      manager.isDateTimeVisible,
      manager.isSlideNumberVisible,
    ];
    const showAll = (isVisible) =>
      ['Header', 'Footer', 'DateTime', 'SlideNumber'].forEach((it) => manager[`set${it}Visibility`](isVisible));
    showAll(true);
    manager.setHeaderText('Top');
    manager.setFooterText('Bottom');
    manager.setDateTimeText('Spring');
    expect(visible()).to.deep.equal([true, true, true, true]);
    expect([manager.headerText, manager.footerText, manager.dateTimeText]).to.deep.equal(['Top', 'Bottom', 'Spring']);
    const notes = notesOf(await savedDeck(pres));
    expect(['hdr', 'ftr', 'dt', 'sldNum'].map((type) => shown(notes, type))).to.deep.equal([
      'Top',
      'Bottom',
      'Spring',
      '1',
    ]);

    showAll(false);
    expect(visible()).to.deep.equal([false, false, false, false]);
    expect(notesOf(await savedDeck(pres)).count('//p:sp')).to.equal(2);
  });

  it("are fields on a slide, in the layout's places and with its text", async () => {
    const pres = titledDeck('A', 'B');
    const { headerFooterManager: manager, layoutSlide } = pres.slides[1];
    layoutSlide.placeholders.getByType('ftr').textFrame.text = 'Internal';
    manager.setDateTimeVisibility(true);
    manager.setFooterVisibility(true);
    manager.setSlideNumberVisibility(true);

    const slide = await savedSlide(pres, 1);
    expect(slide.values('//p:ph/@idx')).to.deep.equal(['10', '11', '12']);
    expect(slide.values('//a:fld/@type')).to.deep.equal(['datetime1', 'slidenum']);
    expect([shown(slide, 'ftr'), shown(slide, 'sldNum')]).to.deep.equal(['Internal', '2']);
    expect(shown(slide, 'dt')).to.match(/^\d+\/\d+\/\d{4}$/);
    expect(slide.count('//p:sp//a:xfrm')).to.equal(0);
  });

  it('get a place of their own where the layout, or the master too, has none', async () => {
    const pres = titledDeck('A');
    const { headerFooterManager: manager, layoutSlide } = pres.slides[0];
    for (const type of ['dt', 'ftr']) layoutSlide.placeholders.getByType(type).remove();
    pres.masters[0].placeholders.getByType('dt').remove();
    manager.setFooterText('Bottom');
    manager.setDateTimeFormat(FieldType.DATE_TIME4);
    expectError(() => manager.setDateTimeFormat(FieldType.SLIDE_NUMBER), 'INVALID_VALUE');

    const slide = await savedSlide(pres);
    expect(slide.values('//p:sp//a:off/@x')).to.deep.equal(['3556000', '6705600']);
    expect(slide.values('//a:fld/@type')).to.deep.equal(['datetime4']);
  });
});
