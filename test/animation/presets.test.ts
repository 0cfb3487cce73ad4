import { expect } from 'chai';
import { EffectSubtype, EffectType, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { addEveryEffect, deckWithShapes } from './support.js';

const BOTH_WAYS = {
  fly: 2,
  blinds: 3,
  box: 4,
  checkerboard: 5,
  circle: 6,
  crawl: 7,
  diamond: 8,
  dissolve: 9,
  fade: 10,
  peek: 12,
  plus: 13,
  randomBars: 14,
  split: 16,
  strips: 18,
  wedge: 20,
  wheel: 21,
  wipe: 22,
  zoom: 23,
  fadedZoom: 53,
};
const PRESET_IDS = {
  entr: {
    ...BOTH_WAYS,
    appear: 1,
    spiral: 15,
    boomerang: 25,
    easeIn: 29,
    growAndTurn: 31,
    riseUp: 37,
    floatUp: 42,
    fadedSwivel: 45,
    floatDown: 47,
    expand: 55,
  },
  exit: {
    ...Object.fromEntries(Object.entries(BOTH_WAYS).map(([type, id]) => [`${type}Out`, id])),
    disappear: 1,
    shrinkAndTurn: 31,
    floatDownOut: 42,
    floatUpOut: 47,
    contract: 55,
  },
  emph: {
    changeFillColor: 1,
    changeFontColor: 3,
    growShrink: 6,
    changeLineColor: 7,
    spin: 8,
    transparency: 9,
    complementaryColor: 21,
    darken: 24,
    desaturate: 25,
    pulse: 26,
    lighten: 30,
    teeter: 32,
    blink: 35,
  },
  path: {
    pathUser: 0,
    pathCircle: 1,
    pathDiamond: 3,
    pathSquare: 7,
    pathLeft: 35,
    pathDown: 42,
    pathRight: 63,
    pathUp: 64,
  },
  mediacall: { mediaPlay: 1, mediaPause: 2, mediaStop: 3 },
};
const EFFECTS = '//p:cTn[@nodeType="mainSeq"]//p:cTn[@presetID]';

describe('animation presets', () => {
  it('writes every type and subtype with its preset id and behaviours of its own, and reads it back', async () => {
    const pres = new Presentation();
    const added = addEveryEffect(pres.slides[0]);
    const deck = await savedDeck(pres);
    const elements = deck.slide().find(EFFECTS);
    const { mainSequence } = (await Presentation.open(deck.bytes)).slides[0].timeline;
    const behaviours = new Map();
    added.forEach(([type, subtype], at) => {
      const [presetClass, id] = ['presetClass', 'presetID'].map((name) => elements[at].attr(name).value());
      expect(PRESET_IDS[presetClass][type], type).to.equal(Number(id));
      const effect = mainSequence[at];
      expect(effect).to.include({ type, presetClassType: presetClass, presetId: Number(id) });
      if (subtype !== 'none') expect(effect.subtype).to.equal(subtype);
      behaviours.set(
        `${type} ${effect.subtype}`,
        elements[at]
          .childNodes()[1]
          .toString()
          .replace(/ id="\d+"/g, ''),
      );
    });
    expect(new Set(added.map(([, subtype]) => subtype))).to.have.all.keys(Object.values(EffectSubtype));
    expect(new Set(behaviours.values()).size, 'different behaviours').to.equal(behaviours.size);
    const ids = deck.slide().values('//p:cTn/@id');
    expect(new Set(ids).size).to.equal(deck.slide().count('//p:cTn'));
  });

  it("picks PowerPoint's default direction for NONE", async () => {
    const { pres, shapes, main } = deckWithShapes(1);
    for (const type of ['fly', 'wipe', 'split', 'blinds', 'wheel', 'strips'])
      main.addEffect(shapes[0], type, EffectSubtype.NONE);
    const slide = await savedSlide(pres);
    expect(slide.values('//@presetSubtype')).to.eql(['4', '4', '21', '10', '1', '12']);
    expect(slide.values('//@filter')).to.eql([
      'wipe(down)',
      'barn(inVertical)',
      'blinds(horizontal)',
      'wheel(1)',
      'strips(downLeft)',
    ]);
  });

  it('writes the value that a type takes', async () => {
    const { pres, shapes, main } = deckWithShapes(1);
    const add = (type, options) => main.addEffect(shapes[0], type, 'none', 'clickEffect', options);
    add(EffectType.CHANGE_FILL_COLOR, { color: '#1E78C8' });
    add(EffectType.SPIN, { angle: -90 });
    add(EffectType.GROW_SHRINK, { scale: 50 });
    add(EffectType.TRANSPARENCY, { opacity: 25, duration: 800 });
    add(EffectType.PATH_USER, {
      path: [
        { x: 480, y: 0 },
        { x: 480, y: -54 },
      ],
    });
    const slide = await savedSlide(pres);
    expect(slide.value('//p:animClr/p:to/a:srgbClr/@val')).to.equal('1E78C8');
    expect(slide.value('//p:animRot/@by')).to.equal('-5400000');
    expect(slide.attributes('//p:animScale/p:by')).to.eql({ x: '50000', y: '50000' });
    expect(slide.value('//p:set[.//p:attrName="style.opacity"][.//@dur=800]//p:strVal/@val')).to.equal('0.25');
    expect(slide.value('//p:animMotion/@path')).to.equal('M 0 0 L 0.5 0 L 0.5 -0.1 E');
  });

  it('stretches every behaviour to a new duration', async () => {
    const { pres, shapes, main } = deckWithShapes(1);
    const effects = ['riseUp', 'fadeOut', 'pulse'].map((type) => main.addEffect(shapes[0], type));
    expect(effects.map((it) => it.duration)).to.eql([1000, 500, 500]);
    for (const effect of effects) effect.duration = 3000;
    const slide = await savedSlide(pres);
    const times = (id, name) => slide.values(`//p:cTn[@presetID=${id}]/p:childTnLst//@${name}`).map(Number);
    expect([times(37, 'dur'), times(37, 'delay')]).to.eql([
      [1, 3000, 3000, 2700, 300],
      [0, 2700],
    ]);
    expect([times(10, 'dur'), times(10, 'delay')]).to.eql([[3000, 1], [2999]]);
    expect(times(26, 'dur')).to.eql([3000, 1500]);
  });

  it('gives every type that takes time exactly the duration that is set', () => {
    const { slide, main } = deckWithShapes(0);
    addEveryEffect(slide);
    const timed = main.filter((it) => it.duration > 0);
    expect(main.length - timed.length, 'effects that happen at once').to.equal(5);
    for (const duration of [10, 777]) {
      for (const effect of timed) expect(Object.assign(effect, { duration }).duration, effect.type).to.equal(duration);
    }
  });

  it('refuses what a preset cannot do, and changes nothing', async () => {
    const { pres, shapes, main } = deckWithShapes(1);
    const add =
      (...args) =>
      () =>
        main.addEffect(shapes[0], ...args);
    const withOptions = (type, options) => add(type, 'none', 'clickEffect', options);
    await expectUnchanged(pres, () => {
      expectError(add('fade', 'left'), 'INVALID_VALUE', /one of "none" for "fade"/);
      expectError(withOptions('fade', { angle: 1 }), 'INVALID_VALUE', /duration, delay, repeatCount/);
      expectError(withOptions('appear', { duration: 500 }), 'INVALID_OPERATION', /at once/);
      const bad = [
        add('constructor'),
        add('mediaPlay'),
        add('pathUser'),
        add('fade', 'none', 'soon'),
        withOptions('fade', null),
        withOptions('fade', { duration: NaN }),
        withOptions('fade', { delay: -1 }),
        withOptions('fade', { repeatCount: 0 }),
        withOptions('pathUser', { path: [{ x: 1 }] }),
        withOptions('pathUser', { path: [null] }),
        withOptions('transparency', { opacity: 101 }),
      ];
      for (const call of bad) expectError(call, 'INVALID_VALUE');
    });
  });
});
