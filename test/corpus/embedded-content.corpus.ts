import { X509Certificate } from 'node:crypto';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { latexToOmml } from '../../src/latex/index.js';
import { FORMULAS } from '../latex/formulas.js';
import { expectRejection } from '../support/assertions.js';
import { mp3, mp4 } from '../support/clips.js';
import { decksWith, expectAccepted, odpContent } from '../support/corpus-features.js';
import { bytesOf, png } from '../support/images.js';
import { corpusPath } from '../support/judges.js';
import { SavedDeck, savedDeck } from '../support/saved-deck.js';

const shapesOf = (pres, ...kinds) =>
  pres.slides.toArray().flatMap(({ shapes }) => shapes.descendants().filter(({ kind }) => kinds.includes(kind)));
const countIn = (deck, xpath) => deck.slideNames.reduce((sum, name) => sum + deck.part(name).count(xpath), 0);

/** Runs `edit` on each real deck that matches, and has the result judged; the first by the SDK too. */
async function editEach(pattern, edit) {
  const decks = await decksWith(pattern);
  for (const original of decks) {
    const pres = await Presentation.open(original.bytes);
    await edit(pres, await SavedDeck.read(original.bytes), original.name);
    await expectAccepted(pres, { original, withSdk: original === decks[0] });
  }
  console.log(`      ${decks.length} decks`);
}

