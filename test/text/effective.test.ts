import { expect } from 'chai';
import { Hyperlink, Portion, Presentation } from '../../src/index.js';
import { expectUnchanged } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import { deckWithText, openedWith, paragraph, run, shapeXml } from './support.js';

const formatIn = (frame, index = 0) => frame.paragraphs[index].portions[0].portionFormat;
const look = (frame, index = 0) => {
  const { fontHeight, latinFont, color } = formatIn(frame, index).getEffective();
  return [fontHeight, latinFont.fontName, color.toHex()];
};
const rgb = (val) => ({ srgbClr: { val } });

/** A slide with a title and a body, in a deck whose theme has known fonts and colours. */
function templateDeck() {
  const pres = new Presentation();
  const [master, layout] = [pres.masters[0], pres.layoutSlides[1]];
  const { clrScheme, fontScheme } = master.theme.xml.themeElements;
  Object.assign(clrScheme, {
    dk1: rgb('101010'),
    lt1: rgb('F0F0F0'),
    dk2: rgb('202020'),
    accent1: rgb('4472C4'),
    hlink: rgb('0000EE'),
  });
  fontScheme.majorFont.latin.typeface = 'Heading';
  fontScheme.minorFont.latin.typeface = 'Body';
  const slide = pres.slides.addEmptySlide(layout);
  const [title, body] = slide.shapes.map((shape) => shape.textFrame);
  title.text = 'Title';
  body.text = 'First\nSecond';
  body.paragraphs[1].paragraphFormat.depth = 1;
  return { pres, master, layout, slide, title, body };
}

