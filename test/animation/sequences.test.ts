import { expect } from 'chai';
import { ChartType, EffectTriggerType, Paragraph } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { savedSlide } from '../support/saved-deck.js';
import { alternate, deckWithShapes, openedWith, outlineOf } from './support.js';

const { ON_CLICK, WITH_PREVIOUS, AFTER_PREVIOUS } = EffectTriggerType;
const TRIGGERED = '//p:cTn[@nodeType="interactiveSeq"]';

/** A deck whose shapes fade in, one for each trigger. */
function fading(...triggers) {
  const deck = deckWithShapes(triggers.length);
  return {
    ...deck,
    effects: triggers.map((trigger, at) => deck.main.addEffect(deck.shapes[at], 'fade', 'none', trigger)),
  };
}

const group = (id, delay, inner, more = '') =>
  `<p:par><p:cTn id="${id}" ${more} fill="hold"><p:stCondLst><p:cond delay="${delay}"/></p:stCondLst><p:childTnLst>${inner}</p:childTnLst></p:cTn></p:par>`;
/** An effect of a preset that has no name here. */
const unknownEffect = (id, spid, more = '') =>
  group(
    id,
    0,
    `<p:animRot by="7"><p:cBhvr><p:cTn id="${id + 1}" dur="400"/><p:tgtEl><p:spTgt spid="${spid}"/></p:tgtEl></p:cBhvr></p:animRot>`,
    `presetID="99" presetClass="emph" nodeType="clickEffect" ${more}`,
  );
const click = (id, effect) => group(id, 'indefinite', group(id + 1, 0, effect));
const timing = (clicks, more = '') =>
  `<p:timing><p:tnLst><p:par><p:cTn id="1" nodeType="tmRoot"><p:childTnLst><p:seq><p:cTn id="2" nodeType="mainSeq"><p:childTnLst>${clicks}</p:childTnLst></p:cTn></p:seq>${more}</p:childTnLst></p:cTn></p:par></p:tnLst></p:timing>`;

