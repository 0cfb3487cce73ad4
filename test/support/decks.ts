import { Presentation, ShapeType } from '../../src/index.js';

/** A new deck with one rectangle on its slide. */
export function deckWithRectangle() {
  const pres = new Presentation();
  return { pres, shape: pres.slides[0].shapes.addAutoShape(ShapeType.RECTANGLE, 50, 50, 300, 100) };
}

/** The same deck, saved and opened again. */
export async function reopened(pres) {
  return Presentation.open(await pres.toBytes());
}
