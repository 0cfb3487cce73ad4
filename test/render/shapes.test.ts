import { expect } from 'chai';
import * as a from '../../generated/a.js';
import { Presentation, ShapeType } from '../../src/index.js';
import { latexToOmml } from '../../src/latex/index.js';
import { renderSvg } from '../../src/render/index.js';
import { deckWithDiagram } from '../support/diagram.js';
import { png } from '../support/images.js';
import {
  BLACK,
  BLOCKS,
  BLUE,
  expectColors,
  findIn,
  GREEN,
  groupXml,
  NEUTRAL,
  offsetAndExtent,
  RED,
  shapeXml,
  slideWith,
  solid,
  textsOf,
  WHITE,
} from './support.js';

const BOX = [100, 100, 200, 100];
const color = (value) => `<a:srgbClr val="${value}"/>`;
const gradient = (kind) =>
  `<a:gradFill><a:gsLst><a:gs pos="0">${color(RED)}</a:gs><a:gs pos="100000">${color(BLUE)}</a:gs></a:gsLst>${kind}</a:gradFill>`;
const fromCentre = (path) =>
  gradient(`<a:path path="${path}"><a:fillToRect l="50000" t="50000" r="50000" b="50000"/></a:path>`);
const line = (content, attributes = '') =>
  shapeXml([100, 100, 400, 0], `<a:ln w="254000" ${attributes}>${solid(RED)}${content}</a:ln>`, { preset: 'line' });
const withEffect = (effect) => shapeXml(BOX, `${solid(RED)}<a:effectLst>${effect}</a:effectLst>`);
const corner = (turn) => shapeXml([100, 100, 100, 100], solid(RED), { preset: 'rtTriangle', turn });

