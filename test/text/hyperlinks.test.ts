import { expect } from 'chai';
import { Hyperlink, HyperlinkActionType, HyperlinkColorSource, Paragraph, Portion } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { alternate, deckWithText, openedWith, paragraph, run, shapeXml, SLIDE } from './support.js';

const URL = 'https://example.com/?a=1&b=<2>';
const firstFormat = (pres) => pres.slides[0].shapes[0].textFrame.paragraphs[0].portions[0].portionFormat;
const linkTargets = (deck) =>
  deck
    .relationships(SLIDE)
    .filter(({ kind }) => kind !== 'slideLayout')
    .map((it) => it.part ?? it.target);

describe('hyperlinks', () => {
  it('links text and shapes to a URL, a slide and an address, on click and on hover', async () => {
    const { pres, shape } = deckWithText('Text');
    const second = pres.slides.addEmptySlide(pres.layoutSlides[6]);
    firstFormat(pres).hyperlinkClick = URL;
    firstFormat(pres).hyperlinkMouseOver = new Hyperlink(URL, 'A & B');
    shape.hyperlinkClick = second;
    shape.hyperlinkMouseOver = Hyperlink.mailTo('sales@example.com', 'Q1 & Q2');

    const deck = await savedDeck(pres);
    const targetAt = (path) => deck.relationships(SLIDE).find(({ id }) => id === deck.slide().value(`${path}/@r:id`));
    expect(targetAt('//a:rPr/a:hlinkClick')).to.include({ kind: 'hyperlink', target: URL, external: true });
    expect(targetAt('//a:rPr/a:hlinkMouseOver[@tooltip="A & B"]').target).to.equal(URL);
    expect(targetAt('//p:cNvPr/a:hlinkClick[@action="ppaction://hlinksldjump"]').part).to.equal(deck.slideNames[1]);
    expect(targetAt('//p:cNvPr/a:hlinkHover').target).to.equal('mailto:sales@example.com?subject=Q1%20%26%20Q2');
    const opened = await reopened(pres);
    expect(firstFormat(opened).hyperlinkClick).to.include({
      actionType: 'hyperlink',
      externalUrl: URL,
      targetSlide: undefined,
    });
    expect(opened.slides[0].shapes[0].hyperlinkClick).to.include({
      actionType: 'hlinksldjump',
      targetSlide: opened.slides[1],
    });
  });

  it('escapes only what a URI cannot hold', async () => {
    const { pres, shape } = deckWithText('Text');
    shape.hyperlinkClick = 'https://example.com/a b%20ü?c[]=100%#d#e';
    shape.hyperlinkMouseOver = 'file:///C:\\My files\\a.txt';
    expect(linkTargets(await savedDeck(pres))).to.deep.equal([
      'https://example.com/a b%20ü?c%5B%5D=100%25#d%23e',
      'file:///C:\\My files\\a.txt',
    ]);
  });

  it('writes each jump with an empty id', async () => {
    const { pres, frame } = deckWithText('');
    const names = ['firstSlide', 'lastSlide', 'nextSlide', 'previousSlide', 'lastViewedSlide', 'endShow', 'noAction'];
    for (const name of names) frame.paragraphs[0].portions.add(name).portionFormat.hyperlinkClick = Hyperlink[name];
    const jumps = ['firstslide', 'lastslide', 'nextslide', 'previousslide', 'lastslideviewed', 'endshow'];
    expect((await savedSlide(pres)).values('//a:hlinkClick[@r:id=""]/@action')).to.deep.equal([
      ...jumps.map((jump) => `ppaction://hlinkshowjump?jump=${jump}`),
      'ppaction://noaction',
    ]);
  });

  it('reads every action, and keeps those that it cannot make', async () => {
    const actions = {
      'customshow?id=0&return=true': 'START_CUSTOM_SLIDE_SHOW',
      hlinkfile: 'OPEN_FILE',
      program: 'START_PROGRAM',
      'hlinkpres?slideindex=1&slidetitle=': 'OPEN_PRESENTATION',
      'macro?name=Go': 'START_MACRO',
      'ole?verb=0': 'OLE_VERB',
      media: 'START_STOP_MEDIA',
      noaction: 'NO_ACTION',
      'hlinkshowjump?jump=NextSlide': 'JUMP_NEXT_SLIDE',
      other: 'UNKNOWN',
    };
    const spelled = Object.keys(actions).map((action) => `ppaction://${action}`);
    const runs = spelled.map((action) =>
      run('x', '', `<a:hlinkClick r:id="" action="${action.replace('&', '&amp;')}"/>`),
    );
    const { pres, frame } = await openedWith(shapeXml(paragraph(...runs)));
    const links = frame.paragraphs[0].portions.map((portion) => portion.portionFormat.hyperlinkClick);
    expect(links.map((link) => link.actionType)).to.deep.equal(
      Object.values(actions).map((key) => HyperlinkActionType[key]),
    );
    expect(links.map((link) => link.action)).to.deep.equal(spelled);
    for (const link of links) link.tooltip = 'Tip';
    expect((await savedSlide(pres)).values('//a:hlinkClick[@tooltip]/@action')).to.deep.equal(spelled);
  });

  it('saves what is set on a link after it was assigned, in every branch of a shape', async () => {
    const twin = shapeXml(paragraph(run('x')));
    const { pres, shape } = await openedWith(alternate(twin, twin));
    const link = new Hyperlink(URL);
    shape.hyperlinkClick = link;
    expect(shape.hyperlinkClick).to.equal(link);
    const settings = {
      tooltip: 'Tip',
      targetFrame: '_blank',
      history: false,
      highlightClick: true,
      stopSoundOnClick: true,
      colorSource: HyperlinkColorSource.PORTION_FORMAT,
    };
    expect(Object.assign(link, settings)).to.include(settings);
    const test = '@tooltip="Tip" and @tgtFrame="_blank" and @history=0 and @highlightClick=1 and @endSnd=1';
    expect((await savedSlide(pres)).values(`//a:hlinkClick[${test}]//*[local-name()="hlinkClr"]/@val`)).to.deep.equal([
      'tx',
      'tx',
    ]);
    link.colorSource = undefined;
    expect((await savedSlide(pres)).count('//a:hlinkClick/*')).to.equal(0);
  });

  it('leaves no relationship behind, but keeps one that is still used', async () => {
    const first = deckWithText('Text');
    firstFormat(first.pres).hyperlinkClick = first.shape.hyperlinkClick = URL;
    const pres = await reopened(first.pres);
    const old = firstFormat(pres).hyperlinkClick;
    firstFormat(pres).hyperlinkClick = 'https://example.org/1';
    firstFormat(pres).hyperlinkClick = 'https://example.org/2';
    expectError(() => (old.tooltip = 'Lost'), 'INVALID_OPERATION');
    expect(linkTargets(await savedDeck(pres))).to.deep.equal([URL, 'https://example.org/2']);
    pres.slides[0].shapes[0].hyperlinkClick = undefined;
    pres.slides[0].shapes[0].textFrame.text = '';
    expect(linkTargets(await savedDeck(pres))).to.deep.equal([]);
  });

  it('carries links with text that is added later, put back, or copied to another deck', async () => {
    const { pres, frame } = deckWithText('');
    const [web, jump, item] = [new Portion('Web\vsite'), new Portion('Jump'), new Paragraph()];
    web.portionFormat.hyperlinkClick = URL;
    jump.portionFormat.hyperlinkClick = pres.slides[0];
    for (const portion of [web, jump]) item.portions.add(portion);
    frame.paragraphs.add(item);
    frame.paragraphs.remove(item);
    expect(linkTargets(await savedDeck(pres))).to.deep.equal([]);
    frame.paragraphs.add(item);
    expect(linkTargets(await savedDeck(pres))).to.deep.equal([URL, SLIDE]);

    const other = deckWithText('');
    other.frame.paragraphs.add(item);
    const deck = await savedDeck(other.pres);
    expect(linkTargets(deck)).to.deep.equal([URL]);
    expect(deck.slide().values('//a:r[a:rPr/a:hlinkClick]/a:t')).to.deep.equal(['Web', 'site']);
  });

  it('refuses a slide of another deck, a removed slide, a layout, and a jump from notes', async () => {
    const { pres, shape } = deckWithText('Text');
    const other = deckWithText('Text');
    other.shape.hyperlinkClick = other.pres.slides[0];
    const removed = pres.slides.addEmptySlide(pres.layoutSlides[6]);
    removed.remove();
    const notes = pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.paragraphs[0].portions.add('Note');
    await expectUnchanged(pres, () => {
      for (const target of [other.pres.slides[0], other.shape.hyperlinkClick, pres.layoutSlides[0]]) {
        expectError(() => (shape.hyperlinkClick = target), 'INVALID_VALUE');
      }
      expectError(() => (firstFormat(pres).hyperlinkClick = removed), 'INVALID_OPERATION');
      expectError(() => (notes.portionFormat.hyperlinkClick = pres.slides[0]), 'INVALID_OPERATION');
      expectError(() => Hyperlink.mailTo('nobody'), 'INVALID_VALUE');
    });
  });
});
