import { expect } from 'chai';
import fc from 'fast-check';
import { pngChunk } from '../../examples/support/png.js';
import { readImageInfo } from '../../src/drawing/images/image-info.js';
import { Paragraph, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { bigEndian, bytesOf, jpeg, jpegSegment, littleEndian, png, svg, tiffHeader } from '../support/images.js';
import { savedDeck } from '../support/saved-deck.js';

const zeros = (count) => new Uint8Array(count);
const pngAt300Dpi = bytesOf(
  png().subarray(0, 33),
  pngChunk('pHYs', bytesOf(bigEndian(4, 11811, 11811), [1])),
  png().subarray(33),
);
const jfif = (unit, density) => jpegSegment(0xe0, 'JFIF\0', [1, 1, unit], bigEndian(2, density, density), [0, 0]);
const wmfHeader = bytesOf(littleEndian(2, 1, 9, 0x300), zeros(12));

/** Bytes, and then the content type, width, height, resolution and orientation that they have. */
const FILES = {
  PNG: [png(5, 7), 'png', 5, 7],
  'PNG with a resolution': [pngAt300Dpi, 'png', 4, 3, 300],
  JPEG: [jpeg({ width: 640, height: 480, segments: [jfif(0, 1)] }), 'jpeg', 640, 480],
  'JPEG in dots per centimetre': [jpeg({ segments: [jfif(2, 59)] }), 'jpeg', 4, 3, 150],
  'JPEG on its side': [jpeg({ orientation: 6 }), 'jpeg', 4, 3, 96, 6],
  'JPEG with padding and damaged EXIF': [
    jpeg({ segments: [[0xff, 0xff], jpegSegment(0xe1, 'Exif\0\0MM\0*\x7f\0\0\0')] }),
    'jpeg',
    4,
    3,
  ],
  MPO: [bytesOf(jpeg({ segments: [jpegSegment(0xe2, 'MPF\0')] }), jpeg({ width: 9 })), 'jpeg', 4, 3],
  GIF: [bytesOf('GIF89a', littleEndian(2, 12, 34), zeros(4)), 'gif', 12, 34],
  'BMP from the top down': [
    bytesOf('BM', zeros(12), littleEndian(4, 40, 8, -6), zeros(12), littleEndian(4, 2835, 2835)),
    'bmp',
    8,
    6,
    72,
  ],
  'BMP of OS/2': [bytesOf('BM', zeros(12), littleEndian(4, 12), littleEndian(2, 8, 6, 1, 24)), 'bmp', 8, 6],
  TIFF: [tiffHeader({ 256: 20, 257: 10, 274: 3, 282: 200, 283: 200 }), 'tiff', 20, 10, 200, 3],
  'TIFF of Intel order': [
    bytesOf('II*\0', littleEndian(4, 8), littleEndian(2, 2, 256, 4, 1, 0, 21, 0, 257, 3, 1, 0, 11, 0)),
    'tiff',
    21,
    11,
  ],
  WebP: [bytesOf('RIFF', zeros(4), 'WEBPVP8X', littleEndian(4, 10, 0), littleEndian(3, 99, 49)), 'webp', 100, 50],
  EMF: [
    bytesOf(littleEndian(4, 1, 88), zeros(16), littleEndian(4, 0, 0, 5080, 2540), ' EMF', zeros(44)),
    'x-emf',
    192,
    96,
  ],
  WMF: [
    bytesOf([0xd7, 0xcd, 0xc6, 0x9a], littleEndian(2, 0, -720, 0, 720, 720, 1440), zeros(6), wmfHeader),
    'x-wmf',
    96,
    48,
  ],
  'WMF with no placeable header': [
    bytesOf(wmfHeader, littleEndian(4, 5), littleEndian(2, 0x20c, 30, 60)),
    'x-wmf',
    60,
    30,
  ],
  SVG: [svg(), 'svg+xml', 40, 30],
  'SVG in inches, with a view box': [svg("stroke-width='9' width='2in' viewBox='0,0 4 1'"), 'svg+xml', 192, 48],
  'SVG in percent': [svg('width="100%" height="100%" viewBox="-5 -5 24 12"'), 'svg+xml', 24, 12],
  'SVG with no size': [svg(''), 'svg+xml', 300, 150],
  'SVG after a prolog': [
    bytesOf(
      '\xef\xbb\xbf<?xml version="1.0"?>\n<!-- <b> -->\n<!DOCTYPE svg [<!ENTITY e "<g>">]>',
      svg('width="7" height="8"'),
    ),
    'svg+xml',
    7,
    8,
  ],
  'SVG in UTF-16': [Buffer.from('\ufeff<svg width="3" height="2"/>', 'utf16le'), 'svg+xml', 3, 2],
};

const addPicture = (pres, image) => pres.slides[0].shapes.addPictureFrame('rect', 0, 0, 40, 30, image);
const mediaOf = (deck) => deck.names.filter((name) => name.startsWith('ppt/media/')).sort();

/** The bytes that an attribute of the first slide leads to. */
function bytesAt(deck, xpath) {
  const id = deck.slide().value(xpath);
  return new Uint8Array(deck.files.get(deck.relationships(deck.slideNames[0]).find((it) => it.id === id).part));
}

describe('recognising images', () => {
  it('reads every format by its content, when added and when opened', async () => {
    const pres = new Presentation();
    for (const [bytes] of Object.values(FILES)) addPicture(pres, pres.images.addImage(bytes));
    const deck = await savedDeck(pres);
    for (const { images } of [pres, await Presentation.open(deck.bytes)]) {
      Object.entries(FILES).forEach(([name, [bytes, type, width, height, dpi = 96, orientation = 1]], index) => {
        const image = images[index];
        expect(image, name).to.include({
          contentType: `image/${type}`,
          width,
          height,
          dpiX: dpi,
          dpiY: dpi,
          orientation,
        });
        expect(deck.contentType(image.part.name), name).to.equal(`image/${type}`);
        expect(image.binaryData, name).to.eql(new Uint8Array(bytes));
      });
    }
  });

  it('refuses what is no image', async () => {
    const pres = new Presentation();
    const texts = [
      '',
      'BMW is a make of car, and not a bitmap of any kind at all.',
      '<html><svg/></html>',
      '<svgs/>',
      '%PDF-1.7',
      'a <svg/>',
    ];
    const sources = [
      ...texts.map((text) => bytesOf(text)),
      png().subarray(0, 20),
      jpeg().subarray(0, 8),
      png(0, 0),
      'logo.png',
      undefined,
      null,
      [1],
    ];
    await expectUnchanged(pres, () => {
      for (const source of sources) expectError(() => pres.images.addImage(source), 'INVALID_VALUE');
      expectError(() => pres.images.addImage(png(), png()), 'INVALID_VALUE', /only an SVG/);
      expectError(() => pres.images.addImage(svg(), svg()), 'INVALID_VALUE');
      expectError(() => pres.images.addImage(svg(), bytesOf('text')), 'INVALID_VALUE');
    });
    expect(pres.images.length).to.equal(0);
  });

  it('gives a sound size or none for damaged headers', () => {
    const file = fc.constantFrom(...Object.values(FILES).map(([bytes]) => bytes));
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 4 });
    const isSound = (bytes, edits, length) => {
      const damaged = new Uint8Array(bytes).slice(0, length);
      for (const [at, byte] of edits) damaged[at % damaged.length] = byte;
      const info = readImageInfo(damaged);
      return !info || [info.width, info.height, info.dpiX, info.dpiY].every((it) => Number.isInteger(it) && it > 0);
    };
    fc.assert(fc.property(file, damage, fc.nat(200), isSound), { numRuns: 1000, seed: 1 });
  });

  it('takes linear time on long runs of repeated structure', () => {
    const repeated = (text) => text.repeat(400_000 / text.length);
    const files = [
      bytesOf('\xff\xd8', repeated('\xff')),
      bytesOf('\xff\xd8', repeated('\xff\xe2\0\0')),
      bytesOf('\xff\xd8', repeated('\xff\xe1\0\x08Exif\0\0')),
      bytesOf('icns', repeated('\0')),
      ...['<!--', '<!"', '<?', '<!a>', ' '].map((text) => bytesOf(repeated(text))),
    ];
    for (const bytes of files) expect(readImageInfo(bytes)).to.equal(undefined);
    for (const start of [png().subarray(0, 33), wmfHeader])
      expect(readImageInfo(bytesOf(start, repeated('\0')))).to.exist;
    for (const text of [' ', ' a="', 'a']) expect(readImageInfo(bytesOf('<svg ', repeated(text)))).to.exist;
  });
});

