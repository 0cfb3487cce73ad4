import { expect } from 'chai';
import { BackgroundType, PlaceholderType, Presentation, SlideLayoutType } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { entries, openAltered, titledDeck } from './fixtures.js';

const layoutNames = (deck, master) =>
  deck.related(master, 'slideLayout').map((name) => deck.part(name).value('//p:cSld/@name'));

describe('masters and layouts', () => {
  it('write every layout type, and find it', async () => {
    const pres = new Presentation();
    for (const [name, layoutType] of Object.entries(SlideLayoutType))
      Object.assign(pres.layoutSlides.add(name), { layoutType, showMasterShapes: false });
    const deck = await savedDeck(pres);
    const saved = entries(deck, /slideLayouts/).map((name) => deck.part(name).value('/*[@showMasterSp="0"]/@type'));
    expect(saved.slice(11)).to.deep.equal(Object.values(SlideLayoutType));
    expect(pres.layoutSlides.getByType(SlideLayoutType.FOUR_OBJECTS).name).to.equal('FOUR_OBJECTS');
    expect(pres.layoutSlides.getByName('None')).to.equal(undefined);
  });

  it('pass the placeholders added to a layout on to its slides', async () => {
    const pres = new Presentation();
    const layout = pres.layoutSlides.add('Gallery');
    const types = ['pic', 'chart', 'tbl', 'dgm', 'media', 'clipArt', 'subTitle', 'body', 'obj'];
    for (const type of types) layout.addPlaceholder(type, 10, 20, 100, 50);
    expectError(() => layout.addPlaceholder(PlaceholderType.TITLE, 0, 0, 9, 9), 'INVALID_OPERATION');
    expectError(() => layout.addPlaceholder('hdr', 0, 0, 9, 9), 'INVALID_VALUE');
    const slide = pres.slides.addEmptySlide(layout);

    const saved = await savedSlide(pres, 1);
    expect(saved.values('//p:ph/@type')).to.deep.equal(['title', ...types.slice(0, -1)]);
    expect(new Set(saved.values('//p:ph/@idx')).size).to.equal(types.length);
    expect(slide.shapes[1].frame).to.include({ x: 10, y: 20 });
    expect(layout.slides).to.have.members([slide]);
  });

  it('are cloned with ids from one pool, and a theme for each master', async () => {
    const pres = await openAltered(new Presentation(), {
      'ppt/presentation.xml': (xml) => xml.replace('2147483648', '4294967295'),
    });
    const copy = pres.masters.addClone(pres.masters[0]);
    copy.name = 'Dark';
    copy.theme.colorScheme.light1.color = '#101010';
    pres.layoutSlides.addClone(copy.layoutSlides[0]);
    pres.masters[0].layoutSlides.addClone(new Presentation().layoutSlides[6]);

    const deck = await savedDeck(pres);
    const masters = deck.related(deck.mainName, 'slideMaster');
    const themes = masters.map((name) => deck.part(deck.related(name, 'theme')[0]).values('/*/@name | //a:lt1/*/@val'));
    expect(themes).to.deep.equal([
      ['Slidewright', 'FFFFFF'],
      ['Dark', '101010'],
    ]);
    expect(masters.map((name) => layoutNames(deck, name).slice(11))).to.deep.equal([['1_Blank'], ['1_Title Slide']]);
    expect([pres.layoutSlides.length, copy.slideId, copy.layoutSlides[0].slideId]).to.deep.equal([
      24,
      2 ** 31,
      2 ** 31 + 12,
    ]);
    expect(pres.masters.getByName('Dark')).to.equal(pres.layoutSlides[23].masterSlide);
  });

  it('leave the file when they are unused', async () => {
    const pres = await reopened(titledDeck('A'));
    pres.slideSize.width = 480;
    pres.slides[0].layoutSlide = pres.masters.add('Narrow').layoutSlides.getByType('titleOnly');
    expect([pres.masters.removeUnused(), pres.layoutSlides.removeUnused()]).to.deep.equal([1, 10]);

    const deck = await savedDeck(pres);
    expect(entries(deck, /slideMasters|slideLayouts|theme\//)).to.have.length(3);
    expect(deck.part(deck.related(deck.mainName, 'theme')[0]).value('/*/@name')).to.equal('Narrow');
    expect(pres.slides[0].title.width).to.equal(424);
  });

  it('stay while they are used, or are the last', async () => {
    const pres = titledDeck('A');
    const spare = pres.masters.addClone(pres.masters[0]);
    spare.layoutSlides.removeUnused();
    await expectUnchanged(pres, () => {
      expectError(() => pres.slides[0].layoutSlide.remove(), 'INVALID_OPERATION', /1 slide/);
      expectError(() => pres.masters.removeAt(0), 'INVALID_OPERATION', /Slides use/);
      expectError(() => spare.layoutSlides.removeAt(0), 'INVALID_OPERATION', /needs a layout/);
      expectError(() => spare.layoutSlides.remove(pres.layoutSlides[0]), 'INVALID_VALUE');
      expectError(() => titledDeck().masters[0].remove(), 'INVALID_OPERATION', /last master/);
    });
  });

  it('can be used, copied and removed beside a damaged layout', async () => {
    const pres = await openAltered(new Presentation(), { 'ppt/slideLayouts/slideLayout1.xml': '<' });
    pres.slides.addEmptySlide(pres.layoutSlides.getByName('Blank'));
    pres.masters.addClone(pres.masters[0]);
    pres.layoutSlides.removeAt(0);
    expect(entries(await savedDeck(pres), /slideLayouts/)).to.have.length(20);
  });
});

describe('changing the layout', () => {
  const ORPHAN = '4294967295';
  const cases = [
    ['title', ['T', 'S'], 'obj', ['title  T', ' 1 S']],
    ['twoObj', ['T', 'L', 'R'], 'twoTxTwoObj', ['title  T', ' 2 L', ' 4 R', 'body 1 ', 'body 3 ']],
    ['twoObj', ['T', '', 'R'], 'obj', ['title  T', ' 1 R']],
    ['obj', ['', 'C'], 'blank', [` ${ORPHAN} C 711200`]],
  ];
  for (const [from, texts, to, expected] of cases) {
    it(`takes ${texts.join()} from ${from} to ${to}`, async () => {
      const pres = titledDeck();
      const slide = pres.slides.addEmptySlide(pres.layoutSlides.getByType(from));
      texts.forEach((text, at) => (slide.placeholders[at].textFrame.text = text));
      slide.layoutSlide = pres.layoutSlides.getByType(to);

      const saved = await savedSlide(pres);
      const describeShape = (_, at) => {
        const [type, idx, text, x] = ['@type', '@idx', 'a:t', 'a:off/@x'].map((it) =>
          saved.value(`//p:sp[${at + 1}]//${it}`),
        );
        return [type, idx, text].join(' ') + (x ? ` ${x}` : '');
      };
      expect(saved.find('//p:sp').map(describeShape)).to.deep.equal(expected);
    });
  }

  it('puts a placeholder that had no place back into one', () => {
    const pres = titledDeck('A');
    const [slide] = pres.slides;
    slide.layoutSlide = pres.layoutSlides.getByType('blank');
    slide.layoutSlide = pres.layoutSlides.getByType('secHead');
    expect(slide.title.frame).to.deep.equal(slide.layoutSlide.title.frame);
  });
});

describe('a background', () => {
  it('writes every setting, each on its own', async () => {
    const pres = titledDeck();
    const cases = [
      [(it) => (it.fillFormat.solidFillColor.color = '#112233'), 'p:bgPr/a:solidFill/*/@val', '112233'],
      [
        (it) => (it.fillFormat.pictureFillFormat.picture.image = pres.images.addImage(png())),
        'p:bgPr//@r:embed',
        'rId2',
      ],
      [(it) => (it.type = BackgroundType.OWN_BACKGROUND), 'p:bgPr/a:solidFill/*/@val', 'bg1'],
      [(it) => (it.type = BackgroundType.THEMED), 'p:bgRef/@idx', '1001'],
      [(it) => (it.styleIndex = 3), 'p:bgRef[a:schemeClr]/@idx', '1003'],
      [(it) => (it.styleColor.schemeColor = 'accent2'), 'p:bgRef[@idx=1001]/*/@val', 'accent2'],
      [(it) => (it.effectFormat.enableGlowEffect().radius = 1), 'p:bgPr[a:solidFill]//a:glow/@rad', '12700'],
      [(it) => Object.assign(it, { styleIndex: 2, type: BackgroundType.NOT_DEFINED }), '*', undefined],
    ];
    for (const [edit] of cases) edit(pres.slides.addEmptySlide(pres.layoutSlides[6]).background);
    const deck = await savedDeck(pres);
    cases.forEach(([, xpath, value], at) => expect(deck.slide(at).value(`//p:bg/${xpath}`), xpath).to.equal(value));
  });

  it('is inherited until it is set, and reading it changes nothing', async () => {
    const pres = titledDeck('A');
    const { background } = pres.slides[0];
    pres.masters[0].background.styleColor.schemeColor = 'accent1';
    await expectUnchanged(pres, () => {
      const { type, styleIndex, fillFormat, styleColor, effectFormat } = background;
      expect([type, styleIndex, fillFormat.fillType, styleColor.color, effectFormat.xml]).to.deep.equal(
        Array(5).fill(undefined),
      );
      expect(background.getEffective().fillFormat.solidFillColor.toHex()).to.equal('#2F66C9');
      expectError(() => (background.styleIndex = 4), 'INVALID_VALUE');
      expectError(() => (background.type = 'solid'), 'INVALID_VALUE');
    });
  });
});
