// Links text and shapes to a web page, an e-mail address and other slides.
import { Hyperlink, ShapeType, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const menu = pres.slides[0];
  const appendix = pres.slides.addEmptySlide(pres.layoutSlides[0]);

  const { paragraphs } = menu.shapes.addTextBox('', 50, 50, 500, 120).textFrame;
  paragraphs.clear();
  const links = [
    [
      'Read the report on ',
      'our site',
      new Hyperlink('https://example.com/report?year=2030&lang=en', 'Opens a browser'),
    ],
    ['Send questions to ', 'the team', Hyperlink.mailTo('team@example.com', 'About the report')],
    ['The figures are in ', 'the appendix', new Hyperlink(appendix)],
  ] as const;
  for (const [lead, label, link] of links) {
    paragraphs.add(lead).portions.add(label).portionFormat.hyperlinkClick = link;
  }

  const next = menu.shapes.addAutoShape(ShapeType.RIGHT_ARROW, 50, 200, 140, 70);
  next.textFrame.text = 'Next';
  next.hyperlinkClick = Hyperlink.nextSlide;
  next.hyperlinkClick.tooltip = 'Go on';

  const back = appendix.shapes.addAutoShape(ShapeType.LEFT_ARROW, 50, 20, 140, 70);
  back.textFrame.text = 'Back';
  back.hyperlinkMouseOver = menu;
}

await runExample(import.meta.url, build);
