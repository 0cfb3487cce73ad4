import { expect } from 'chai';
import { Presentation, SaveFormat } from '../../src/index.js';
import { expectRejection } from '../support/assertions.js';
import { bigEndian, bytesOf } from '../support/images.js';
import { alteredDeck, SavedDeck, savedDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

function der(tag, ...pieces) {
  const content = bytesOf(...pieces);
  return bytesOf([tag], content.length < 128 ? [content.length] : [0x82, ...bigEndian(2, content.length)], content);
}
const attribute = (type, text) => der(0x31, der(0x30, der(6, [85, 4, type]), der(12, Buffer.from(text))));
const nameOf = (common) => der(0x30, attribute(10, 'Example'.repeat(30)), attribute(3, common));
const CERTIFICATE = der(
  0x30,
  der(0x30, der(0xa0, der(2, [2])), der(2, [1]), der(0x30), nameOf('Authority'), der(0x30), nameOf('Godkænder')),
);

const KIND = 'http://schemas.openxmlformats.org/package/2006/relationships/digital-signature';
const TYPE = 'application/vnd.openxmlformats-package.digital-signature';

async function signedBytes(certificate = Buffer.from(CERTIFICATE).toString('base64')) {
  const time =
    '<SignatureTime xmlns="http://schemas.openxmlformats.org/package/2006/digital-signature"><Format/><Value>2024-05-06T07:08:09Z</Value></SignatureTime>';
  return alteredDeck(await new Presentation().toBytes(), {
    '_xmlsignatures/origin.sigs': '',
    '_xmlsignatures/_rels/origin.sigs.rels': `<Relationships xmlns="${NAMESPACES.rel}"><Relationship Id="a" Type="${KIND}/signature" Target="sig1.xml"/></Relationships>`,
    '_xmlsignatures/sig1.xml': `<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyInfo><X509Data><X509Certificate>\n${certificate}\n</X509Certificate></X509Data></KeyInfo><Object>${time}</Object></Signature>`,
    '_rels/.rels': (xml) =>
      xml.replace('</Rel', `<Relationship Id="s" Type="${KIND}/origin" Target="_xmlsignatures/origin.sigs"/>$&`),
    '[Content_Types].xml': (xml) =>
      xml.replace(
        '</Types>',
        `<Default Extension="sigs" ContentType="${TYPE}-origin"/><Override PartName="/_xmlsignatures/sig1.xml" ContentType="${TYPE}-xmlsignature+xml"/>$&`,
      ),
  });
}

async function editedDeck() {
  const pres = await Presentation.open(await signedBytes());
  pres.slides[0].shapes.addTextBox('Changed', 0, 0, 9, 9);
  return pres;
}

function expectUnsigned(deck) {
  expect(deck.names.filter((name) => name.includes('signatures'))).to.eql([]);
  expect(deck.relationships('').map(({ kind }) => kind)).to.not.include('origin');
  expect(deck.slide().value('//a:t')).to.equal('Changed');
}

describe('digital signatures', () => {
  it('lists what each says, and keeps them in a deck that is only read', async () => {
    const bytes = await signedBytes();
    const pres = await Presentation.open(bytes);
    expect(pres.digitalSignatures).to.have.length(1);
    expect(pres.digitalSignatures[0]).to.deep.include({
      signerName: 'Godkænder',
      issuerName: 'Authority',
      signTime: new Date('2024-05-06T07:08:09Z'),
      certificate: CERTIFICATE,
    });
    for (const options of [undefined, { dropSignatures: true }]) {
      expect((await savedDeck(pres, options)).differencesFrom(await SavedDeck.read(bytes))).to.eql([]);
    }
  });

  it('reads a damaged certificate as having no names', async () => {
    for (const damaged of [
      '',
      'not base64!',
      'A',
      '////////',
      Buffer.from(CERTIFICATE.subarray(0, 40)).toString('base64'),
    ]) {
      expect((await Presentation.open(await signedBytes(damaged))).digitalSignatures[0].signerName).to.equal(undefined);
    }
  });

  it('refuses to save a changed deck, or another format', async () => {
    await expectRejection((await editedDeck()).toBytes(), 'INVALID_OPERATION', /dropSignatures/);
    await expectRejection(
      (await Presentation.open(await signedBytes())).toBytes(SaveFormat.PPSX),
      'INVALID_OPERATION',
      /signed/,
    );
  });

  it('drops them from the file on request, and keeps them in memory', async () => {
    const pres = await editedDeck();
    expectUnsigned(await savedDeck(pres, { dropSignatures: true }));
    expect(pres.digitalSignatures).to.have.length(1);
    await expectRejection(pres.toBytes(), 'INVALID_OPERATION');
  });

  it('saves a changed deck once they are removed', async () => {
    const pres = await editedDeck();
    pres.digitalSignatures.clear();
    expectUnsigned(await savedDeck(pres));
  });
});
