// Makes one slide for each record from a template slide whose text has {{fields}}.
import { SlideLayoutType, type Presentation, type Slide } from 'slidewright';
import { runExample } from './support/run.js';

const RECORDS = [
  { region: 'North', revenue: '4.2 M', growth: '+8%' },
  { region: 'South', revenue: '3.1 M', growth: '+2%' },
  { region: 'R&D <labs>', revenue: '0.4 M', growth: '+61%' },
];

/** Stands in for a slide that a designer made in PowerPoint. */
function addTemplate(pres: Presentation): Slide {
  const layout = pres.layoutSlides.getByType(SlideLayoutType.TITLE_ONLY) ?? pres.layoutSlides[0];
  const slide = pres.slides.addEmptySlide(layout);
  const title = slide.title ?? slide.shapes.addTextBox('', 56, 30, 600, 60);
  title.textFrame.text = 'Results for {{region}}';

  const table = slide.shapes.addTable(64, 150, [300, 300], [44, 44]);
  table.rows[0][0].textFrame.text = 'Revenue';
  table.rows[0][1].textFrame.text = 'Growth';
  table.rows[1][0].textFrame.text = '{{revenue}}';
  table.rows[1][1].textFrame.text = '{{growth}}';
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = 'Thank the {{region}} team.';
  return slide;
}

export function build(pres: Presentation): void {
  const template = pres.slides.find((slide) => slide.findText('{{region}}').length > 0) ?? addTemplate(pres);
  for (const record of RECORDS) {
    const slide = pres.slides.insertClone(pres.slides.indexOf(template), template);
    for (const [field, value] of Object.entries(record)) slide.replaceText(`{{${field}}}`, value);
  }
  template.remove();
}

await runExample(import.meta.url, build);
