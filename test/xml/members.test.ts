import { expect } from 'chai';
import { a, c, cp, marshal, p, unmarshal } from '../../src/typed-xml.js';
import { expectError } from '../support/assertions.js';
import { NAMESPACES, XmlDocument } from '../support/xml-document.js';

const childNames = (element) => new XmlDocument(marshal(element)).names('/*/*');
const properties = (inner) =>
  unmarshal(
    `<p:sld xmlns:p="${NAMESPACES.p}" xmlns:a="${NAMESPACES.a}"><p:cSld><p:spTree><p:sp><p:spPr>${inner}</p:spPr></p:sp></p:spTree></p:cSld></p:sld>`,
  ).cSld.spTree.sp[0].spPr;

describe('generated members', () => {
  it('read every spelling that producers use', () => {
    const spPr = properties(
      '<a:xfrm flipH="true" flipV=" 0 " rot="nonsense"><a:off x="1in" y="914400.0"/><a:ext cx="2.54cm" cy="+7"/></a:xfrm><a:gradFill><a:gsLst><a:gs pos="50%"/></a:gsLst></a:gradFill>',
    );
    const { flipH, flipV, rot, off, ext } = spPr.xfrm;
    expect([flipH, flipV, rot, off.x, off.y, ext.cx, ext.cy]).to.deep.equal([
      true,
      false,
      undefined,
      914400,
      914400,
      914400,
      7,
    ]);
    expect(spPr.gradFill.gsLst.gs[0].pos).to.equal(50000);
    const gap = new c.CT_GapAmount();
    gap.setAttribute('val', '150%');
    expect(gap.val).to.equal(150);
  });

  it('refuse values outside the facets, and change nothing', () => {
    const rPr = new a.CT_TextCharacterProperties({ sz: 1200 });
    for (const sz of [99, 400001, 12.5, NaN, '1200', null])
      expectError(() => (rPr.sz = sz), 'INVALID_VALUE', /@sz.*100 to 400000/);
    expectError(() => (rPr.u = 'twice'), 'INVALID_VALUE', /one of 'none'/);
    expectError(() => (rPr.solidFill = { srgbClr: { val: 'red' } }), 'INVALID_VALUE');
    expectError(() => (rPr.solidFill = new a.CT_NoFillProperties()), 'INVALID_VALUE');
    expectError(() => (rPr.latin = { typefase: 'Arial' }), 'INVALID_VALUE', /typeface/);
    expect(marshal(rPr)).to.match(/^<a:\w+ xmlns:a="[^"]+" sz="1200"\/>$/);
  });

  it('insist on what is required, and supply the children that need no input', () => {
    expectError(() => new a.CT_Point2D({ x: 1 }), 'INVALID_VALUE', /@y/);
    const shape = new p.CT_Shape({ nvSpPr: { cNvPr: { id: 2, name: '' } }, txBody: {} });
    expect(new XmlDocument(marshal(shape)).names('/*//*')).to.deep.equal([
      'nvSpPr',
      'cNvPr',
      'cNvSpPr',
      'nvPr',
      'spPr',
      'txBody',
      'bodyPr',
      'p',
    ]);
    expectError(() => (shape.spPr = undefined), 'INVALID_VALUE', /requires/);
    expectError(() => (shape.txBody.p = []), 'INVALID_VALUE', /at least 1/);
  });

  it('put a child at its schema position, and remove the other members of its choice', () => {
    const spPr = properties('<a:noFill/><a:extLst/>');
    spPr.ln = {};
    spPr.xfrm = {};
    spPr.solidFill = {};
    expect(childNames(spPr)).to.deep.equal(['xfrm', 'solidFill', 'ln', 'extLst']);
  });

  it('remove a whole branch of a choice between sequences', () => {
    const labels = new c.CT_DLbls({ showVal: { val: true }, showCatName: { val: true } });
    labels.delete = { val: true };
    expect(childNames(labels)).to.deep.equal(['delete']);
  });

  it('keep the order of a repeated choice', () => {
    const paragraph = new a.CT_TextParagraph({
      endParaRPr: {},
      children: [new a.CT_RegularTextRun({ t: 'a' }), new a.CT_TextLineBreak()],
    });
    const last = paragraph.add('r', { t: 'b' });
    paragraph.insertBefore(new a.CT_TextLineBreak(), last);
    paragraph.pPr = {};
    expect(childNames(paragraph)).to.deep.equal(['pPr', 'r', 'br', 'br', 'r', 'endParaRPr']);
    paragraph.remove('br');
    expect(paragraph.r.map(({ t }) => t)).to.deep.equal(['a', 'b']);
    expect(paragraph.br).to.be.empty;
  });

  it('copy an element that is assigned while in use, and clone deeply', () => {
    const [first, second] = [properties('<a:ln w="1"><a:noFill/></a:ln>'), properties('')];
    second.ln = first.ln;
    second.ln.w = 2;
    const copy = second.clone();
    copy.ln.noFill = undefined;
    expect([first.ln.w, second.ln.w, copy.ln.w]).to.deep.equal([1, 2, 2]);
    expect([childNames(second.ln), childNames(copy.ln)]).to.deep.equal([['noFill'], []]);
  });

  it('get or add a child once', () => {
    const spPr = properties('');
    expect(spPr.getOrAdd('ln', { w: 5 })).to.equal(spPr.getOrAdd('ln', { w: 6 }));
    expect(spPr.ln.w).to.equal(5);
  });

  it('make a draft real only on a write that succeeds', () => {
    const spPr = properties('<a:noFill/>');
    const color = spPr.draft('solidFill').draft('srgbClr', { val: '000000' });
    expectError(() => (color.val = 'x'), 'INVALID_VALUE');
    spPr.draft('ln').w = undefined;
    expect([color.isDraft, childNames(spPr)]).to.deep.equal([true, ['noFill']]);
    color.val = '000000';
    expect([color.isDraft, childNames(spPr)]).to.deep.equal([false, ['solidFill']]);
  });

  it('read a required child that the file lacks, without changing it', () => {
    const text = `<p:sld xmlns:p="${NAMESPACES.p}"/>`;
    const slide = unmarshal(text);
    expect(slide.cSld.spTree.nvGrpSpPr.cNvPr.name).to.equal('');
    expect(marshal(slide)).to.equal(text);
  });

  it('replace alternate content when the member inside it is set', () => {
    const slide = new p.CT_Slide({ cSld: { spTree: { nvGrpSpPr: { cNvPr: { id: 1, name: '' } } } }, timing: {} });
    const requires = { prefix: 'u', uri: 'urn:u' };
    slide.addAlternateContent({
      requires,
      choice: [new p.CT_SlideTransition({ spd: 'slow' })],
      fallback: [new p.CT_SlideTransition({ spd: 'med' })],
    });
    expect(childNames(slide)).to.deep.equal(['cSld', 'AlternateContent', 'timing']);
    expect(new XmlDocument(marshal(slide)).values('//@spd')).to.deep.equal(['slow', 'med']);
    expect(unmarshal(marshal(slide)).transition.spd).to.equal('med');
    slide.transition = {};
    expect(childNames(slide)).to.deep.equal(['cSld', 'transition', 'timing']);
  });

  it('keep text as text, less what XML cannot hold', () => {
    const run = new a.CT_RegularTextRun({ t: ' <b>&amp;]]>\r\u0000\ud800 ', rPr: { bmk: '"\t\n' } });
    const saved = new XmlDocument(marshal(run));
    expect([saved.value('//a:t'), saved.value('//@bmk')]).to.deep.equal([' <b>&amp;]]>\r ', '"\t\n']);
  });

  it('refuse a child that cannot go there', () => {
    const spPr = properties('<a:ln/>');
    expectError(() => spPr.append(new a.CT_Table()), 'INVALID_OPERATION', /cannot hold/);
    expectError(
      () => new a.CT_TextParagraphProperties().append(new a.CT_TextSpacing()),
      'INVALID_OPERATION',
      /lnSpc, spcBef/,
    );
    const tree = spPr.ancestor(p.CT_GroupShape);
    expectError(() => tree.append(tree), 'INVALID_OPERATION', /inside itself/);
  });

  it('keep their namespace when an ancestor gives their prefix another meaning', () => {
    const spPr = properties('<a:xfrm><a:off x="1" y="2"/></a:xfrm>');
    const slide = spPr.ancestor(p.CT_Slide);
    slide.declareNamespace({ prefix: 'a', uri: 'urn:example:other' });
    slide.declareNamespace({ prefix: 'p', uri: 'urn:example:third' });
    expect(new XmlDocument(marshal(slide)).value('/p:sld/p:cSld//a:xfrm/a:off/@y')).to.equal('2');
  });

  it('take text after children', () => {
    const keyword = new cp.CT_Keyword({ children: [unmarshal('<k/>')], textValue: 'text' });
    expect([childNames(keyword), keyword.textValue]).to.deep.equal([['k'], 'text']);
  });
});
