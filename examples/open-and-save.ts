// Opens a deck and saves it again, then makes a new one. Parts that nothing touched are saved byte for byte.
import { Presentation, SaveFormat } from 'slidewright';
import { runExample } from './support/run.js';

export async function build(pres: Presentation): Promise<void> {
  // `open` also takes a path, a Blob or a stream, and `save` writes to a path or a stream.
  const opened = await Presentation.open(await pres.toBytes());
  const fresh = new Presentation();
  const bytes = await fresh.toBytes(SaveFormat.PPTX);

  const report = pres.slides.addEmptySlide(pres.layoutSlides.getByType('blank') ?? pres.layoutSlides[0]);
  const lines = [
    `Slides in the opened deck: ${opened.slides.length}`,
    `Slides in a new deck: ${fresh.slides.length}, in ${bytes.length} bytes`,
  ];
  report.shapes.addTextBox(lines.join('\n'), 50, 50, 500, 60);
}

await runExample(import.meta.url, build);
