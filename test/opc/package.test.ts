import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import JSZip from 'jszip';
import { Presentation } from '../../src/index.js';
import { unmarshal } from '../../src/typed-xml.js';
import { expectError } from '../support/assertions.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { alteredDeck, SavedDeck, savedDeck } from '../support/saved-deck.js';

const IMAGE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/image';

describe('the package', () => {
  async function deckWithPictureFill() {
    const { pres, shape } = deckWithRectangle();
    const image = pres.package.addPart('/ppt/media/a.png', 'image/png', Uint8Array.of(1, 2, 3));
    shape.xml.spPr.blipFill = { blip: { embed: pres.slides[0].part.relationships.reference(IMAGE, image) } };
    return reopened(pres);
  }

  it('knows by itself which part changed, and saves the others untouched', async () => {
    const before = await savedDeck(deckWithRectangle().pres);
    const pres = await Presentation.open(before.bytes);
    for (const part of pres.package.parts) expect(part.xml.childNodes).to.be.an('array');
    expect(Buffer.compare(await pres.toBytes(), before.bytes)).to.equal(0);

    pres.slides[0].shapes[0].xml.spPr.bwMode = 'gray';
    expect(pres.package.parts.filter((part) => part.isChanged)).to.deep.equal([pres.slides[0].part]);
    expect((await savedDeck(pres)).differencesFrom(before)).to.deep.equal(['ppt/slides/slide1.xml']);
  });

  it('finds the presentation by relationship, and keeps unknown parts', async () => {
    const original = await savedDeck(deckWithRectangle().pres);
    const rename = (text) => text.replace('presentation.xml', 'Deck%20One.xml');
    const bytes = await alteredDeck(original.bytes, {
      'ppt/presentation.xml': null,
      'ppt/_rels/presentation.xml.rels': null,
      'ppt/deck one.xml': original.files.get('ppt/presentation.xml'),
      'ppt/_rels/deck one.xml.rels': original.files.get('ppt/_rels/presentation.xml.rels'),
      '_rels/.rels': rename,
      '[Content_Types].xml': rename,
      'unknown/blob.dat': Uint8Array.of(9),
    });
    const pres = await Presentation.open(bytes);
    pres.slides[0].shapes[0].name = 'Found';
    expect((await savedDeck(pres)).differencesFrom(await SavedDeck.read(bytes))).to.deep.equal([
      'ppt/slides/slide1.xml',
    ]);
  });

  it('lets a user add and relate a part', async () => {
    const pres = new Presentation();
    const part = pres.package.addPart('/customXml/item1.xml', 'application/x-thing+xml', unmarshal('<thing>1</thing>'));
    pres.part.relationships.add('urn:thing/custom', part);
    const deck = await savedDeck(pres);
    expect(deck.related(deck.mainName, 'custom')).to.deep.equal(['customXml/item1.xml']);
    expect([deck.contentType('customXml/item1.xml'), deck.part('customXml/item1.xml').value('/thing')]).to.deep.equal([
      'application/x-thing+xml',
      '1',
    ]);
    expectError(() => pres.package.addPart('/CUSTOMXML/item1.xml', 'a/b', new Uint8Array()), 'INVALID_OPERATION');
    expectError(() => pres.package.addPart('/a b.xml', 'a/b', new Uint8Array()), 'INVALID_VALUE');
    expectError(() => pres.package.addPart('/a.xml', 'not a type', new Uint8Array()), 'INVALID_VALUE');
    expectError(() => new Presentation().part.relationships.add('urn:t', part), 'INVALID_VALUE');
  });

  it('drops a relationship, and its part, once no attribute names it', async () => {
    const pres = await deckWithPictureFill();
    pres.slides[0].shapes[0].name = 'Still filled';
    expect((await savedDeck(pres)).names).to.include('ppt/media/a.png');
    pres.slides[0].shapes[0].xml.spPr.noFill = {};
    const deck = await savedDeck(pres);
    expect(deck.names).not.to.include('ppt/media/a.png');
    expect(deck.relationships(deck.slideNames[0]).map(({ kind }) => kind)).to.deep.equal(['slideLayout']);
  });

  it('does not take text that looks like an attribute for one', async () => {
    const { pres, shape } = deckWithRectangle();
    shape.textFrame.text = 'r:id="rId1"';
    const opened = await reopened(pres);
    opened.slides[0].shapes[0].textFrame.text = '';
    const deck = await savedDeck(opened);
    expect(deck.related(deck.slideNames[0], 'slideLayout')).to.have.length(1);
  });

  it('passes compressed entries through JSZip as they are', async () => {
    const zip = await JSZip.loadAsync(await new Presentation().toBytes());
    for (const file of Object.values(zip.files))
      zip.file(file.name, await file.async('uint8array'), { createFolders: false });
    const bytes = await zip.generateAsync({
      type: 'uint8array',
      compression: 'DEFLATE',
      compressionOptions: { level: 1 },
    });
    expect(Buffer.compare(await (await Presentation.open(bytes)).toBytes(), bytes)).to.equal(0);
  });

  it('gives a slow stream the same bytes as an array, with entries larger than a write', async () => {
    const pres = new Presentation();
    const film = Buffer.alloc(2_500_000, 'film');
    for (const name of ['one', 'two']) {
      const part = pres.package.addPart(`/ppt/media/${name}.mp4`, 'video/mp4', film);
      pres.slides[0].part.relationships.add('http://schemas.microsoft.com/office/2007/relationships/media', part);
    }
    const chunks = [];
    await pres.save(new WritableStream({ write: (chunk) => setTimeout(2).then(() => chunks.push(chunk)) }));
    expect(Buffer.compare(Buffer.concat(chunks), await pres.toBytes())).to.equal(0);
    expect(Math.max(...chunks.map(({ length }) => length))).to.be.below(film.length);
    const zip = await JSZip.loadAsync(Buffer.concat(chunks), { checkCRC32: true });
    expect(Buffer.compare(await zip.file('ppt/media/two.mp4').async('nodebuffer'), film)).to.equal(0);
  });

  it('drops a reference that nothing names, also from a part that has not changed', async () => {
    const pres = await Presentation.open(await new Presentation().toBytes());
    const before = await savedDeck(pres);
    pres.slides[0].part.relationships.reference('urn:example:link', 'https://example.com/');
    const after = await savedDeck(pres);
    expect(after.relationships(after.slideNames[0])).to.deep.equal(before.relationships(before.slideNames[0]));
  });
});
