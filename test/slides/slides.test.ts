import { expect } from 'chai';
import { Hyperlink, PointF, Presentation, SizeF } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { allowFindings } from '../support/hooks.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';
import { addTitled, entries, jumpsOf, openAltered, OWNED, richDeck, titledDeck, titlesOf } from './fixtures.js';

describe('adding slides', () => {
  it('gives a slide the content placeholders of its layout, empty', async () => {
    const pres = new Presentation();
    pres.slides.insertEmptySlide(0, pres.layoutSlides.getByType('twoObj'));

    const deck = await savedDeck(pres);
    expect(deck.slide().values('//p:ph/@type | //p:ph/@idx')).to.deep.equal(['title', '1', '2']);
    expect(deck.slide().count('//a:t | //p:sp//a:xfrm')).to.equal(0);
    expect(deck.part(deck.related(deck.slideNames[0], 'slideLayout')[0]).value('/*/@type')).to.equal('twoObj');
  });

  it('finds free ids once the range is at its end', async () => {
    const pres = await openAltered(titledDeck('A', 'B'), {
      'ppt/presentation.xml': (xml) => xml.replace('id="256"', 'id="2147483646"').replace('id="257"', 'id="256"'),
    });
    addTitled(pres, 'C');
    addTitled(pres, 'D');
    pres.xml.sldIdLst.sldId[1].id = 258;
    addTitled(pres, 'E');
    const ids = (await savedDeck(pres)).presentation.values('//p:sldId/@id');
    expect(ids).to.deep.equal(['2147483646', '258', '2147483647', '257', '259']);
  });

  it('refuses bad arguments and changes nothing', async () => {
    const [pres, other] = [titledDeck('A', 'B'), titledDeck('X')];
    const { slides, layoutSlides } = pres;
    const [gone, goneLayout] = [slides[1], layoutSlides[0]];
    gone.remove();
    goneLayout.remove();
    await expectUnchanged(pres, () => {
      for (const call of [
        () => slides.addEmptySlide(undefined),
        () => slides.addEmptySlide(other.layoutSlides[0]),
        () => slides.insertEmptySlide(2, layoutSlides[0]),
        () => slides.insertClone(-1, slides[0]),
        () => slides.addClone(other.slides[0], other.layoutSlides[0]),
        () => slides.addClones([other.slides[0], 'slide']),
        () => slides.addClones(slides[0]),
        () => slides.reorder(1, slides[0]),
        () => slides.reorder(0, other.slides[0]),
        () => slides.remove(other.slides[0]),
        () => slides.removeAt(NaN),
        () => (slides[0].hidden = 'yes'),
        () => (slides[0].layoutSlide = other.layoutSlides[0]),
        () => (pres.slideSize.width = 10),
        () => pres.slideSize.scaleTo(720, NaN),
        () => (pres.notesSize.size = { width: 1 }),
        () => (pres.firstSlideNumber = 10_000),
      ])
        expectError(call, 'INVALID_VALUE');
      for (const call of [
        () => gone.remove(),
        () => slides.addClone(gone),
        () => slides.addEmptySlide(goneLayout),
        () => (gone.title.textFrame.text = 'Lost'),
        () => (gone.hidden = true),
        () => gone.notesSlideManager.addNotesSlide(),
        () => gone.shapes.addAutoShape('rect', 0, 0, 1, 1),
      ])
        expectError(call, 'INVALID_OPERATION');
    });
  });
});

