import { expect } from 'chai';
import fc from 'fast-check';
import { Presentation, ShapeType } from '../../src/index.js';
import { derivedGuid } from '../../src/core/guid.js';
import { bearing, points } from '../../src/core/units.js';
import { a } from '../../src/typed-xml.js';
import { ChildIndex } from '../../src/xml/child-index.js';
import { expectError } from '../support/assertions.js';

function threeShapes() {
  const { shapes } = new Presentation().slides[0];
  return { shapes, added: [0, 1, 2].map((x) => shapes.addAutoShape(ShapeType.RECTANGLE, x, 0, 1, 1)) };
}

describe('collections', () => {
  it('index, search and give the same object for the same element', () => {
    const { shapes, added } = threeShapes();
    expect([shapes.length, shapes.indexOf(added[1]), shapes[3], shapes.at(3)]).to.deep.equal([
      3,
      1,
      undefined,
      undefined,
    ]);
    for (const found of [shapes[2], shapes.at(-1), shapes.get(2), shapes.find(({ x }) => x === 2)])
      expect(found).to.equal(added[2]);
    expectError(() => shapes.get(3), 'INVALID_VALUE', /0 to 2/);
    expectError(() => (shapes[0] = added[1]), 'INVALID_OPERATION');
  });

  it('follow edits to the typed XML, and skip nothing when items go during a loop', () => {
    const { shapes, added } = threeShapes();
    shapes.xml.insertBefore(added[2].xml, added[0].xml);
    expect(shapes.map(({ x }) => x)).to.deep.equal([2, 0, 1]);
    shapes.xml.insertBefore(added[1].xml.clone(), added[2].xml);
    expect(shapes.map(({ x }) => x)).to.deep.equal([1, 2, 0, 1]);
    for (const shape of shapes) shape.xml.detach();
    expect(shapes).to.have.length(0);
  });
});

describe('a child index', () => {
  it('agrees with a fresh reading after any edits', () => {
    const edits = fc.array(
      fc.tuple(fc.constantFrom('run', 'break', 'remove', 'move'), fc.nat(9), fc.nat(9), fc.boolean()),
      { maxLength: 60, size: 'max' },
    );
    const property = fc.property(edits, (sequence) => {
      const paragraph = new a.CT_TextParagraph();
      const index = new ChildIndex((child) => (child instanceof a.CT_RegularTextRun ? child.t : undefined));
      sequence.forEach(([edit, from, to, isRead], step) => {
        const [subject, before] = [paragraph.childNodes[from], paragraph.childNodes[to]];
        const node = { run: new a.CT_RegularTextRun({ t: `${step}` }), break: new a.CT_TextLineBreak(), move: subject }[
          edit
        ];
        if (node) paragraph.insertBefore(node, before);
        else subject?.detach();
        if (isRead) expect(index.of(paragraph)).to.deep.equal(paragraph.r.map(({ t }) => t));
      });
    });
    fc.assert(property, { seed: 376, numRuns: 300 });
  });
});

describe('units', () => {
  it('round, wrap angles, and state the range in the unit of the API', () => {
    expect([
      points.write('x', 0.33333, a.ST_Coordinate),
      bearing.write('angle', -90, a.ST_PositiveFixedAngle),
    ]).to.deep.equal([4233, 16_200_000]);
    expect(bearing.write('angle', 360, a.ST_PositiveFixedAngle)).to.equal(0);
    expectError(
      () => points.write('width', 2000, a.ST_LineWidth),
      'INVALID_VALUE',
      /^width cannot be 2000: .* from 0 to 1584 \(points\)/,
    );
    expectError(() => bearing.write('angle', NaN, a.ST_PositiveFixedAngle), 'INVALID_VALUE');
  });
});

describe('derived GUIDs', () => {
  it('are well-formed, repeatable and avoid those taken', () => {
    const first = derivedGuid('seed');
    expect(first)
      .to.match(/^\{[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}\}$/)
      .and.equal(derivedGuid('seed'));
    expect(derivedGuid('seed', (guid) => guid === first)).not.to.equal(first);
  });
});
