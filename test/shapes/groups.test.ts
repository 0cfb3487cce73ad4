import { expect } from 'chai';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import {
  blankSlide,
  drawnPoint,
  expectClose,
  inBothBranches,
  pathOf,
  rectangle,
  savedBox,
  slideWith,
} from './saved-shapes.js';

const corners = (slide, shapes) =>
  shapes.flatMap((shape) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
    ].flatMap((corner) => drawnPoint(slide, shape, ...corner)),
  );

function group(id, content, fill = '') {
  const xfrm =
    '<a:xfrm><a:off x="127000" y="127000"/><a:ext cx="254000" cy="254000"/><a:chOff x="0" y="0"/><a:chExt cx="127000" cy="127000"/></a:xfrm>';
  const identity = `<p:nvGrpSpPr><p:cNvPr id="${id}" name="Group"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>`;
  return `<p:grpSp>${identity}<p:grpSpPr>${xfrm}${fill}</p:grpSpPr>${content}</p:grpSp>`;
}

describe('groups', () => {
  it('follow their children as they are added, moved and removed, at every depth', async () => {
    const { pres, shapes } = blankSlide();
    const outer = shapes.addGroupShape();
    const first = outer.shapes.addAutoShape('rect', 100, 100, 50, 50);
    const inner = outer.shapes.addGroupShape();
    const second = inner.shapes.addAutoShape('rect', 300, 200, 100, 20);
    expect(savedBox(await savedSlide(pres), outer)).to.deep.equal([100, 100, 300, 120]);
    second.rotation = 90;
    expect(savedBox(await savedSlide(pres), outer)).to.deep.equal([100, 100, 260, 160]);
    first.remove();
    const slide = await savedSlide(pres);
    expect(savedBox(slide, outer)).to.deep.equal([340, 160, 20, 100]);
    expect(slide.values(`${pathOf(outer)}/p:grpSpPr//a:chExt/@*`)).to.deep.equal(['254000', '1270000']);
    expect([second.parentGroup, inner.shapes.parentGroup, inner.parentGroup]).to.have.ordered.members([
      inner,
      inner,
      outer,
    ]);
    expect([second.isGrouped, outer.isGrouped, shapes.parentGroup]).to.deep.equal([true, false, undefined]);
  });

  it('take shapes in where they are, in their z-order, at the depth of the frontmost', async () => {
    const { pres, shapes } = blankSlide();
    const [a, b, c, d] = [0, 1, 2, 3].map((at) => shapes.addAutoShape('rect', at * 100, at * 10, 50, 50));
    c.rotation = 30;
    const before = corners(await savedSlide(pres), [a, c]);
    const made = shapes.addGroupShape([c, a]);

    const slide = await savedSlide(pres);
    expectClose(corners(slide, [a, c]), before);
    expect(slide.values('//p:spTree/*/*/p:cNvPr/@id').map(Number)).to.deep.equal([b.id, made.id, d.id]);
    expect(made.shapes.toArray()).to.have.ordered.members([a, c]);
  });

  it('leave the other children in place when one moves in a scaled, flipped and rotated group', async () => {
    const { pres, shapes } = blankSlide();
    const [still, moved] = [shapes.addAutoShape('rect', 0, 0, 50, 50), shapes.addAutoShape('rect', 100, 100, 50, 50)];
    shapes.addGroupShape([still, moved]).frame = { width: 300, height: 75, rotation: 40, flipH: true };
    const before = corners(await savedSlide(pres), [still]);
    moved.frame = { x: -200, y: 400 };
    expectClose(corners(await savedSlide(pres), [still]), before);
  });

  it('ungroup with everything where it was drawn', async () => {
    const { pres, shapes } = blankSlide();
    const members = [0, 90, 180].map((rotation, at) =>
      Object.assign(shapes.addAutoShape('rect', at * 90, at * 40, 80, 30), { rotation, flipV: at === 2 }),
    );
    const inner = shapes.addGroupShape(members.slice(1));
    inner.frame = { rotation: 90, width: 100 };
    const outer = shapes.addGroupShape([members[0], inner]);
    outer.frame = { x: 200, width: 500, height: 100, rotation: 25, flipH: true };
    const before = corners(await savedSlide(pres), members);
    const onSlide = members.map(({ frameOnSlide }) => frameOnSlide);

    expect(outer.ungroup()).to.have.ordered.members([members[0], inner]);
    inner.ungroup();
    const slide = await savedSlide(pres);
    expect(slide.count('//p:grpSp')).to.equal(0);
    expectClose(corners(slide, members), before);
    for (const [at, { frame }] of members.entries())
      expectClose(Object.values(frame).map(Number), Object.values(onSlide[at]).map(Number));
    expectError(() => outer.ungroup(), 'INVALID_OPERATION');
  });

  it('hand their fill to the children that used it', async () => {
    const { pres, shapes } = await slideWith(
      group(2, rectangle(3, undefined, '<a:grpFill/>'), '<a:solidFill><a:srgbClr val="FF0000"/></a:solidFill>'),
    );
    shapes.addClone(shapes[0].shapes[0]);
    shapes[0].ungroup();
    const slide = await savedSlide(pres);
    expect(slide.values('//p:spPr/a:solidFill/*/@val')).to.deep.equal(['FF0000', 'FF0000']);
    expect(shapes.map((shape) => savedBox(slide, shape))).to.deep.equal([
      [10, 10, 20, 20],
      [10, 10, 20, 20],
    ]);
  });

  it('act on every branch of a group that has a version for older readers', async () => {
    const { pres, shapes } = await slideWith(inBothBranches(group(2, rectangle(3) + rectangle(4) + rectangle(5))));
    shapes[0].shapes[1].x = 10;
    shapes[0].shapes[2].remove();
    shapes[0].ungroup();
    const slide = await savedSlide(pres);
    expect(shapes.map(({ id }) => id)).to.deep.equal([3, 4]);
    for (const branch of ['Choice', 'Fallback'])
      expect(slide.values(`//mc:${branch}/p:sp//a:off/@x`)).to.deep.equal(['127000', '381000']);
  });

  it('refuse shapes of another collection', async () => {
    const { pres, shapes } = blankSlide();
    const nested = shapes.addGroupShape().shapes.addAutoShape('rect', 0, 0, 5, 5);
    await expectUnchanged(pres, () => {
      for (const wrong of [[nested], [{}], nested, 'text'])
        expectError(() => shapes.addGroupShape(wrong), 'INVALID_VALUE');
    });
  });

  it('do not read their other children when one is added or moved', () => {
    const members = blankSlide().shapes.addGroupShape().shapes;
    const first = members.addAutoShape('rect', 0, 0, 5, 5);
    Object.defineProperty(first.xml, 'spPr', { get: () => expect.fail('a sibling was read') });
    for (let at = 1; at <= 20; at++) members.addAutoShape('rect', 1000, 0, 5, 5).x = at;
    expect(members.parentGroup.width).to.equal(25);
  });
});
