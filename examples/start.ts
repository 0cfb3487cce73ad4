// npm start [-- DECK]: opens the deck, or makes one, adds a shape and saves the result in out/.
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Presentation, ShapeType } from 'slidewright';

const [input] = process.argv.slice(2);
const pres = input === undefined ? new Presentation() : await Presentation.open(input);

const slide = pres.slides.at(0) ?? pres.slides.addEmptySlide(pres.layoutSlides[0]);
const box = slide.shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 40, 40, 320, 70);
box.textFrame.text = 'Edited with Slidewright';

await mkdir('out', { recursive: true });
const output = join('out', input === undefined ? 'new.pptx' : `edited-${basename(input)}`);
await pres.save(output, { dropSignatures: true }); // the edit would break any signature
console.log(`Saved ${pres.slides.length} slide(s) to ${output}`);
