import { expect } from 'chai';
import {
  Orientation,
  Presentation,
  TransitionDirection,
  TransitionMorphType,
  TransitionPattern,
  TransitionSpeed,
  TransitionType,
} from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { alternate, openedWith } from './support.js';

const STANDARD =
  'blinds checker circle comb cover cut diamond dissolve fade newsflash plus pull push random randomBar split strips wedge wheel wipe zoom';
const SINCE_2010 =
  'vortex switch flip ripple honeycomb doors window ferris gallery conveyor pan glitter warp flythrough flash shred reveal wheelReverse';
const PRESETS =
  'fallOver drape curtains wind prestige fracture crush peelOff pageCurlDouble pageCurlSingle airplane origami';
const choice = (prefix, effect) =>
  `/*/mc:AlternateContent[mc:Fallback/p:transition/p:fade]/mc:Choice[@Requires="${prefix}"]/p:transition/${prefix}:${effect}`;
const each = (names, xpath) => Object.fromEntries(names.split(' ').map((name) => [name, xpath(name)]));
const MARKUP = {
  none: '/*[not(.//p:transition)]',
  ...each(STANDARD, (name) => `/*/p:transition/p:${name}`),
  ...each(SINCE_2010, (name) => choice('p14', name)),
  ...each(PRESETS, (name) => choice('p15', `prstTrans[@prst="${name}"]`)),
  cube: choice('p14', 'prism[not(@*)]'),
  box: choice('p14', 'prism[@isInverted=1][not(@isContent)]'),
  rotate: choice('p14', 'prism[@isContent=1][not(@isInverted)]'),
  orbit: choice('p14', 'prism[@isContent=1][@isInverted=1]'),
  morph: choice('p159', 'morph[@option="byObject"]'),
};

/** Gives each of some settings a slide of its own. */
function deckWith(settings) {
  const pres = new Presentation();
  const layout = pres.slides[0].layoutSlide;
  settings.forEach((it, at) =>
    Object.assign((pres.slides[at] ?? pres.slides.addEmptySlide(layout)).slideShowTransition, it),
  );
  return pres;
}

