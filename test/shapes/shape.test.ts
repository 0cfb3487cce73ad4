import { expect } from 'chai';
import { FillType, ShapeType } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { blankSlide, graphicFrame, inBothBranches, pathOf, rectangle, slideWith } from './saved-shapes.js';

const UNKNOWN_FRAME = graphicFrame(9, 'urn:example');

const MAKERS = {
  autoShape: ({ shapes }) => shapes.addAutoShape('rect', 1, 2, 30, 40),
  connector: ({ shapes }) => shapes.addConnector('line', 1, 2, 30, 40),
  picture: ({ pres, shapes }) => shapes.addPictureFrame('rect', 1, 2, 30, 40, pres.images.addImage(png())),
  group: (deck) => deck.shapes.addGroupShape([MAKERS.autoShape(deck)]),
  frame: ({ shapes }) => shapes.addClone(shapes[0]),
};

const XFRM = '/descendant::*[local-name()="xfrm"][1]';
const MEMBERS = [
  ['name', 'A <b> & "c"', '/*/p:cNvPr/@name', 'A <b> & "c"'],
  ['hidden', true, '/*/p:cNvPr/@hidden', '1'],
  ['alternativeText', 'two\nlines', '/*/p:cNvPr/@descr', 'two\nlines'],
  ['alternativeTextTitle', 'Title', '/*/p:cNvPr/@title', 'Title'],
  ['isDecorative', true, '/*/p:cNvPr//adec:decorative/@val', '1'],
  ['x', -5, `${XFRM}/a:off/@x`, '-63500'],
  ['y', 0.5, `${XFRM}/a:off/@y`, '6350'],
  ['width', 100, `${XFRM}/a:ext/@cx`, '1270000'],
  ['height', 10, `${XFRM}/a:ext/@cy`, '127000'],
  ['rotation', 22.5, `${XFRM}/@rot`, '1350000'],
  ['flipH', true, `${XFRM}/@flipH`, '1'],
  ['flipV', true, `${XFRM}/@flipV`, '1'],
];

const COMMON_LOCKS = {
  groupingLocked: 'noGrp',
  selectLocked: 'noSelect',
  rotationLocked: 'noRot',
  aspectRatioLocked: 'noChangeAspect',
  positionLocked: 'noMove',
  sizeLocked: 'noResize',
};
const OUTLINE_LOCKS = {
  ...COMMON_LOCKS,
  editPointsLocked: 'noEditPoints',
  adjustHandlesLocked: 'noAdjustHandles',
  arrowheadsLocked: 'noChangeArrowheads',
  shapeTypeLocked: 'noChangeShapeType',
};
const LOCKS = [
  ['autoShape', 'autoShapeLock', 'spLocks', { ...OUTLINE_LOCKS, textLocked: 'noTextEdit' }],
  ['picture', 'pictureFrameLock', 'picLocks', { ...OUTLINE_LOCKS, cropLocked: 'noCrop' }],
  ['connector', 'connectorLock', 'cxnSpLocks', OUTLINE_LOCKS],
  ['group', 'groupShapeLock', 'grpSpLocks', { ...COMMON_LOCKS, ungroupingLocked: 'noUngrp' }],
];

