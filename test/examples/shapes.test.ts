import { expect } from 'chai';
import { itRunsExample } from '../support/examples.js';

describe('the shape examples', () => {
  itRunsExample('auto-shapes', (saved) => {
    const slide = saved.slide();
    expect(slide.values('//p:sp[1]//a:xfrm/*/@*')).to.deep.equal(['635000', '635000', '3810000', '1270000']);
    expect(slide.value('//p:sp[1]//a:t')).to.equal('Slidewright');
    expect(slide.values('//*[@prst="pie"]//@fmla')).to.deep.equal(['val 1800000', 'val 19800000']);
  });

  itRunsExample('connectors', (saved) => {
    const slide = saved.slide();
    expect(slide.values('//p:cxnSp[1]//a:xfrm//@*')).to.deep.equal(['2540000', '1651000', '1905000', '0']);
    expect(slide.values('//p:cxnSp[1]//@idx[not(ancestor::p:style)]')).to.deep.equal(['3', '1']);
    expect(slide.values('//p:cxnSp[2]//a:ext/@*')).to.deep.equal(['1270000', '2921000']);
  });

  itRunsExample('groups', (saved) => {
    const slide = saved.slide();
    expect(slide.values('//p:grpSp/p:grpSpPr//a:ext/@cx')).to.deep.equal(['2540000', '3810000']);
    expect(slide.values('//p:spTree/p:sp//@rot')).to.deep.equal(['1200000', '1200000', '1200000']);
  });

  itRunsExample('freeform', (saved) => {
    const slide = saved.slide();
    expect(slide.count('//a:custGeom')).to.equal(3);
    expect(slide.values('//p:sp[1]//a:xfrm/*/@*')).to.deep.equal(['1016000', '1397000', '2286000', '2413000']);
  });
});
