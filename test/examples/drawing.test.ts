import { expect } from 'chai';
import { itRunsExample } from '../support/examples.js';

describe('examples of fills, effects, 3D and images', () => {
  itRunsExample('fills', (deck) => {
    const slide = deck.slide();
    const fills = slide.names('//p:sp/p:spPr/*[contains(local-name(), "Fill")]');
    expect(fills).to.eql(['solidFill', 'gradFill', 'gradFill', 'pattFill', 'blipFill', 'solidFill']);
    expect(slide.value('//p:sp[1]/p:spPr/a:solidFill/a:srgbClr/@val')).to.equal('1E78C8');
    expect(slide.values('//p:sp[2]//a:gs/a:srgbClr/@val')).to.eql(['1F2A44', '1C9BB5']);
    expect(slide.count('//a:blipFill[a:blip/@r:embed]/a:tile')).to.equal(1);
  });

  itRunsExample('effects', (deck) => {
    const slide = deck.slide();
    expect(slide.attributes('//p:sp[1]//a:outerShdw')).to.include({
      blurRad: '127000',
      dir: '18900000',
      dist: '101600',
    });
    expect(slide.values('//p:sp[1]//a:effectLst//@val')).to.eql(['FFC800', '78431', '000000', '50196']);
    expect(new Set(slide.names('//a:effectLst/*')).size).to.equal(8);
  });

  itRunsExample('three-d', (deck) => {
    const slide = deck.slide();
    expect(slide.values('//a:scene3d//@*')).to.eql(['perspectiveAbove', 'balanced', 't']);
    expect(slide.attributes('//a:sp3d')).to.eql({ z: '254000', prstMaterial: 'metal' });
    expect(slide.attributes('//a:bevelT')).to.eql({ prst: 'circle', w: '127000', h: '63500' });
  });

  itRunsExample('images', (deck) => {
    const [first, second] = deck.slide().values('//p:pic//a:blip/@r:embed');
    expect(second).to.equal(first);
    expect(deck.slide().attributes('//a:srcRect[@l]')).to.eql({ l: '12500', r: '12500' });
    const types = deck.related(deck.slideNames[0], 'image').map((name) => deck.contentType(name));
    expect(types).to.have.members(['image/png', 'image/png', 'image/svg+xml']);
  });
});
