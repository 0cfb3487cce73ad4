import { basename, dirname } from 'node:path';

// Each job as Slidewright and as its peer does it. A side loads its library and returns the work to time.

export const SHAPES = 10;
export const GRID = 5;
export const EDITED_SLIDE = 250;

const indexes = (count) => Array.from({ length: count }, (_, index) => index);
const label = (slide, shape) => `Slide ${slide} shape ${shape}`;
const cellText = (row, column) => `R${row}C${column}`;
const boxOf = (shape) => [36 + (shape % 5) * 180, 36 + Math.floor(shape / 5) * 90, 162, 72];

/** A deck whose slides each have ten filled, formatted text shapes and a table. */
export function buildDeck({ Presentation, ShapeType }, slideCount) {
  const pres = new Presentation();
  const { layoutSlide } = pres.slides[0];
  for (let number = 0; number < slideCount; number++) {
    const { shapes } = number === 0 ? pres.slides[0] : pres.slides.addEmptySlide(layoutSlide);
    for (let index = 0; index < SHAPES; index++) {
      const shape = shapes.addAutoShape(ShapeType.RECTANGLE, ...boxOf(index));
      shape.fillFormat.solidFillColor.color = '#1E78C8';
      shape.textFrame.text = label(number, index);
      const format = shape.textFrame.paragraphs[0].portions[0].portionFormat;
      format.fontHeight = 14;
      format.fontBold = true;
      format.fillFormat.solidFillColor.color = '#FFFFFF';
    }
    const { rows } = shapes.addTable(36, 252, Array(GRID).fill(144), Array(GRID).fill(36));
    for (let row = 0; row < GRID; row++) {
      for (let column = 0; column < GRID; column++) rows[row][column].textFrame.text = cellText(row, column);
    }
  }
  return pres;
}

function buildWithPeer(PptxGenJS, slideCount) {
  const pres = new PptxGenJS();
  pres.layout = 'LAYOUT_WIDE';
  for (let number = 0; number < slideCount; number++) {
    const slide = pres.addSlide();
    for (let index = 0; index < SHAPES; index++) {
      const [x, y, w, h] = boxOf(index).map((points) => points / 72);
      slide.addText(label(number, index), {
        shape: 'rect',
        x,
        y,
        w,
        h,
        fill: { color: '1E78C8' },
        fontSize: 14,
        bold: true,
        color: 'FFFFFF',
      });
    }
    const rows = indexes(GRID).map((row) => indexes(GRID).map((column) => ({ text: cellText(row, column) })));
    slide.addTable(rows, { x: 0.5, y: 3.5, colW: Array(GRID).fill(2), rowH: Array(GRID).fill(0.5) });
  }
  // The other output types are not compressed.
  return pres.write({ outputType: 'STREAM', compression: true });
}

const building = (slideCount) => ({
  slideCount,
  peerName: 'pptxgenjs',
  async ours() {
    const library = await import('slidewright');
    return () => buildDeck(library, slideCount).toBytes();
  },
  async peer() {
    const { default: PptxGenJS } = await import('pptxgenjs');
    return () => buildWithPeer(PptxGenJS, slideCount);
  },
});

export const JOBS = {
  build: building(200),
  read: {
    slideCount: 500,
    peerName: 'officeparser',
    async ours(input) {
      const { Presentation } = await import('slidewright');
      return async () => {
        const lines = [];
        for (const slide of (await Presentation.open(input)).slides) {
          for (const shape of slide.shapes) {
            if (shape.kind === 'autoShape') lines.push(shape.textFrame.text);
            if (shape.kind === 'table')
              for (const row of shape.rows) for (const cell of row) lines.push(cell.textFrame.text);
          }
        }
        return lines.join('\n');
      };
    },
    async peer(input) {
      const { parseOffice } = await import('officeparser');
      return async () => (await parseOffice(input)).toText();
    },
  },
  edit: {
    slideCount: 500,
    peerName: 'pptx-automizer',
    async ours(input) {
      const { Presentation } = await import('slidewright');
      return async () => {
        const pres = await Presentation.open(input);
        pres.slides[EDITED_SLIDE].shapes[0].textFrame.text = 'Changed';
        return pres.toBytes();
      };
    },
    async peer(input) {
      const { Automizer, modify } = await import('pptx-automizer');
      // It cannot edit a slide in place, so it appends a changed copy: the least work that it offers.
      return async () => {
        const pres = new Automizer({ templateDir: dirname(input), verbosity: 0 })
          .loadRoot(basename(input))
          .load(basename(input), 'deck');
        pres.addSlide('deck', EDITED_SLIDE + 1, (slide) => slide.modifyElement('Shape 1', [modify.setText('Changed')]));
        return (await pres.getJSZip()).generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
      };
    },
  },
  start: building(1),
};
