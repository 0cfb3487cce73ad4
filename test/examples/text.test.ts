import { expect } from 'chai';
import { itRunsExample } from '../support/examples.js';

describe('the text examples', () => {
  itRunsExample('text-formatting', (deck) => {
    const slide = deck.slide();
    const heading = '//a:r[a:t="Bold blue heading"]/a:rPr';
    expect(slide.attributes(heading)).to.include({ sz: '2800', b: '1' });
    expect(slide.value(`${heading}/a:solidFill/a:srgbClr/@val`)).to.equal('00467F');
    expect(slide.values('//a:p[a:pPr/a:buAutoNum]//a:t')).to.deep.equal(['Plan', 'Build']);
    expect(slide.count('//a:p[not(a:r)]')).to.equal(0);
  });

  itRunsExample('hyperlinks', (deck) => {
    const targets = new Map(deck.relationships(deck.slideNames[0]).map((it) => [it.id, it.part ?? it.target]));
    expect(
      deck
        .slide()
        .values('//a:rPr/a:hlinkClick/@r:id')
        .map((id) => targets.get(id)),
    ).to.deep.equal([
      'https://example.com/report?year=2030&lang=en',
      'mailto:team@example.com?subject=About%20the%20report',
      deck.slideNames[1],
    ]);
    expect(deck.slide().value('//p:cNvPr/a:hlinkClick[@tooltip="Go on"]/@action')).to.match(/jump=nextslide$/);
    expect(deck.slide(1).value('//p:cNvPr/a:hlinkHover/@action')).to.equal('ppaction://hlinksldjump');
  });
});
