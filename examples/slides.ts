// Adds, duplicates, moves, hides and removes slides, and sorts them into sections.
import { SlideLayoutType, type Presentation, type Slide } from 'slidewright';
import { runExample } from './support/run.js';

function setTitle(slide: Slide, text: string): Slide {
  const title = slide.title ?? slide.shapes.addTextBox('', 50, 30, 600, 60);
  title.textFrame.text = text;
  return slide;
}

export function build(pres: Presentation): void {
  const { slides, layoutSlides, sections } = pres;
  const layout = layoutSlides.getByType(SlideLayoutType.TITLE_ONLY) ?? layoutSlides[0];

  const results = setTitle(slides.addEmptySlide(layout), 'Results');
  results.background.fillFormat.solidFillColor.color = '#EEF3FB';
  results.headerFooterManager.setFooterText('Quarterly review');

  const agenda = setTitle(slides.addClone(results), 'Agenda');
  slides.reorder(slides.indexOf(results), agenda);

  const backup = setTitle(slides.addClone(results), 'Backup');
  backup.hidden = true;
  setTitle(slides.addEmptySlide(layout), 'Scratch').remove();

  sections.addSection('Talk', agenda);
  sections.addSection('Appendix', backup);
  for (const slide of [agenda, results, backup]) slide.headerFooterManager.setSlideNumberVisibility(true);
}

await runExample(import.meta.url, build);
