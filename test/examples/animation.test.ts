import { expect } from 'chai';
import { outlineOf } from '../animation/support.js';
import { itRunsExample } from '../support/examples.js';

describe('the animation examples', () => {
  itRunsExample('transitions', (saved) => {
    expect([1, 2, 3].map((at) => saved.slide(at).names('//p:transition/*'))).to.eql([
      ['fade'],
      ['push'],
      ['morph', 'fade'],
    ]);
  });

  itRunsExample('animations', (saved) => {
    expect(outlineOf(saved.slide())).to.equal('auto 0:2 | 0:3 | 0:3 | 0:3 500:4');
    expect(outlineOf(saved.slide(), '//p:cTn[@nodeType="interactiveSeq"]')).to.equal('0:4');
  });
});
