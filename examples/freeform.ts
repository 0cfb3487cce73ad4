// Freeform shapes from lines, curves and arcs. Coordinates are points on the slide.
import { FreeformPath, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];

  const house = new FreeformPath()
    .moveTo(80, 300)
    .lineTo(80, 190)
    .lineTo(170, 110)
    .lineTo(260, 190)
    .lineTo(260, 300)
    .close();
  // A second figure in the same path is a hole.
  house.moveTo(195, 215).arcTo(25, 25, 0, 360).close();
  shapes.addFreeform(house).name = 'House';

  const drop = new FreeformPath()
    .moveTo(420, 110)
    .quadraticTo(485, 195, 485, 235)
    .arcTo(65, 65, 0, 180)
    .quadraticTo(355, 195, 420, 110)
    .close();
  shapes.addFreeform(drop).name = 'Drop';

  // A path that is not closed is not filled.
  const wave = shapes.addFreeform(new FreeformPath().moveTo(580, 205).cubicTo(700, -50, 760, 460, 880, 205));
  wave.name = 'Wave';
  wave.lineFormat.width = 4;
}

await runExample(import.meta.url, build);
