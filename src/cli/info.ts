import { formatOfContentType } from '../file/save-format.js';
import type { Presentation } from '../presentation.js';
import { oneLine, print, printJson, withDeck } from './terminal.js';

type Fact = string | number | boolean | undefined;

function summaryOf(pres: Presentation): { facts: Record<string, Fact>; slides: Record<string, Fact>[] } {
  const { title, author, createdTime, lastSavedTime, nameOfApplication } = pres.documentProperties;
  return {
    facts: {
      format: formatOfContentType(pres.part.contentType),
      strict: pres.package.isStrict,
      title,
      author,
      created: createdTime?.toISOString(),
      modified: lastSavedTime?.toISOString(),
      application: nameOfApplication,
      width: pres.slideSize.width,
      height: pres.slideSize.height,
      masters: pres.masters.length,
      layouts: pres.layoutSlides.length,
      images: pres.images.length,
      macros: pres.hasMacros,
      signatures: pres.digitalSignatures.length,
    },
    slides: pres.slides.map((slide) => ({
      number: slide.slideNumber,
      title: slide.title?.textFrame.text,
      layout: slide.layoutSlide.name,
      hidden: slide.hidden,
      shapes: slide.shapes.length,
    })),
  };
}

/** Prints a deck's properties and its slides. */
export async function info(deck: string, options: { json?: boolean }): Promise<void> {
  const { facts, slides } = await withDeck(deck, summaryOf);
  if (options.json) return printJson({ ...facts, slides });
  for (const [name, value] of Object.entries<Fact>({ ...facts, slides: slides.length })) {
    if (value !== undefined && value !== '') print(`${name.padEnd(12)}${oneLine(String(value))}`);
  }
  for (const { number, title, layout, hidden } of slides) {
    print(
      oneLine(
        `${String(number).padStart(4)}  ${String(title || '(no title)')} [${String(layout ?? '')}]${hidden ? ' (hidden)' : ''}`,
      ),
    );
  }
}