describe('a shape', () => {
  it('writes every member, whatever its kind', async () => {
    const deck = await slideWith(UNKNOWN_FRAME);
    const cases = Object.keys(MAKERS).flatMap((kind) => MEMBERS.map((row) => [MAKERS[kind](deck), kind, ...row]));
    for (const [shape, , member, value] of cases) shape[member] = value;

    const slide = await savedSlide(deck.pres);
    for (const [shape, kind, member, value, xpath, expected] of cases) {
      expect(slide.value(pathOf(shape) + xpath), `${kind}.${member}`).to.equal(expected);
      expect([shape.kind, shape[member]]).to.deep.equal([kind, value]);
    }
  });

  it('writes every lock', async () => {
    const deck = blankSlide();
    const cases = LOCKS.flatMap(([kind, property, element, members]) =>
      Object.entries(members).map(([member, attribute]) => {
        const shape = MAKERS[kind](deck);
        shape[property].aspectRatioLocked = undefined;
        expect(shape[property].noLocks).to.be.true;
        shape[property][member] = true;
        expect([shape[property][member], shape[property].noLocks]).to.deep.equal([true, false]);
        return [`${pathOf(shape)}/*/*/a:${element}`, attribute];
      }),
    );
    const slide = await savedSlide(deck.pres);
    for (const [xpath, attribute] of cases) expect(slide.attributes(xpath)).to.deep.equal({ [attribute]: '1' });
  });

  it('takes every preset as its shapeType', async () => {
    const deck = blankSlide();
    const presets = Object.values(ShapeType).filter((type) => type && type !== 'custom');
    for (const preset of presets) MAKERS.picture(deck).shapeType = preset;
    expect((await savedSlide(deck.pres)).values('//@prst')).to.deep.equal(presets);
  });

  it('removes what is set to undefined', async () => {
    const deck = blankSlide();
    const shape = Object.assign(MAKERS.autoShape(deck), { hidden: true, alternativeText: 'a', isDecorative: true });
    Object.assign(shape, { hidden: undefined, alternativeText: undefined, isDecorative: false });
    expect((await savedSlide(deck.pres)).count('//p:cNvPr/@hidden | //@descr | //p:cNvPr/*')).to.equal(0);
  });

  it('keeps the spelling of the coordinates that do not change', async () => {
    const { pres, shapes } = await slideWith(
      rectangle(
        2,
        '<a:xfrm rot="-5400000" flipH="true" flipV="0"><a:off x="1in" y="2cm"/><a:ext cx="012700" cy="12700"/></a:xfrm>',
      ),
    );
    shapes[0].x = 10;
    expect((await savedSlide(pres)).values('//p:sp//a:xfrm//@*')).to.deep.equal([
      '-5400000',
      'true',
      '0',
      '127000',
      '2cm',
      '012700',
      '12700',
    ]);
    shapes[0].frame = { rotation: -45, flipH: false };
    expect((await savedSlide(pres)).attributes('//p:sp//a:xfrm')).to.deep.equal({ rot: '18900000', flipV: '0' });
  });

  it('is listed once, and changed and removed in every branch of mc:AlternateContent', async () => {
    const { pres, shapes } = await slideWith(inBothBranches(rectangle(2)));
    expect(shapes.length).to.equal(1);
    Object.assign(shapes[0], { x: 10, name: 'Both', shapeType: 'ellipse' });
    const copy = shapes.addClone(shapes[0]);
    shapes[0].remove();
    const slide = await savedSlide(pres);
    expect(slide.count('//mc:AlternateContent')).to.equal(1);
    expect(slide.count(`//p:sp[.//@id=${copy.id}][.//@name="Both"][.//@x=127000][.//@prst="ellipse"]`)).to.equal(2);
  });

  it('writes its formats and links, and resolves the theme', async () => {
    const deck = blankSlide();
    const [shape, group] = [MAKERS.autoShape(deck), MAKERS.group(deck)];
    expect(shape.fillFormat.getEffective().fillType).to.equal(FillType.SOLID);
    shape.lineFormat.width = 3;
    shape.threeDFormat.extrusionHeight = 2;
    shape.hyperlinkClick = 'https://example.com/click';
    shape.hyperlinkMouseOver = 'https://example.com/hover';
    group.fillFormat.solidFillColor.color = '#102030';
    group.effectFormat.enableGlowEffect();

    const saved = await savedDeck(deck.pres);
    const slide = saved.slide();
    expect(slide.values('//a:ln/@w | //a:sp3d/@extrusionH')).to.deep.equal(['38100', '25400']);
    expect(slide.names(`${pathOf(group)}/p:grpSpPr/*`)).to.deep.equal(['xfrm', 'solidFill', 'effectLst']);
    const target = (xpath) =>
      saved.relationships(saved.slideNames[0]).find(({ id }) => id === slide.value(xpath)).target;
    expect(['//a:hlinkClick/@r:id', '//a:hlinkHover/@r:id'].map(target)).to.deep.equal([
      'https://example.com/click',
      'https://example.com/hover',
    ]);
  });

  it('reads a format that it cannot have as unset, and refuses to write it', async () => {
    const deck = await slideWith(UNKNOWN_FRAME);
    const [frame, group] = [deck.shapes[0], MAKERS.group(deck)];
    await expectUnchanged(deck.pres, () => {
      expect([frame.fillFormat.fillType, frame.fillFormat.getEffective().fillType]).to.deep.equal([undefined, 'none']);
      expectError(() => (frame.fillFormat.fillType = FillType.SOLID), 'INVALID_OPERATION', /'frame' has no fill/);
      expectError(() => frame.effectFormat.enableGlowEffect(), 'INVALID_OPERATION', /no effects/);
      expectError(() => (frame.threeDFormat.depth = 1), 'INVALID_OPERATION', /no 3D/);
      expectError(() => (group.lineFormat.width = 1), 'INVALID_OPERATION', /'group' has no line/);
    });
  });

  it('finds and replaces its own text only, in groups too', async () => {
    const { pres, shapes } = blankSlide();
    const boxes = [0, 1, 2].map(() => shapes.addTextBox('old', 0, 0, 50, 20));
    const group = shapes.addGroupShape(boxes.slice(1));
    expect([group.findText('old').length, group.replaceText('old', 'new')]).to.deep.equal([2, 2]);
    expect(boxes[2].addTextFrame('last')).to.equal(boxes[2].textFrame);
    expect(boxes[0].isTextBox).to.be.true;
    expect((await savedSlide(pres)).values('//p:sp[.//@txBox=1]//a:t')).to.deep.equal(['old', 'new', 'last']);
  });

  it('refuses bad values, and any write once it is removed', async () => {
    const deck = blankSlide();
    const [shape, removed] = [MAKERS.autoShape(deck), MAKERS.autoShape(deck)];
    removed.remove();
    const bad = [
      ['x', NaN],
      ['y', undefined],
      ['width', -1],
      ['height', '5'],
      ['rotation', Infinity],
      ['flipH', 1],
      ['name', 5],
      ['hidden', 'yes'],
      ['shapeType', 'blob'],
      ['frame', null],
      ['frame', { x: 5, width: -1 }],
      ['frame', { w: 5 }],
    ];
    await expectUnchanged(deck.pres, () => {
      for (const [member, value] of bad) expectError(() => (shape[member] = value), 'INVALID_VALUE');
      for (const [member, value] of MEMBERS) expectError(() => (removed[member] = value), 'INVALID_OPERATION');
      expectError(() => removed.remove(), 'INVALID_OPERATION');
      expect([removed.x, removed.zOrderPosition]).to.deep.equal([1, -1]);
    });
  });
});
