import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { rasterizeSvg, renderHtml, renderPdf, renderPng, renderSvg } from '../../src/render/index.js';
import { png } from '../support/images.js';
import { scratchFolder } from '../support/judges.js';
import {
  BLOCKS,
  decoded,
  expectColors,
  findIn,
  groupXml,
  NEUTRAL,
  paragraph,
  RED,
  run,
  shapeXml,
  slideWith,
  solid,
  textXml,
  WHITE,
} from './support.js';

const svgFile = (content, attributes = '') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" width="20" height="20" ${attributes}>${content}</svg>`,
  );
const BLACK = '<a:srgbClr val="000000"/>';
const SHADOW =
  '<a:effectLst><a:outerShdw blurRad="50800" dist="38100"><a:srgbClr val="000000"/></a:outerShdw></a:effectLst>';

describe('what a deck cannot put into the output', () => {
  it('keeps text, font names and the title as text', async () => {
    const pres = new Presentation();
    const attack = `"'><script>alert(1)</script>`;
    const { textFrame } = pres.slides[0].shapes.addTextBox(attack, 0, 0, 900, 100);
    textFrame.paragraphs[0].portions[0].portionFormat.latinFont = attack;
    pres.documentProperties.title = attack;
    const svg = await renderSvg(pres.slides[0], BLOCKS);
    expect(findIn(svg, '//s:text').map((element) => element.text())).to.deep.equal([attack]);
    expect(await renderHtml(pres, BLOCKS)).not.to.include('<script');
  });

  it('keeps only links that navigate', async () => {
    const pres = new Presentation();
    for (const url of [
      'https://example.com/a?b="c"',
      'javascript:alert(1)',
      ' JaVa\tScript:alert(1)',
      'data:text/html,x',
      'file:///deck.pptx',
    ]) {
      pres.slides[0].shapes.addAutoShape('rect', 0, 0, 100, 100).hyperlinkClick = url;
    }
    const targets = findIn(await renderSvg(pres.slides[0]), '//s:a/@href').map((href) => href.value());
    expect(targets).to.deep.equal(['https://example.com/a?b=%22c%22']);
    expect(
      Buffer.from(await renderPdf(pres))
        .toString('latin1')
        .match(/\/URI \(/g),
    ).to.have.length(1);
  });

  it('strips script and references from an SVG picture', async () => {
    const pres = new Presentation();
    const content = [
      '<script>alert(1)</script><foreignObject><p>x</p></foreignObject><set attributeName="href" to="javascript:alert(1)"/>',
      '<style>@import "other.css"; .a { fill: red; stroke: u\\72l(other.svg) }</style><image x:href="other.png"/><use href="other.svg#a"/>',
      '<a href="javascript:alert(1)"><rect class="a" width="5" height="5" onclick="alert(1)" filter="url(other.svg#f)"/></a>',
    ];
    pres.slides[0].shapes.addPicture(
      pres.images.addImage(svgFile(content.join(''), 'onload="alert(1)"')),
      0,
      0,
      100,
      100,
    );
    const [href] = findIn(await renderSvg(pres.slides[0]), '//s:image/@href');
    const embedded = Buffer.from(href.value().split(',')[1], 'base64').toString();
    expect(embedded).not.to.match(/alert|other\.|foreignObject/);
    expect(embedded).to.include('fill: red');
    expect(findIn(embedded, '//s:rect[@class="a"]')).to.have.length(1);
  });

  it('reads no local file that a picture names', async () => {
    const path = join(scratchFolder(), 'private.png');
    writeFileSync(path, png());
    const picture = decoded(
      await rasterizeSvg(svgFile(`<image width="20" height="20" x:href="${path}"/>`), { width: 20 }),
    );
    expect(picture.at(10, 10)[3]).to.equal(0);

    const pres = new Presentation();
    const linked = pres.slides[0].shapes.addPicture(pres.images.addImage(png()), 0, 0, 100, 100).pictureFormat.picture;
    Object.assign(linked, { linkPathLong: path, image: undefined });
    const [warning] = await expectColors(pres.slides[0], [[50, 50, NEUTRAL]]);
    expect(warning.message).to.match(/linked/);
  });
});

describe('hostile sizes', () => {
  it('survives an SVG picture on which the rasteriser aborts', async () => {
    const pres = new Presentation();
    const far = '<g opacity=".5"><rect x="5000" width="9" height="9"/><rect x="5000" width="5" height="5"/></g>';
    pres.slides[0].shapes.addPicture(pres.images.addImage(svgFile(far), png(4, 4, [255, 0, 0])), 0, 0, 100, 100);
    await expectColors(pres.slides[0], [[150, 50, WHITE]]);
  });

  it('draws shapes that are huge, far away or flat', async () => {
    const pattern = '<a:pattFill prst="pct50"><a:fgClr><a:srgbClr val="FFFFFF"/></a:fgClr></a:pattFill>';
    const dotted = `<a:ln w="1">${solid(WHITE)}<a:prstDash val="sysDot"/></a:ln>`;
    const huge = shapeXml([-1e9, -1e9, 2e9, 2e9], pattern + dotted + SHADOW.replace('50800', '27273042316900'));
    const others = [
      [90_000, 0, 9, 9],
      [0, -90_000, 9, 9],
      [300, 300, 0, 0],
      [0, 0, 100, 100],
    ].map((box) => shapeXml(box, solid(RED) + SHADOW));
    const slide = await slideWith(groupXml([0, 0, 9, 9], [0, 0, 9, 9], huge + others.join(''), { look: SHADOW }));
    await expectColors(slide, [[50, 50, RED]], 120);
    slide.presentation.xml.sldSz = { cx: 914_400, cy: 914_400 };
    expect((await renderPdf(slide.presentation, BLOCKS)).length).to.be.below(1e6);
  });

  it('gives up on effects that multiply through nested groups', async () => {
    let xml = shapeXml([0, 0, 100, 100], solid(RED));
    for (let depth = 0; depth < 60; depth++) xml = groupXml([0, 0, 100, 100], [0, 0, 100, 100], xml, { look: SHADOW });
    const warnings = await expectColors(await slideWith(xml), [[900, 500, WHITE]], 120);
    expect(warnings.map(({ message }) => message).join()).to.match(/deeply nested/);
  });

  it('has a budget for a slide, and a box for each shape beyond it', async () => {
    const effects = `<a:effectLst><a:glow rad="9">${BLACK}</a:glow><a:innerShdw>${BLACK}</a:innerShdw><a:outerShdw>${BLACK}</a:outerShdw><a:reflection/></a:effectLst>`;
    let xml = shapeXml([0, 0, 100, 100], solid(RED) + effects, { preset: 'star32' }).repeat(9);
    for (let depth = 0; depth < 3; depth++) xml = groupXml([0, 0, 100, 100], [0, 0, 100, 100], xml, { look: effects });
    const [warning] = await expectColors(await slideWith(xml), [[50, 50, NEUTRAL]], 120);
    expect(warning.message).to.match(/too complex/);
  });

  it('draws nested layers at any distance and in any picture, however small', async () => {
    const shape = (x, size) =>
      shapeXml([x, x, size, size], `${solid(RED)}<a:ln cmpd="dbl">${solid(RED)}</a:ln>${SHADOW}`);
    const slide = await slideWith(
      [shape(500, 9), shape(-2e9, 2e9 + 50), shape(-2e7, 3e7), shape(-3000, 3500)].join(''),
    );
    for (const width of [1, 3, 40]) expect(decoded(await renderPng(slide, { width })).width).to.equal(width);
  });

  it('cuts off endless text', async () => {
    const slide = await slideWith(textXml(paragraph(run('a'.repeat(2_000_000))), { box: [0, 0, 0, 0] }));
    const [warning] = await expectColors(slide, [[900, 500, WHITE]], 120);
    expect(warning.message).to.match(/left out/);
  });
});
