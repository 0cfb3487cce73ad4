import { expect } from 'chai';
import { Presentation, SaveFormat } from '../../src/index.js';
import { expectError, expectRejection, expectUnchanged } from '../support/assertions.js';
import { bytesOf } from '../support/images.js';
import { savedDeck } from '../support/saved-deck.js';

const project = (mark) => bytesOf('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1', mark.padEnd(600));

async function openedWithMacros() {
  const pres = new Presentation();
  pres.vbaProject = project('first');
  const signature = pres.package.addPart(
    '/ppt/vbaProjectSignature.bin',
    'application/vnd.ms-office.vbaProjectSignature',
    bytesOf('signed'),
  );
  pres.package
    .getPart('/ppt/vbaProject.bin')
    .relationships.add('http://schemas.microsoft.com/office/2006/relationships/vbaProjectSignature', signature);
  return Presentation.open(await pres.toBytes(SaveFormat.PPTM));
}
const vbaNames = (deck) => deck.names.filter((name) => /vba.*bin$/.test(name));

describe('macros', () => {
  it('attaches a project, which only a macro-enabled format can hold', async () => {
    const pres = new Presentation();
    expect([pres.hasMacros, pres.vbaProject]).to.eql([false, undefined]);
    pres.vbaProject = project('first');
    await expectRejection(pres.toBytes(), 'UNSUPPORTED_FORMAT', /pptm/);
    const deck = await savedDeck(pres, SaveFormat.PPTM);
    expect(deck.related(deck.mainName, 'vbaProject')).to.eql(['ppt/vbaProject.bin']);
    expect(deck.contentType('ppt/vbaProject.bin')).to.equal('application/vnd.ms-office.vbaProject');
    expect(await Presentation.open(deck.bytes)).to.deep.include({ hasMacros: true, vbaProject: project('first') });
  });

  it('removes a project with its signature, so that the deck can be saved as .pptx', async () => {
    const pres = await openedWithMacros();
    pres.vbaProject = undefined;
    const deck = await savedDeck(pres, SaveFormat.PPTX);
    expect(vbaNames(deck)).to.eql([]);
    expect(deck.contentType(deck.mainName)).to.not.match(/macro/);
  });

  it("replaces a project under the same name, without the old one's signature", async () => {
    for (const steps of [[project('second')], [undefined, project('second')]]) {
      const pres = await openedWithMacros();
      for (const step of steps) pres.vbaProject = step;
      const deck = await savedDeck(pres);
      expect(vbaNames(deck)).to.eql(['ppt/vbaProject.bin']);
      expect(new Uint8Array(deck.files.get('ppt/vbaProject.bin'))).to.eql(project('second'));
    }
  });

  it('refuses what is not a project', async () => {
    const pres = await openedWithMacros();
    await expectUnchanged(pres, () => {
      for (const bad of [bytesOf('Sub Main()'), 'vbaProject.bin', null])
        expectError(() => (pres.vbaProject = bad), 'INVALID_VALUE');
    });
  });
});
