// A rectangle with text, and a few other presets with their adjustments.
import { ShapeType, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];

  const box = shapes.addAutoShape(ShapeType.RECTANGLE, 50, 50, 300, 100);
  box.textFrame.text = 'Slidewright';

  const pill = shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 50, 200, 200, 80);
  pill.adjustments[0].rawValue = 50_000;

  const slice = shapes.addAutoShape(ShapeType.PIE, 300, 180, 120, 120);
  slice.adjustments[0].angleValue = 30;
  slice.adjustments[1].angleValue = 330;

  const arrow = shapes.addAutoShape(ShapeType.UP_ARROW, 480, 180, 80, 120);
  arrow.rotation = 45;
  arrow.alternativeText = 'An arrow that points up and to the right';

  shapes.addTextBox('A text box has no fill and no line.', 50, 330, 400, 30);
}

await runExample(import.meta.url, build);
