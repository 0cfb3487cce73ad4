import { expect } from 'chai';
import { Presentation, SaveFormat } from '../../src/index.js';
import { deckWithDiagram } from '../support/diagram.js';
import { itRunsExample } from '../support/examples.js';
import { bytesOf } from '../support/images.js';
import { savedDeck } from '../support/saved-deck.js';

describe('the examples of embedded content', () => {
  itRunsExample('audio-and-video', (saved) => {
    expect(saved.related(saved.slideNames[0], 'audio')).to.eql(['ppt/media/media1.wav']);
    expect(saved.slide().values('//p:cMediaNode/@vol')).to.eql(['40000', '80000']);
  });

  itRunsExample('equations', (saved) => {
    expect(saved.slide().values('//mc:Fallback//a:t')).to.eql([
      'x=(−b±√(b^2−4ac))/(2a)',
      '∑_(k=1)^n k=(n(n+1))/2',
      'a^2',
    ]);
  });

  itRunsExample('embedded-file', (saved) => {
    expect(saved.slide().values('//p:oleObj/@progId | //a:t')).to.eql(['Package', 'revenue.csv']);
  });

  it('runs examples/smart-art.ts on a deck with a diagram', async () => {
    const { pres } = await deckWithDiagram();
    (await import('../../examples/smart-art.js')).build(pres);
    expect((await savedDeck(pres)).part('ppt/diagrams/drawing1.xml').values('//a:t')).to.eql([
      '1. Plan',
      'Scope',
      'Budget',
      '2. Build',
    ]);
  });

  it('runs examples/macros-and-signatures.ts on a deck with macros', async () => {
    const pres = new Presentation();
    pres.vbaProject = bytesOf('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1'.padEnd(512));
    (await import('../../examples/macros-and-signatures.js')).build(pres);
    expect((await savedDeck(pres, SaveFormat.PPTX)).part('docProps/custom.xml').value('//op:property')).to.equal(
      'macros',
    );
  });
});
