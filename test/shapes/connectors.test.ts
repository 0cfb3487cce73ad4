import { expect } from 'chai';
import { ShapeType } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { savedSlide } from '../support/saved-deck.js';
import {
  blankSlide,
  connect,
  drawnPoint,
  expectAttached,
  expectClose,
  pathOf,
  rectangle,
  savedBox,
  slideWith,
} from './saved-shapes.js';

function twoBoxes(x = 350, y = 100) {
  const { pres, shapes } = blankSlide();
  return {
    pres,
    shapes,
    one: shapes.addAutoShape('rect', 50, 100, 150, 60),
    other: shapes.addAutoShape('rect', x, y, 150, 60),
  };
}

/** The corners of a saved elbow, from the definitions of the bent connectors. */
function savedCorners(slide, connector) {
  const [a, b, c] = slide.values(`${pathOf(connector)}//a:gd/@fmla`).map((formula) => formula.slice(4) / 100000);
  const legs = slide.value(`${pathOf(connector)}//a:prstGeom/@prst`).at(-1);
  const bends = { 2: [1, 0], 3: [a, 0, a, 1], 4: [a, 0, a, b, 1, b], 5: [a, 0, a, b, c, b, c, 1] }[legs];
  const all = [0, 0, ...bends, 1, 1];
  return all.flatMap((across, at) => (at % 2 ? [] : [drawnPoint(slide, connector, across, all[at + 1])]));
}

