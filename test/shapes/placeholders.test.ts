import { expect } from 'chai';
import { ChartType, PlaceholderType, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { jpeg, png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { connect, drawnPoint, expectClose, pathOf, savedBox } from './saved-shapes.js';

function slideFrom(layoutName = 'Title and Content') {
  const pres = new Presentation();
  const { shapes, layoutSlide } = pres.slides.insertEmptySlide(0, pres.layoutSlides.getByName(layoutName));
  return { pres, shapes, layoutSlide, title: shapes[0], content: shapes[1] };
}

const boxOf = ({ x, y, width, height }) => [x, y, width, height];

describe('a placeholder', () => {
  it('tells its type, its index and what it inherits from', () => {
    const { shapes, layoutSlide, title, content } = slideFrom();
    expect([title, content].map(({ placeholder }) => [placeholder.type, placeholder.index])).to.deep.equal([
      [PlaceholderType.TITLE, 0],
      [PlaceholderType.OBJECT, 1],
    ]);
    expect(content.placeholder.baseShape).to.equal(layoutSlide.shapes[1]);
    expect(content.placeholder.baseShape.placeholder.baseShape.slide).to.equal(layoutSlide.masterSlide);
    expect(shapes.addAutoShape('rect', 0, 0, 1, 1).placeholder).to.be.undefined;
  });

  it('gets a whole frame of its own when it is moved, and its layout does not change', async () => {
    const { pres, title } = slideFrom();
    const [before, inherited] = [await savedDeck(pres), boxOf(title)];
    title.placeholder.fillWithText('Moved').x = 5;

    const after = await savedDeck(pres);
    expect(after.differencesFrom(before).filter((name) => name.startsWith('ppt/'))).to.deep.equal([
      after.slideNames[0],
    ]);
    expect(savedBox(after.slide(), title)).to.deep.equal([5, ...inherited.slice(1)]);
    expect(after.slide().value('//a:t')).to.equal('Moved');
  });

  it('is filled with a picture that is cropped, inherits its frame and keeps its connectors', async () => {
    const { pres, shapes, title, content } = slideFrom();
    content.frame = { x: 0, y: 0, width: 200, height: 100 };
    const link = connect(shapes, 'line', title, 2, content, 3);
    const wide = content.placeholder.fillWithPicture(pres.images.addImage(png(40, 10)));
    const other = slideFrom('Picture with Caption');
    other.content.placeholder.fillWithPicture(other.pres.images.addImage(png(10, 100)));

    const [slide, otherSlide] = [await savedSlide(pres), await savedSlide(other.pres)];
    expect(slide.names('//p:spTree/*').slice(2)).to.deep.equal(['sp', 'pic', 'cxnSp']);
    expect(slide.attributes('//a:srcRect')).to.deep.equal({ l: '25000', r: '25000' });
    expect(savedBox(slide, wide)).to.deep.equal([0, 0, 200, 100]);
    expect(slide.attributes(`${pathOf(link)}//a:endCxn`)).to.deep.equal({ id: String(wide.id), idx: '3' });
    expect(otherSlide.value('//p:pic//p:ph/@type')).to.equal('pic');
    expect(otherSlide.count('//p:pic//a:xfrm')).to.equal(0);
    expect(otherSlide.attributes('//a:srcRect')).to.have.keys('t', 'b');
    expectError(() => (content.x = 0), 'INVALID_OPERATION');
  });

  it('shows a photo upright, and the next picture too', async () => {
    const { pres, content } = slideFrom();
    content.frame = { x: 0, y: 0, width: 200, height: 100 };
    let picture = content.placeholder.fillWithPicture(
      pres.images.addImage(jpeg({ width: 40, height: 40, orientation: 6 })),
    );
    const slide = await savedSlide(pres);
    expectClose(drawnPoint(slide, picture, 0, 0), [200, 0]);
    expect(slide.attributes('//a:srcRect')).to.deep.equal({ l: '25000', r: '25000' });

    for (const orientation of [2, 3, 4, 5, 7, 8, 1])
      picture = picture.placeholder.fillWithPicture(pres.images.addImage(jpeg({ width: 40, height: 40, orientation })));
    expectClose([...drawnPoint(await savedSlide(pres), picture, 0, 0), picture.width], [0, 0, 200]);
  });

  it('is filled with a table or a chart', async () => {
    const { pres, shapes } = slideFrom('Two Content');
    const boxes = shapes.map(boxOf);
    const table = shapes[1].placeholder.fillWithTable(2, 3);
    const chart = shapes[2].placeholder.fillWithChart(ChartType.PIE, {
      categories: ['A', 'B'],
      series: [{ name: 'Share', values: [1, 2] }],
    });

    const slide = await savedSlide(pres);
    expect(slide.values('//p:graphicFrame//p:ph/@idx')).to.deep.equal(['1', '2']);
    expect([slide.count('//p:sp'), slide.count('//a:tr'), slide.count('//a:gridCol')]).to.deep.equal([1, 2, 3]);
    expectClose(savedBox(slide, table).slice(0, 3), boxes[1].slice(0, 3));
    expectClose(savedBox(slide, chart), boxes[2]);
  });

  it('refuses content that it is not for', async () => {
    const { pres, title, content, layoutSlide } = slideFrom('Picture with Caption');
    const image = pres.images.addImage(png());
    await expectUnchanged(pres, () => {
      expectError(() => title.placeholder.fillWithPicture(image), 'INVALID_OPERATION', /'title' cannot hold a picture/);
      expectError(() => content.placeholder.fillWithText('a'), 'INVALID_OPERATION', /cannot hold text/);
      expectError(() => content.placeholder.fillWithTable(1, 1), 'INVALID_OPERATION');
      expectError(() => content.placeholder.fillWithPicture(png()), 'INVALID_VALUE');
      expectError(() => layoutSlide.shapes[1].placeholder.fillWithPicture(image), 'INVALID_OPERATION', /on a slide/);
    });
  });

  it('keeps its place when it is cloned, and inherits only where that comes to the same', async () => {
    const { pres, shapes, content } = slideFrom();
    const [twin, stranger] = [shapes.addClone(content), pres.slides[1].shapes.addClone(content)];
    const saved = await savedDeck(pres);
    expect(saved.slide(0).count(`${pathOf(twin)}//a:xfrm`)).to.equal(0);
    expect(savedBox(saved.slide(1), stranger)).to.deep.equal(boxOf(content));
  });
});
