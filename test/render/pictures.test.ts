import { expect } from 'chai';
import { makePng } from '../../examples/support/png.js';
import { Presentation } from '../../src/index.js';
import { addSvgFallbacks, rasterizeSvg } from '../../src/render/index.js';
import { expectRejection, expectUnchanged } from '../support/assertions.js';
import { bytesOf, jpegSegment, littleEndian, png } from '../support/images.js';
import { savedDeck } from '../support/saved-deck.js';
import { BLOCKS, BLUE, decoded, expectColors, GREEN, NEUTRAL, RED, WHITE } from './support.js';

const shorts = (...numbers) => littleEndian(2, ...numbers);
const longs = (...numbers) => littleEndian(4, ...numbers);
const HALVES = makePng(40, 40, (x) => (x < 20 ? [255, 0, 0] : [0, 0, 255]));
const SVG = Buffer.from(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="20" height="20" fill="red"/></svg>',
);

/** A slide with a picture of 200 points square at the origin, whose file holds `bytes`. */
function slideWithPicture(bytes) {
  const pres = new Presentation();
  const picture = pres.slides[0].shapes.addPicture(pres.images.addImage(bytes), 0, 0, 200, 200);
  return { pres, slide: pres.slides[0], blipFill: picture.xml.blipFill };
}

function emf() {
  const record = (type, ...fields) => [...longs(type, 8 + 4 * fields.length), ...longs(...fields)];
  const header = record(
    1,
    0,
    0,
    100,
    100,
    0,
    0,
    10_000,
    10_000,
    0x464d4520,
    0x10000,
    0,
    0,
    0,
    0,
    0,
    0,
    100,
    100,
    100,
    100,
  );
  const bitmap = [40, 1, 1, 0x180001, 0, 0, 0, 0, 0, 0, 0xff];
  const copy = record(81, 0, 0, 0, 0, 50, 0, 0, 0, 1, 1, 80, 40, 120, 4, 0, 0xcc0020, 50, 50, ...bitmap);
  return bytesOf(
    header,
    record(39, 1, 0, 0xff, 0),
    record(37, 1),
    record(43, 0, 0, 50, 100),
    copy,
    record(14, 0, 0, 0),
  );
}

function wmf() {
  const record = (type, ...fields) => [...longs(3 + fields.length), ...shorts(type, ...fields)];
  const headers = [...longs(0x9ac6cdd7), ...shorts(0, 0, 0, 100, 100, 96, 0, 0, 0, 1, 9, 0x300, 0, 0, 1, 0, 0, 0)];
  return bytesOf(
    headers,
    record(0x2fc, 0, 0xff, 0, 0),
    record(0x12d, 0),
    record(0x324, 4, 0, 0, 50, 0, 50, 100, 0, 100),
    record(0),
  );
}

describe('drawing pictures', () => {
  // prettier-ignore
  const cases = {
    'a crop': [(fill) => (fill.srcRect = { l: 60_000 }), [[10, 100, BLUE], [190, 100, BLUE], [210, 100, WHITE]]],
    'transparency': [({ blip }) => blip.add('alphaModFix', { amt: 50_000 }), [[50, 100, 'FF8080']]],
    'greyscale': [({ blip }) => blip.add('grayscl', {}), [[50, 100, '4C4C4C']]],
    'a changed colour': [({ blip }) => blip.add('clrChange', { clrFrom: { srgbClr: { val: RED } }, clrTo: { srgbClr: { val: GREEN } } }), [[50, 100, GREEN], [150, 100, BLUE]]],
    'mirrored tiles': [(fill) => (fill.tile = { flip: 'x' }), [[6, 100, RED], [36, 100, BLUE], [54, 100, RED]]],
  };
  for (const [name, [change, colors]] of Object.entries(cases)) {
    it(`draws ${name}`, async () => {
      const { slide, blipFill } = slideWithPicture(HALVES);
      change(blipFill);
      expect(await expectColors(slide, colors)).to.deep.equal([]);
    });
  }

  it('draws a BMP file', async () => {
    const bytes = bytesOf('BM', longs(62, 0, 54, 40, 1, 2, 0x180001, 0, 8, 0, 0, 0, 0), longs(0xff, 0xff0000));
    await expectColors(slideWithPicture(bytes).slide, [
      [100, 10, RED],
      [100, 190, BLUE],
    ]);
  });

  it('draws an SVG picture, not its fallback', async () => {
    const { pres, slide } = slideWithPicture(SVG);
    slide.shapes.addPicture(pres.images.addImage(SVG, png()), 200, 0, 200, 200);
    await expectColors(slide, [
      [50, 100, RED],
      [250, 100, RED],
      [350, 100, WHITE],
    ]);
  });

  it('draws metafiles, and says that they are approximate', async () => {
    const warnings = [
      ...(await expectColors(slideWithPicture(emf()).slide, [
        [50, 100, RED],
        [150, 50, BLUE],
        [150, 150, WHITE],
      ])),
      ...(await expectColors(slideWithPicture(wmf()).slide, [
        [50, 100, RED],
        [150, 100, WHITE],
      ])),
    ];
    expect(warnings.map(({ code }) => code)).to.deep.equal(['APPROXIMATED', 'APPROXIMATED']);
  });

  it('puts a neutral box in place of what the rasteriser would silently leave out', async () => {
    const cmyk = bytesOf([0xff, 0xd8], jpegSegment(0xc0, [8, 0, 4, 0, 4, 4]));
    for (const bytes of [Buffer.from(png(9, 9)).fill(0xff, 45, 50), cmyk]) {
      const [warning] = await expectColors(slideWithPicture(bytes).slide, [[100, 100, NEUTRAL]], 96);
      expect(warning.code).to.equal('NOT_DRAWN');
    }
  });

  it('puts a neutral box in place of a picture that claims billions of pixels', async () => {
    const huge = Buffer.from(png()).fill(Buffer.from([0, 1, 0, 0]), 16, 24);
    const [warning] = await expectColors(slideWithPicture(huge).slide, [[100, 100, NEUTRAL]]);
    expect(warning.code).to.equal('NOT_DRAWN');
  });
});

describe('fallbacks for SVG pictures', () => {
  it('makes one for each SVG that has none, and saves it', async () => {
    const { pres } = slideWithPicture(SVG);
    expect(await addSvgFallbacks(pres, BLOCKS)).to.equal(1);
    const saved = await savedDeck(pres);
    const id = saved.slide(0).value('//a:blip/@r:embed');
    const { part } = saved.relationships(saved.slideNames[0]).find((relationship) => relationship.id === id);
    const picture = decoded(saved.files.get(part));
    expect([picture.width, picture.height, picture.at(9, 9), picture.at(500, 9)[3]]).to.deep.equal([
      512,
      256,
      [255, 0, 0, 255],
      0,
    ]);
    await expectUnchanged(pres, async () => expect(await addSvgFallbacks(pres)).to.equal(0));
  });

  it('refuses what is not SVG, and sizes that cannot be held', async () => {
    await expectRejection(rasterizeSvg(png()), 'INVALID_VALUE', /SVG/);
    await expectRejection(rasterizeSvg(SVG, { width: 100_000 }), 'LIMIT_EXCEEDED');
  });
});
