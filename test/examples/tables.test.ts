import { expect } from 'chai';
import { itRunsExample } from '../support/examples.js';

describe('the examples of tables, comments and properties', () => {
  itRunsExample('tables', (deck) => {
    const slide = deck.slide();
    expect(slide.values('//a:tr[2]//a:t')).to.eql(['Product', 'Quantity', 'Price']);
    expect(slide.values('//a:tc/@gridSpan')).to.eql(['3', '2']);
    expect(slide.values('//a:tcPr/*/a:solidFill/a:srgbClr/@val')).to.eql(['C00000', 'C00000']);
  });

  itRunsExample('comments', (deck) => {
    const comments = deck.part(deck.related(deck.slideNames[0], 'comments')[0]);
    expect(comments.values('//p:text')).to.eql(['Are these figures final?', 'Yes, as of this morning.']);
    expect(comments.attributes('//p15:parentCm')).to.eql({ authorId: '0', idx: '1' });
  });

  itRunsExample('properties', (deck) => {
    expect(deck.part('docProps/core.xml').value('//dc:title')).to.equal('Q1 Results');
    expect(deck.part('docProps/custom.xml').values('//op:property/*')).to.eql(['Legal Team', 'true']);
  });
});