describe('storing images', () => {
  it('stores the same bytes once, in any container and after opening', async () => {
    const pres = new Presentation();
    const image = pres.images.addImage(png());
    const padded = bytesOf('xx', png());
    for (const source of [png().buffer, Buffer.from(png()), padded.subarray(2), image]) {
      expect(pres.images.addImage(source)).to.equal(image);
    }
    addPicture(pres, image);
    const opened = await reopened(pres);
    expect(opened.images.addImage(png())).to.equal(opened.images[0]);
    addPicture(opened, opened.images[0]);
    expect(mediaOf(await savedDeck(opened))).to.eql(['ppt/media/image1.png']);
  });

  it("is not changed by later writes to the caller's bytes", () => {
    const bytes = png();
    const image = new Presentation().images.addImage(bytes);
    bytes.fill(0);
    image.binaryData.fill(0);
    expect(image.binaryData).to.eql(png());
  });

  it('saves only the images that are shown', async () => {
    const pres = new Presentation();
    const { picture } = addPicture(pres, pres.images.addImage(png())).pictureFormat;
    pres.images.addImage(png(9, 9));
    picture.image = pres.images.addImage(jpeg());
    expect(mediaOf(await savedDeck(pres))).to.eql(['ppt/media/image1.jpeg']);
    picture.image = pres.images[0];
    expect(bytesAt(await savedDeck(pres), '//a:blip/@r:embed')).to.eql(png());
  });

  it('refuses an image of another deck until it is added', async () => {
    const { pres, shape } = deckWithRectangle();
    const foreign = new Presentation().images.addImage(svg(), png());
    const { picture } = shape.fillFormat.pictureFillFormat;
    await expectUnchanged(pres, () => {
      expectError(() => (picture.image = foreign), 'INVALID_VALUE', /this deck/);
      expectError(() => (picture.image = png()), 'INVALID_VALUE', /addImage/);
    });
    picture.image = pres.images.addImage(foreign);
    expect(mediaOf(await savedDeck(pres))).to.eql(['ppt/media/image1.png', 'ppt/media/image1.svg']);
  });

  it('links to an image without storing it', async () => {
    const { pres, shape } = deckWithRectangle();
    const { picture } = shape.fillFormat.pictureFillFormat;
    expectError(() => (picture.linkPathLong = ''), 'INVALID_VALUE');
    picture.linkPathLong = 'old.png';
    picture.linkPathLong = 'https://example.com/a.png?b&c';
    const deck = await savedDeck(pres);
    const links = deck.relationships(deck.slideNames[0]).filter(({ external }) => external);
    expect(links.map(({ id, target }) => [id, target])).to.eql([
      [deck.slide().value('//@r:link'), picture.linkPathLong],
    ]);
    picture.image = pres.images.addImage(png());
    expect(picture.linkPathLong).to.equal(undefined);
  });

  it('can be given to text before that is in a deck', async () => {
    const { pres, shape } = deckWithRectangle();
    const paragraph = new Paragraph();
    paragraph.paragraphFormat.bullet.picture.image = pres.images.addImage(png());
    expect(paragraph.paragraphFormat.bullet.picture.image).to.equal(pres.images[0]);
    shape.textFrame.paragraphs.add(paragraph);
    expect(bytesAt(await savedDeck(pres), '//a:buBlip/a:blip/@r:embed')).to.eql(png());
  });
});