describe('connectors', () => {
  it('reach the same sites in whatever order shapes and indexes are set', async () => {
    const { pres, shapes, one, other } = twoBoxes(350, 200);
    const steps = [
      ['startShapeConnectedTo', one],
      ['startShapeConnectionSiteIndex', 3],
      ['endShapeConnectedTo', other],
      ['endShapeConnectionSiteIndex', 1],
    ];
    const orders = (rest) =>
      rest.length
        ? rest.flatMap((step) => orders(rest.filter((it) => it !== step)).map((tail) => [step, ...tail]))
        : [[]];
    for (const order of orders(steps))
      Object.assign(shapes.addConnector('bentConnector3', 0, 0, 10, 10), Object.fromEntries(order));

    const slide = await savedSlide(pres);
    const written = slide.find('//p:cxnSp/p:spPr').map(String);
    expect(written).to.have.lengthOf(24);
    expect(new Set(written).size).to.equal(1);
    expect(savedBox(slide, shapes[2])).to.deep.equal([200, 130, 150, 100]);
    expect(slide.count('//p:cxnSp[.//a:stCxn/@idx=3 and .//a:endCxn/@idx=1]//*[@prst="bentConnector3"]')).to.equal(24);
  });

  for (const [x, y] of [
    [350, 100],
    [350, 300],
    [50, 300],
    [-250, -100],
    [100, -100],
  ]) {
    it(`leave every pair of sites squarely and go around a box at ${x}, ${y}`, async () => {
      const { pres, shapes, one, other } = twoBoxes(x, y);
      const pairs = [0, 1, 2, 3].flatMap((start) => [0, 1, 2, 3].map((end) => [start, end]));
      const connectors = pairs.map(([start, end]) => connect(shapes, 'bentConnector3', one, start, other, end));
      const outwards = [
        [0, -1],
        [-1, 0],
        [0, 1],
        [1, 0],
      ];
      const direction = (from, to) => from.map((value, axis) => Math.sign(Math.round(to[axis] - value)) + 0);

      const slide = await savedSlide(pres);
      for (const [at, connector] of connectors.entries()) {
        expectAttached(slide, connector);
        const corners = savedCorners(slide, connector);
        expect(direction(corners[0], corners[1]), `start of ${pairs[at]}`).to.deep.equal(outwards[pairs[at][0]]);
        expect(direction(corners.at(-1), corners.at(-2)), `end of ${pairs[at]}`).to.deep.equal(outwards[pairs[at][1]]);
        for (const [leg, to] of corners.slice(1).entries()) {
          for (const box of [one, other]) {
            const overlaps = (axis, low, size) =>
              Math.max(corners[leg][axis], to[axis]) > low + 1 &&
              Math.min(corners[leg][axis], to[axis]) < low + size - 1;
            expect(overlaps(0, box.x, box.width) && overlaps(1, box.y, box.height), `leg ${leg} of ${pairs[at]}`).to.be
              .false;
          }
        }
      }
    });
  }

  const changes = {
    moved: ({ other }) => Object.assign(other, { x: -300, y: 400 }),
    resized: ({ one }) => Object.assign(one, { width: 20, height: 300 }),
    rotated: ({ other }) => (other.rotation = 70),
    'flipped and rotated': ({ one }) => (one.frame = { flipH: true, rotation: 200 }),
    'grouped, and the group scaled and turned': ({ shapes, other }) =>
      (shapes.addGroupShape([other]).frame = { width: 40, rotation: 100, flipV: true }),
    'left outside a moved group that has the connector': ({ shapes, other }) =>
      (shapes.addGroupShape(shapes.filter((shape) => shape !== other)).frame = { y: 300, height: 120, rotation: 30 }),
    'ungrouped from a turned group': ({ shapes, one }) =>
      Object.assign(shapes.addGroupShape([one]), { rotation: 45 }).ungroup(),
  };
  for (const [change, apply] of Object.entries(changes)) {
    it(`stay attached to a shape that is ${change}`, async () => {
      const deck = twoBoxes(350, 220);
      const types = [ShapeType.STRAIGHT_CONNECTOR1, ShapeType.BENT_CONNECTOR3, ShapeType.CURVED_CONNECTOR3];
      const connectors = types.map((type) => connect(deck.shapes, type, deck.one, 3, deck.other, 1));
      apply(deck);
      const slide = await savedSlide(deck.pres);
      for (const connector of connectors) expectAttached(slide, connector);
    });
  }

  it('follow a shape in an opened deck, and keep a bend that was adjusted', async () => {
    const { pres, shapes, one, other } = twoBoxes(350, 200);
    connect(shapes, 'bentConnector3', one, 3, other, 1).adjustments[0].rawValue = 20000;
    const opened = await reopened(pres);
    const [start, end, connector] = opened.slides[0].shapes;
    end.x += 100;

    expect([connector.startShapeConnectedTo, connector.endShapeConnectedTo]).to.have.ordered.members([start, end]);
    const slide = await savedSlide(opened);
    expectAttached(slide, connector);
    expect(slide.values('//a:gd/@fmla')).to.deep.equal(['val 20000']);
  });

  it('glue to the curve of an ellipse, and leave a free end alone', async () => {
    const { pres, shapes } = blankSlide();
    const connector = shapes.addConnector('line', 0, 0, 500, 20);
    connector.startShapeConnectionSiteIndex = 5;
    connector.startShapeConnectedTo = shapes.addAutoShape('ellipse', 100, 100, 200, 100);

    const slide = await savedSlide(pres);
    expectClose(drawnPoint(slide, connector, 0, 0), [270.71, 185.36]);
    expectClose(drawnPoint(slide, connector, 1, 1), [500, 20]);
    expectClose([connector.endPoint.x, connector.endPoint.y], [500, 20]);
  });

  it('take the nearest sites on reroute(), and when the shape gets another outline', async () => {
    const { pres, shapes, one, other } = twoBoxes(60, 400);
    connect(shapes, 'straightConnector1', one, 0, other, 2).reroute();
    expect((await savedSlide(pres)).values('//p:cNvCxnSpPr/*/@idx')).to.deep.equal(['2', '0']);
    one.shapeType = ShapeType.ELLIPSE;
    expect((await savedSlide(pres)).values('//p:cNvCxnSpPr/*/@idx')).to.deep.equal(['4', '0']);
  });

  it('keep their ends when they get another preset', async () => {
    const { pres, shapes, one, other } = twoBoxes(300, 400);
    const connector = connect(shapes, 'straightConnector1', one, 2, other, 0);
    connector.shapeType = ShapeType.CURVED_CONNECTOR3;
    const slide = await savedSlide(pres);
    expectAttached(slide, connector);
    expect(slide.value('//p:cxnSp//@prst')).to.equal('curvedConnector3');
    expect(slide.attributes('//p:cxnSp//a:xfrm')).to.deep.equal({ rot: '16200000', flipH: '1' });
  });

  it('come loose from a shape that is removed, or when told to', async () => {
    const { pres, shapes, one, other } = twoBoxes();
    const connector = connect(shapes, 'line', one, 3, other, 1);
    shapes.addGroupShape([one]).remove();
    expect((await savedSlide(pres)).names('//p:cNvCxnSpPr/*')).to.deep.equal(['endCxn']);
    connector.endShapeConnectedTo = undefined;
    other.y = 0;
    const slide = await savedSlide(pres);
    expect(slide.count('//p:cNvCxnSpPr/*')).to.equal(0);
    expect(savedBox(slide, connector)).to.deep.equal([200, 130, 150, 0]);
  });

  it('glue to the right one of two shapes that share an id', async () => {
    const { shapes } = await slideWith(rectangle(5) + rectangle(5));
    const connector = connect(shapes, 'line', shapes[0], 0, shapes[1], 2);
    expect(connector.endShapeConnectedTo).to.equal(shapes[1]);
    expect(shapes[1].id).not.to.equal(5);
  });

  it('refuse what they cannot be glued to, and change nothing', async () => {
    const { pres, shapes, one, other } = twoBoxes();
    const connector = connect(shapes, 'line', one, 3, other, 1);
    const [group, removed, waiting] = [
      shapes.addGroupShape(),
      shapes.addClone(one),
      shapes.addConnector('line', 0, 0, 9, 9),
    ];
    removed.remove();
    await expectUnchanged(pres, () => {
      expectError(() => (connector.startShapeConnectionSiteIndex = 4), 'INVALID_VALUE', /from 0 to 3/);
      expectError(() => (connector.endShapeConnectedTo = twoBoxes().one), 'INVALID_VALUE', /same slide/);
      expectError(() => (connector.endShapeConnectedTo = group), 'INVALID_VALUE', /connection sites/);
      expectError(() => (connector.endShapeConnectedTo = removed), 'INVALID_OPERATION', /removed/);
      expectError(() => (connector.shapeType = 'heart'), 'INVALID_VALUE', /bentConnector2/);
      waiting.endShapeConnectionSiteIndex = 7;
      expectError(() => (waiting.endShapeConnectedTo = one), 'INVALID_VALUE', /SiteIndex cannot be 7/);
    });
  });
});