describe('slides and decks', () => {
  it('write every setting', async () => {
    const pres = titledDeck('A');
    Object.assign(pres.slides[0], { hidden: true, name: 'A & B', showMasterShapes: false });
    Object.assign(pres.slideSize, { width: 720, height: 405 });
    pres.notesSize.size = { width: 400, height: 600 };
    expect(pres.notesSize.size).to.deep.equal(new SizeF(400, 600));
    pres.notesSize.size = new SizeF(500, 700);
    pres.firstSlideNumber = 0;

    const deck = await savedDeck(pres);
    expect(deck.slide().attributes('/*')).to.deep.equal({ show: '0', showMasterSp: '0' });
    expect(deck.slide().value('//p:cSld/@name')).to.equal('A & B');
    expect(deck.presentation.attributes('//p:sldSz')).to.deep.equal({ cx: '9144000', cy: '5143500' });
    expect(deck.presentation.attributes('//p:notesSz')).to.deep.equal({ cx: '6350000', cy: '8890000' });
    expect(deck.presentation.value('/*/@firstSlideNum')).to.equal('0');
    expect(pres.slides[0].slideNumber).to.equal(0);
  });

  it('stretch the design with the size on request', async () => {
    const pres = titledDeck('A');
    pres.slides[0].shapes.addAutoShape('rect', 480, 0, 480, 270);
    pres.slideSize.scaleTo(480, 540);
    expect((await savedSlide(pres)).values('//p:sp//a:xfrm/*/@*')).to.deep.equal([
      '3048000',
      '0',
      '3048000',
      '3429000',
    ]);
    expect(pres.slides[0].title.frame).to.include({ x: 28, width: 424 });
  });

  it('move a slide to the index given, with its id', async () => {
    const pres = titledDeck('A', 'B', 'C', 'D');
    const [a, , , d] = pres.slides;
    const { slideId } = a;
    pres.slides.reorder(2, a);
    pres.slides.reorder(0, d);
    expect(titlesOf(await savedDeck(pres))).to.equal('D B C A');
    expect([a.slideNumber, pres.slides.getById(slideId) === a]).to.deep.equal([4, true]);
  });

  it('find shapes and placeholders', () => {
    const pres = new Presentation();
    const slide = pres.slides.addEmptySlide(pres.layoutSlides[0]);
    const box = Object.assign(slide.shapes.addAutoShape('rect', 0, 0, 9, 9), { name: 'Box' });
    slide.shapes.addGroupShape([box]);
    expect(slide.findShape('Box')).to.equal(box);
    expect(slide.placeholders.indexOf(slide.title)).to.equal(0);
    expect(slide.placeholders.getByType('subTitle')).to.equal(slide.shapes[1]);
    expect(slide.placeholders.getByIndex(1)).to.equal(slide.shapes[1]);
    expect(pres.slides[0].title).to.equal(undefined);
  });
});

describe('a duplicate', () => {
  it('has parts and an identity of its own, and shares pictures', async () => {
    const pres = await richDeck();
    pres.commentAuthors.addAuthor('Reviewer', 'R').comments.addComment('Check', pres.slides[0], new PointF(1, 1));
    pres.slides.addClone(pres.slides[0]).notesSlideManager.notesSlide.notesTextFrame.text = 'Say that';

    const deck = await savedDeck(pres);
    for (const [folder, count] of Object.entries({ ...OWNED, comments: 1, media: 1 })) {
      expect(entries(deck, new RegExp(`(^|/)${folder}/`)), folder).to.have.length(count * 2);
    }
    const [first, second] = deck.slideNames;
    const notes = [first, second].map((name) => deck.part(deck.related(name, 'notesSlide')[0]).value('//a:t'));
    expect(notes).to.deep.equal(['Say this', 'Say that']);
    expect(deck.related(second, 'image')).to.deep.equal(deck.related(first, 'image'));
    expect(deck.slide(1).value('//p14:creationId/@val')).to.match(/^(?!77$)\d+$/);
    const relId = deck.part(deck.related(second, 'diagramData')[0]).value('//@relId');
    expect(deck.relationships(second).find(({ id }) => id === relId).part).to.equal('ppt/diagrams/drawing2.xml');
  });

  it('of a shape has its own SmartArt drawing and OLE preview', async () => {
    const pres = await richDeck();
    const target = new Presentation();
    for (const shape of pres.slides[0].shapes) target.slides[0].shapes.addClone(shape);

    const deck = await savedDeck(target);
    const [name] = deck.slideNames;
    const partOf = (relId) => deck.relationships(name).find(({ id }) => id === relId).part;
    expect(partOf(deck.part(deck.related(name, 'diagramData')[0]).value('//@relId'))).to.match(/diagrams\/drawing/);
    expect(partOf(deck.slide().value('//p:oleObj[not(@spid)]/p:pic//@r:embed'))).to.match(/media\/preview/);
  });

  it('does not repeat the shape ids that the original repeats', async () => {
    const made = titledDeck('A');
    made.slides[0].shapes.addTextBox('B', 0, 0, 9, 9);
    const pres = await openAltered(made, { 'ppt/slides/slide2.xml': (xml) => xml.replace('id="3"', 'id="2"') });
    pres.slides.addClone(pres.slides[0]);
    expect((await savedSlide(pres, 1)).values('//p:cNvPr/@id')).to.deep.equal(['1', '2', '3']);
  });

  it('keeps its links, or follows the slides that are copied with it', async () => {
    const pres = titledDeck('A', 'B');
    const [a, b] = pres.slides;
    a.title.hyperlinkClick = new Hyperlink(b);
    pres.slides.addClone(a);
    pres.slides.addClones([a, b]);
    expect(jumpsOf(await savedDeck(pres))).to.deep.equal([[1], [], [1], [4], []]);
  });
});