describe('embedded content and the corpus', () => {
  it('reads, replaces and retimes every real clip', () =>
    editEach(/<a:(video|audio|wavAudio)File/, async (pres, original, name) => {
      const clips = shapesOf(pres, 'audio', 'video');
      expect(clips.length, name).to.equal(countIn(original, '//a:videoFile | //a:audioFile | //a:wavAudioFile'));
      for (const clip of clips) {
        expect(
          [...original.files.values()].some((file) => file.equals(clip.binaryData)),
          name,
        ).to.equal(true);
        expect(clip.autoplay, name).to.equal(name === 'sdk/SoundTest.pptx');
        clip.replaceMedia(clip.kind === 'audio' ? mp3() : mp4());
        Object.assign(clip, { autoplay: !clip.autoplay, loop: true, volume: 10 });
      }
      expect(countIn(await savedDeck(pres), '//p:cMediaNode[@vol=10000]'), name).to.equal(clips.length);
    }));

  it('times a new clip exactly as PowerPoint does', async () => {
    for (const [name, add] of [
      ['poi/EmbeddedVideo.pptx', 'addVideoFrame'],
      ['poi/EmbeddedAudio.pptx', 'addAudioFrame'],
    ]) {
      const [theirs, ours] = [await Presentation.open(corpusPath(name)), new Presentation()];
      ours.slides[0].shapes[add](0, 0, 9, 9, theirs.slides[0].shapes[0].binaryData);
      const timingOf = async (pres) => {
        const slide = (await savedDeck(pres)).slide();
        // The length of the clip, and the id of its shape, are bound to differ.
        const attributes = slide.find('//p:timing//@*[not(name()="spid" or ancestor::p:cmd and name()="dur")]');
        return [slide.names('//p:timing//*'), attributes.map(String).sort()];
      };
      expect(await timingOf(ours), name).to.eql(await timingOf(theirs));
    }
  });

  it('sets the text of every real SmartArt node, in the data and the drawing alike', () =>
    editEach(/<dgm:relIds/, async (pres, original, name) => {
      const diagrams = shapesOf(pres, 'smartArt');
      expect(diagrams.length, name).to.equal(countIn(original, '//dgm:relIds'));
      for (const [at, { allNodes }] of diagrams.entries())
        allNodes.map((node, index) => (node.text = node.text && `${at}.${index}\nmore`));
      const saved = await savedDeck(pres);
      const parts = (kind) =>
        saved.slideNames.flatMap((slide) => saved.related(slide, kind)).map((part) => saved.part(part));
      const nodeTexts = parts('diagramData').flatMap((part) =>
        part.values('//dgm:pt[not(@type) or @type="asst"]//a:t'),
      );
      for (const text of nodeTexts) expect(text, name).to.match(/^(\d+\.\d+|more|)$/);
      const drawn = new Set(
        diagrams.flatMap(({ drawingXml }) => drawingXml?.textContent.match(/\d+\.\d+(?=more)/g) ?? []),
      );
      const [before, after] = [original, saved].map((deck) =>
        deck.slideNames
          .flatMap((slide) => deck.related(slide, 'diagramDrawing'))
          .flatMap((part) => deck.part(part).values('//dsp:sp[.//a:t[.!=""]]/@modelId')),
      );
      expect(after, name).to.eql(before);
      const all = new Set(parts('diagramData').flatMap((part) => part.values('//a:t')));
      // One deck also has drawings in a beta format, which nothing names.
      const stale = parts('diagramDrawing')
        .flatMap((part) => part.values('/dsp:drawing//a:t'))
        .filter((text) => !all.has(text));
      expect(stale, name).to.eql([]);
      expect(drawn.size > 0, name).to.equal(
        diagrams.some(({ drawingXml, allNodes }) => drawingXml && allNodes.find(({ text }) => text)),
      );
    }));

  it('extracts and replaces every real OLE object', async () => {
    const files = [];
    await editEach(/<p:oleObj/, (pres, original, name) => {
      const frames = shapesOf(pres, 'ole');
      expect(frames.length, name).to.equal(countIn(original, '//a:graphicData[.//p:oleObj]'));
      for (const frame of frames) {
        if (!frame.linkPathLong) files.push(frame.extractFile());
        expect(frame.preview?.contentType, name).to.match(/^image/);
        frame.replaceFile({ name: 'notes.txt', data: bytesOf('Notes') });
        frame.preview = png();
      }
    });
    const starts = { xlsx: '504b', pdf: '2550', doc: 'd0cf', xls: 'd0cf', bin: 'd0cf', txt: 'd5e2' };
    for (const { name, data } of files)
      expect(Buffer.from(data).toString('hex', 0, 2), name).to.equal(starts[name.split('.').pop()]);
    expect(files.map(({ name }) => name)).to.include('新建文本文档.txt');
  });

  it('reads real equations, and adds them again', () =>
    editEach(/<a14:m>/, (pres, original) => {
      const equations = pres.slides.toArray().flatMap((slide) => slide.equations.toArray());
      expect(equations).to.have.length(countIn(original, '//a14:m'));
      expect(equations.map(({ text }) => text)).to.include('√(x+1)−√x');
      for (const equation of equations) {
        pres.slides[0].shapes.addEquation(equation.omml, 0, 0, 99, 99);
        expect(pres.slides[0].equations.at(-1).text).to.equal(equation.text);
        equation.remove();
      }
    }));

  it('moves real macros to a new deck', async () => {
    for (const [at, original] of (await decksWith(/vbaProject\.bin/)).entries()) {
      const [pres, copy] = [await Presentation.open(original.bytes), new Presentation()];
      copy.vbaProject = pres.vbaProject;
      pres.vbaProject = undefined;
      const [was, is] = [await SavedDeck.read(original.bytes), await savedDeck(copy, 'pptm')].map(({ files }) =>
        files.get('ppt/vbaProject.bin'),
      );
      expect(is.equals(was), original.name).to.equal(true);
      await expectAccepted(copy, { format: 'pptm', withSdk: at === 0 });
      await expectAccepted(pres, { original, format: 'pptx' });
    }
  });

  it('lists real signatures, keeps them in an unchanged deck and guards them in a changed one', () =>
    editEach(/_xmlsignatures/, async (pres, original, name) => {
      const [{ certificate, signerName, issuerName, signTime }] = pres.digitalSignatures;
      const { subject, issuer } = new X509Certificate(certificate).toLegacyObject();
      expect([signerName, issuerName], name).to.eql([subject.CN, issuer.CN]);
      expect(original.part('_xmlsignatures/sig1.xml').source).to.include(signTime.toISOString().replace('.000', ''));
      expect((await savedDeck(pres)).differencesFrom(original), name).to.eql([]);
      pres.slides[0].slideShowTransition.type = 'fade';
      await expectRejection(pres.toBytes(), 'INVALID_OPERATION');
    }));

  it('writes a new deck of everything that the judges accept and LibreOffice reads', async () => {
    const pres = new Presentation();
    const { shapes, equations } = pres.slides[0];
    for (const [latex] of FORMULAS) shapes.addEquation(latexToOmml(latex), 0, 0, 300, 50);
    equations.addInline(shapes.addTextBox('Since ', 0, 0, 300, 50).textFrame.paragraphs[0], latexToOmml('a^2'));
    shapes.addAudioFrame(0, 0, 50, 50, mp3(), { autoplay: true, loop: true });
    shapes.addVideoFrame(0, 0, 50, 50, mp4(), { autoplay: true }).fullScreen = true;
    shapes.addVideoFrame(0, 0, 50, 50, { link: 'film.mp4' });
    shapes.addOleObjectFrame(0, 0, 50, 50, { name: 'notes.txt', data: bytesOf('Notes') });
    shapes.addOleObjectFrame(0, 0, 50, 50, { name: 'deck.pptx', data: await new Presentation().toBytes() });
    const content = await odpContent(await expectAccepted(pres, { withSdk: true }));
    expect(content).to.include('<draw:object-ole').and.include('Since');
  });
});
