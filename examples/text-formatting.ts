// Formats text by portion, by paragraph and by frame.
import {
  BulletType,
  Color,
  FillType,
  NullableBool,
  Paragraph,
  Portion,
  ShapeType,
  TextAlignment,
  TextAnchorType,
  TextUnderlineType,
  type Presentation,
} from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];

  const heading = shapes.addAutoShape(ShapeType.RECTANGLE, 50, 50, 500, 150);
  heading.fillFormat.solidFillColor.color = '#E8F0FA';
  heading.textFrame.text = 'Bold blue heading';
  const format = heading.textFrame.paragraphs[0].portions[0].portionFormat;
  format.fontHeight = 28;
  format.fontBold = NullableBool.TRUE;
  format.fillFormat.fillType = FillType.SOLID;
  format.fillFormat.solidFillColor.color = Color.fromArgb(255, 0, 70, 127);

  const { textFrame } = shapes.addTextBox('', 50, 220, 500, 220);
  textFrame.textFrameFormat.anchoringType = TextAnchorType.TOP;
  textFrame.paragraphs.clear();

  // Paragraphs and portions can be formatted first and added afterwards.
  const sentence = new Paragraph('A paragraph mixes ');
  const marked = new Portion('underlined, highlighted');
  marked.portionFormat.fontUnderline = TextUnderlineType.SINGLE;
  marked.portionFormat.highlightColor.color = '#FFF2A8';
  sentence.portions.add(marked);
  sentence.portions.add(' and raised text: 25 m');
  sentence.portions.add('2').portionFormat.escapement = 30;
  sentence.paragraphFormat.alignment = TextAlignment.LEFT;
  sentence.paragraphFormat.spaceAfter = -12;
  textFrame.paragraphs.add(sentence);

  for (const [text, depth] of [
    ['Plan', 0],
    ['Agree on the scope', 1],
    ['Set a date', 1],
    ['Build', 0],
  ] as const) {
    const { paragraphFormat } = textFrame.paragraphs.add(text);
    paragraphFormat.depth = depth;
    paragraphFormat.bullet.type = depth === 0 ? BulletType.NUMBERED : BulletType.SYMBOL;
    paragraphFormat.bullet.color.color = '#00467F';
    paragraphFormat.bullet.applyDefaultParagraphIndentsShifts();
  }
}

await runExample(import.meta.url, build);