describe('removing a slide', () => {
  it('drops what only it used', async () => {
    const pres = await richDeck();
    const kept = pres.slides.addEmptySlide(pres.layoutSlides[6]);
    kept.shapes.addClone(pres.slides[0].shapes.at(-1));
    pres.slides.removeAt(0);

    const deck = await savedDeck(pres);
    expect(entries(deck, new RegExp(`(^|/)(${Object.keys(OWNED).join('|')})/`))).to.deep.equal([]);
    expect(entries(deck, /media\/|slides\//)).to.have.length(2);
  });

  it('leaves no link, custom-show entry or view entry', async () => {
    const made = titledDeck('A', 'B', 'C');
    const [a, b, c] = made.slides;
    const notes = a.notesSlideManager.addNotesSlide();
    notes.notesTextFrame.text = 'See B';
    const jump = {
      action: 'ppaction://hlinksldjump',
      id: notes.part.relationships.reference(`${NAMESPACES.r}/slide`, b.part),
    };
    notes.notesTextFrame.paragraphs[0].portions[0].xml.rPr = { hlinkClick: jump };
    for (const page of [a, b, made.layoutSlides[0], made.masters[0]]) page.title.hyperlinkClick = new Hyperlink(b);
    c.title.hyperlinkMouseOver = new Hyperlink(b);
    c.title.hyperlinkClick = new Hyperlink(a);
    made.xml.custShowLst = {
      custShow: [
        { name: 'Short', id: 0, sldLst: { sld: [1, 0, 1].map((at) => ({ id: made.xml.sldIdLst.sldId[at].rId })) } },
      ],
    };
    const view = made.part.relationships.partOfType(`${NAMESPACES.r}/viewProps`);
    const ratio = { n: 1, d: 1 };
    view.xml.outlineViewPr = {
      cViewPr: { scale: { sx: ratio, sy: ratio }, origin: { x: 0, y: 0 } },
      sldLst: { sld: [{ id: view.relationships.add(`${NAMESPACES.r}/slide`, b.part).id }] },
    };
    const pres = await reopened(made);
    pres.slides.removeAt(1);

    const deck = await savedDeck(pres);
    const linking = entries(deck, /^ppt\/.*xml$/).filter((name) =>
      deck.part(name).count('//a:hlinkClick | //a:hlinkHover'),
    );
    expect(linking).to.deep.equal([deck.slideNames[1]]);
    expect(jumpsOf(deck)).to.deep.equal([[], [0]]);
    expect(deck.presentation.count('//p:custShow//p:sld')).to.equal(1);
    expect(deck.part('ppt/viewProps.xml').count('//p:sld')).to.equal(0);
  });

  it('finds links that were made after an earlier removal', async () => {
    const pres = titledDeck('A', 'B', 'C');
    pres.slides[2].title.hyperlinkClick = new Hyperlink(pres.slides[1]);
    pres.slides.removeAt(2);
    pres.slides[0].title.hyperlinkClick = new Hyperlink(pres.slides[1]);
    pres.slides.removeAt(1);
    expect(jumpsOf(await savedDeck(pres))).to.deep.equal([[]]);
  });

  it('works beside, and on, slides that are missing or malformed', async () => {
    const made = titledDeck('A', 'B', 'C', 'D', 'E');
    const [, b, c, d] = made.slides.map(({ part }) => part.name.slice(1));
    const pres = await openAltered(made, {
      [b]: null,
      [c]: '<p:sld',
      [d.replace(/slides\/(.*)/, 'slides/_rels/$1.rels')]: '<',
    });
    expectError(() => pres.slides[1].shapes, 'CORRUPT_PACKAGE');
    expectError(() => pres.slides.addClone(pres.slides[2]), 'MALFORMED_XML');
    addTitled(pres, 'F');
    for (let count = 0; count < 4; count++) pres.slides.removeAt(0);
    const deck = await savedDeck(allowFindings(pres));
    expect(titlesOf(deck)).to.equal('E F');
    expect(entries(deck, /slides\//)).to.have.members(deck.slideNames);
  });
});