describe('drawing shapes', () => {
  // prettier-ignore
  const cases = {
    'a preset': [shapeXml(BOX, solid(RED), { preset: 'ellipse' }), [[200, 150, RED], [105, 105, WHITE]]],
    'a shaded face': [shapeXml(BOX, solid(RED), { preset: 'cube' }), [[150, 170, RED], [290, 150, 'CC0000']]],
    'a transparent fill': [shapeXml(BOX, '<a:solidFill><a:srgbClr val="000000"><a:alpha val="50000"/></a:srgbClr></a:solidFill>'), [[200, 150, '808080']]],
    'a flip': [corner('flipH="1"'), [[190, 170, RED], [110, 170, WHITE]]],
    'a rotation': [corner('rot="5400000"'), [[130, 110, RED], [130, 190, WHITE]]],
    'a scaled and flipped group': [groupXml([0, 0, 400, 400], [100, 100, 100, 100], corner(''), { turn: 'flipV="1"' }), [[200, 20, RED], [200, 380, WHITE]]],
    'a linear gradient': [shapeXml(BOX, gradient('<a:lin ang="5400000"/>')), [[200, 102, RED], [200, 150, '800080'], [200, 198, BLUE]]],
    'a radial gradient': [shapeXml(BOX, fromCentre('circle')), [[200, 150, RED], [102, 102, BLUE]]],
    'a rectangular gradient': [shapeXml(BOX, fromCentre('rect')), [[200, 150, RED], [250, 160, '800080'], [200, 198, BLUE]]],
    "a group's fill, which spans the group": [groupXml(BOX, BOX, shapeXml([100, 100, 100, 100], '<a:grpFill/>'), { look: gradient('<a:lin ang="0"/>') }), [[198, 150, '800080']]],
    'dashes': [line('<a:prstDash val="dash"/>'), [[140, 100, RED], [210, 100, WHITE], [280, 100, RED]]],
    'an arrowhead': [line('<a:tailEnd type="triangle"/>'), [[446, 120, RED], [420, 120, WHITE], [496, 108, WHITE]]],
    'a double line': [line('', 'cmpd="dbl"'), [[200, 92, RED], [200, 100, WHITE], [200, 106, RED]]],
    'a shadow': [withEffect(`<a:outerShdw dist="508000" dir="0">${color(BLUE)}</a:outerShdw>`), [[290, 150, RED], [320, 150, BLUE], [350, 150, WHITE]]],
    'an inner shadow': [withEffect(`<a:innerShdw dist="254000" dir="0">${color(BLUE)}</a:innerShdw>`), [[290, 150, BLUE], [110, 150, RED], [310, 150, WHITE]]],
    'a glow': [withEffect(`<a:glow rad="508000">${color(GREEN)}</a:glow>`), [[200, 150, RED], [304, 150, GREEN], [350, 150, WHITE]]],
    'a soft edge': [withEffect('<a:softEdge rad="254000"/>'), [[200, 150, RED], [100, 150, WHITE]]],
    'a reflection': [withEffect('<a:reflection stA="50000" endA="0" endPos="50000" sy="-100000"/>'), [[200, 202, 'FF8080'], [200, 260, WHITE]]],
    'no hidden shape': [shapeXml(BOX, solid(RED)).replace('name=', 'hidden="1" name='), [[200, 150, WHITE]]],
  };
  for (const [name, [xml, colors]] of Object.entries(cases)) {
    it(`draws ${name}`, async () => {
      expect(await expectColors(await slideWith(xml), colors)).to.deep.equal([]);
    });
  }

  it('draws every preset and pattern without a warning', async () => {
    const patterns = a.ST_PresetPatternVal.values;
    const fill = (index) =>
      `<a:pattFill prst="${patterns[index % patterns.length]}"><a:fgClr>${color(BLACK)}</a:fgClr><a:bgClr>${color(WHITE)}</a:bgClr></a:pattFill>`;
    const shapes = a.ST_ShapeType.values.map((preset, index) =>
      shapeXml(BOX, `${fill(index)}<a:ln>${solid(RED)}</a:ln>`, { preset }),
    );
    const svg = await renderSvg(await slideWith(shapes.join('')), { onWarning: ({ message }) => expect.fail(message) });
    expect(findIn(svg, '/s:svg/s:g').length).to.equal(shapes.length);
    expect(findIn(svg, '//s:pattern').length).to.be.at.least(50);
  });

  it("shows the master's background and shapes, but not its placeholders", async () => {
    const pres = new Presentation();
    const [master] = pres.masters;
    master.background.fillFormat.solidFillColor.color = `#${BLUE}`;
    master.shapes.addAutoShape(ShapeType.RECTANGLE, ...BOX).fillFormat.solidFillColor.color = `#${RED}`;
    const slide = pres.slides.addEmptySlide(pres.layoutSlides[1]);
    await expectColors(slide, [
      [10, 10, BLUE],
      [200, 150, RED],
    ]);
    expect(await textsOf(slide)).to.deep.equal([]);
    expect((await textsOf(master)).length).to.be.above(5);
    slide.xml.showMasterSp = false;
    await expectColors(slide, [[200, 150, BLUE]]);
  });

  it('draws a table with its style, its merges, and rows that grow', async () => {
    const [slide] = new Presentation().slides;
    const table = slide.shapes.addTable(100, 100, [100, 100], [40, 40, 40]);
    table.mergeCells(table.rows[1][0], table.rows[1][1]).cellFormat.fillFormat.solidFillColor.color = `#${RED}`;
    table.rows[1][0].textFrame.text = 'a\nb\nc';
    const header = table.rows[0][0].cellFormat.fillFormat.getEffective().solidFillColor.toHex().slice(1);
    expect(header).not.to.equal(WHITE);
    await expectColors(slide, [
      [150, 120, header],
      [200, 160, RED],
      [250, 205, RED],
      [150, 260, WHITE],
    ]);
  });

  it('marks what it cannot draw with a neutral box, and says so', async () => {
    const names =
      '<p:nvGraphicFramePr><p:cNvPr id="2" name="Gadget"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>';
    const frame = `<p:graphicFrame>${names}<p:xfrm>${offsetAndExtent(BOX)}</p:xfrm><a:graphic><a:graphicData uri="urn:gadget"/></a:graphic></p:graphicFrame>`;
    const [warning, ...others] = await expectColors(await slideWith(frame), [[200, 150, NEUTRAL]]);
    expect(warning).to.include({ code: 'NOT_DRAWN', slideIndex: 0, shapeName: 'Gadget' });
    expect(others).to.deep.equal([]);
  });

  it('draws SmartArt from its stored drawing, and else shows its text', async () => {
    const place = `<dsp:spPr><a:xfrm>${offsetAndExtent([0, 0, 200, 100])}</a:xfrm>${solid(RED)}</dsp:spPr>`;
    for (const [drawing, fill, codes] of [
      [(xml) => xml.replaceAll('<dsp:spPr/>', place), RED, []],
      [null, NEUTRAL, ['NOT_DRAWN']],
    ]) {
      const { pres, diagram } = await deckWithDiagram({ drawing });
      Object.assign(diagram, { x: 100, y: 100, width: 400, height: 300 });
      const warnings = await expectColors(pres.slides[0], [
        [290, 190, fill],
        [90, 90, WHITE],
      ]);
      expect(warnings.map(({ code }) => code)).to.deep.equal(codes);
      expect((await textsOf(pres.slides[0])).map(([text]) => text.trim())).to.include.members(['Plan', 'Budget']);
    }
  });

  it('draws a notes page with its slide', async () => {
    const slide = await slideWith(shapeXml([0, 0, 960, 540], solid(RED)));
    const notes = slide.notesSlideManager.addNotesSlide();
    notes.notesTextFrame.text = 'Aside';
    expect(
      findIn(await renderSvg(notes, BLOCKS), `//s:g[@clip-path]//s:path[@fill="#ff0000"] | //s:text[.="Aside"]`),
    ).to.have.length(2);
  });

  it('draws the preview of an embedded object, and an equation without one as text', async () => {
    const pres = new Presentation();
    const { shapes } = pres.slides[0];
    shapes.addOleObjectFrame(
      ...BOX,
      { data: Buffer.from('a,b'), name: 'data.csv' },
      { preview: png(4, 4, [255, 0, 0]) },
    );
    shapes.addEquation(latexToOmml('a+b'), 400, 0, 200, 50);
    const warnings = await expectColors(pres.slides[0], [[200, 150, RED]]);
    expect(warnings.map(({ code }) => code)).to.deep.equal(['APPROXIMATED']);
    expect((await textsOf(pres.slides[0])).map(([text]) => text)).to.deep.equal(['a+b']);
  });

  it('says that 3D is approximated', async () => {
    const warnings = [];
    await renderSvg(await slideWith(shapeXml(BOX, `${solid(RED)}<a:sp3d extrusionH="100000"/>`)), {
      ...BLOCKS,
      onWarning: ({ code }) => warnings.push(code),
    });
    expect(warnings).to.deep.equal(['APPROXIMATED']);
  });
});
