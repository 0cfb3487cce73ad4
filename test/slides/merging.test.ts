import { expect } from 'chai';
import { Hyperlink, PointF, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { png } from '../support/images.js';
import { SavedDeck, savedDeck, savedSlide, strictDeck } from '../support/saved-deck.js';
import { entries, jumpsOf, openAltered, OWNED, richDeck, titledDeck } from './fixtures.js';

/** A deck with a look of its own: another accent colour, and a logo on the master. */
function brandedDeck() {
  const pres = titledDeck('A', 'B');
  pres.masters[0].theme.colorScheme.accent1.color = '#AA0011';
  pres.masters[0].shapes.addPictureFrame('rect', 0, 0, 40, 30, pres.images.addImage(png()));
  return pres;
}

const masterOf = (deck, index) =>
  deck.related(deck.related(deck.slideNames[index], 'slideLayout')[0], 'slideMaster')[0];
const accentOf = (deck, index) =>
  deck.part(deck.related(masterOf(deck, index), 'theme')[0]).value('//a:accent1/*/@val');

describe('a slide of another deck', () => {
  it('brings all that it owns, and leaves the source alone', async () => {
    const [source, pres] = [await richDeck(), new Presentation()];
    source.commentAuthors.addAuthor('Reviewer', 'R').comments.addComment('Check', source.slides[0], new PointF(1, 1));
    pres.images.addImage(png());
    await expectUnchanged(source, () => pres.slides.addClones([source.slides[0], source.slides[0]]));

    const deck = await savedDeck(pres);
    for (const [folder, count] of Object.entries({ ...OWNED, comments: 1, media: 1 })) {
      expect(entries(deck, new RegExp(`(^|/)${folder}/`)), folder).to.have.length(count * 2);
    }
    expect(deck.part(deck.related(deck.mainName, 'commentAuthors')[0]).values('//@name')).to.deep.equal(['Reviewer']);
    expect(entries(deck, /slideMasters|notesMasters/)).to.have.length(2);
  });

  it('brings its master once, however often the file is opened or the result saved', async () => {
    const bytes = await brandedDeck().toBytes();
    let pres = new Presentation();
    for (let count = 0; count < 10; count++) {
      for (const slide of (await Presentation.open(bytes)).slides) pres.slides.addClone(slide);
      if (count === 5) pres = await reopened(pres);
      if (count === 7) pres.masters[1].background.fillFormat.solidFillColor.color = '#EEEEEE';
    }
    const deck = await savedDeck(pres);
    expect([/slideMasters/, /slideLayouts/, /theme\//, /media/].map((it) => entries(deck, it).length)).to.deep.equal([
      2, 22, 2, 1,
    ]);
    expect([0, 1, 20].map((index) => accentOf(deck, index))).to.deep.equal(['2F66C9', 'AA0011', 'AA0011']);
  });

  it('gets a new master if the source has changed, or the first has been removed', async () => {
    const [source, pres] = [brandedDeck(), new Presentation()];
    pres.slides.addClone(source.slides[0]).remove();
    pres.masters.removeUnused();
    pres.slides.addClone(source.slides[0]);
    source.masters[0].theme.colorScheme.accent1.color = '#00BB22';
    pres.slides.addClone(source.slides[0]);
    const deck = await savedDeck(pres);
    expect([1, 2].map((index) => accentOf(deck, index))).to.deep.equal(['AA0011', '00BB22']);
  });

  it('adds only its layout to an identical master that lacks it', async () => {
    const pres = new Presentation();
    pres.layoutSlides.removeUnused();
    pres.slides.addClones(titledDeck('A', 'B').slides);
    const deck = await savedDeck(pres);
    const names = entries(deck, /slideLayouts|slideMasters/).map((name) => deck.part(name).value('//p:cSld/@name'));
    expect(names).to.have.members([undefined, 'Blank', 'Title Only']);
  });

  it('takes the look of this deck when given a layout', async () => {
    const pres = new Presentation();
    pres.slides.addClone(brandedDeck().slides[0], pres.layoutSlides.getByType('title'));
    const deck = await savedDeck(pres);
    expect(entries(deck, /slideMasters|media/)).to.have.length(1);
    expect(deck.slide(1).values('//p:ph/@type')).to.deep.equal(['ctrTitle']);
  });

  it('brings the definition of its table style', async () => {
    const [source, pres] = [new Presentation(), new Presentation()];
    const styleId = '{11111111-2222-4333-8444-555555555555}';
    source.package.getPart('/ppt/tableStyles.xml').xml.add('tblStyle', { styleId, styleName: 'House' });
    const table = source.slides[0].shapes.addTable(0, 0, [50], [20]);
    table.xml.graphic.graphicData.childElements[0].tblPr.tableStyleId = styleId;
    pres.slides.addClone(source.slides[0]);
    expect((await savedDeck(pres)).part('ppt/tableStyles.xml').values('//@styleName')).to.deep.equal(['House']);
  });

  it('keeps the default text style of its deck, below the style of a shape', async () => {
    const [source, pres] = [titledDeck('A'), new Presentation()];
    Object.assign(source.xml.defaultTextStyle.lvl1pPr.defRPr, { sz: 1400, latin: { typeface: 'Arial' } });
    pres.xml.defaultTextStyle.lvl1pPr.defRPr.b = true;
    const { shapes } = source.slides[0];
    shapes.addTextBox('Plain', 0, 0, 99, 30);
    shapes.addAutoShape('rect', 0, 0, 99, 30).textFrame.text = 'Styled';
    const copy = pres.slides.addClone(source.slides[0]);

    const slide = await savedSlide(pres, 1);
    const settings = (at) => slide.values(`//p:sp[${at}]//a:lstStyle//@*`);
    expect([1, 2, 3].map(settings)).to.deep.equal([[], ['1400', '0', 'Arial'], ['1400', '0']]);
    const look = ({ textFrame }) => {
      const { fontHeight, fontBold, latinFont } = textFrame.paragraphs[0].portions[0].portionFormat.getEffective();
      return [fontHeight, fontBold, latinFont.fontName];
    };
    expect(copy.shapes.map(look).slice(1)).to.deep.equal(shapes.map(look).slice(1));
  });

  it('is written in the dialect of the deck that it joins', async () => {
    const source = await richDeck();
    source.masters[0].theme.colorScheme.accent1.color = '#AA0011';
    const [rich, blank] = [await source.toBytes(), await new Presentation().toBytes()];
    for (const [from, to, foreign] of [
      [await strictDeck(rich), blank, /purl\.oclc\.org/],
      [rich, await strictDeck(blank), /openxmlformats\.org\/(presentationml|drawingml|officeDocument)/],
    ]) {
      const pres = await Presentation.open(to);
      pres.slides.addClone((await Presentation.open(from)).slides[0]);
      const deck = await SavedDeck.read(await pres.toBytes());
      expect(deck.names.filter((name) => foreign.test(deck.files.get(name).toString()))).to.deep.equal([]);
      expect(accentOf(deck, 1)).to.equal('AA0011');
    }
  });

  it('keeps a broken picture broken, and never gives it the bytes of another', async () => {
    const source = await openAltered(await richDeck(), { 'ppt/media/image1.png': null });
    const pres = new Presentation();
    pres.slides[0].shapes.addPictureFrame('rect', 0, 0, 9, 9, pres.images.addImage(png(9, 9)));
    pres.slides.addClone(source.slides[0]);
    const deck = await savedDeck(pres);
    expect(deck.relationships(deck.slideNames[1]).find(({ kind }) => kind === 'image')).to.include({ external: true });
  });

  it('changes nothing if one of a batch is damaged', async () => {
    const made = brandedDeck();
    const source = await openAltered(made, { [made.slides[1].part.name.slice(1)]: '<p:sld' });
    const pres = new Presentation();
    await expectUnchanged(pres, () => expectError(() => pres.slides.addClones(source.slides), 'MALFORMED_XML'));
  });
});

describe('links between slides of another deck', () => {
  /** A links to B, and B to A and itself. */
  function linkedDeck() {
    const pres = titledDeck('A', 'B');
    const [a, b] = pres.slides;
    a.title.hyperlinkClick = new Hyperlink(b);
    b.title.hyperlinkClick = new Hyperlink(a);
    b.title.textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick = new Hyperlink(b);
    return pres;
  }
  const oneByOne = (order) => (slides, source) => order.forEach((index) => slides.addClone(source[index]));
  const cases = {
    'go when their slide stays behind': [oneByOne([0]), [[]]],
    'are kept in a batch': [(slides, source) => slides.addClones(source), [[1], [0, 1]]],
    'are kept one by one': [oneByOne([1, 0]), [[1, 0], [0]]],
    'stay within each of two merges': [oneByOne([0, 1, 0, 1]), [[1], [0, 1], [3], [2, 3]]],
    'lead from many copies to one': [oneByOne([0, 0, 1]), [[2], [2], [1, 2]]],
    'do not lead to a copy that was removed': [
      (slides, [a, b]) => [slides.addClone(b).remove(), slides.addClone(a)],
      [[]],
    ],
    'do not replace a link made in the meantime': [
      (slides, [a, b]) => [(slides.addClone(a).title.hyperlinkClick = new Hyperlink(slides[0])), slides.addClone(b)],
      [[0], [0, 1]],
    ],
  };
  it('do not pass their id on to the layout when they go', async () => {
    const pres = titledDeck();
    const source = await openAltered(linkedDeck(), {
      'ppt/slides/slide2.xml': (xml) => xml.replace('rId2', 'rId1'),
      'ppt/slides/_rels/slide2.xml.rels': (xml) => xml.replace('rId1', 'rId9').replace('rId2', 'rId1'),
    });
    pres.slides.addClone(source.slides[0]);
    const deck = await savedDeck(pres);
    expect(deck.relationships(deck.slideNames[0]).map(({ kind }) => kind)).to.deep.equal(['slideLayout']);
  });

  for (const [name, [merge, jumps]] of Object.entries(cases)) {
    it(name, async () => {
      const pres = titledDeck();
      merge(pres.slides, linkedDeck().slides);
      expect(jumpsOf(await savedDeck(pres))).to.deep.equal(jumps);
    });
  }
});
