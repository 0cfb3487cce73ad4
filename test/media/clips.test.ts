import { expect } from 'chai';
import { AudioFrame, Presentation, VideoFrame } from '../../src/index.js';
import { outlineOf } from '../animation/support.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { mp3, mp4 } from '../support/clips.js';
import { reopened } from '../support/decks.js';
import { bytesOf, png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';

function blank() {
  const pres = new Presentation();
  return { pres, slide: pres.slides[0], shapes: pres.slides[0].shapes };
}

/** The relationship that an attribute of the first slide names. */
const named = (deck, xpath) =>
  deck.relationships(deck.slideNames[0]).find(({ id }) => id === deck.slide().value(xpath));
const bytesAt = (deck, xpath) => new Uint8Array(deck.files.get(named(deck, xpath).part));

describe('audio and video', () => {
  it('embeds a film with its poster, its three relationships and its timing', async () => {
    const { pres, shapes } = blank();
    shapes.addVideoFrame(10, 20, 320, 180, mp4(), { poster: png() });
    const deck = await savedDeck(pres);
    const slide = deck.slide();
    expect(named(deck, '//a:videoFile/@r:link')).to.include({ kind: 'video', part: 'ppt/media/media1.mp4' });
    expect(named(deck, '//p14:media/@r:embed')).to.include({ kind: 'media', part: 'ppt/media/media1.mp4' });
    expect(bytesAt(deck, '//a:blip/@r:embed')).to.eql(png());
    expect(slide.attributes('//a:hlinkClick')).to.eql({ id: '', action: 'ppaction://media' });
    expect(slide.values('//p:cmd/@cmd')).to.eql(['playFrom(0.0)', 'togglePause']);
    expect(slide.value('//p:video/p:cMediaNode[@vol=80000]//@spid')).to.equal('2');
    const [video] = (await Presentation.open(deck.bytes)).slides[0].shapes;
    expect(video)
      .to.be.instanceOf(VideoFrame)
      .and.deep.include({ kind: 'video', binaryData: mp4(), contentType: 'video/mp4', autoplay: false, volume: 80 });
  });

  it('times a sound as audio, and draws a poster in the proportions of its frame', async () => {
    const { pres, shapes } = blank();
    shapes.addAudioFrame(0, 0, 80, 40, mp3());
    const deck = await savedDeck(pres);
    expect(deck.slide().count('//p:audio//p:endCondLst/p:cond[@evt="onStopAudio"]')).to.equal(1);
    expect(deck.slide().count('//p:video')).to.equal(0);
    const [audio] = (await Presentation.open(deck.bytes)).slides[0].shapes;
    expect(audio).to.be.instanceOf(AudioFrame);
    expect(audio.poster).to.include({ contentType: 'image/png', width: 288, height: 144 });
  });

  it('tells the format from the bytes', async () => {
    const formats = {
      addVideoFrame: {
        mov: '\0\0\0\x14ftypqt  ',
        mp4: '\0\0\0\x14ftypM4V ',
        wmv: '\x30\x26\xb2\x75',
        avi: 'RIFF\n\0\0\0AVI ',
        mpg: '\0\0\x01\xba',
        mkv: '\x1a\x45\xdf\xa3..matroska',
        webm: '\x1a\x45\xdf\xa3..webm',
      },
      addAudioFrame: {
        aac: '\xff\xf1',
        mp3: '\xff\xfb',
        m4a: '\0\0\0\x14ftypM4A ',
        wav: 'RIFF\0\0\0\0WAVE',
        wma: '\x30\x26\xb2\x75',
        flac: 'fLaC',
        ogg: 'OggS',
        aiff: 'FORM\0\0\0\0AIFF',
        au: '.snd',
        mid: 'MThd',
      },
    };
    const { pres, shapes } = blank();
    const poster = pres.images.addImage(png());
    for (const [add, starts] of Object.entries(formats)) {
      for (const [extension, start] of Object.entries(starts))
        shapes[add](0, 0, 9, 9, bytesOf(start, '\0', extension), { poster });
    }
    const deck = await savedDeck(pres);
    const clips = deck.related(deck.slideNames[0], 'media');
    expect(clips).to.have.length(17);
    for (const name of clips)
      expect(name.split('.').pop()).to.equal(deck.files.get(name).toString('latin1').split('\0').pop());
  });

  it('links to a file, or to a web page that plays a film', async () => {
    const { pres, shapes } = blank();
    const audio = shapes.addAudioFrame(0, 0, 9, 9, { link: 'file:///C:/Music/theme.mp3' });
    shapes.addVideoFrame(0, 0, 9, 9, { link: 'https://video.example/embed/1?a=1&b=2' });
    const deck = await savedDeck(pres);
    expect(audio).to.include({ linkPathLong: 'file:///C:/Music/theme.mp3', binaryData: undefined });
    for (const xpath of ['//a:audioFile/@r:link', '//p14:media/@r:link'])
      expect(named(deck, xpath)).to.include({ external: true, target: audio.linkPathLong });
    expect(named(deck, '//a:videoFile/@r:link').target).to.equal('https://video.example/embed/1?a=1&b=2');
    expect(deck.slide().count('//p14:media')).to.equal(1);
  });

  it('writes every playback setting, and reads it back', async () => {
    const { pres, shapes } = blank();
    const common = { loop: true, volume: 35, muted: true, hideWhenStopped: true, autoplay: true };
    const settings = [
      { ...common, fullScreen: true },
      { ...common, playAcrossSlides: true },
    ];
    Object.assign(shapes.addVideoFrame(0, 0, 9, 9, mp4()), settings[0]);
    Object.assign(shapes.addAudioFrame(0, 0, 9, 9, mp3()), settings[1]);
    const slide = await savedSlide(pres);
    expect(
      slide.count('//p:cMediaNode[@vol=35000][@mute=1][@showWhenStopped=0][p:cTn/@repeatCount="indefinite"]'),
    ).to.equal(2);
    expect(slide.values('//p:video/@fullScrn | //p:audio/*/@numSld')).to.eql(['1', '999']);
    (await reopened(pres)).slides[0].shapes.map((clip, at) => expect(clip).to.include(settings[at]));
  });

  it('starts clips with the slide, before any click, and can put one back on a click', async () => {
    const { pres, slide, shapes } = blank();
    slide.timeline.mainSequence.addEffect(shapes.addTextBox('Title', 0, 0, 9, 9), 'fade');
    const [first, second] = [mp4(), mp4('two')].map((it) => shapes.addVideoFrame(0, 0, 9, 9, it, { autoplay: true }));
    expect(outlineOf(await savedSlide(pres))).to.equal('auto 0:3+4 | 0:2');
    first.autoplay = false;
    expect(outlineOf(await savedSlide(pres))).to.equal('auto 0:4 | 0:2 | 0:3');
    expect([first.autoplay, second.autoplay]).to.eql([false, true]);
  });

  it('stores a clip once, and replaces it in one shape only', async () => {
    const built = blank();
    for (const x of [0, 50]) built.shapes.addVideoFrame(x, 0, 9, 9, mp4());
    const pres = await reopened(built.pres);
    const [first, second] = pres.slides[0].shapes;
    const clips = async () => (await savedDeck(pres)).names.filter((name) => name.endsWith('.mp4'));
    expect(await clips()).to.have.length(1);
    first.replaceMedia(mp4('two'));
    first.poster = png();
    const deck = await savedDeck(pres);
    expect(
      ['(//a:videoFile)[1]/@r:link', '(//p14:media)[1]/@r:embed', '(//p14:media)[2]/@r:embed', '//a:blip/@r:embed'].map(
        (it) => bytesAt(deck, it),
      ),
    ).to.eql([mp4('two'), mp4('two'), mp4(), png()]);
    second.replaceMedia({ link: 'film.mp4' });
    expect(await clips()).to.have.length(1);
  });

  it('leaves nothing behind when a clip is removed', async () => {
    const { pres, shapes } = blank();
    const video = shapes.addVideoFrame(0, 0, 9, 9, mp4(), { autoplay: true });
    video.remove();
    const deck = await savedDeck(pres);
    expect(deck.names.filter((name) => name.includes('media'))).to.eql([]);
    expect(deck.slide().names('//p:timing//*')).to.eql(['tnLst', 'par', 'cTn']);
    expectError(() => (video.loop = true), 'INVALID_OPERATION');
  });

  it('refuses bad input, and changes nothing', async () => {
    const { pres, slide, shapes } = blank();
    const audio = shapes.addAudioFrame(0, 0, 9, 9, mp3());
    const notes = slide.notesSlideManager.addNotesSlide();
    const add =
      (...args) =>
      () =>
        shapes.addVideoFrame(0, 0, 9, 9, ...args);
    await expectUnchanged(pres, () => {
      expectError(add(mp3()), 'INVALID_VALUE', /mov, mp4/);
      expectError(add('film.mp4'), 'INVALID_VALUE', /\{ link \}/);
      expectError(() => notes.shapes.addAudioFrame(0, 0, 9, 9, mp3()), 'INVALID_OPERATION', /notes page/);
      const foreign = new Presentation().images.addImage(png());
      const bad = [
        add(null),
        add({ link: ' ' }),
        add(mp4(), { volume: 101 }),
        add(mp4(), { loop: 1 }),
        add(mp4(), { autoPlay: true }),
        add(mp4(), { poster: foreign }),
        () => (audio.volume = NaN),
        () => audio.replaceMedia(png()),
      ];
      for (const call of bad) expectError(call, 'INVALID_VALUE');
    });
  });
});
