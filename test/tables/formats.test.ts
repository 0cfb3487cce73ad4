import { expect } from 'chai';
import { Presentation, Table, TableStylePreset, TextAnchorType, TextVerticalType } from '../../src/index.js';
import { expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { alteredDeck, savedDeck, savedSlide } from '../support/saved-deck.js';
import { addLabelledTable, deckWithTable } from './decks.js';

const STYLES = 'ppt/tableStyles.xml';
const CUSTOM = '{11111111-2222-3333-4444-555555555555}';
const cellPath = (name) => `//a:tr[${name[1]}]/a:tc[${'ABC'.indexOf(name[0]) + 1}]`;

/** Every line of a saved table as `A1.lnR`, in reading order. */
function linesIn(slide, condition = '') {
  const names = ['1', '2', '3'].flatMap((row) => [...'ABC'].map((column) => column + row));
  return names.flatMap((name) =>
    slide.names(`${cellPath(name)}/a:tcPr/*${condition}`).map((line) => `${name}.${line}`),
  );
}

describe('a table', () => {
  it('is added as PowerPoint adds it', async () => {
    const { pres, table, at } = deckWithTable(2, 2);
    const behind = pres.slides[0].shapes.insertTable(0, 0, 0, [10], [10]);
    expect(pres.slides[0].shapes.toArray()).to.have.ordered.members([behind, table]);
    expect(table).to.be.instanceOf(Table).and.include({ kind: 'table', x: 10, y: 20, width: 200, height: 60 });
    expect(table.columns[1][0]).to.equal(table.rows[0][1]);
    expect(at('B1').textFrame.parentCell).to.equal(at('B1'));
    const deck = await savedDeck(pres);
    expect(deck.slide().attributes('//a:tblPr')).to.eql({ firstRow: '1', bandRow: '1' });
    expect(deck.slide().value('//a:tableStyleId')).to.equal(TableStylePreset.MEDIUM_STYLE_2_ACCENT_1);
    expect(deck.part(STYLES).values('//@styleName')).to.eql(['Medium Style 2 - Accent 1']);
  });

  it('writes every setting, and reads it back', async () => {
    const flags = { rightToLeft: 'rtl', horizontalBanding: 'bandRow', verticalBanding: 'bandCol' };
    for (const name of ['firstRow', 'firstCol', 'lastRow', 'lastCol']) flags[name] = name;
    const cell = (table) => table.rows[0][0];
    const tokens = (members) => Object.values(members).filter(Boolean);
    const settings = [
      ...Object.entries(flags).flatMap(([member, name]) =>
        [true, false].map((value) => [(table) => table, member, value, `a:tblPr/@${name}`, Number(value)]),
      ),
      ...['Left', 'Right', 'Top', 'Bottom'].map((side) => [cell, `margin${side}`, 2, `a:tcPr/@mar${side[0]}`, 25400]),
      ...tokens(TextVerticalType).map((value) => [cell, 'textVerticalType', value, 'a:tcPr/@vert', value]),
      ...tokens(TextAnchorType).map((value) => [cell, 'textAnchorType', value, 'a:tcPr/@anchor', value]),
      [cell, 'anchorCenter', true, 'a:tcPr/@anchorCtr', 1],
      [(table) => table.columns[0], 'width', 50, 'a:gridCol/@w', 635000],
      [(table) => table.rows[0], 'minimalHeight', 50, 'a:tr/@h', 635000],
      [(table) => table.tableFormat.fillFormat, 'fillType', 'none', 'a:tblPr/a:noFill', ''],
      [(table) => cell(table).cellFormat.fillFormat, 'fillType', 'none', 'a:tcPr/a:noFill', ''],
      ...Object.entries({
        Left: 'L',
        Top: 'T',
        Right: 'R',
        Bottom: 'B',
        DiagonalDown: 'TlToBr',
        DiagonalUp: 'BlToTr',
      }).map(([side, name]) => [
        (table) => cell(table).cellFormat[`border${side}`],
        'width',
        2,
        `a:ln${name}/@w`,
        25400,
      ]),
      ...tokens(TableStylePreset).map((value) => [(table) => table, 'stylePreset', value, 'a:tableStyleId', value]),
    ];
    const pres = new Presentation();
    for (const [target, member, value] of settings) target(addLabelledTable(pres.slides[0], 1, 1))[member] = value;
    const deck = await savedDeck(pres);
    const { shapes } = (await Presentation.open(deck.bytes)).slides[0];
    settings.forEach(([target, member, value, path, spelled], index) => {
      expect(deck.slide().values(`//p:graphicFrame[${index + 1}]//${path}`), member).to.eql([String(spelled)]);
      expect(target(shapes[index])[member], member).to.equal(value);
    });
    expect(deck.part(STYLES).values('//@styleId')).to.have.length(74).and.members(tokens(TableStylePreset));
    expect(new Set(deck.part(STYLES).values('//@styleName')).size).to.equal(74);
  });

  it('removes a setting for undefined', async () => {
    const { pres, table, at } = deckWithTable(1, 1);
    at('A1').marginTop = 1;
    at('A1').marginTop = table.stylePreset = table.firstRow = table.horizontalBanding = undefined;
    expect((await savedSlide(pres)).count('//a:tblPr/* | //a:tblPr/@* | //a:tcPr/@*')).to.equal(0);
  });

  it('keeps its frame and its grid the same size', async () => {
    const { pres, table } = deckWithTable();
    table.columns[0].width = 400;
    table.rows[2].minimalHeight = 60;
    expect([table.width, table.height]).to.eql([600, 120]);
    table.width = 100;
    table.height = 60;
    const slide = await savedSlide(pres);
    expect(slide.values('//a:gridCol/@w')).to.eql(['846667', '211666', '211667']);
    expect(slide.values('//a:tr/@h')).to.eql(['190500', '190500', '381000']);
    expect(slide.attributes('//p:xfrm/a:ext')).to.eql({ cx: '1270000', cy: '762000' });
  });

  it('formats the text of a row, a column or every cell', async () => {
    const { pres, table } = deckWithTable(2, 2);
    table.setTextFormat({ fontHeight: 10 });
    table.rows[0].setTextFormat({ fontBold: true });
    table.columns[1].setTextFormat({ alignment: 'r' });
    const slide = await savedSlide(pres);
    expect(slide.count('//a:rPr[@sz=1000]')).to.equal(4);
    expect(slide.values('//a:r[a:rPr/@b=1]')).to.eql(['A1', 'B1']);
    expect(slide.values('//a:p[a:pPr/@algn="r"]')).to.eql(['B1', 'B2']);
  });
});

describe('borders', () => {
  it('show from both sides, through every change', async () => {
    const { pres, at } = deckWithTable();
    const { borderRight, borderTop, borderDiagonalUp } = at('B2').cellFormat;
    borderRight.width = borderTop.width = borderDiagonalUp.width = 3;
    borderRight.dashStyle = 'dash';
    at('C2').cellFormat.borderLeft.fillFormat.solidFillColor.color = '#FF0000';
    at('C2').cellFormat.borderLeft.dashStyle = undefined;
    const slide = await savedSlide(pres);
    expect(linesIn(slide, '[@w=38100]')).to.eql(['B1.lnB', 'B2.lnR', 'B2.lnT', 'B2.lnBlToTr', 'C2.lnL']);
    expect(linesIn(slide, '[.//@val="FF0000"]')).to.eql(['B2.lnR', 'C2.lnL']);
    expect(slide.count('//a:prstDash')).to.equal(0);
  });

  it('run along the whole edge of a merged cell, and stay outside when it is split', async () => {
    const { pres, table, at, merge } = deckWithTable();
    merge('A1', 'B2');
    at('B2').cellFormat.borderRight.width = 3;
    expect(linesIn(await savedSlide(pres))).to.eql(['A1.lnR', 'B1.lnR', 'C1.lnL', 'B2.lnR', 'C2.lnL']);
    table.splitCell(at('A1'));
    expect(linesIn(await savedSlide(pres))).to.eql(['B1.lnR', 'C1.lnL', 'B2.lnR', 'C2.lnL']);
    expect(merge('A1', 'B2').cellFormat.borderRight.width).to.equal(3);
  });

  it('reach a merged neighbour only where they touch it', async () => {
    const { pres, at, merge } = deckWithTable();
    const header = merge('A1', 'C1');
    at('A2').cellFormat.borderTop.width = 3;
    expect(linesIn(await savedSlide(pres))).to.eql(['A2.lnT']);
    merge('A2', 'C2').cellFormat.borderTop.width = 4;
    expect(header.xml.tcPr.lnB.w).to.equal(50800);
  });

  it("start from the neighbour's line where a file has only that", async () => {
    const source = deckWithTable();
    source.at('A1').xml.tcPr.lnB = { w: 25400, solidFill: { srgbClr: { val: '00FF00' } } };
    const pres = await reopened(source.pres);
    const { borderTop } = pres.slides[0].shapes[0].rows[1][0].cellFormat;
    await expectUnchanged(pres, () => expect(borderTop).to.include({ width: 2, isFormatNotDefined: false }));
    borderTop.width = 5;
    expect(linesIn(await savedSlide(pres), '[@w=63500][.//@val="00FF00"]')).to.eql(['A1.lnB', 'A2.lnT']);
  });
});

describe('table styles', () => {
  /** A deck whose table has `styleId`, and whose list of styles holds only one of its own: red, in italics. */
  async function deckNaming(styleId) {
    const { pres, table } = deckWithTable(4, 3);
    table.xml.graphic.graphicData.childElements[0].tblPr.tableStyleId = styleId;
    const custom = `<a:tblStyle styleId="${CUSTOM}" styleName="House"><a:wholeTbl><a:tcTxStyle i="on"/><a:tcStyle>
      <a:fill><a:solidFill><a:srgbClr val="FF0000"/></a:solidFill></a:fill></a:tcStyle></a:wholeTbl></a:tblStyle>`;
    const edit = (text) =>
      text.replace(/<a:tblStyle .*<\/a:tblStyle>/, custom).replace(/def="[^"]*"/, `def="${CUSTOM}"`);
    const opened = await Presentation.open(await alteredDeck(await pres.toBytes(), { [STYLES]: edit }));
    return { pres: opened, table: opened.slides[0].shapes[0] };
  }
  const fillOf = (cell) => cell.cellFormat.fillFormat.getEffective().solidFillColor?.toHex();
  const fontOf = (cell) => cell.textFrame.paragraphs[0].portions[0].portionFormat.getEffective();

  it('resolve by band and flag, though the file only names them', async () => {
    const { pres, table } = await deckNaming(TableStylePreset.MEDIUM_STYLE2);
    const [header, odd, even, last] = table.columns[0];
    await expectUnchanged(pres, () => {
      expect(fillOf(header)).to.equal(fontOf(odd).color.toHex());
      expect(new Set([header, odd, even].map(fillOf)).size).to.equal(3);
      expect(fillOf(last)).to.equal(fillOf(odd));
      expect([fontOf(header).fontBold, fontOf(header).color.toHex(), fontOf(odd).fontBold]).to.eql([
        true,
        '#FFFFFF',
        false,
      ]);
      const widths = [header.cellFormat.borderBottom, odd.cellFormat.borderTop, odd.cellFormat.borderBottom];
      expect(widths.map((line) => line.getEffective().width)).to.eql([3, 3, 1]);
    });
    table.lastCol = true;
    table.horizontalBanding = false;
    expect([fillOf(odd), fillOf(table.rows[1][2])]).to.eql([fillOf(even), fillOf(header)]);
    odd.cellFormat.fillFormat.solidFillColor.color = '#123456';
    expect(fillOf(odd)).to.equal('#123456');
  });

  it('tell the lines around an area from those inside it', () => {
    const { table, at } = deckWithTable();
    table.stylePreset = TableStylePreset.MEDIUM_STYLE_1_ACCENT_2;
    table.lastRow = true;
    const line = (name, side) => at(name).cellFormat[`border${side}`].getEffective();
    expect(['Left', 'Right'].map((side) => line('A2', side).fillFormat.fillType)).to.eql(['solid', 'none']);
    expect(line('A2', 'Bottom')).to.include({ width: 4, style: 'dbl' });
    table.stylePreset = TableStylePreset.THEMED_STYLE_2_ACCENT_1;
    expect(table.tableFormat.fillFormat.getEffective().fillType).not.to.equal('none');
  });

  it("may be the deck's own, which new tables then get, and which a copied table brings along", async () => {
    const { pres, table } = await deckNaming(CUSTOM);
    expect([table.stylePreset, table.styleId]).to.eql([undefined, CUSTOM]);
    expect([fillOf(table.rows[1][1]), fontOf(table.rows[1][1]).fontItalic]).to.eql(['#FF0000', true]);
    expect(addLabelledTable(pres.slides[0]).styleId).to.equal(CUSTOM);
    const [bySlide, byShape] = [new Presentation(), new Presentation()];
    bySlide.slides.addClone(pres.slides[0]);
    byShape.slides[0].shapes.addClone(table);
    for (const target of [bySlide, byShape]) {
      expect((await savedDeck(target)).part(STYLES).values('//@styleName')).to.eql(['House']);
    }
  });

  it('get a part where the deck has none', async () => {
    const source = new Presentation();
    const { relationships } = source.part;
    for (const link of relationships) if (link.type.endsWith('/tableStyles')) relationships.remove(link);
    const pres = await reopened(source);
    addLabelledTable(pres.slides[0]);
    const deck = await savedDeck(pres);
    expect(deck.part(deck.related(deck.mainName, 'tableStyles')[0]).count('//a:tblStyle')).to.equal(1);
  });
});
