import { expect } from 'chai';
import * as api from '../../src/index.js';
import { applyTextFormat } from '../../src/text/text-format-options.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { deckWithText, openedWith, paragraph, run, shapeXml } from './support.js';

const FORMATS = {
  portion: [(frame) => frame.paragraphs[0].portions[0].portionFormat, 'a:p/a:r/a:rPr'],
  paragraph: [(frame) => frame.paragraphs[0].paragraphFormat, 'a:p/a:pPr'],
  bullet: [(frame) => frame.paragraphs[0].paragraphFormat.bullet, 'a:p/a:pPr'],
  frame: [(frame) => frame.textFrameFormat, 'a:bodyPr'],
};

const flag = (member, name) => [
  [member, true, `@${name}="1"`],
  [member, false, `@${name}="0"`],
];
const each = (member, values, path) =>
  Object.values(values).flatMap((value) =>
    value && value !== 'custom' ? [[member, value, `${path}="${value}"`]] : [],
  );
const font = (member, name) => [member, new api.FontData('A & B'), `a:${name}/@typeface="A & B"`];
const hard = (member, own, follows) => [
  [member, true, own],
  [member, false, follows],
];
const spacing = (member, name) => [
  [member, 150, `a:${name}/a:spcPct/@val=150000`],
  [member, -12.5, `a:${name}/a:spcPts/@val=1250`],
  [member, 0, `a:${name}/a:spcPct/@val=0`],
];

/** Member, value, and what is then true of the saved element. */
const CASES = {
  portion: [
    ['fontHeight', 10.5, '@sz=1050'],
    ['escapement', -25, '@baseline=-25000'],
    ['spacing', -1.5, '@spc=-150'],
    ['kerningMinimalSize', 12, '@kern=1200'],
    ['languageId', 'da-DK', '@lang="da-DK"'],
    ['alternativeLanguageId', 'ja-JP', '@altLang="ja-JP"'],
    font('latinFont', 'latin'),
    font('eastAsianFont', 'ea'),
    font('complexScriptFont', 'cs'),
    font('symbolFont', 'sym'),
    ...flag('fontBold', 'b'),
    ...flag('fontItalic', 'i'),
    ...flag('kumimoji', 'kumimoji'),
    ...flag('normaliseHeight', 'normalizeH'),
    ...flag('proofDisabled', 'noProof'),
    ...hard('isHardUnderlineLine', 'a:uLn', 'a:uLnTx'),
    ...hard('isHardUnderlineFill', 'a:uFill/a:solidFill', 'a:uFillTx'),
    ...each('fontUnderline', api.TextUnderlineType, '@u'),
    ...each('strikethroughType', api.TextStrikethroughType, '@strike'),
    ...each('textCapType', api.TextCapType, '@cap'),
  ],
  paragraph: [
    ['depth', 8, '@lvl=8'],
    ['marginLeft', 10, '@marL=127000'],
    ['marginRight', 20, '@marR=254000'],
    ['indent', -10, '@indent=-127000'],
    ['defaultTabSize', 36, '@defTabSz=457200'],
    ...Object.values(api.TabAlignment).map((alignment) => [
      'tabs',
      [{ position: 10, alignment }],
      `a:tabLst/a:tab[@pos=127000]/@algn="${alignment}"`,
    ]),
    ...spacing('spaceWithin', 'lnSpc'),
    ...spacing('spaceBefore', 'spcBef'),
    ...spacing('spaceAfter', 'spcAft'),
    ...flag('rightToLeft', 'rtl'),
    ...flag('eastAsianLineBreak', 'eaLnBrk'),
    ...flag('latinLineBreak', 'latinLnBrk'),
    ...flag('hangingPunctuation', 'hangingPunct'),
    ...each('alignment', api.TextAlignment, '@algn'),
    ...each('fontAlignment', api.FontAlignment, '@fontAlgn'),
  ],
  bullet: [
    ['type', api.BulletType.NONE, 'a:buNone'],
    ['type', api.BulletType.SYMBOL, 'a:buChar/@char="•"'],
    ['type', api.BulletType.NUMBERED, 'a:buAutoNum/@type="arabicPeriod"'],
    ['type', api.BulletType.PICTURE, 'a:buBlip/a:blip'],
    ['char', '→', 'a:buChar/@char="→"'],
    ['height', 80, 'a:buSzPct/@val=80000'],
    ['height', -9, 'a:buSzPts/@val=900'],
    ['numberedBulletStartWith', 4, 'a:buAutoNum/@startAt=4'],
    font('font', 'buFont'),
    ...hard('isBulletHardColor', 'a:buClr/*', 'a:buClrTx'),
    ...hard('isBulletHardFont', 'a:buFont', 'a:buFontTx'),
    ...each('numberedBulletStyle', api.NumberedBulletStyle, 'a:buAutoNum/@type'),
  ],
  frame: [
    ['marginLeft', 1, '@lIns=12700'],
    ['marginRight', 2, '@rIns=25400'],
    ['marginTop', 3, '@tIns=38100'],
    ['marginBottom', 0, '@bIns=0'],
    ['wrapText', true, '@wrap="square"'],
    ['wrapText', false, '@wrap="none"'],
    ['autofitType', api.TextAutofitType.NONE, 'a:noAutofit'],
    ['autofitType', api.TextAutofitType.NORMAL, 'a:normAutofit'],
    ['autofitType', api.TextAutofitType.SHAPE, 'a:spAutoFit'],
    ['columnCount', 3, '@numCol=3'],
    ['columnSpacing', 10, '@spcCol=127000'],
    ['rotationAngle', -45, '@rot=-2700000'],
    ['keepTextFlat', true, 'a:flatTx'],
    ...flag('centerText', 'anchorCtr'),
    ...each('anchoringType', api.TextAnchorType, '@anchor'),
    ...each('textVerticalType', api.TextVerticalType, '@vert'),
    ...each('transform', api.TextShapeType, 'a:prstTxWarp/@prst'),
  ],
};

