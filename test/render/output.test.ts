import { inflateSync } from 'node:zlib';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { renderHtml, renderPdf, renderPng, renderSvg } from '../../src/render/index.js';
import { loadPeer } from '../../src/render/output/peers.js';
import { expectRejection, expectUnchanged } from '../support/assertions.js';
import { png } from '../support/images.js';
import { BLOCKS, decoded, findIn } from './support.js';

/** Three slides: one with linked text, a shadow and a picture, a hidden one, and the one that the link leads to. */
function sampleDeck() {
  const pres = new Presentation();
  const [, hidden, last] = [0, 1, 2].map(
    (index) => pres.slides[index] ?? pres.slides.addEmptySlide(pres.layoutSlides[1]),
  );
  hidden.hidden = true;
  const { shapes } = pres.slides[0];
  shapes.addTextBox('Hi', 0, 0, 200, 50).textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick = last;
  shapes.addAutoShape('rect', 0, 100, 50, 50).effectFormat.enableOuterShadowEffect();
  for (const slide of [pres.slides[0], last]) slide.shapes.addPicture(pres.images.addImage(png()), 300, 0);
  return pres;
}

/** The text of a PDF file, with its streams inflated. */
function unpacked(pdf) {
  return Buffer.from(pdf)
    .toString('latin1')
    .replace(/stream\n([^]*?)\nendstream/g, (_, data) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'));
}

describe('the output formats', () => {
  it('sizes pictures by width, height or both', async () => {
    const [slide] = new Presentation().slides;
    for (const [options, size] of [
      [{}, [1280, 720]],
      [{ height: 90 }, [160, 90]],
      [{ width: 160, height: 900 }, [160, 90]],
    ]) {
      const { width, height } = decoded(await renderPng(slide, options));
      expect([width, height]).to.deep.equal(size);
      expect(
        findIn(await renderSvg(slide, options), '/s:svg/@width | /s:svg/@height').map((it) => Number(it.value())),
      ).to.deep.equal(size);
    }
  });

  it('can draw letters as outlines, under text that can still be found', async () => {
    const svg = await renderSvg(sampleDeck().slides[0], { ...BLOCKS, textAsOutlines: true });
    expect(findIn(svg, '//s:text[@fill-opacity="0"][preceding-sibling::s:path]').map((it) => it.text())).to.deep.equal([
      'Hi',
    ]);
  });

  it("puts a shape's link over the shape, where it can be clicked", async () => {
    const [slide] = new Presentation().slides;
    slide.shapes.addAutoShape('rect', 0, 0, 50, 50).hyperlinkClick = 'https://example.com/';
    expect(
      findIn(await renderSvg(slide), '/s:svg/*')
        .at(-1)
        .name(),
    ).to.equal('a');
  });

  it('writes a PDF with text, links and the slides that are shown', async () => {
    const pdf = unpacked(await renderPdf(sampleDeck(), { ...BLOCKS, title: 'Review' }));
    expect(pdf.match(/\/MediaBox \[0 0 960 540\]/g)).to.have.length(2);
    expect(pdf, 'the map from glyphs to text').to.include('<0048> <0069>');
    expect(pdf)
      .to.match(/\/S \/GoTo\s+\/D \(slide-3\)/)
      .and.include('(Review)');
    expect(pdf.match(/\/ColorSpace \/DeviceRGB/g), 'the shadow, and the picture once').to.have.length(2);
  });

  it('writes a PDF where there is no font, and where a picture is damaged', async () => {
    const pres = sampleDeck();
    const damaged = Buffer.from(png(9, 9)).fill(6, 25, 26).fill(0xff, 45, 55);
    pres.slides[0].shapes.addPicture(pres.images.addImage(damaged), 400, 0);
    expect(unpacked(await renderPdf(pres, { systemFonts: false }))).to.include('/BaseFont /Helvetica');
  });

  it('writes one page with the chosen slides, which share their pictures', async () => {
    const idsIn = (html) => html.match(/(?<=<section id=")[^"]+/g);
    const html = await renderHtml(sampleDeck(), BLOCKS);
    expect(idsIn(html)).to.deep.equal(['slide-1', 'slide-3']);
    expect(html).to.include('href="#slide-3"');
    expect(html.match(/data:image\/png/g)).to.have.length(1);
    expect(idsIn(await renderHtml(sampleDeck(), { ...BLOCKS, includeHidden: true }))).to.have.length(3);
    expect(idsIn(await renderHtml(sampleDeck(), { ...BLOCKS, slides: [1, 0] }))).to.deep.equal(['slide-2', 'slide-1']);
  });

  it('changes nothing, and gives the same bytes each time', async () => {
    const pres = sampleDeck();
    const all = async () => [
      await renderHtml(pres, BLOCKS),
      await renderPng(pres.slides[0], { ...BLOCKS, width: 96 }),
      await renderPdf(pres, BLOCKS),
    ];
    await expectUnchanged(pres, async () => expect((await all()).slice(0, 2)).to.deep.equal((await all()).slice(0, 2)));
  });

  it('rejects with the error of a listener that throws', async () => {
    const error = new Error('No substitutes, please.');
    const onWarning = () => {
      throw error;
    };
    expect(
      await renderSvg(sampleDeck().slides[0], { systemFonts: false, onWarning }).catch((caught) => caught),
    ).to.equal(error);
  });

  it('says how to install a missing package', async () => {
    await expectRejection(
      loadPeer('./absent-package.js', 'PNG output'),
      'INVALID_OPERATION',
      /npm install \.\/absent-package/,
    );
  });

  it('refuses bad input', async () => {
    const pres = sampleDeck();
    const [slide, removed] = pres.slides;
    removed.remove();
    const bad = [
      null,
      { width: 0 },
      { width: NaN },
      { height: '9' },
      { fonts: 'a.ttf' },
      { fonts: [png()] },
      { fonts: [7] },
      { systemFonts: 1 },
      { onWarning: 1 },
      { textAsOutlines: 1 },
      { fontSubstitutes: { a: 1 } },
    ];
    for (const options of bad) await expectRejection(renderSvg(slide, options), 'INVALID_VALUE');
    await expectRejection(renderSvg(pres), 'INVALID_VALUE', /slide/);
    await expectRejection(renderSvg(removed), 'INVALID_OPERATION', /removed/);
    await expectRejection(renderPng(slide, { width: 1e6 }), 'LIMIT_EXCEEDED');
    await expectRejection(renderPdf(slide), 'INVALID_VALUE', /presentation/);
    await expectRejection(renderPdf(pres, { slides: [5] }), 'INVALID_VALUE', /0 to 1/);
    await expectRejection(renderPdf(pres, { slides: [] }), 'INVALID_OPERATION');
  });
});
