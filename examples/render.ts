import { mkdir, writeFile } from 'node:fs/promises';
import { ChartType, ShapeType, SlideLayoutType, TextAutofitType, type Presentation } from 'slidewright';
import { fitText, renderHtml, renderPdf, renderPng, renderSvg, type RenderWarning } from 'slidewright/render';
import { runExample } from './support/run.js';

const NOTES = [
  'Orders rose in every quarter, and fastest in the last.',
  'The north overtook the south in the summer.',
  'Returns stayed below two percent.',
  'Next year starts with a longer waiting list than this one did.',
];

export async function build(pres: Presentation): Promise<void> {
  const slide = pres.slides.addEmptySlide(
    pres.layoutSlides.getByType(SlideLayoutType.TITLE_ONLY) ?? pres.layoutSlides[0],
  );
  if (slide.title) slide.title.textFrame.text = 'The year in orders';
  slide.shapes.addChart(ChartType.CLUSTERED_COLUMN, 50, 140, 460, 360, {
    categories: ['Q1', 'Q2', 'Q3', 'Q4'],
    series: [
      { name: 'North', values: [31, 38, 47, 62] },
      { name: 'South', values: [36, 39, 41, 48] },
    ],
  });

  const table = slide.shapes.addTable(550, 150, [160, 100, 100], [32, 32, 32]);
  const rows = [
    ['Region', 'Orders', 'Growth'],
    ['North', '178', '100%'],
    ['South', '164', '33%'],
  ];
  rows.forEach((texts, row) => texts.forEach((text, column) => (table.rows[row][column].textFrame.text = text)));

  // At 28 points these notes overflow the card, until fitText works out how far they must shrink.
  const card = slide.shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 550, 280, 360, 210);
  card.effectFormat.enableOuterShadowEffect();
  card.textFrame.text = NOTES.join('\n');
  card.textFrame.textFrameFormat.autofitType = TextAutofitType.NORMAL;
  for (const { paragraphFormat, portions } of card.textFrame.paragraphs) {
    Object.assign(paragraphFormat, { alignment: 'l', marginLeft: 20, indent: -20 });
    paragraphFormat.bullet.char = '•';
    portions[0].portionFormat.fontHeight = 28;
  }
  await fitText(card);
}

/** Writes the last slide as pictures, and the whole deck as documents. */
async function draw(pres: Presentation): Promise<void> {
  const slide = pres.slides[pres.slides.length - 1];
  const onWarning = ({ message }: RenderWarning): void => console.warn(message);
  await mkdir('out', { recursive: true });
  await writeFile('out/render.png', await renderPng(slide, { width: 960, onWarning }));
  await writeFile('out/render.svg', await renderSvg(slide));
  await writeFile('out/render.pdf', await renderPdf(pres));
  await writeFile('out/render.html', await renderHtml(pres));
}

await runExample(import.meta.url, (pres) => build(pres).then(() => draw(pres)));
