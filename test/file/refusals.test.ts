import { deflateRawSync } from 'node:zlib';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { writeZip } from '../../src/opc/zip.js';
import { packEntry } from '../../src/opc/zip-entry.js';
import { expectError, expectRejection } from '../support/assertions.js';
import { allowFindings } from '../support/hooks.js';
import { rawZip } from '../support/raw-zip.js';
import { sampleDeck } from '../support/sample-deck.js';
import { savedDeck } from '../support/saved-deck.js';

const SLIDE = 'ppt/slides/slide1.xml';

function compoundFile(stream) {
  const bytes = Buffer.alloc(1024);
  bytes.write('d0cf11e0a1b11ae1', 'hex');
  bytes.write(stream, 640, 'utf16le');
  bytes.set([stream.length * 2 + 2, 0, 2], 640 + 64);
  return bytes;
}

describe('files that cannot be read', () => {
  let entries;
  before(async () => (entries = [...(await savedDeck(sampleDeck())).files]));

  const without = (unwanted) => rawZip(entries.filter(([name]) => name !== unwanted));
  const edited = (part, change, overrides) =>
    rawZip(
      entries.map(([name, bytes]) => (name === part ? [name, change(bytes.toString()), overrides] : [name, bytes])),
    );
  const same = (text) => text;
  const typedAs = (type) =>
    edited('[Content_Types].xml', (text) => text.replace('presentationml.presentation.main', type));

  const REFUSED = [
    ['an empty file', 'NOT_A_PRESENTATION', /empty/, () => new Uint8Array()],
    ['a PDF', 'NOT_A_PRESENTATION', /PDF/, () => Buffer.from('%PDF-1.7')],
    ['a web page', 'NOT_A_PRESENTATION', /web page/, () => Buffer.from('\n<!DOCTYPE html><html>')],
    ['Base64 text', 'NOT_A_PRESENTATION', /Base64/, () => Buffer.from(rawZip(entries).toString('base64'))],
    ['an empty zip', 'NOT_A_PRESENTATION', /zip archive/, () => rawZip([])],
    [
      'a zip with a deck inside',
      'NOT_A_PRESENTATION',
      /extract/,
      () => rawZip([['deck.pptx', rawZip(entries)]], { stored: true }),
    ],
    [
      'a zipped folder',
      'NOT_A_PRESENTATION',
      /folder/,
      () => rawZip(entries.map(([name, bytes]) => [`deck/${name}`, bytes])),
    ],
    ['an OpenDocument file', 'NOT_A_PRESENTATION', /OpenDocument/, () => rawZip([['content.xml', '<a/>']])],
    ['a Word document', 'NOT_A_PRESENTATION', /Word/, () => typedAs('wordprocessingml.document.main')],
    ['a workbook', 'NOT_A_PRESENTATION', /Excel/, () => typedAs('spreadsheetml.sheet.main')],
    ['an old Word document', 'NOT_A_PRESENTATION', /\.doc/, () => compoundFile('WordDocument')],
    ['an old .ppt', 'LEGACY_FORMAT', /\.ppt\b.*save it as \.pptx/, () => compoundFile('PowerPoint Document')],
    ['a password-protected deck', 'ENCRYPTED', /password/, () => compoundFile('EncryptedPackage')],
    ['a password-protected zip', 'ENCRYPTED', /password/, () => edited(SLIDE, same, { flags: 1 })],
    ['a file that is cut short', 'CORRUPT_PACKAGE', /cut short/, () => rawZip(entries).subarray(0, 5000)],
    ['a deck with no content types', 'CORRUPT_PACKAGE', /Content_Types/, () => without('[Content_Types].xml')],
    ['a deck with no main part', 'CORRUPT_PACKAGE', /main part/, () => without('ppt/presentation.xml')],
    ['a deck with no relationships', 'CORRUPT_PACKAGE', /main part/, () => without('_rels/.rels')],
    ['two entries of one name', 'CORRUPT_PACKAGE', /two/, () => rawZip([...entries, [SLIDE, 'other']])],
    [
      'two entries that differ in case',
      'CORRUPT_PACKAGE',
      /two/,
      () => rawZip([...entries, [SLIDE.toUpperCase(), 'other']]),
    ],
    ['an unknown compression method', 'CORRUPT_PACKAGE', /method 12/, () => edited(SLIDE, same, { method: 12 })],
    [
      'a malformed main part',
      'MALFORMED_XML',
      /presentation\.xml, line 2, column/,
      () => edited('ppt/presentation.xml', (text) => text.slice(0, -5)),
    ],
  ];
  for (const [what, code, message, make] of REFUSED) {
    it(`refuses ${what} with ${code}`, async () => {
      await expectRejection(Presentation.open(make()), code, message);
    });
  }

  const bomb = deflateRawSync(Buffer.alloc(3_000_000, ' '));
  const BROKEN_SLIDES = [
    [
      'an unclosed element',
      'MALFORMED_XML',
      /slide1\.xml, line 2, column \d+/,
      () => edited(SLIDE, (text) => text.replace('</a:t>', '')),
    ],
    [
      'a DOCTYPE',
      'MALFORMED_XML',
      /DOCTYPE/,
      () => edited(SLIDE, (text) => text.replace('<p:sld', '<!DOCTYPE a [<!ENTITY e "e">]><p:sld')),
    ],
    ['bytes that are not UTF-8', 'MALFORMED_XML', /utf-8/, () => edited(SLIDE, (text) => Buffer.from(text, 'latin1'))],
    ['another root', 'CORRUPT_PACKAGE', /slide1\.xml/, () => edited(SLIDE, () => '<other/>')],
    ['a wrong CRC', 'CORRUPT_PACKAGE', /slide1\.xml.*CRC/, () => edited(SLIDE, same, { crc: 1 })],
    [
      'data that is not deflate',
      'CORRUPT_PACKAGE',
      /inflated/,
      () => edited(SLIDE, same, { data: Buffer.alloc(40, 0xff) }),
    ],
    ['a size that is too small', 'CORRUPT_PACKAGE', /size/, () => edited(SLIDE, same, { size: 10 })],
    ['no part', 'CORRUPT_PACKAGE', /./, () => without(SLIDE)],
    ['deep nesting', 'LIMIT_EXCEEDED', /256 deep/, () => edited(SLIDE, () => '<a>'.repeat(100_000))],
    [
      'a size over the limit',
      'LIMIT_EXCEEDED',
      /maxXmlPartBytes/,
      () => edited(SLIDE, same, { size: 3_000_000, data: bomb }),
    ],
    [
      'a size over the limit that the header hides',
      'LIMIT_EXCEEDED',
      /maxXmlPartBytes/,
      () => edited(SLIDE, same, { data: bomb }),
    ],
  ];
  for (const [what, code, message, make] of BROKEN_SLIDES) {
    it(`blocks only the slide that has ${what}, and saves it untouched`, async () => {
      const limits = { maxXmlPartBytes: 1_000_000 };
      const pres = allowFindings(await Presentation.open(make(), { limits }));
      const first = expectError(() => pres.slides[0].shapes, code, message);
      pres.slides[1].title.textFrame.text = 'Still works';
      const again = await Presentation.open(await pres.toBytes(), { limits });
      expect(again.slides[1].title.textFrame.text).to.equal('Still works');
      expect(expectError(() => again.slides[0].shapes, code).message).to.equal(first.message);
      expect(pres.validate().filter(({ severity }) => severity === 'error')).not.to.be.empty;
      pres.slides.removeAt(0);
      expect((await savedDeck(pres)).slideNames).to.have.length(1);
    });
  }

  it('holds a file to each limit', async () => {
    const open = (limits) => Presentation.open(rawZip(entries), { limits });
    await expectRejection(open({ maxEntries: entries.length - 1 }), 'LIMIT_EXCEEDED', /maxEntries/);
    await expectRejection(open({ maxTotalBytes: 10_000 }), 'LIMIT_EXCEEDED', /maxTotalBytes/);
    await expectRejection(open({ maxDepth: 3 }), 'LIMIT_EXCEEDED', /3 deep/);
    const pres = await open({ maxEntries: entries.length, maxPartBytes: 10 });
    expectError(() => pres.images[0].binaryData, 'LIMIT_EXCEEDED', /maxPartBytes/);
    for (const limits of [{ maxDepth: NaN }, { maxEntries: '5' }, { maxSlides: 5 }])
      await expectRejection(open(limits), 'INVALID_VALUE');
  });

  it('believes neither a zip64 size of terabytes nor the count in the end record', async () => {
    await expectRejection(
      Presentation.open(rawZip([['a', 'a', { size: 2 ** 40 }]], { zip64: true })),
      'LIMIT_EXCEEDED',
    );
    const bytes = rawZip(entries);
    bytes.fill(0, bytes.length - 14, bytes.length - 10);
    await expectRejection(Presentation.open(bytes, { limits: { maxEntries: 5 } }), 'LIMIT_EXCEEDED');
  });

  it('refuses to write more than a zip can hold', () => {
    const entry = packEntry('a', new Uint8Array(1 << 20), false);
    expectError(() => writeZip(Array(4096).fill(entry)), 'LIMIT_EXCEEDED', /too large/);
    expectError(
      () => writeZip(Array(65_535).fill(packEntry('a', new Uint8Array(), false))),
      'LIMIT_EXCEEDED',
      /too large/,
    );
  });

  it('ends when layouts and masters inherit in a circle', async () => {
    const bytes = edited('ppt/slideLayouts/_rels/slideLayout2.xml.rels', (text) =>
      text.replace('../slideMasters/slideMaster1', 'slideLayout2'),
    );
    const { title } = (await Presentation.open(bytes)).slides[1];
    expect(title.width).to.equal(0);
    expect(title.textFrame.paragraphs[0].portions[0].portionFormat.getEffective().fontHeight).to.equal(18);
  });
});