const BAD_VALUES = {
  portion: {
    fontHeight: [5000, 0, NaN, '12', null],
    fontBold: [1, 'true'],
    fontUnderline: ['under'],
    latinFont: ['', 7],
    languageId: ['', 'en US'],
    escapement: [Infinity],
    kerningMinimalSize: [-1],
    isHardUnderlineFill: [0],
    hyperlinkClick: ['', ' ', 'a\nb', 3, {}, null],
  },
  paragraph: {
    depth: [9, -1, 1.5],
    marginLeft: [-1],
    spaceBefore: [NaN, -2000, '1', null],
    alignment: ['left'],
    defaultTabSize: [-1],
    tabs: [[{ position: -1 }], [null], 'x', Array(33).fill({ position: 1 })],
  },
  bullet: {
    type: ['dot'],
    char: ['', '\n', 8226],
    height: [10, 401, 0],
    numberedBulletStartWith: [0],
    numberedBulletStyle: ['1.'],
  },
  frame: {
    columnCount: [0, 17],
    columnSpacing: [-1],
    marginTop: [NaN],
    transform: ['custom'],
    autofitType: ['auto'],
    wrapText: ['none'],
  },
};

describe('text formats', () => {
  for (const [name, cases] of Object.entries(CASES)) {
    const [formatOf, path] = FORMATS[name];

    it(`saves every member and enum value of a ${name} format, and removes each again`, async () => {
      const pres = new api.Presentation();
      for (const [member, value] of cases) {
        const { textFrame } = pres.slides[0].shapes.addAutoShape('rect', 0, 0, 99, 99);
        textFrame.text = 'Text';
        formatOf(textFrame)[member] = value;
      }
      const isSaved = (slide, index) => slide.count(`//p:sp[${index + 1}]/p:txBody/${path}[${cases[index][2]}]`) === 1;
      const deck = await savedDeck(pres);
      const opened = await api.Presentation.open(deck.bytes);
      cases.forEach(([member, value], index) => {
        expect(isSaved(deck.slide(), index), `${member} = ${value}`).to.equal(true);
        const format = formatOf(opened.slides[0].shapes[index].textFrame);
        expect(format[member], member).to.deep.equal(value);
        if (!(member === 'height' && value < 0))
          expect(format.getEffective()[member], `effective ${member}`).to.deep.equal(value);
        format[member] = undefined;
      });
      const cleared = await savedSlide(opened);
      expect(cases.filter((_, index) => isSaved(cleared, index))).to.deep.equal([]);
    });

    it(`refuses bad values for a ${name} format, and changes nothing`, async () => {
      const { pres, frame } = await openedWith(shapeXml('<a:p><a:r><a:t>Text</a:t></a:r></a:p>'));
      await expectUnchanged(pres, () => {
        for (const [member, values] of Object.entries(BAD_VALUES[name])) {
          for (const value of values) expectError(() => (formatOf(frame)[member] = value), 'INVALID_VALUE');
        }
        for (const [member] of cases) {
          expect(formatOf(frame)[member], member).to.equal(member === 'keepTextFlat' ? false : undefined);
          formatOf(frame)[member] = undefined;
        }
      });
    });
  }

  it('writes fills, lines, effects and colours of text in the order of the schema', async () => {
    const { pres, frame } = deckWithText('Text');
    const { paragraphFormat, portions } = frame.paragraphs[0];
    const format = portions[0].portionFormat;
    format.latinFont = 'Georgia';
    format.underlineFillFormat.solidFillColor.color = '#000001';
    format.underlineLineFormat.width = 2;
    format.highlightColor.color = '#FFFF00';
    format.effectFormat.enableGlowEffect();
    format.fillFormat.solidFillColor.color = '#000002';
    format.lineFormat.width = 1;
    paragraphFormat.defaultPortionFormat.fontHeight = 9;
    paragraphFormat.bullet.color.color = '#000003';
    frame.textFrameFormat.threeDFormat.extrusionHeight = 10;

    const slide = await savedSlide(pres);
    expect(slide.names('//a:rPr/*')).to.deep.equal([
      'ln',
      'solidFill',
      'effectLst',
      'highlight',
      'uLn',
      'uFill',
      'latin',
    ]);
    expect(slide.value('//a:uFill//@val')).to.equal('000001');
    expect(slide.value('//a:buClr//@val')).to.equal('000003');
    expect(slide.value('//a:pPr/a:defRPr/@sz')).to.equal('900');
    expect(slide.value('//a:bodyPr/a:sp3d/@extrusionH')).to.equal('127000');
  });

  it('keeps what a bullet or autofit has when its type is set again', async () => {
    const bodyPr = '<a:bodyPr><a:normAutofit fontScale="62500"/></a:bodyPr>';
    const content = paragraph(
      '<a:pPr><a:buClr><a:srgbClr val="FF0000"/></a:buClr><a:buChar char="x"/></a:pPr>',
      run('A'),
    );
    const { pres, frame } = await openedWith(shapeXml(content, { bodyPr }));
    await expectUnchanged(pres, () => {
      frame.textFrameFormat.autofitType = 'normal';
      Object.assign(frame.paragraphs[0].paragraphFormat.bullet, { type: 'symbol', isBulletHardColor: true });
    });
  });

  it('keeps the start of a list when its style changes, indents it, and sorts tab stops', async () => {
    const { pres, frame } = deckWithText('Item');
    const format = frame.paragraphs[0].paragraphFormat;
    Object.assign(format, { depth: 1, tabs: [{ position: 20 }, { position: 10 }] });
    Object.assign(format.bullet, { char: '-', numberedBulletStartWith: 3, numberedBulletStyle: 'romanUcPeriod' });
    format.bullet.applyDefaultParagraphIndentsShifts();

    const slide = await savedSlide(pres);
    expect(slide.attributes('//a:buAutoNum')).to.deep.equal({ type: 'romanUcPeriod', startAt: '3' });
    expect(slide.attributes('//a:pPr')).to.include({ marL: '800100', indent: '-342900' });
    expect(slide.values('//a:tab/@pos')).to.deep.equal(['127000', '254000']);
  });

  it('takes a picture bullet that was set before the paragraph was added', async () => {
    const { pres, frame } = deckWithText('First');
    const image = pres.images.addImage(png());
    const item = new api.Paragraph('Second');
    item.paragraphFormat.bullet.picture.image = image;
    expect(item.paragraphFormat.bullet.picture.image).to.equal(image);

    const other = deckWithRectangle();
    await expectUnchanged(other.pres, () =>
      expectError(() => other.shape.textFrame.paragraphs.add(item), 'INVALID_VALUE'),
    );
    frame.paragraphs.add(item);
    other.shape.textFrame.paragraphs.add(item);

    for (const deck of [pres, other.pres]) {
      const { bullet } = (await reopened(deck)).slides[0].shapes[0].textFrame.paragraphs[1].paragraphFormat;
      expect([...bullet.picture.image.binaryData]).to.deep.equal([...png()]);
      expect(bullet.getEffective().picture.image).to.equal(bullet.picture.image);
    }
  });

  describe('options for much text at once', () => {
    it('formats all text, and the text that an empty frame gets later', async () => {
      const { pres, shape, frame } = deckWithText('One\vtwo\nThree');
      const empty = pres.slides[0].shapes.addAutoShape('rect', 0, 0, 9, 9);
      const options = { fontHeight: 9, color: '#102030', latinFont: 'Georgia', alignment: 'r', marginTop: 0 };
      applyTextFormat([shape.xml.txBody, empty.xml.txBody], options);
      empty.textFrame.text = 'Later\nstill';
      applyTextFormat([frame.xml], { latinFont: undefined });

      const slide = await savedSlide(pres);
      expect(slide.count('//a:p[a:pPr/@algn="r"]/a:r/a:rPr[@sz=900][.//@val="102030"]')).to.equal(5);
      expect(slide.values('//a:r[a:rPr/a:latin]/a:t')).to.deep.equal(['Later', 'still']);
      expect(slide.count('//a:bodyPr[@tIns=0]')).to.equal(2);
    });

    it('changes nothing if any option is bad', async () => {
      const { pres, frame } = deckWithText('Text');
      await expectUnchanged(pres, () => {
        for (const options of [
          { alignment: 'r', fontHeight: 5000 },
          { bold: true },
          { fontBold: true, color: 'nope' },
          null,
          frame.textFrameFormat,
        ]) {
          expectError(() => applyTextFormat([frame.xml], options), 'INVALID_VALUE');
        }
      });
    });
  });
});
