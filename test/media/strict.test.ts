import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { m } from '../../src/typed-xml.js';
import { mp4 } from '../support/clips.js';
import { savedDeck, strictDeck } from '../support/saved-deck.js';

describe('embedded content in a Strict deck', () => {
  it('is written in the Strict namespaces, and read back', async () => {
    const pres = await Presentation.open(await strictDeck(await new Presentation().toBytes()));
    const { shapes, slideShowTransition } = pres.slides[0];
    shapes.addVideoFrame(0, 0, 9, 9, mp4(), { autoplay: true });
    shapes.addOleObjectFrame(0, 0, 9, 9, { name: 'film.mp4', data: mp4() });
    shapes.addEquation(new m.CT_OMath({ r: [{ t: [{ textValue: 'x' }] }] }), 0, 0, 9, 9);
    slideShowTransition.type = 'morph';
    const deck = await savedDeck(pres);
    for (const name of ['ppt/slides/slide1.xml', 'ppt/slides/_rels/slide1.xml.rels']) {
      expect(deck.part(name).source).to.not.match(/openxmlformats\.org\/(presentationml|drawingml|officeDocument)/);
    }
    const [slide] = (await Presentation.open(deck.bytes)).slides;
    expect(slide.shapes.map(({ kind }) => kind)).to.eql(['video', 'ole', 'autoShape']);
    expect([slide.shapes[0].autoplay, slide.equations[0].text, slide.slideShowTransition.type]).to.eql([
      true,
      'x',
      'morph',
    ]);
  });
});
