import { createReadStream, createWriteStream, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { Presentation, SaveFormat, ShapeType } from '../src/index.js';
import { expectError, expectRejection } from './support/assertions.js';
import { deckWithRectangle } from './support/decks.js';
import { scratchFile, scratchFolder, sdkErrors } from './support/judges.js';
import { SavedDeck, savedDeck, strictDeck } from './support/saved-deck.js';

describe('Presentation', () => {
  it('starts with one blank slide, one master and eleven layouts, valid for the SDK', async () => {
    const deck = await savedDeck(new Presentation());
    expect(deck.presentation.attributes('//p:sldSz')).to.deep.equal({ cx: '12192000', cy: '6858000' });
    expect([deck.slideNames.length, deck.slide().count('//p:sp')]).to.deep.equal([1, 0]);
    const [master] = deck.related(deck.mainName, 'slideMaster');
    expect(deck.related(master, 'slideLayout')).to.have.length(11);
    expect(await sdkErrors(scratchFile(deck.bytes))).to.deep.equal([]);
  });

  it('saves the same bytes for the same calls', async () => {
    expect(Buffer.compare(await deckWithRectangle().pres.toBytes(), await deckWithRectangle().pres.toBytes())).to.equal(
      0,
    );
  });

  it('opens every kind of source', async () => {
    const bytes = await deckWithRectangle().pres.toBytes();
    const path = scratchFile(bytes);
    const padded = Buffer.concat([Buffer.from('pad'), bytes]).subarray(3);
    const sources = [
      path,
      pathToFileURL(path),
      pathToFileURL(path).href,
      padded,
      bytes.buffer,
      new Blob([bytes]),
      createReadStream(path),
      Readable.toWeb(createReadStream(path)),
    ];
    for (const source of sources) expect((await Presentation.open(source)).slides[0].shapes).to.have.length(1);
    for (const source of [undefined, null, 5, {}, new URL('data:,x')])
      await expectRejection(Presentation.open(source), 'INVALID_VALUE');
    expectError(() => new Presentation(path), 'INVALID_VALUE', /Presentation\.open/);
  });

  it('is not disturbed when the caller reuses the buffer', async () => {
    const bytes = await deckWithRectangle().pres.toBytes();
    const pres = await Presentation.open(bytes);
    bytes.fill(0);
    expect(pres.slides[0].shapes).to.have.length(1);
  });

  it('saves to streams, and over the file that it opened', async () => {
    const folder = scratchFolder();
    const path = join(folder, 'deck.pptx');
    await deckWithRectangle().pres.save(createWriteStream(path));
    const pres = await Presentation.open(path);
    pres.slides[0].shapes[0].name = 'Again';
    await pres.save(path);
    expect((await SavedDeck.read(readFileSync(path))).slide().value('//p:sp//@name')).to.equal('Again');
    expect(readdirSync(folder)).to.deep.equal(['deck.pptx']);

    const chunks = [];
    await pres.save(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
    expect(Buffer.concat(chunks).equals(readFileSync(path))).to.equal(true);
  });

  for (const [format, type] of Object.entries({
    pptx: 'presentationml.presentation',
    ppsx: 'presentationml.slideshow',
    potx: 'presentationml.template',
    pptm: 'powerpoint.presentation.macroEnabled',
    ppsm: 'powerpoint.slideshow.macroEnabled',
    potm: 'powerpoint.template.macroEnabled',
  })) {
    it(`saves as ${format}, and keeps that format when opened`, async () => {
      const path = join(scratchFolder(), `deck.${format.toUpperCase()}`);
      await new Presentation().save(path);
      const deck = await savedDeck(await Presentation.open(path));
      expect(deck.contentType(deck.mainName)).to.include(`${type}.main+xml`);
    });
  }

  it('refuses other formats and contradicting extensions, and leaves the file alone', async () => {
    const pres = new Presentation();
    const path = join(scratchFolder(), 'deck.pptx');
    writeFileSync(path, 'old');
    await expectRejection(pres.save(path, SaveFormat.POTX), 'UNSUPPORTED_FORMAT', /contradicts/);
    await expectRejection(pres.save(`${path}.pdf`), 'UNSUPPORTED_FORMAT');
    await expectRejection(pres.save(`${path}.pdf`, SaveFormat.PPTX), 'UNSUPPORTED_FORMAT');
    await expectRejection(pres.toBytes({ format: 'odp' }), 'UNSUPPORTED_FORMAT');
    expect(readFileSync(path, 'utf8')).to.equal('old');
  });

  it('refuses to save macros in a macro-free format', async () => {
    const pres = new Presentation();
    const project = pres.package.addPart(
      '/ppt/vbaProject.bin',
      'application/vnd.ms-office.vbaProject',
      Uint8Array.of(1),
    );
    pres.part.relationships.add('http://schemas.microsoft.com/office/2006/relationships/vbaProject', project);
    await expectRejection(pres.toBytes(SaveFormat.PPTX), 'UNSUPPORTED_FORMAT', /\.pptm/);
    expect((await savedDeck(pres, SaveFormat.PPTM)).names).to.include('ppt/vbaProject.bin');
  });

  it('saves an edited Strict deck in that dialect alone', async () => {
    const pres = await Presentation.open(await strictDeck(await new Presentation().toBytes()));
    pres.slides[0].shapes.addAutoShape(ShapeType.ELLIPSE, 0, 0, 10, 10).textFrame.text = 'Strict';
    const deck = await savedDeck(pres);
    expect(deck.slide().value('//a:t')).to.equal('Strict');
    for (const [name, bytes] of deck.files)
      expect(bytes.toString(), name).not.to.match(/openxmlformats\.org\/(\w+ml|officeDocument)\//);
  });
});
