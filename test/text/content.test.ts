import { expect } from 'chai';
import { FieldType, Paragraph, Portion } from '../../src/index.js';
import { dateFieldText } from '../../src/text/field.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import { alternate, deckWithText, field, openedWith, paragraph, piecesOf, run, shapeXml } from './support.js';

const savedPieces = async (pres) => piecesOf(await savedSlide(pres));

describe('the content of a text frame', () => {
  it('turns line ends into paragraphs and \\v into breaks, and drops what XML cannot hold', async () => {
    const { pres, frame } = deckWithText(' <a> & "b"\t\r\n\v😀\0\uD800\v\r\n');
    expect(frame.text).to.equal(' <a> & "b"\t\n\v😀\v\n');
    expect(await savedPieces(pres)).to.deep.equal([[' <a> & "b"\t'], ['\v', '😀', '\v'], []]);
  });

  it('keeps the first formatting through new text, and through no text', async () => {
    const content = paragraph('<a:pPr algn="r"/>', run('One', 'b="1"'), run('two')) + paragraph(run('Three'));
    const { pres, frame } = await openedWith(shapeXml(content));
    frame.text = '';
    frame.text = 'A\n\nB';
    const slide = await savedSlide(pres);
    expect(piecesOf(slide)).to.deep.equal([['*A'], [], ['*B']]);
    expect(slide.count('//a:pPr[@algn="r"]')).to.equal(3);
    expect(slide.value('//a:p[2]/a:endParaRPr/@b')).to.equal('1');
  });

  it('drops the paragraph properties that some producers repeat before each run', async () => {
    const content = paragraph('<a:pPr algn="r"/>', run('One'), '<a:pPr algn="l"/>', run('two'));
    const { pres, frame } = await openedWith(shapeXml(content));
    frame.text = 'New';
    expect((await savedSlide(pres)).values('//a:p/a:pPr/@algn')).to.deep.equal(['r']);
  });

  it('keeps the first portion usable when the text is set, and refuses writes to the others', async () => {
    const { pres, frame } = deckWithText('One\vtwo\nThree');
    const [first, , second] = frame.paragraphs[0].portions;
    const dropped = frame.paragraphs[1];
    frame.text = 'New';
    first.portionFormat.fontBold = true;
    expectError(() => (second.text = 'x'), 'INVALID_OPERATION');
    expectError(() => (dropped.paragraphFormat.depth = 1), 'INVALID_OPERATION');
    expect(await savedPieces(pres)).to.deep.equal([['*New']]);
  });

  it('reads a shape with no text body without change, and makes the body on the first write', async () => {
    const { pres, shape, frame } = await openedWith(shapeXml(undefined));
    await expectUnchanged(pres, () => {
      expect([frame.text, frame.xml, frame.paragraphs.length, frame.parentCell]).to.deep.equal([
        '',
        undefined,
        1,
        undefined,
      ]);
      expect(frame.parentShape).to.equal(shape);
      expect(frame.paragraphs[0].paragraphFormat.getEffective().bullet.type).to.equal('none');
      expect(frame.replaceText('a', 'b')).to.equal(0);
    });
    frame.paragraphs[0].endParagraphPortionFormat.fontBold = true;
    frame.paragraphs[0].portions.add('Later');
    expect(await savedPieces(pres)).to.deep.equal([['*Later']]);
  });

  it('reads the first branch of mc:AlternateContent, and edits around it', async () => {
    const runs = paragraph(run('a'), alternate(run('b') + run('c'), run('old')), field('7'));
    const { pres, frame } = await openedWith(shapeXml(runs + alternate(paragraph(run('d')), paragraph(run('older')))));
    expect(frame.text).to.equal('abc7\nd');
    const { portions } = frame.paragraphs[0];
    portions.insert(2, '+');
    portions.insert(1, '-');
    expect(portions.map((portion) => portion.text)).to.deep.equal(['a', '-', 'b', '+', 'c', '7']);
    frame.paragraphs.removeAt(1);
    expect((await savedSlide(pres)).values('//a:t')).to.deep.equal(['a', '-', 'b', '+', 'c', 'old', '7']);
    frame.text = 'plain';
    expect((await savedSlide(pres)).values('//a:t')).to.deep.equal(['plain']);
  });

  describe('paragraphs', () => {
    it('has just the added paragraphs after clear(), and never a body without one', async () => {
      const { pres, frame } = deckWithText('One\nTwo');
      frame.paragraphs.clear();
      frame.paragraphs.clear();
      expect(frame.paragraphs.length).to.equal(0);
      expect(await savedPieces(pres)).to.deep.equal([[]]);
      frame.paragraphs.add('');
      frame.paragraphs.add('Only');
      expect(await savedPieces(pres)).to.deep.equal([[], ['Only']]);
      for (const item of frame.paragraphs) frame.paragraphs.remove(item);
      frame.text = '';
      expect(frame.paragraphs.length).to.equal(1);
    });

    it('adds one that was formatted first, and keeps it live', async () => {
      const { pres, frame } = deckWithText('Last');
      const heading = new Paragraph();
      const portion = new Portion('One\vtwo\nThree');
      portion.portionFormat.fontBold = true;
      heading.paragraphFormat.depth = 2;
      expect(portion.text).to.equal('One\vtwo\nThree');
      expect(heading.portions.add(portion)).to.equal(portion);
      expect(heading.text).to.equal('One\vtwo\nThree');
      expect(frame.paragraphs.insert(0, heading)).to.equal(heading);
      portion.text = 'First';

      const slide = await savedSlide(pres);
      expect(piecesOf(slide)).to.deep.equal([['*First', '\v', '*two'], ['*Three'], ['Last']]);
      expect(slide.count('//a:pPr[@lvl=2]')).to.equal(2);
    });

    it('copies one that is in a frame, and moves one that was removed', async () => {
      const { pres, frame } = deckWithText('A\nB');
      const [first, second] = frame.paragraphs;
      frame.paragraphs.add(first).text = 'Copy';
      frame.paragraphs.remove(second);
      expect(frame.paragraphs.insert(0, second)).to.equal(second);
      second.portions.add(first.portions[0]).portionFormat.fontBold = true;
      expect(await savedPieces(pres)).to.deep.equal([['B', '*A'], ['A'], ['Copy']]);
    });

    it('refuses bad arguments', async () => {
      const { pres, frame } = deckWithText('A');
      const { paragraphs } = frame;
      const { portions } = paragraphs[0];
      const calls = [
        () => paragraphs.insert(2, 'x'),
        () => paragraphs.add(new Portion()),
        () => paragraphs.removeAt(1),
        () => paragraphs.remove(new Paragraph()),
        () => portions.add(null),
        () => portions.insert(-1, 'x'),
        () => portions.addField('time'),
        () => portions.addField('slidenum', 'a\nb'),
        () => new Portion(3),
        () => new Paragraph(null),
        () => (frame.text = undefined),
      ];
      await expectUnchanged(pres, () => calls.forEach((call) => expectError(call, 'INVALID_VALUE')));
    });
  });

  describe('portions', () => {
    const CASES = [
      ['x\vy', 'x', [['a', '*x', '\v', '*y', 'c']]],
      ['\vy', 'y', [['a', '\v', '*y', 'c']]],
      [
        'x\r\ny',
        'x',
        [
          ['a', '*x'],
          ['*y', 'c'],
        ],
      ],
      ['\ny', 'y', [['a'], ['*y', 'c']]],
      ['\v', '\v', [['a', '\v', 'c']]],
      ['\n', '', [['a', '*'], ['c']]],
    ];
    for (const [text, own, expected] of CASES) {
      it(`stays usable after its text is set to ${JSON.stringify(text)}`, async () => {
        const { pres, frame } = await openedWith(shapeXml(paragraph(run('a'), run('b', 'b="1"'), run('c'))));
        const portion = frame.paragraphs[0].portions[1];
        const format = portion.portionFormat;
        portion.text = text;
        format.fontItalic = true;
        expect(portion.text).to.equal(own);
        expect(frame.paragraphs.toArray().flatMap((it) => it.portions.toArray())).to.include(portion);
        const slide = await savedSlide(pres);
        expect(piecesOf(slide)).to.deep.equal(expected);
        expect(slide.count('//a:rPr[@i=1][@b=1]')).to.equal(1);
      });
    }

    it('turns a soft break into a run, and removes portions', async () => {
      const { pres, frame } = deckWithText('a\vb\nc');
      const { portions } = frame.paragraphs[0];
      portions[1].text = ' ';
      portions.remove(portions[0]);
      frame.paragraphs[1].portions.clear();
      expect(await savedPieces(pres)).to.deep.equal([[' ', 'b'], []]);
    });

    it('adds real fields', async () => {
      const { pres, frame } = deckWithText('Page ');
      pres.firstSlideNumber = 5;
      const { portions } = frame.paragraphs[0];
      for (const type of Object.values(FieldType)) portions.addField(type);
      portions.addField(FieldType.DATE_TIME4, 'Today').portionFormat.fontBold = true;
      expect([portions[0].fieldType, portions[1].fieldType]).to.deep.equal([undefined, 'slidenum']);

      const slide = await savedSlide(pres);
      expect(slide.values('//a:fld/@type')).to.deep.equal([...Object.values(FieldType), 'datetime4']);
      expect(slide.values('//a:fld[@type="slidenum" or a:rPr/@b=1]/a:t')).to.deep.equal(['5', 'Today']);
    });

    it('spells the date of each field type', () => {
      const date = new Date(2030, 2, 14, 16, 5, 9);
      expect(
        Object.values(FieldType)
          .slice(2)
          .map((type) => dateFieldText(type, date)),
      ).to.deep.equal([
        '3/14/2030',
        'Thursday, March 14, 2030',
        '14 March 2030',
        'March 14, 2030',
        '14-Mar-30',
        'March 30',
        'Mar-30',
        '3/14/2030 4:05 PM',
        '3/14/2030 4:05:09 PM',
        '16:05',
        '16:05:09',
        '4:05 PM',
        '4:05:09 PM',
      ]);
    });
  });
});
