import { expect } from 'chai';
import fc from 'fast-check';
import { a, c, marshal, p } from '../../src/typed-xml.js';
import { schemaErrors } from '../support/xsd.js';

const red = () => ({ srgbClr: { val: 'FF0000' } });
const flag = () => ({ val: true });
const fills = { noFill: () => ({}), solidFill: red, gradFill: () => ({}), pattFill: () => ({ prst: 'pct5' }) };
const nothing = (...keys) => Object.fromEntries(keys.map((key) => [key, () => ({})]));

/** Optional members of several types, each with a valid value. */
const MEMBERS = {
  spPr: {
    ...fills,
    ...nothing('xfrm', 'ln', 'effectLst', 'effectDag', 'sp3d', 'extLst', 'grpFill', 'custGeom'),
    prstGeom: () => ({ prst: 'rect' }),
  },
  rPr: {
    ...fills,
    ...nothing('ln', 'effectLst', 'uLnTx', 'uLn', 'uFillTx', 'hlinkClick', 'rtl'),
    highlight: red,
    latin: () => ({ typeface: 'x' }),
    b: () => true,
  },
  pPr: {
    ...nothing('buNone', 'buClrTx', 'buSzTx', 'buFontTx', 'tabLst', 'defRPr'),
    buClr: red,
    buChar: () => ({ char: '-' }),
    buSzPct: () => ({ val: 50000 }),
    lnSpc: () => ({ spcPct: { val: 1 } }),
  },
  paragraph: { ...nothing('pPr', 'endParaRPr'), r: () => [{ t: 'a' }, { t: 'b' }], br: () => [{}] },
  slide: {
    ...nothing('transition', 'timing', 'extLst'),
    clrMapOvr: () => ({ masterClrMapping: {} }),
    show: () => false,
  },
  labels: {
    ...nothing('spPr', 'txPr', 'leaderLines'),
    delete: flag,
    showVal: flag,
    showPercent: flag,
    separator: () => ', ',
    dLbl: () => [{ idx: { val: 0 }, delete: flag() }],
  },
};

function freshDocuments() {
  const shape = new p.CT_Shape({
    nvSpPr: { cNvPr: { id: 2, name: '' } },
    txBody: { p: [{ pPr: {}, r: [{ rPr: {}, t: '' }] }, {}] },
  });
  const slide = new p.CT_Slide({ cSld: { spTree: { nvGrpSpPr: { cNvPr: { id: 1, name: '' } }, sp: [shape] } } });
  const labels = new c.CT_DLbls();
  const chart = new c.CT_ChartSpace({ chart: { plotArea: { pieChart: [{ dLbls: labels }] } } });
  const [first, paragraph] = shape.txBody.p;
  expect(paragraph).to.be.instanceOf(a.CT_TextParagraph);
  return {
    roots: [slide, chart],
    targets: { spPr: shape.spPr, rPr: first.r[0].rPr, pPr: first.pPr, paragraph, slide, labels },
  };
}

describe('setters in any order', () => {
  it('give schema-valid XML', () => {
    const members = Object.entries(MEMBERS).flatMap(([target, values]) =>
      Object.keys(values).map((key) => ({ target, key })),
    );
    const calls = fc.array(fc.tuple(fc.constantFrom(...members), fc.integer({ min: 0, max: 4 })), {
      minLength: 20,
      maxLength: 80,
    });
    const documents = fc.sample(calls, { seed: 376, numRuns: 300 }).flatMap((sequence) => {
      const { roots, targets } = freshDocuments();
      for (const [{ target, key }, choice] of sequence)
        targets[target][key] = choice === 0 ? undefined : MEMBERS[target][key]();
      return roots.map((root) => marshal(root));
    });
    expect(new Set(documents).size).to.be.greaterThan(300);
    expect(schemaErrors(documents).flat()).to.deep.equal([]);
  });

  it('would be caught by this check if they did not', () => {
    const [slide] = freshDocuments().roots;
    expect(schemaErrors([marshal(slide).replace('<p:spPr/>', '<p:spPr><a:ln/><a:xfrm/></p:spPr>')])[0]).to.have.length(
      1,
    );
  });
});
