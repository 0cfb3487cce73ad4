// Gives the first slide speaker notes, with a header and a number on the printed page.
import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const slide = pres.slides.at(0) ?? pres.slides.addEmptySlide(pres.layoutSlides[0]);
  const notes = slide.notesSlideManager.addNotesSlide();
  notes.notesTextFrame.text = 'Open with what the project has saved so far.\nThen take questions.';
  notes.headerFooterManager.setHeaderText('Quarterly review');
  notes.headerFooterManager.setSlideNumberVisibility(true);
}

await runExample(import.meta.url, build);
