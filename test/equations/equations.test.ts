import { expect } from 'chai';
import { Paragraph, Presentation } from '../../src/index.js';
import { m } from '../../src/typed-xml.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle, reopened } from '../support/decks.js';
import { savedSlide } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

const run = (textValue) => ({ r: [{ t: [{ textValue }] }] });
const fraction = () => new m.CT_OMath({ f: [{ num: run('h+1'), den: run('π') }] });
const markup = (inner, root = 'oMath') =>
  `<m:${root} xmlns:m="${NAMESPACES.m}" xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${inner}</m:${root}>`;
const LINE = '<m:oMath><m:r><m:t>1</m:t></m:r></m:oMath>';

describe('equations', () => {
  it('adds one as PowerPoint stores it, with a fallback shape that shows it as text', async () => {
    const pres = new Presentation();
    const shape = pres.slides[0].shapes.addEquation(fraction(), 10, 20, 300, 80, { fontHeight: 32, color: '#1E78C8' });
    shape.x = 100;
    const slide = await savedSlide(pres);
    expect(slide.values('//mc:Choice[@Requires="a14"]/p:sp//a:p/a14:m/m:oMathPara/m:oMath/m:f//m:t')).to.eql([
      'ℎ+1',
      '𝜋',
    ]);
    expect(slide.names('//a14:m//*[a:rPr[@sz=3200][a:latin/@typeface="Cambria Math"][.//@val="1E78C8"]]')).to.eql([
      'ctrlPr',
      'r',
      'r',
    ]);
    expect(slide.values('//mc:Fallback/p:sp//a:r[a:rPr/@sz=3200]')).to.eql(['(h+1)/π']);
    expect(slide.values('//p:sp//p:cNvPr/@id | //p:sp//a:off/@x')).to.eql(['2', '1270000', '2', '1270000']);

    const [opened] = (await reopened(pres)).slides;
    expect([opened.shapes.length, opened.equations.length]).to.eql([1, 1]);
    expect(opened.equations[0]).to.include({ text: '(h+1)/π', shape: opened.shapes[0] });
    expect(opened.equations[0].omml).to.be.instanceOf(m.CT_OMathPara);
  });

  it("takes XML text, without Word's markup or the spacing that a drawing may not have", async () => {
    const pres = new Presentation();
    const word =
      '<w:bookmarkStart w:id="0" w:name="a"/><w:ins w:id="1" w:author="Editor"><m:r><m:rPr><m:sty m:val="p"/></m:rPr><w:rPr><w:b/></w:rPr><m:t>sin</m:t></m:r></w:ins>';
    const array = '<m:eqArr><m:eqArrPr><m:rSp m:val="3"/></m:eqArrPr><m:e/></m:eqArr>';
    pres.slides[0].shapes.addEquation(markup(`<m:oMath>${word}${array}</m:oMath>${LINE}`, 'oMathPara'), 0, 0, 9, 9);
    const slide = await savedSlide(pres);
    expect(slide.values('//m:oMath')).to.eql(['sin', '1']);
    expect(slide.count('//*[contains(namespace-uri(), "wordprocessingml")] | //m:rSp')).to.equal(0);
    expect(slide.value('//m:r/a:rPr/@i')).to.equal('0');
  });

  it("leaves the caller's element as it is", () => {
    const math = fraction();
    new Presentation().slides[0].shapes.addEquation(math, 0, 0, 9, 9);
    expect([math.parentNode, math.textContent]).to.eql([undefined, 'h+1π']);
  });

  it('adds one within text, in the size of the run before it, and removes it', async () => {
    const { pres, shape } = deckWithRectangle();
    shape.textFrame.text = 'Since ';
    const [paragraph] = shape.textFrame.paragraphs;
    paragraph.portions[0].portionFormat.fontHeight = 28;
    const equation = pres.slides[0].equations.addInline(paragraph, fraction());
    paragraph.portions.add(' holds');
    let slide = await savedSlide(pres);
    expect(slide.names('//a:p/*[not(self::a:pPr or self::a:endParaRPr)]')).to.eql(['r', 'AlternateContent', 'r']);
    expect(slide.values('//a14:m/m:oMath//m:r/a:rPr/@sz | //mc:Fallback//a:t')).to.eql(['2800', '2800', '(h+1)/π']);
    expect(shape.textFrame.text).to.equal('Since  holds');
    equation.remove();
    slide = await savedSlide(pres);
    expect([slide.count('//mc:AlternateContent'), pres.slides[0].equations.length]).to.eql([0, 0]);
    expectError(() => equation.remove(), 'INVALID_OPERATION');
  });

  it('takes a removed equation out of the fallback shape too', async () => {
    const pres = new Presentation();
    pres.slides[0].shapes.addEquation(fraction(), 0, 0, 9, 9);
    pres.slides[0].equations[0].remove();
    const slide = await savedSlide(pres);
    expect([slide.count('//p:sp'), slide.count('//a14:m | //a:t')]).to.eql([2, 0]);
  });

  it('refuses what is not an equation, and changes nothing', async () => {
    const { pres, shape } = deckWithRectangle();
    shape.textFrame.text = 'Text';
    const { shapes, equations } = pres.slides[0];
    const add = (math, options) => () => shapes.addEquation(math, 0, 0, 9, 9, options);
    await expectUnchanged(pres, () => {
      expectError(add('x^2'), 'INVALID_VALUE', /latexToOmml/);
      expectError(add('<m:oMath'), 'MALFORMED_XML');
      expectError(add(markup('<m:fraction/>')), 'INVALID_VALUE', /"fraction"/);
      for (const call of [
        add('<math/>'),
        add(undefined),
        add(fraction(), { fontHeight: 0 }),
        add(fraction(), { size: 9 }),
      ])
        expectError(call, 'INVALID_VALUE');
      expectError(() => equations.addInline(new Paragraph(), fraction()), 'INVALID_VALUE', /of this slide/);
      expectError(
        () => equations.addInline(shape.textFrame.paragraphs[0], markup(LINE + LINE, 'oMathPara')),
        'INVALID_VALUE',
        /one line/,
      );
    });
  });
});