describe('effective text values', () => {
  it('takes a placeholder’s from the master’s styles, level by level, and changes nothing', async () => {
    const { pres, title, body } = templateDeck();
    await expectUnchanged(pres, () => {
      expect([look(title), look(body), look(body, 1)]).to.deep.equal([
        [40, 'Heading', '#202020'],
        [26, 'Body', '#101010'],
        [22, 'Body', '#101010'],
      ]);
      const format = body.paragraphs[1].paragraphFormat.getEffective();
      expect(format).to.include({
        depth: 1,
        marginLeft: 50,
        indent: -20,
        spaceWithin: 95,
        spaceBefore: -5,
        spaceAfter: 0,
      });
      expect(format.bullet).to.include({ type: 'symbol', char: '–', height: 100, fontHeight: 22 });
      expect(format).to.be.frozen;
      expect(title.textFrameFormat.getEffective()).to.include({
        anchoringType: 'ctr',
        autofitType: 'normal',
        marginLeft: 7.2,
        marginTop: 3.6,
        wrapText: true,
        fontScale: 100,
      });
    });
  });

  it('lets each step override the one before', () => {
    const { master, layout, body } = templateDeck();
    const levelOf = (frame) => frame.xml.getOrAdd('lstStyle').getOrAdd('lvl1pPr').getOrAdd('defRPr');
    const steps = [
      levelOf(master.shapes[1].textFrame),
      levelOf(layout.shapes[1].textFrame),
      levelOf(body),
      body.paragraphs[0].xml.getOrAdd('pPr').getOrAdd('defRPr'),
      body.paragraphs[0].portions[0].xml.getOrAdd('rPr'),
    ];
    steps.forEach((properties, index) => {
      properties.sz = (index + 1) * 100;
      expect([look(body)[0], look(body, 1)[0]]).to.deep.equal([index + 1, 22]);
    });
  });

  it('takes a drawn shape’s from its style and the presentation, not from the theme’s object defaults', () => {
    const { pres, master, slide } = templateDeck();
    pres.xml.defaultTextStyle.lvl1pPr.defRPr.sz = 1500;
    master.theme.xml.objectDefaults = { txDef: { lstStyle: { lvl1pPr: { defRPr: { b: true } } } } };
    const box = slide.shapes.addTextBox('Box', 0, 0, 99, 99).textFrame;
    const shape = slide.shapes.addAutoShape('rect', 0, 0, 99, 99);
    shape.textFrame.text = 'Shape';
    shape.xml.style.fontRef.idx = 'major';
    expect([look(box), look(shape.textFrame)]).to.deep.equal([
      [15, 'Body', '#101010'],
      [15, 'Heading', '#F0F0F0'],
    ]);
    expect(formatIn(box).getEffective().fontBold).to.equal(false);
    shape.textFrame.xml.lstStyle = { lvl1pPr: { defRPr: { solidFill: rgb('123456') } } };
    expect(look(shape.textFrame)[2]).to.equal('#123456');
  });

  it('applies the slide’s colour map and colour transforms', () => {
    const { master, slide, title, body } = templateDeck();
    slide.xml.clrMapOvr = { overrideClrMapping: master.xml.clrMap };
    slide.xml.clrMapOvr.overrideClrMapping.tx1 = 'lt1';
    expect(look(body)[2]).to.equal('#F0F0F0');
    title.paragraphs[0].portions[0].xml.rPr = { solidFill: { schemeClr: { val: 'tx1', lumMod: [{ val: 50_000 }] } } };
    expect(look(title)[2]).to.equal('#787878');
  });

  it('gives a link the theme’s colour and an underline, unless it keeps its own, and leaves the bullet alone', () => {
    const { body } = templateDeck();
    const format = formatIn(body);
    format.fillFormat.solidFillColor.color = '#FF0000';
    format.hyperlinkClick = Hyperlink.nextSlide;
    expect([look(body)[2], format.getEffective().fontUnderline]).to.deep.equal(['#0000EE', 'sng']);
    expect(format.fillFormat.getEffective().solidFillColor.toHex()).to.equal('#0000EE');
    expect(body.paragraphs[0].paragraphFormat.bullet.getEffective().color.toHex()).to.equal('#FF0000');
    format.hyperlinkClick.colorSource = 'tx';
    expect(look(body)[2]).to.equal('#FF0000');
  });

  it('inherits a bullet’s kind, font, size and colour apart', () => {
    const { master, body } = templateDeck();
    Object.assign(master.xml.txStyles.bodyStyle.lvl1pPr, { buClr: rgb('00AA00'), buSzPts: { val: 1300 } });
    const { bullet } = body.paragraphs[0].paragraphFormat;
    bullet.type = 'numbered';
    expect(bullet.getEffective()).to.include({
      type: 'numbered',
      char: undefined,
      numberedBulletStartWith: 1,
      height: 50,
      fontHeight: 13,
    });
    const fontAndColor = ({ font, color }) => [font.fontName, color.toHex()];
    expect(fontAndColor(bullet.getEffective())).to.deep.equal(['Arial', '#00AA00']);
    bullet.isBulletHardColor = bullet.isBulletHardFont = false;
    expect(fontAndColor(bullet.getEffective())).to.deep.equal(['Body', '#101010']);
  });

  it('does not draw new numbers in an inherited font of symbols', () => {
    const { master, body } = templateDeck();
    master.xml.txStyles.bodyStyle.lvl1pPr.buFont = { typeface: 'Wingdings' };
    const { bullet } = body.paragraphs[0].paragraphFormat;
    bullet.type = 'numbered';
    expect(bullet.getEffective().font.fontName).to.equal('Body');
  });

  it('picks the theme’s font for the language', () => {
    const { master, body } = templateDeck();
    master.theme.xml.themeElements.fontScheme.minorFont.add('font', { script: 'Jpan', typeface: 'Gothic' });
    expect(formatIn(body).getEffective().eastAsianFont.fontName).to.equal('Body');
    formatIn(body).alternativeLanguageId = 'ja-JP';
    expect(formatIn(body).getEffective().eastAsianFont.fontName).to.equal('Gothic');
  });

  it('takes a cell’s from the table style, and its frame from the cell', async () => {
    const { pres, slide } = templateDeck();
    const table = slide.shapes.addTable(0, 0, [99], [30, 30]);
    const [head, cell] = table.rows.map((row) => row[0].textFrame);
    head.text = cell.text = 'Cell';
    expect([look(head), look(cell)]).to.deep.equal([
      [18, 'Body', '#F0F0F0'],
      [18, 'Body', '#101010'],
    ]);
    expect([head, cell].map((frame) => formatIn(frame).getEffective().fontBold)).to.deep.equal([true, false]);
    expect(head).to.include({ parentCell: table.rows[0][0], parentShape: table });

    Object.assign(head.textFrameFormat, { marginLeft: 1, anchoringType: 'b' });
    expect(head.textFrameFormat.getEffective()).to.include({ marginLeft: 1, marginRight: 7.2, anchoringType: 'b' });
    expect((await savedSlide(pres, 1)).attributes('//a:tcPr')).to.include({ marL: '12700', anchor: 'b' });
  });

  it('takes the notes’ from the notes master', () => {
    const { pres } = deckWithText('');
    const { notesTextFrame } = pres.slides[0].notesSlideManager.addNotesSlide();
    notesTextFrame.text = 'Note';
    expect(look(notesTextFrame)[0]).to.equal(12);
  });

  it('has definite values where a deck gives none, and for text that is in no deck', async () => {
    const bare = (xml) => xml.replace(/<p:(defaultTextStyle|txStyles)>.*<\/p:\1>/s, '');
    const bodyPr = '<a:bodyPr><a:normAutofit fontScale="62500" lnSpcReduction="20000"/></a:bodyPr>';
    const { frame } = await openedWith(shapeXml(paragraph(run('x')), { bodyPr, ph: '<p:ph idx="77"/>' }), {
      'ppt/presentation.xml': bare,
      'ppt/slideMasters/slideMaster1.xml': bare,
    });
    expect(look(frame)).to.include.members([18, '#000000']);
    expect(frame.textFrameFormat.getEffective()).to.include({ fontScale: 62.5, lineSpacingReduction: 20 });
    const { fontHeight, latinFont, color } = new Portion('x').portionFormat.getEffective();
    expect([fontHeight, latinFont.fontName, color.toHex()]).to.deep.equal([18, 'Arial', '#000000']);
  });
});