describe('transitions', () => {
  it('writes every type, with a fade for readers that lack it, and reads it back', async () => {
    const types = Object.values(TransitionType);
    const pres = deckWith(types.map((type) => ({ type })));
    const deck = await savedDeck(pres);
    types.forEach((type, at) => expect(deck.slide(at).count(MARKUP[type]), type).to.equal(1));
    expect((await Presentation.open(deck.bytes)).slides.map((it) => it.slideShowTransition.type)).to.eql(types);
  });

  it('writes every option and every value of its enum', async () => {
    const typeFor = { in: 'split', out: 'warp', center: 'ripple', diamond: 'glitter', hexagon: 'glitter' };
    const cases = [
      ...Object.values(TransitionDirection).map((it) => [
        { type: typeFor[it] ?? 'cover', direction: it },
        `*[@dir="${it}"]`,
      ]),
      ...Object.values(Orientation).map((it) => [{ type: 'blinds', orientation: it }, `*[@dir="${it}"]`]),
      ...Object.values(TransitionPattern).map((it) => [
        { type: typeFor[it] ?? 'shred', pattern: it },
        `*[@pattern="${it}"]`,
      ]),
      ...Object.values(TransitionMorphType).map((it) => [{ type: 'morph', morphType: it }, `*[@option="${it}"]`]),
      ...Object.values(TransitionSpeed).map((it) => [{ speed: it }, `@spd[.="${it}"]`]),
      [{ type: 'split', orientation: 'vert', direction: 'in' }, '*[@orient="vert"][@dir="in"]'],
      [{ type: 'fade', throughBlack: true }, '*[@thruBlk=1]'],
      [{ type: 'wheel', spokes: 8 }, '*[@spokes=8]'],
      [{ type: 'flythrough', hasBounce: true }, '*[@hasBounce=1]'],
      [{ type: 'wind', mirrored: true }, '*[@invX=1]'],
      [{ advanceOnClick: false }, '@advClick[.=0]'],
      [{ advanceAfterTime: 2500 }, '@advTm[.=2500]'],
      [{ duration: 700 }, '@p14:dur[.=700]'],
    ];
    const deck = await savedDeck(deckWith(cases.map(([settings]) => settings)));
    const { slides } = await Presentation.open(deck.bytes);
    cases.forEach(([settings, xpath], at) => {
      expect(deck.slide(at).count(`(//p:transition)[1]/${xpath}`), xpath).to.equal(1);
      expect(slides[at].slideShowTransition).to.include(settings);
    });
  });

  it('keeps the effect and the timing in the fallback of an exact duration', async () => {
    const slide = await savedSlide(
      deckWith([{ type: 'push', direction: 'u', duration: 1200, advanceAfterTime: 3000 }]),
    );
    expect(slide.attributes('//mc:Choice/p:transition')).to.eql({ spd: 'slow', dur: '1200', advTm: '3000' });
    expect(slide.attributes('//mc:Fallback/p:transition')).to.eql({ spd: 'slow', advTm: '3000' });
    expect(slide.values('//p:push/@dir')).to.eql(['u', 'u']);
  });

  it('replaces a transition in mc:AlternateContent, and keeps its sound', async () => {
    const sound = '<p:sndAc><p:endSnd/></p:sndAc>';
    const { pres, slide } = await openedWith(
      alternate(`<p:transition p14:dur="1.5s"><p14:reveal/>${sound}</p:transition>`, ''),
    );
    expect(slide.slideShowTransition).to.include({ type: 'reveal', duration: 1500, direction: 'l', spokes: undefined });
    slide.slideShowTransition.type = TransitionType.MORPH;
    expect((await savedSlide(pres)).names('//p:transition/*')).to.eql(['morph', 'sndAc', 'fade', 'sndAc']);
    Object.assign(slide.slideShowTransition, { type: 'wipe', speed: 'med' });
    const saved = await savedSlide(pres);
    expect(saved.names('/*/p:transition/*')).to.eql(['wipe', 'sndAc']);
    expect(saved.count('//mc:AlternateContent')).to.equal(0);
  });

  it('leaves no element once every setting is removed', async () => {
    const pres = await reopened(deckWith([{ type: 'morph', duration: 900, advanceAfterTime: 1 }]));
    Object.assign(pres.slides[0].slideShowTransition, {
      type: 'none',
      duration: undefined,
      advanceAfterTime: undefined,
    });
    expect((await savedSlide(pres)).count('//p:transition | //mc:AlternateContent')).to.equal(0);
  });

  it('keeps the options when the type is set to what it is', () => {
    const { slideShowTransition } = deckWith([{ type: 'push', direction: 'd' }]).slides[0];
    slideShowTransition.type = 'push';
    expect(slideShowTransition.direction).to.equal('d');
    slideShowTransition.type = 'wipe';
    expect(slideShowTransition.direction).to.equal('l');
  });

  it('refuses what a type cannot hold, and changes nothing', async () => {
    const pres = deckWith([{ type: 'push' }]);
    const set = (settings) => () => Object.assign(pres.slides[0].slideShowTransition, settings);
    await expectUnchanged(pres, () => {
      expectError(set({ direction: 'lu' }), 'INVALID_VALUE', /"l", "u", "r", "d" for type "push"/);
      expectError(set({ spokes: 2 }), 'INVALID_OPERATION', /has no spokes/);
      const bad = [
        { type: 'toString' },
        { duration: NaN },
        { duration: -1 },
        { advanceAfterTime: 2 ** 31 },
        { speed: 'x' },
        { advanceOnClick: 0 },
      ];
      for (const settings of bad) expectError(set(settings), 'INVALID_VALUE');
    });
  });
});
