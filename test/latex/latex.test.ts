import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { latexToOmml } from '../../src/latex/index.js';
import { expectError } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import { FORMULAS } from './formulas.js';

describe('LaTeX', () => {
  let slide, saved;
  before(async () => {
    const pres = new Presentation();
    [slide] = pres.slides;
    for (const [latex] of FORMULAS) slide.shapes.addEquation(latexToOmml(latex), 0, 0, 300, 50);
    saved = await savedSlide(pres);
  });

  FORMULAS.forEach(([latex, text, xpath], at) =>
    it(`converts ${latex}`, () => {
      expect(saved.count(`(//m:oMath)[${at + 1}][${xpath}]`), xpath).to.equal(1);
      expect(slide.equations[at].text).to.equal(text);
    }),
  );

  it('says what is wrong with a formula', () => {
    expectError(() => latexToOmml(String.raw`\nosuch x`), 'INVALID_VALUE', /nosuch/);
    const bad = [
      String.raw`\frac{a`,
      String.raw`\def\a{\a\a}\a`,
      String.raw`\includegraphics{a.png}`,
      '{'.repeat(50_000),
      7,
    ];
    for (const latex of bad) expectError(() => latexToOmml(latex), 'INVALID_VALUE');
  });
});