describe('SVG and replacing', () => {
  async function openedWith(...sources) {
    const pres = new Presentation();
    const image = pres.images.addImage(...sources);
    addPicture(pres, image);
    addPicture(pres, image);
    const opened = await reopened(pres);
    return { pres: opened, picture: opened.slides[0].shapes[0].pictureFormat.picture };
  }

  it('writes an SVG beside its fallback, and finds both again', async () => {
    const { pres, picture } = await openedWith(svg(), png());
    const deck = await savedDeck(pres);
    expect(bytesAt(deck, '//a:blip/@r:embed')).to.eql(png());
    expect(bytesAt(deck, '//a:ext[@uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"]/asvg:svgBlip/@r:embed')).to.eql(svg());
    expect(picture.image.binaryData).to.eql(svg());
    expect(picture.image.fallback.binaryData).to.eql(png());
  });

  it('drops the SVG of a picture that gets another image', async () => {
    const { pres, picture } = await openedWith(svg(), png());
    picture.image = pres.images.addImage(jpeg());
    const slide = (await savedDeck(pres)).slide();
    expect([1, 2].map((index) => slide.count(`//p:pic[${index}]//a:blip/a:extLst`))).to.eql([0, 1]);
  });

  const REPLACEMENTS = [
    ['a PNG by a PNG', [png()], [png(8, 8)], ['image1.png']],
    ['a PNG by a JPEG', [png()], [jpeg({ width: 8 })], ['image1.jpeg']],
    ['an SVG by a JPEG', [svg(), png()], [jpeg({ width: 8 })], ['image1.jpeg']],
    ['an SVG by an SVG', [svg(), png()], [svg('width="8"'), jpeg()], ['image1.jpeg', 'image1.svg']],
    ['a PNG by an SVG', [png()], [svg('width="8"'), jpeg()], ['image1.jpeg', 'image1.svg']],
    ['a PNG by an SVG with no fallback', [png()], [svg('width="8"')], ['image1.svg']],
  ];
  for (const [name, before, after, media] of REPLACEMENTS) {
    it(`replaces ${name} wherever it is shown`, async () => {
      const { pres, picture } = await openedWith(...before);
      const { image } = picture;
      const index = pres.images.indexOf(image);
      image.replaceImage(...after);
      expect([image.width, pres.images.indexOf(image)]).to.eql([8, index]);
      expect(picture.image).to.equal(image);
      expect(pres.images.addImage(after[0])).to.equal(image);
      expect(pres.images.addImage(before[0])).not.to.equal(image);

      const deck = await savedDeck(pres);
      expect(mediaOf(deck)).to.eql(media.map((file) => `ppt/media/${file}`));
      const isSvg = media.includes('image1.svg');
      expect(deck.slide().count('//asvg:svgBlip')).to.equal(isSvg ? 2 : 0);
      expect(bytesAt(deck, `//p:pic[2]//${isSvg ? 'asvg:svgBlip' : 'a:blip'}/@r:embed`)).to.eql(after[0]);
    });
  }

  it('drops an SVG that would hide its replaced fallback', async () => {
    const { pres, picture } = await openedWith(svg(), png());
    picture.image.fallback.replaceImage(png(8, 8));
    expect(mediaOf(await savedDeck(pres))).to.eql(['ppt/media/image1.png']);
  });

  it('changes nothing when the replacement is no image', async () => {
    const { pres, picture } = await openedWith(png());
    await expectUnchanged(pres, () => expectError(() => picture.image.replaceImage(bytesOf('text')), 'INVALID_VALUE'));
  });
});
