import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Presentation, TransitionType } from '../../src/index.js';
import { addEveryEffect, deckWithShapes } from '../animation/support.js';
import { decksWith, expectAccepted, odpContent } from '../support/corpus-features.js';
import { corpusPath } from '../support/judges.js';
import { SavedDeck, savedDeck, savedSlide } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

/** LibreOffice 7.4 has no such transitions. It knows their namespaces, and so does not take the fallback either. */
const NOT_IN_LIBREOFFICE =
  `cut switch flip doors window ferris gallery conveyor pan warp flythrough shred reveal wheelReverse
  drape curtains wind prestige fracture crush peelOff pageCurlDouble pageCurlSingle airplane origami`.split(/\s+/);

/** The markup of a node, less the attributes that `ignored` matches and the children that `skip` picks. */
function structure(node, ignored, skip = () => false) {
  const attributes = node
    .attrs()
    .filter((it) => !ignored.test(it.name()))
    .map((it) => `${it.name()}=${it.value()}`);
  const children = node.find('*').filter((child) => !skip(child));
  return `<${node.name()} ${attributes.sort().join(' ')}>${children.map((it) => structure(it, ignored, skip)).join('') || node.text().trim()}</>`;
}

/** The behaviours of an effect, less its target and what PowerPoint's versions spell differently. */
function behavioursOf(effect) {
  const isZeroDelay = (node) => node.name() === 'stCondLst' && node.find('*[@delay="0"]').length > 0;
  const skip = (node) => node.name() === 'tgtEl' || isZeroDelay(node);
  return structure(effect.find('p:childTnLst', NAMESPACES)[0], /^(id|dir)$/, skip).replace(
    /(<set ><cBhvr ><cTn dur=)0/g,
    '$11',
  );
}

describe('animations and the corpus', () => {
  let animated;
  before(async () => (animated = await decksWith(/presetID=/)));

  it("builds each preset that the corpus has from PowerPoint's own behaviours", async () => {
    const { pres, main, shapes } = deckWithShapes(1);
    const originals = [];
    for (const { name, bytes } of animated) {
      const [theirs, opened] = [await SavedDeck.read(bytes), await Presentation.open(bytes)];
      for (const [at, slide] of opened.slides.toArray().entries()) {
        const elements = theirs.slide(at).find('//p:cTn[@nodeType="mainSeq"]//p:cTn[@presetID]');
        expect(slide.timeline.mainSequence.length, name).to.equal(elements.length);
        slide.timeline.mainSequence.map(({ type, subtype, duration, presetClassType }, index) => {
          if (!type || presetClassType === 'mediacall') return;
          main.addEffect(shapes[0], type, subtype, undefined, { duration });
          originals.push({ label: `${type} ${subtype}`, name, element: elements[index] });
        });
      }
    }
    const ours = (await savedSlide(pres)).find('//p:cTn[@presetID]');
    originals.forEach(({ label, name, element }, at) =>
      expect(behavioursOf(ours[at]), `${label} in ${name}`).to.equal(behavioursOf(element)),
    );
    console.log(`      ${originals.length} effects of ${new Set(originals.map(({ label }) => label)).size} kinds`);
    expect(originals.length).to.be.above(100);
  });

  it("rebuilds PowerPoint's whole timing trees", async () => {
    const rebuilds = {
      'sdk/Chart_3D_(Column)+Animation_(Box_In,_as_one_object).pptx': (slide, [{ targetShape }]) =>
        slide.timeline.mainSequence.addEffect(targetShape, 'box'),
      'sdk/Text_100chars+Animation_(Fly_In,_all_at_once).pptx': ({ timeline: { mainSequence } }, [title, body]) => {
        mainSequence.addEffect(title.targetShape, 'fly');
        mainSequence.addEffectByParagraph(body.targetShape, 'fly')[0].triggerType = 'withEffect';
      },
    };
    for (const [name, rebuild] of Object.entries(rebuilds)) {
      const pres = await Presentation.open(corpusPath(name));
      const [slide] = pres.slides;
      const effects = slide.timeline.mainSequence.map(({ targetShape }) => ({ targetShape }));
      slide.xml.timing = undefined;
      rebuild(slide, effects);
      const theirs = (await SavedDeck.read(readFileSync(corpusPath(name)))).slide();
      const [mine, original] = [await savedSlide(pres), theirs].map((it) =>
        structure(it.find('//p:timing')[0], /^id$/),
      );
      expect(mine, name).to.equal(original);
    }
  });

  it('leaves a real timing tree as it is when an effect is added and removed again', async () => {
    for (const { name, bytes } of animated) {
      const pres = await Presentation.open(bytes);
      const slides = pres.slides.filter(({ timeline }) => timeline.mainSequence.length > 0);
      for (const { shapes, timeline } of slides) timeline.mainSequence.addEffect(shapes[0], 'spin').remove();
      const [before, after] = [await SavedDeck.read(bytes), await savedDeck(pres)];
      for (const { slideNumber } of slides) {
        const [was, is] = [before, after].map((deck) =>
          deck
            .slide(slideNumber - pres.firstSlideNumber)
            .find('//p:timing')
            .map(String),
        );
        expect(is, `${name} slide ${slideNumber}`).to.eql(was);
      }
    }
  });

  it('edits the effects and transitions of real decks into files that the judges accept', async () => {
    for (const [at, deck] of animated.filter((_, index) => index % 3 === 0).entries()) {
      const pres = await Presentation.open(deck.bytes);
      for (const { shapes, timeline, slideShowTransition } of pres.slides) {
        const { mainSequence: main } = timeline;
        Object.assign(slideShowTransition, { type: TransitionType.MORPH, duration: 900 });
        if (main.length === 0) continue;
        main.reorder(0, main.addEffect(shapes[0], 'fadeOut', 'none', 'afterEffect'));
        main.at(-1).delay = 100;
        main.at(-1).targetShape?.remove();
      }
      await expectAccepted(pres, { original: deck, withSdk: at === 0 });
    }
  });

  it('writes every effect and transition so that the judges accept them and LibreOffice keeps them', async () => {
    const pres = new Presentation();
    const effects = addEveryEffect(pres.slides[0]).filter(([type]) => !type.startsWith('media'));
    const types = Object.values(TransitionType).filter((type) => type !== 'none');
    for (const type of types)
      Object.assign(pres.slides.addEmptySlide(pres.slides[0].layoutSlide).slideShowTransition, {
        type,
        duration: 1250,
      });
    const content = await odpContent(await expectAccepted(pres, { withSdk: true }));

    const [first, ...others] = content.split('<draw:page ').slice(1);
    const presets = [
      ...first.matchAll(/<anim:(?:par|iterate) [^>]*preset-class="(?:entrance|exit|emphasis|motion-path)"[^>]*>/g),
    ].map(([tag]) => /preset-id="([^"]*)"/.exec(tag)?.[1]);
    expect(presets).to.have.length(effects.length);
    expect(
      effects.filter((_, at) => !presets[at]?.startsWith('ooo-')).map(([type]) => type),
      'not known as presets',
    ).to.eql(['pathUser']);
    expect(new Set(presets).size).to.equal(new Set(effects.map(([type]) => type)).size);
    const lost = types.filter(
      (_, at) => !/<anim:transitionFilter smil:dur="1(\.25)?s"[^>]*smil:type=/.test(others[at]),
    );
    console.log(`      ${effects.length} effects and ${types.length - lost.length} transitions kept`);
    expect(NOT_IN_LIBREOFFICE).to.include.members(lost);
  });
});