describe('animation sequences', () => {
  it('groups effects into clicks and steps by their triggers', async () => {
    const { pres } = fading(AFTER_PREVIOUS, ON_CLICK, WITH_PREVIOUS, AFTER_PREVIOUS, ON_CLICK);
    const slide = await savedSlide(pres);
    expect(outlineOf(slide)).to.equal('auto 0:2 | 0:3+4 500:5 | 0:6');
    expect(slide.value('//p:cond[@evt="onBegin"]/p:tn/@val')).to.equal(slide.value('//p:cTn[@nodeType="mainSeq"]/@id'));
    expect(slide.values('//p:bldP[@grpId=0][@animBg=1]/@spid')).to.eql(['2', '3', '4', '5', '6']);
  });

  it('starts later steps when the earlier ones end, as their timing changes', async () => {
    const { pres, effects } = fading(ON_CLICK, AFTER_PREVIOUS, AFTER_PREVIOUS);
    Object.assign(effects[0], { duration: 1000, delay: 250, repeatCount: 2.5 });
    Object.assign(effects[1], { autoReverse: true });
    Object.assign(effects[2], { repeatCount: Infinity });
    const slide = await savedSlide(pres);
    expect(outlineOf(slide)).to.equal('0:2 2750:3 3750:4');
    expect(slide.values('//@repeatCount | //@autoRev')).to.eql(['2500', '1', 'indefinite']);
    expect(slide.values('//p:cTn[@presetID]/p:stCondLst//@delay')).to.eql(['250', '0', '0']);
  });

  it('regroups when a trigger changes, an effect moves, or one is removed', async () => {
    const { pres, main, effects } = fading(ON_CLICK, ON_CLICK, WITH_PREVIOUS, ON_CLICK);
    const outline = async () => outlineOf(await savedSlide(pres));
    effects[3].triggerType = AFTER_PREVIOUS;
    expect(await outline()).to.equal('0:2 | 0:3+4 500:5');
    main.reorder(0, effects[2]);
    expect(await outline()).to.equal('auto 0:4 | 0:2 | 0:3 500:5');
    main.remove(effects[1]);
    expect(await outline()).to.equal('auto 0:4 | 0:2 500:5');
    expect(main.toArray()).to.have.ordered.members([effects[2], effects[0], effects[3]]);
    expect((await savedSlide(pres)).values('//p:bldP/@spid')).to.eql(['2', '4', '5']);
    expectError(() => (effects[1].delay = 1), 'INVALID_OPERATION', /removed/);
  });

  it('leaves no empty list when the last effect goes, and can start again', async () => {
    const { pres, main, shapes } = fading(ON_CLICK, ON_CLICK);
    for (const effect of main) effect.remove();
    expect((await savedSlide(pres)).names('//p:timing//*')).to.eql(['tnLst', 'par', 'cTn']);
    main.addEffect(shapes[1], 'spin');
    expect(outlineOf(await savedSlide(pres))).to.equal('0:3');
    main.clear();
    expect((await savedSlide(pres)).names('//p:timing//*')).to.eql(['tnLst', 'par', 'cTn']);
  });

  it('sees an effect go that was removed through the typed XML', () => {
    const { main, effects } = fading(ON_CLICK, WITH_PREVIOUS);
    expect(main.length).to.equal(2);
    effects[1].xml.detach();
    expect(main.toArray()).to.have.members([effects[0]]);
  });

  it('gives each effect on a shape its own build, and a chart the build of a graphic', async () => {
    const { pres, slide, shapes, main } = deckWithShapes(1);
    const chart = slide.shapes.addChart(ChartType.CLUSTERED_COLUMN, 0, 0, 300, 200, {
      series: [{ name: 'Sales', values: [1] }],
    });
    const table = slide.shapes.addTable(0, 0, [50], [20]);
    for (const target of [shapes[0], shapes[0], chart, table]) main.addEffect(target, 'fade');
    const saved = await savedSlide(pres);
    expect(saved.values('//p:cTn/@grpId')).to.eql(['0', '1', '0']);
    expect(saved.values('//p:bldP/@grpId')).to.eql(['0', '1']);
    expect(saved.values('//p:bldGraphic[p:bldAsOne]/@spid')).to.eql([String(chart.id)]);
  });

  describe('of paragraphs', () => {
    function bulleted() {
      const deck = deckWithShapes(1);
      const { textFrame } = deck.shapes[0];
      textFrame.text = 'One\nDetail\n\nTwo';
      textFrame.paragraphs[1].paragraphFormat.depth = 1;
      return { ...deck, textFrame };
    }
    const ranges = async (pres) => (await savedSlide(pres)).values('//p:animEffect//p:pRg[@st=@end]/@st').map(Number);

    it('builds text by paragraph, with indented ones beside their parent', async () => {
      const { pres, shapes, main } = bulleted();
      const effects = main.addEffectByParagraph(shapes[0], 'wipe', 'left');
      expect(effects.map((it) => it.targetParagraphs[0].text)).to.eql(['One', 'Detail', 'Two']);
      expect(await ranges(pres)).to.eql([0, 1, 3]);
      const slide = await savedSlide(pres);
      expect(outlineOf(slide)).to.equal('0:2+2 | 0:2');
      expect(slide.attributes('//p:bldP')).to.eql({ spid: '2', grpId: '0', build: 'p' });
    });

    it('puts single paragraphs in one build, until one is animated again', async () => {
      const { pres, textFrame, main } = bulleted();
      for (const at of [0, 3, 3]) main.addEffect(textFrame.paragraphs[at], 'fade');
      const slide = await savedSlide(pres);
      expect(slide.values('//p:cTn/@grpId')).to.eql(['0', '0', '1']);
      expect(slide.values('//p:bldP[@build="p"]/@grpId')).to.eql(['0', '1']);
    });

    it('follows its paragraphs when the text is edited', async () => {
      const { pres, shapes, textFrame, main } = bulleted();
      main.addEffectByParagraph(shapes[0], 'fade');
      textFrame.paragraphs.insert(0, 'First');
      expect(await ranges(pres)).to.eql([1, 2, 4]);
      textFrame.paragraphs.removeAt(2);
      expect(await ranges(pres)).to.eql([1, 3]);
      textFrame.text = 'New\nText';
      expect(await ranges(pres)).to.eql([1]);
    });
  });

  it('starts a sequence with a click on a shape', async () => {
    const { pres, slide, shapes, main } = deckWithShapes();
    const { interactiveSequences } = slide.timeline;
    await expectUnchanged(pres, () => interactiveSequences.add(shapes[0]));
    const sequence = interactiveSequences.add(shapes[0]);
    const [first] = [1, 2].map((at) => sequence.addEffect(shapes[at], 'fade'));
    main.addEffect(shapes[0], 'fade');
    expect(interactiveSequences.toArray()).to.have.members([sequence]);
    expect(sequence.triggerShape).to.equal(shapes[0]);
    let saved = await savedSlide(pres);
    expect(saved.values('//p:seq/p:cTn/@nodeType')).to.eql(['mainSeq', 'interactiveSeq']);
    expect(saved.values('//p:cond[@evt="onClick"]//@spid')).to.eql(['2', '2']);
    expect(saved.values(`${TRIGGERED}/p:childTnLst/p:par/p:cTn/p:stCondLst//@delay`)).to.eql(['0', 'indefinite']);
    first.remove();
    saved = await savedSlide(pres);
    expect(saved.values(`${TRIGGERED}/p:childTnLst/p:par/p:cTn/p:stCondLst//@delay`)).to.eql(['0']);
  });

  it('removes the effects of a shape, and those that it triggers, with the shape', async () => {
    const { pres, slide, shapes } = fading(ON_CLICK, ON_CLICK, AFTER_PREVIOUS);
    const sequence = slide.timeline.interactiveSequences.add(shapes[1]);
    sequence.addEffect(shapes[0], 'spin');
    shapes[1].remove();
    const saved = await savedSlide(pres);
    expect(outlineOf(saved)).to.equal('0:2 500:4');
    expect(saved.count(TRIGGERED)).to.equal(0);
    expect(saved.values('//p:bldP/@spid')).to.eql(['2', '4']);
    expectError(() => sequence.addEffect(shapes[0], 'spin'), 'INVALID_OPERATION', /has been removed/);
  });

  it('lists, moves and keeps effects that it has no name for', async () => {
    const { pres, main, shapes } = await openedWith(
      timing(click(3, unknownEffect(5, 2)) + click(70, unknownEffect(72, 3))),
    );
    expect(main[1]).to.include({ type: undefined, presetId: 99, duration: 400, targetShape: shapes[1] });
    main.addEffect(shapes[2], 'fade', 'none', AFTER_PREVIOUS);
    main.reorder(2, main[0]);
    const slide = await savedSlide(pres);
    expect(outlineOf(slide)).to.equal('0:3 400:4 | 0:2');
    expect(slide.source)
      .to.include(click(3, unknownEffect(5, 2)))
      .and.include(unknownEffect(72, 3));
    expect(slide.value('//p:cTn[@presetID=10]/@id')).to.equal('75');
  });

  it('keeps effects that another program wrote without the usual groups', async () => {
    const { pres, main, shapes } = await openedWith(
      timing(unknownEffect(3, 2) + group(5, 'indefinite', unknownEffect(6, 3))),
    );
    main.addEffect(shapes[2], 'fade', 'none', WITH_PREVIOUS);
    main.removeAt(0);
    expect((await savedSlide(pres)).values('//p:animRot//@spid | //p:animEffect//@spid')).to.eql(['3', '4']);
  });

  it('edits timing that stands in mc:AlternateContent, in both branches', async () => {
    const bookmark =
      '<p:stCondLst><p:cond evt="onMediaBookmark"><p:tgtEl><p14:bmkTgt spid="4" bmkName="Cue"/></p:tgtEl></p:cond></p:stCondLst>';
    const cued = `<p:seq><p:cTn id="20" nodeType="interactiveSeq">${bookmark}<p:childTnLst>${click(21, unknownEffect(23, 3))}</p:childTnLst></p:cTn></p:seq>`;
    const markup = alternate(
      timing(click(3, unknownEffect(5, 2, 'p14:presetBounceEnd="5"')), cued),
      timing(click(3, unknownEffect(5, 2))),
    );
    const { pres, main, shapes } = await openedWith(markup);
    main.addEffect(shapes[1], 'fade');
    let slide = await savedSlide(pres);
    for (const branch of ['Choice', 'Fallback'])
      expect(outlineOf(slide, `//mc:${branch}//p:cTn[@nodeType="mainSeq"]`)).to.equal('0:2 | 0:3');
    expect([slide.count('//p:timing'), slide.count('//p14:bmkTgt | //@p14:presetBounceEnd')]).to.eql([2, 2]);
    for (const at of [0, 2]) shapes[at].remove();
    slide = await savedSlide(pres);
    expect(new Set(slide.values('//@spid'))).to.have.all.keys('3');
    expect(slide.count(TRIGGERED)).to.equal(0);
  });

  it('refuses targets that are not on the slide, and changes nothing', async () => {
    const { pres, slide, shapes, main, effects } = fading(ON_CLICK, ON_CLICK);
    const cell = slide.shapes.addTable(0, 0, [50], [20]).rows[0][0];
    const other = fading(ON_CLICK);
    shapes[1].remove();
    await expectUnchanged(pres, () => {
      for (const target of [
        other.shapes[0],
        shapes[1],
        new Paragraph('Loose'),
        cell.textFrame.paragraphs[0],
        undefined,
      ]) {
        expectError(() => main.addEffect(target, 'fade'), 'INVALID_VALUE', /of this slide/);
      }
      expectError(() => main.addEffectByParagraph(shapes[0], 'fade'), 'INVALID_VALUE', /with text/);
      expectError(() => main.remove(other.effects[0]), 'INVALID_VALUE');
      expectError(() => main.reorder(1, effects[0]), 'INVALID_VALUE');
      expectError(() => (effects[0].duration = 0), 'INVALID_VALUE', /from 10/);
    });
  });
});
