import { inspect } from 'node:util';
import { expect } from 'chai';
import { ChartType } from '../src/index.js';
import { expectError, expectUnchanged } from './support/assertions.js';
import { deckWithRectangle } from './support/decks.js';
import { sampleDeck } from './support/sample-deck.js';
import { savedSlide } from './support/saved-deck.js';

describe('a first try at the prompt', () => {
  it('shows a summary, not the insides of the tree', async () => {
    const pres = sampleDeck();
    const [box, , table] = pres.slides[0].shapes;
    box.text = 'Hello';
    await expectUnchanged(pres, () => {
      expect(inspect(box, { breakLength: Infinity })).to.equal(
        "AutoShape { kind: 'autoShape', name: 'Shape 1', x: 72, y: 36, width: 144, height: 72, text: 'Hello' }",
      );
      expect(inspect(box.xml.spPr.xfrm.off)).to.match(/^CT_Point2D\d* '<a:off x="914400" y="457200"\/>'$/);
      expect(inspect([pres, box.lineFormat, table.rows], { depth: 9 }))
        .to.include('Cell')
        .and.not.to.include('treeNode');
      expect(JSON.parse(JSON.stringify(pres)).slides[0].shapes[2].rows[1]).to.deep.equal([
        { text: '' },
        { text: 'Cell' },
      ]);
    });
  });

  it('sets text on a shape or cell directly, and unsets with undefined', async () => {
    const { pres, shape } = deckWithRectangle();
    const [slide] = pres.slides;
    Object.assign(shape, { text: 'Shape', rotation: 30, flipH: true });
    slide.shapes.addTable(0, 0, [50], [20]).rows[0][0].text = 'Cell';
    Object.assign(slide, { hidden: true, name: 'Named' });
    shape.rotation = shape.flipH = slide.hidden = slide.name = pres.firstSlideNumber = undefined;
    const saved = await savedSlide(pres);
    expect(saved.values('//a:t')).to.deep.equal(['Shape', 'Cell']);
    expect(saved.count('//@rot[. != 0] | //@flipH[. = 1] | /*/@show | //p:cSld/@name')).to.equal(0);
  });

  it('has the usual array methods on collections', () => {
    const { slides } = sampleDeck();
    const seen = [];
    slides.forEach((slide, index) => seen.push([slide.slideNumber, index]));
    expect(seen).to.deep.equal([
      [1, 0],
      [2, 1],
    ]);
    expect([slides.findIndex(({ title }) => title), slides.some(({ hidden }) => hidden)]).to.deep.equal([1, false]);
    expect(slides.flatMap(({ shapes }) => shapes.toArray())).to.have.length(5);
  });

  it('refuses chart data with a member that would be lost', () => {
    const add = (data) => () => deckWithRectangle().pres.slides[0].shapes.addChart(ChartType.PIE, 0, 0, 99, 99, data);
    expectError(add({ title: 'T', series: [{ values: [1] }] }), 'INVALID_VALUE', /title/);
    expectError(add({ series: [{ values: [1], secondary: true }] }), 'INVALID_VALUE', /secondaryAxis/);
  });
});
