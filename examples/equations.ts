import type { Presentation } from 'slidewright';
import { latexToOmml } from 'slidewright/latex';
import { m } from 'slidewright/xml';
import { runExample } from './support/run.js';

/** Two equations from LaTeX, and one within a sentence from typed OMML. */
export function build(pres: Presentation): void {
  const { shapes, equations } = pres.slides[0];
  shapes.addEquation(latexToOmml(String.raw`x = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}`), 60, 50, 340, 100, {
    fontHeight: 32,
  });
  shapes.addEquation(latexToOmml(String.raw`\sum_{k=1}^{n} k = \frac{n(n+1)}{2}`), 60, 190, 300, 110, {
    fontHeight: 32,
  });

  const run = (textValue: string): m.CT_OMathArgInit => ({ r: [{ t: [{ textValue }] }] });
  const [sentence] = shapes.addTextBox('The area of a square is ', 60, 350, 500, 40).textFrame.paragraphs;
  equations.addInline(sentence, new m.CT_OMath({ sSup: [{ e: run('a'), sup: run('2') }] }));
  sentence.portions.add('.');
}

await runExample(import.meta.url, build);
