import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { imageSize } from 'image-size';
import { Presentation } from '../../src/index.js';
import { deckWithEveryCase } from '../drawing/member-table.js';
import { allowFindings } from '../support/hooks.js';
import { png, svg } from '../support/images.js';
import { checkDeckFindings, corpusDecks, runTool, scratchFile, scratchFolder, sdkErrors } from '../support/judges.js';

const [WIDTH, HEIGHT, PIXELS_PER_POINT] = [960, 540, 96 / 72];
const MOST_SLIDES = 40;
/** LibreOffice rounds after each transform, and takes sRGB for a plain power curve. */
const TOLERANCE = 6;

const overlaps = (one, other) =>
  one.x < other.x + other.width &&
  other.x < one.x + one.width &&
  one.y < other.y + other.height &&
  other.y < one.y + one.height;

/** The plain, uncovered boxes of a slide whose fill comes from the theme or is inherited, with their effective colours. */
function swatchesOf(slide) {
  const shapes = slide.shapes.toArray();
  return shapes.flatMap((shape, index) => {
    const { x, y, width, height } = shape;
    const isBox = shape.kind === 'autoShape' && ['rect', 'roundRect', 'ellipse'].includes(shape.shapeType);
    const isClear = isBox && !shape.rotation && !shape.hidden && Math.min(width, height) > 20;
    if (!isClear || x < 0 || y < 0 || x + width > WIDTH || y + height > HEIGHT) return [];
    // An empty placeholder is not drawn.
    if (shape.placeholder && shape.textFrame.text === '') return [];
    if (shapes.slice(index + 1).some((other) => overlaps(shape, other))) return [];
    const color = shape.fillFormat.getEffective().solidFillColor;
    return color?.a === 255 && shape.fillFormat.solidFillColor.colorType !== 'rgb'
      ? { x, y, width, height, color }
      : [];
  });
}

/** The most frequent colour in an area of a picture. */
function dominantColor(pixels, { x, y, width, height }) {
  const counts = new Map();
  const toPixel = (points) => Math.floor(points * PIXELS_PER_POINT);
  for (let row = toPixel(y); row < toPixel(y + height); row += 2) {
    for (let column = toPixel(x); column < toPixel(x + width); column += 2) {
      const rgb = pixels.readUIntBE(3 * (row * toPixel(WIDTH) + column), 3);
      counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
    }
  }
  const [rgb] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  return { r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255 };
}

describe('drawing, on real decks and before outside judges', () => {
  it('writes every member, enum value and kind of picture so that the SDK and check-deck accept it', async () => {
    const pres = deckWithEveryCase();
    for (const sources of [[png()], [svg(), png()], [svg('width="9"')]]) {
      pres.slides[0].shapes.addPictureFrame('rect', 0, 0, 40, 30, pres.images.addImage(...sources));
    }
    const path = scratchFile(await pres.toBytes());
    expect(await sdkErrors(path)).to.eql([]);
    expect(await checkDeckFindings(path)).to.eql([]);
  });

  it('measures every image, as image-size does where it can, and finds each again by its bytes', async () => {
    let count = 0;
    for (const { name, path } of corpusDecks()) {
      const { images } = await Presentation.open(path);
      const { length } = images;
      for (const image of images.filter(({ contentType }) => /png|jpe?g|gif|bmp|tiff|[ew]mf|svg/.test(contentType))) {
        const [bytes, label] = [image.binaryData, `${name} ${image.part.name}`];
        expect(images.addImage(bytes).binaryData.length, label).to.equal(bytes.length);
        count++;
        if (/[ew]mf|svg/.test(image.contentType)) continue;
        expect(imageSize(bytes), label).to.include({ width: image.width, height: image.height });
      }
      expect(images.length, name).to.equal(length);
    }
    expect(count).to.be.above(100);
  });

  it('gives the colours that LibreOffice draws', async () => {
    const merged = allowFindings(new Presentation());
    merged.slides.removeAt(0);
    const seen = new Set();
    const samples = [];
    for (const { name, path } of corpusDecks()) {
      if (samples.length >= MOST_SLIDES) break;
      for (const slide of (await Presentation.open(path)).slides.toArray().slice(0, 12)) {
        const swatches = swatchesOf(slide).filter(({ color }) => seen.size < seen.add(color.toHex()).size);
        if (swatches.length === 0) continue;
        samples.push({ label: `${name} slide ${slide.slideNumber}`, swatches });
        merged.slides.addClone(slide);
      }
    }
    const pictures = (await runTool('render', scratchFile(await merged.toBytes()), scratchFolder())).trim().split('\n');
    const differences = samples.flatMap(({ label, swatches }, index) => {
      const pixels = execFileSync('convert', [pictures[index], '-crop', '1280x720+0+0', '-depth', '8', 'rgb:-'], {
        maxBuffer: 1 << 24,
      });
      return swatches.flatMap((swatch) => {
        const drawn = dominantColor(pixels, swatch);
        const isClose = ['r', 'g', 'b'].every((part) => Math.abs(drawn[part] - swatch.color[part]) <= TOLERANCE);
        return isClose ? [] : `${label}: ${swatch.color} is drawn as ${JSON.stringify(drawn)}`;
      });
    });
    console.log(`      ${seen.size} colours on ${samples.length} slides`);
    expect(differences).to.eql([]);
    expect(seen.size).to.be.above(20);
  });
});
