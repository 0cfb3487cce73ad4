import { Presentation, ShapeType } from '../../src/index.js';
import { png } from './images.js';

/** A two-slide deck with placeholders, accents, CJK, a soft break, a cropped picture, a table and notes. */
export function sampleDeck() {
  const pres = new Presentation();
  const [first] = pres.slides;
  const box = first.shapes.addAutoShape(ShapeType.RECTANGLE, 72, 36, 144, 72);
  box.textFrame.text = 'Crème & <brûlée>\v日本語';
  box.textFrame.paragraphs[0].portions[0].portionFormat.fontBold = true;
  const picture = first.shapes.addPictureFrame(ShapeType.RECTANGLE, 288, 36, 72, 72, pres.images.addImage(png(4, 4)));
  picture.pictureFormat.cropLeft = 25;
  first.shapes.addTable(72, 216, [72, 72], [36, 36]).rows[1][1].textFrame.text = 'Cell';
  first.notesSlideManager.addNotesSlide().notesTextFrame.text = 'Notes';
  pres.slides.addEmptySlide(pres.layoutSlides.getByName('Title and Content')).title.textFrame.text = 'Second';
  pres.documentProperties.title = 'Sample';
  return pres;
}

function describeShape(shape) {
  return {
    kind: shape.kind,
    name: shape.name,
    frame: shape.frame,
    text: shape.textFrame?.text,
    bold: shape.textFrame?.paragraphs.at(0)?.portions.at(0)?.portionFormat.fontBold,
    crop: shape.pictureFormat?.cropLeft,
    imageSize: shape.pictureFormat?.picture.image?.binaryData.length,
    cells: shape.rows?.map((row) => row.map((cell) => cell.textFrame.text)),
    shapes: shape.shapes?.map(describeShape),
  };
}

/** What a user reads from a deck, as plain data. */
export function describeDeck(pres) {
  return pres.slides.map((slide) => ({
    layout: slide.layoutSlide?.name,
    hidden: slide.hidden,
    notes: slide.notesSlideManager.notesSlide?.notesTextFrame.text,
    shapes: slide.shapes.map(describeShape),
  }));
}
