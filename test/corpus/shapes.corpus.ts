import { expect } from 'chai';
import { FreeformPath, Presentation, ShapeType } from '../../src/index.js';
import { p } from '../../src/typed-xml.js';
import { blankSlide, connect, expectClose } from '../shapes/saved-shapes.js';
import { inheritFindings } from '../support/hooks.js';
import { png } from '../support/images.js';
import { checkDeckFindings, corpusDecks, corpusPath, runTool, scratchFile, sdkErrors } from '../support/judges.js';
import { savedDeck } from '../support/saved-deck.js';

/** Decks with groups, connectors, SmartArt, OLE objects, media, animations and equations. */
const VARIED = [
  'automizer/SmartArt.pptx',
  'automizer/SlideWithCharts.pptx',
  'poi/EmbeddedVideo.pptx',
  'poi/PPTWithAttachments.pptm',
  'poi/shapes.pptx',
  'poi/stress013.pptx',
  'poi/table-with-theme.pptx',
  'poi/45545_Comment.pptx',
];

const numbersOf = (frame) => [frame.x, frame.y, frame.width, frame.height];
const holdsInk = (group) => group.xml.descendants(p.CT_Rel).length > 0;
const outlineOf = async (path) => JSON.parse(await runTool('outline', path));

describe('shapes in real decks', () => {
  it('have their connection sites where the connectors that PowerPoint glued end', async () => {
    const misses = [];
    for (const { path } of corpusDecks()) {
      for (const slide of (await Presentation.open(path)).slides) {
        for (const connector of slide.shapes.descendants().filter(({ kind }) => kind === 'connector')) {
          for (const end of ['start', 'end']) {
            const site =
              connector[`${end}ShapeConnectedTo`]?.connectionSites[connector[`${end}ShapeConnectionSiteIndex`]];
            const { x, y } = connector[`${end}Point`];
            if (site) misses.push(Math.hypot(site.x - x, site.y - y));
          }
        }
      }
    }
    expect(misses.length).to.be.above(10);
    // Some ends stop at the outer edge of the shape's line, 1.25 points from the site.
    expect(Math.max(...misses)).to.be.below(1.3);
  });

  for (const name of VARIED) {
    const path = corpusPath(name);
    const save = async (pres) => scratchFile(await pres.toBytes(), name.slice(-4));

    it(`of ${name} read the same when cloned into a new deck`, async () => {
      const { pres, shapes } = blankSlide();
      const source = await Presentation.open(path);
      inheritFindings(pres, source);
      for (const slide of source.slides) for (const shape of slide.shapes) shapes.addClone(shape);
      const file = scratchFile(await pres.toBytes());
      const originals = (await outlineOf(path)).flatMap((slide) => slide.shapes);
      // The tool gives no frame where it finds the inheritance ambiguous.
      const copies = (await outlineOf(file))[0].shapes.map((copy, at) => ({
        ...copy,
        frame: originals[at].frame && copy.frame,
      }));
      expect(copies).to.deep.equal(originals);
      expect(await checkDeckFindings(file)).to.be.empty;
    });

    it(`of ${name} stay in place when grouped and ungrouped, and leave nothing behind when cleared`, async () => {
      const pres = await Presentation.open(path);
      for (const { shapes } of pres.slides) {
        const leaves = shapes.descendants().filter(({ kind }) => kind !== 'group');
        const before = leaves.flatMap(({ frameOnSlide }) => numbersOf(frameOnSlide));
        shapes.addGroupShape(shapes);
        for (const shape of shapes.descendants()) if (shape.kind === 'group' && !holdsInk(shape)) shape.ungroup();
        expectClose(
          leaves.flatMap(({ frameOnSlide }) => numbersOf(frameOnSlide)),
          before,
        );
        shapes.clear();
      }
      expect(await checkDeckFindings(await save(pres), path)).to.be.empty;
      const saved = await savedDeck(pres);
      const kinds = saved.slideNames.flatMap((slide) => saved.relationships(slide).map(({ kind }) => kind));
      expect(kinds.filter((kind) => /diagram|vml|ole|package|chart|video|media/i.test(kind))).to.be.empty;
    });
  }

  it('keep the playback settings of a video that is cloned', async () => {
    const [{ pres, shapes }, source] = [blankSlide(), await Presentation.open(corpusPath('poi/EmbeddedVideo.pptx'))];
    const video = source.slides[0].shapes.find(({ kind }) => kind === 'video');
    const copy = shapes.addClone(Object.assign(video, { loop: true, volume: 30 }));
    const slide = (await savedDeck(pres)).slide();
    const node = `//p:video/p:cMediaNode[.//@spid=${copy.id}]`;
    expect(slide.values(`${node}/@vol | ${node}//@repeatCount`)).to.deep.equal(['30000', 'indefinite']);
  });

  it('pass the Open XML SDK validator with every preset and feature', async () => {
    const { pres, shapes } = blankSlide();
    const image = pres.images.addImage(png());
    for (const preset of Object.values(ShapeType).filter((type) => type && type !== 'custom')) {
      for (const adjustment of shapes.addAutoShape(preset, 0, 0, 40, 30).adjustments) adjustment.rawValue += 1;
    }
    const freeform = shapes.addFreeform(new FreeformPath().lineTo(90, 0).arcTo(20, 20, 270, 180).close());
    const picture = Object.assign(shapes.addPicture(image, 300, 300), { isDecorative: true, rotation: -30 });
    const link = connect(shapes, 'bentConnector3', freeform, 0, picture, 2);
    shapes.addClone(shapes.addGroupShape([freeform, picture, link])).groupShapeLock.ungroupingLocked = true;
    const [, left, right] = pres.slides.addEmptySlide(pres.layoutSlides.getByName('Two Content')).shapes;
    left.placeholder.fillWithPicture(image);
    right.placeholder.fillWithTable(2, 2);
    expect(await sdkErrors(scratchFile(await pres.toBytes()))).to.be.empty;
  });
});
