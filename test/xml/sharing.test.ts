import { expect } from 'chai';
import fc from 'fast-check';
import { Presentation } from '../../src/index.js';
import { a, marshal } from '../../src/typed-xml.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { canonical, XmlDocument } from '../support/xml-document.js';

const addRectangle = (pres) => pres.slides[0].shapes.addAutoShape('rect', 0, 0, 10, 10);

/** Ways to change a shape where it starts out sharing nodes with all other shapes. */
const EDITS = [
  ({ xml }) => (xml.style.lnRef.schemeClr.shade[0].val = 1000),
  ({ xml }) => xml.style.fillRef.detach(),
  ({ xml }) => (xml.style.fontRef.srgbClr = { val: '112233' }),
  ({ xml }) => xml.descendants(a.CT_SchemeColor).forEach((color) => (color.val = 'accent6')),
  ({ xml }) => xml.spPr.prstGeom.avLst.add('gd', { name: 'adj', fmla: 'val 1' }),
  ({ xml }) => (xml.txBody.bodyPr.rot = 60_000),
  ({ xml }) => xml.txBody.p[0].remove('pPr'),
  ({ xml }) => (xml.txBody.lstStyle.textContent = ''),
  ({ xml }) => (xml.nvSpPr.nvPr.userDrawn = true),
  ({ xml }) => (xml.txBody = xml.txBody.clone()),
  ({ xml }) => (xml.clone().style.effectRef.idx = 3),
  (shape) => (shape.text = 'One\nTwo'),
];

describe('what new elements share', () => {
  it('is never changed by an edit, and takes edits as nodes of its own do', () => {
    const untouched = marshal(addRectangle(new Presentation()).xml);
    const editing = fc.property(fc.shuffledSubarray(EDITS), (edits) => {
      const [shared, entered] = [addRectangle(new Presentation()), addRectangle(new Presentation())];
      entered.xml.descendants(a.CT_SchemeColor);
      for (const edit of edits) [shared, entered].forEach(edit);
      expect(marshal(shared.xml)).to.equal(marshal(entered.xml));
      expect(marshal(addRectangle(new Presentation()).xml)).to.equal(untouched);
    });
    fc.assert(editing, { seed: 7, numRuns: 100 });
  });

  it('gives each shape elements of its own, with the right parent', () => {
    const pres = new Presentation();
    const [one, other] = [addRectangle(pres).xml, addRectangle(pres).xml];
    expect(one.style.lnRef).to.equal(one.style.childElements[0]).and.not.to.equal(other.style.lnRef);
    expect(other.style.lnRef.schemeClr.parentNode.parentNode.parentNode).to.equal(other);
  });

  it('leaves the other cells of a table empty', async () => {
    const pres = new Presentation();
    const { rows } = pres.slides[0].shapes.addTable(0, 0, [50, 50], [20, 20]);
    rows[1][0].text = 'Only here';
    rows[0][1].marginLeft = 1;
    const slide = await savedSlide(pres);
    expect([slide.count('//a:t'), slide.count('//a:tcPr[@marL]'), slide.count('//a:tc')]).to.deep.equal([1, 1, 4]);
  });

  it('is written with the right prefix wherever it stands', () => {
    const pres = new Presentation();
    const shapes = [addRectangle(pres), addRectangle(pres), addRectangle(pres)];
    shapes[1].xml.declareNamespace({ prefix: 'a', uri: 'urn:example:other' });
    expect(new XmlDocument(marshal(pres.slides[0].xml)).count('//p:style/a:lnRef/a:schemeClr')).to.equal(3);
  });

  it('keeps new decks apart', async () => {
    const before = await new Presentation().toBytes();
    const edited = new Presentation();
    edited.layoutSlides[0].name = 'Changed';
    edited.masters[0].part.bytes.fill(0);
    (await savedDeck(edited)).bytes.fill(0);
    expect(Buffer.compare(await new Presentation().toBytes(), before)).to.equal(0);
  });
});

describe('the writer', () => {
  it('encodes any text of any length', () => {
    const unit = fc.constantFrom('a', '<', '&', '"', 'é', '日', '😀', '\uFEFF', ' ', 'b'.repeat(700));
    const writing = fc.property(fc.string({ unit, maxLength: 120, size: 'max' }), (text) => {
      const written = new XmlDocument(marshal(new a.CT_RegularTextRun({ rPr: { bmk: text }, t: text })));
      expect([written.value('//a:t'), written.value('//@bmk')]).to.deep.equal([text, text]);
    });
    fc.assert(writing, { seed: 7, numRuns: 200 });
  });

  it('writes a subclass as the class that it extends', () => {
    class Origin extends a.CT_Point2D {
      constructor() {
        super({ x: 0, y: 0 });
      }
    }
    const written = marshal(new a.CT_Transform2D({ off: new Origin() }));
    expect(canonical(written)).to.deep.equal(canonical(marshal(new a.CT_Transform2D({ off: { x: 0, y: 0 } }))));
  });
});
