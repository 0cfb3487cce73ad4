import { expect } from 'chai';
import { itRunsExample } from '../support/examples.js';

describe('the rendering example', () => {
  itRunsExample('render', (saved) => {
    expect(Number(saved.slide(1).value('//a:normAutofit/@fontScale'))).to.be.within(40_000, 85_000);
  });
});
