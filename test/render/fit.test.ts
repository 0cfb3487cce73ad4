import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { fitText, measureText } from '../../src/render/index.js';
import { expectRejection, expectUnchanged } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import { BLOCKS, paragraph, run, slideWith, textXml } from './support.js';

/** A box of 100 points square at 100, 100, with lines of 24 points. */
async function boxWith(lines, options, attributes = '') {
  const slide = await slideWith(
    textXml(paragraph(run('abcd'), attributes).repeat(lines), { box: [100, 100, 100, 100], ...options }),
  );
  return { pres: slide.presentation, shape: slide.shapes[0] };
}

describe('measureText', () => {
  it('reports the room needed and whether it is there, and changes nothing', async () => {
    const { pres, shape } = await boxWith(5);
    await expectUnchanged(pres, async () => {
      expect(await measureText(shape, BLOCKS)).to.deep.equal({
        width: 40,
        height: 120,
        availableWidth: 100,
        availableHeight: 100,
        lineCount: 5,
        overflows: true,
      });
    });
    expect(await measureText((await boxWith(4)).shape, BLOCKS)).to.include({ overflows: false });
  });

  it('refuses what has no text, and a removed shape', async () => {
    const { pres, shape } = await boxWith(1);
    await expectRejection(
      measureText(pres.slides[0].shapes.addConnector('line', 0, 0, 9, 9)),
      'INVALID_VALUE',
      /AutoShape or a Table/,
    );
    await expectRejection(fitText(undefined), 'INVALID_VALUE');
    pres.slides[0].shapes.remove(shape);
    await expectRejection(fitText(shape), 'INVALID_OPERATION', /removed/);
  });
});

describe('fitText', () => {
  const shrinks = {
    4: {},
    5: { fontScale: '92500', lnSpcReduction: '20000' },
    8: { fontScale: '62500', lnSpcReduction: '20000' },
    99: { fontScale: '25000', lnSpcReduction: '20000' },
  };
  for (const [lines, attributes] of Object.entries(shrinks)) {
    it(`writes the shrink for ${lines} lines`, async () => {
      const { pres, shape } = await boxWith(Number(lines), { content: '<a:normAutofit fontScale="40000"/>' });
      expect(await fitText(shape, BLOCKS)).to.include({ overflows: lines === '99' });
      expect((await savedSlide(pres)).attributes('//a:normAutofit')).to.deep.equal(attributes);
    });
  }

  const frames = {
    'down from the top': [{}, '', [100, 100, 100, 48]],
    'up from the bottom': [{ body: 'anchor="b"' }, '', [100, 152, 100, 48]],
    'about centred text that does not wrap': [{ body: 'wrap="none" anchor="ctr"' }, 'algn="ctr"', [130, 126, 40, 48]],
    'leftwards for vertical text': [{ body: 'vert="vert"' }, '', [152, 100, 48, 100]],
    'so that turned text stays in place': [{ turn: 'rot="5400000"' }, '', [126, 126, 100, 48]],
  };
  for (const [name, [options, attributes, frame]] of Object.entries(frames)) {
    it(`resizes a shape ${name}`, async () => {
      const { pres, shape } = await boxWith(2, { ...options, content: '<a:spAutoFit/>' }, attributes);
      await fitText(shape, BLOCKS);
      const saved = (await savedSlide(pres)).values('//p:sp//a:off/@* | //p:sp//a:xfrm/a:ext/@*');
      saved.forEach((value, index) => expect(value / 12_700, saved.join()).to.be.closeTo(frame[index], 0.6));
      expect(saved).to.have.length(4);
      await expectUnchanged(pres, () => fitText(shape, BLOCKS));
    });
  }

  it('shrinks a placeholder whose layout asks for it', async () => {
    const pres = new Presentation();
    const body = pres.slides.addEmptySlide(pres.layoutSlides[1]).shapes[1];
    body.textFrame.text = Array(14).fill('A point').join('\n');
    expect(await fitText(body, BLOCKS)).to.include({ overflows: false, lineCount: 14 });
    expect(Number((await savedSlide(pres, 1)).value('//a:normAutofit/@fontScale'))).to.be.within(40_000, 85_000);
  });

  it('gives a line of text the height that PowerPoint gives it', async () => {
    const pres = new Presentation();
    const box = pres.slides[0].shapes.addTextBox('A line', 0, 0, 200, 100);
    box.textFrame.textFrameFormat.autofitType = 'shape';
    await fitText(box, BLOCKS);
    expect((await savedSlide(pres)).value('//p:sp//a:ext/@cy')).to.equal('369332');
  });

  it('grows the rows of a table that need it, and its frame', async () => {
    const pres = new Presentation();
    const table = pres.slides[0].shapes.addTable(0, 0, [100], [40, 40]);
    table.rows[0][0].textFrame.text = 'a\nb\nc';
    expect(await measureText(table, BLOCKS)).to.include({ overflows: true, availableHeight: 80 });
    expect(await fitText(table, BLOCKS)).to.include({ overflows: false });
    expect((await savedSlide(pres)).values('//p:xfrm/a:ext/@cy | //a:tr/@h')).to.deep.equal([
      '1422400',
      '914400',
      '508000',
    ]);
  });

  it('leaves a shape without autofit as it is', async () => {
    const { pres, shape } = await boxWith(9);
    await expectUnchanged(pres, async () => expect(await fitText(shape, BLOCKS)).to.include({ overflows: true }));
  });
});
