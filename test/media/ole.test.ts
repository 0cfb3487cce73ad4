import { expect } from 'chai';
import { OleObjectFrame, Presentation } from '../../src/index.js';
import { unwrapFile, wrapFile } from '../../src/media/ole-package.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { bytesOf, png } from '../support/images.js';
import { alteredDeck, savedDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

const WORKBOOK = { name: 'Budget.xlsx', data: bytesOf('PK\x03\x04 a workbook') };
const NOTES = { name: 'Møde 会议.txt', data: bytesOf('Plain text') };
const patterned = (length) => new Uint8Array(Buffer.alloc(length, 'the pattern is 29 bytes long.'));

function deckWith(file, options) {
  const pres = new Presentation();
  return { pres, frame: pres.slides[0].shapes.addOleObjectFrame(10, 10, 100, 80, file, options) };
}

describe('OLE objects', () => {
  it('embeds an Office document as it is, with its preview', async () => {
    const deck = await savedDeck(deckWith(WORKBOOK, { preview: png() }).pres);
    const [part] = deck.related(deck.slideNames[0], 'package');
    expect(new Uint8Array(deck.files.get(part))).to.eql(WORKBOOK.data);
    expect(deck.contentType(part)).to.match(/spreadsheetml\.sheet$/);
    expect(deck.slide().attributes('//p:oleObj[p:embed][p:pic]'))
      .to.include({ progId: 'Excel.Sheet.12', imgW: '1270000' })
      .and.not.have.property('showAsIcon');
    const [frame] = (await Presentation.open(deck.bytes)).slides[0].shapes;
    expect(frame).to.be.instanceOf(OleObjectFrame).and.include({ kind: 'ole', linkPathLong: undefined });
    expect([frame.extractFile(), frame.preview.binaryData]).to.eql([WORKBOOK, png()]);
  });

  it('wraps any other file as a Package, shown as an icon', async () => {
    const deck = await savedDeck(deckWith(NOTES).pres);
    const stored = deck.files.get(deck.related(deck.slideNames[0], 'oleObject')[0]);
    expect(stored.toString('hex', 0, 8)).to.equal('d0cf11e0a1b11ae1');
    for (const piece of [Buffer.from('\x01Ole10Native', 'utf16le'), Buffer.from(NOTES.name, 'utf16le'), NOTES.data])
      expect(stored.includes(piece)).to.equal(true);
    expect(deck.slide().attributes('//p:oleObj')).to.include({ progId: 'Package', showAsIcon: '1' });
    expect((await Presentation.open(deck.bytes)).slides[0].shapes[0].extractFile()).to.eql(NOTES);
  });

  it('unwraps what it wrapped, at every size where the container changes form', () => {
    for (const length of [0, 4000, 4015, 4016, 4017, 4018, 4019, 4096, 65_000, 7_200_000, 16_000_000]) {
      const data = patterned(length);
      expect(Buffer.compare(unwrapFile(wrapFile({ name: 'a.bin', data })).data, data), String(length)).to.equal(0);
    }
  });

  it('gives a damaged wrapper back as it is stored', () => {
    const whole = wrapFile({ name: 'a.bin', data: patterned(5000) });
    const looped = whole.slice().fill(0, whole.length - 512);
    const { frame, pres } = deckWith(NOTES);
    for (const bytes of [whole.subarray(0, 600), whole.subarray(0, -512), looped, whole.slice().fill(0, 44, 512)]) {
      pres.package.getPart('/ppt/embeddings/oleObject1.bin').bytes = bytes;
      expect(frame.extractFile()).to.eql({ name: 'oleObject1.bin', data: bytes });
    }
  });

  it('gives a name from the file no folder', () => {
    const { frame, pres } = deckWith(NOTES);
    pres.package.getPart('/ppt/embeddings/oleObject1.bin').bytes = wrapFile({ ...NOTES, name: 'C:\\Old/../notes.txt' });
    expect(frame.extractFile().name).to.equal('notes.txt');
  });

  it('replaces the file, its type and the preview in every branch', async () => {
    const twice = (xml) =>
      xml.replace(
        /<p:oleObj([^>]*)>.*<\/p:oleObj>/,
        (whole, attributes) =>
          `<mc:AlternateContent xmlns:mc="${NAMESPACES.mc}"><mc:Choice xmlns:v="urn:schemas-microsoft-com:vml" Requires="v"><p:oleObj spid="_x0000_s1026"${attributes}><p:embed/></p:oleObj></mc:Choice><mc:Fallback>${whole}</mc:Fallback></mc:AlternateContent>`,
      );
    const pres = await Presentation.open(
      await alteredDeck(await deckWith(NOTES).pres.toBytes(), { 'ppt/slides/slide1.xml': twice }),
    );
    const [frame] = pres.slides[0].shapes;
    frame.replaceFile(WORKBOOK);
    frame.showAsIcon = false;
    let deck = await savedDeck(pres);
    expect(deck.slide().values('//p:oleObj[not(@showAsIcon)]/@progId')).to.eql(['Excel.Sheet.12', 'Excel.Sheet.12']);
    expect(deck.names.filter((name) => name.includes('embeddings'))).to.eql(['ppt/embeddings/document1.xlsx']);
    frame.preview = png();
    deck = await savedDeck(pres);
    expect(deck.slide().count('//a:graphicData/p:oleObj[not(@spid)]/p:pic')).to.equal(1);
    expect(deck.related(deck.slideNames[0], 'image').map((name) => new Uint8Array(deck.files.get(name)))).to.eql([
      png(),
    ]);
    expect((await reopened(pres)).slides[0].shapes[0].binaryData).to.eql(WORKBOOK.data);
  });

  it('refuses bad input, and changes nothing', async () => {
    const { pres, frame } = deckWith(NOTES);
    await expectUnchanged(pres, () => {
      for (const file of [
        undefined,
        NOTES.data,
        { ...NOTES, name: 'a/b.txt' },
        { ...NOTES, name: '..' },
        { ...NOTES, data: 'text' },
      ]) {
        expectError(() => frame.replaceFile(file), 'INVALID_VALUE');
        expectError(() => pres.slides[0].shapes.addOleObjectFrame(0, 0, 9, 9, file), 'INVALID_VALUE');
      }
      expectError(
        () => pres.slides[0].shapes.addOleObjectFrame(0, 0, 9, 9, NOTES, { preview: 'a.png' }),
        'INVALID_VALUE',
      );
    });
  });
});
