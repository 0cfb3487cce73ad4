import * as a from '../../../generated/a.js';
import * as a14 from '../../../generated/a14.js';
import { deckOf } from '../../core/context.js';
import { mathText } from '../../equations/plain-text.js';
import { isPortionElement, listedChildren, paragraphsIn, textOfPortion } from '../../text/content.js';
import type { TextResolver } from '../../text/effective/text-resolver.js';
import type { EffectivePortionFormat } from '../../text/effective/types.js';
import type { XmlNode } from '../../xml/nodes.js';
import { isSymbolFont } from '../fonts/symbols.js';
import type { Box } from '../scene/scene.js';
import type { Paragraph, Run, RunStyle, Spacing } from '../text/model.js';
import { ListCounter } from '../text/numbering.js';
import { solid } from './basics.js';
import type { Canvas } from './canvas.js';
import { withEffects } from './effects.js';
import { linkTarget } from './links.js';

/** How far autofit has shrunk a text, in percent. */
export interface Shrink {
  readonly fontScale: number;
  readonly lineSpacingReduction: number;
}

/** No slide can show more, and a hostile one could hold far more. */
const MOST_CHARACTERS = 100_000;
const STRIKES = { noStrike: 0, sngStrike: 1, dblStrike: 2 };

function spacingOf(value: number, reduction = 0): Spacing {
  return value < 0 ? { points: -value } : { lines: Math.max(value - reduction, 0) / 100 };
}

function alignmentOf(alignment: a.ST_TextAlignType): Paragraph['align'] {
  if (alignment === 'dist' || alignment === 'thaiDist') return 'distribute';
  return alignment === 'l' ? 'left' : alignment === 'r' ? 'right' : alignment === 'ctr' ? 'center' : 'justify';
}

/** Reads the paragraphs of a text body into the form that is laid out. */
export class ParagraphReader {
  private readonly counter = new ListCounter();
  private room = MOST_CHARACTERS;

  /** `box` is the area that a gradient or picture in the letters spans. */
  constructor(
    private readonly resolver: TextResolver,
    private readonly shrink: Shrink,
    private readonly box: Box,
    private readonly canvas: Canvas,
  ) {}

  read(body: a.CT_TextBody): Paragraph[] {
    const paragraphs = paragraphsIn(body).flatMap((paragraph) => (this.room-- > 0 ? this.paragraph(paragraph) : []));
    if (this.room < 0)
      this.canvas.warn(`Text beyond the first ${MOST_CHARACTERS} characters is left out.`, 'NOT_DRAWN');
    return paragraphs;
  }

  /** PowerPoint rounds shrunken text to whole points. */
  private scaled(size: number): number {
    const { fontScale } = this.shrink;
    return fontScale < 100 ? Math.max(Math.round((size * fontScale) / 100), 1) : size;
  }

  private style(format: EffectivePortionFormat, link?: a.CT_Hyperlink): RunStyle {
    const { canvas, box } = this;
    const size = this.scaled(format.fontHeight);
    return {
      fonts: {
        latin: format.latinFont.fontName,
        eastAsian: format.eastAsianFont.fontName,
        complexScript: format.complexScriptFont.fontName,
        symbol: format.symbolFont.fontName,
      },
      size,
      bold: format.fontBold,
      italic: format.fontItalic,
      language: format.languageId,
      fill: canvas.paint(format.fillFormat, box),
      outline: canvas.stroke(format.lineFormat, box),
      highlight: format.highlightColor && solid(format.highlightColor),
      underline: format.fontUnderline,
      underlineFill: format.isHardUnderlineFill ? canvas.paint(format.underlineFillFormat, box) : undefined,
      strikes: STRIKES[format.strikethroughType],
      rise: format.escapement / 100,
      spacing: format.spacing,
      kerning: format.kerningMinimalSize > 0 && size >= format.kerningMinimalSize,
      capitals: format.textCapType,
      withEffects: (nodes, letters) => withEffects(nodes, format.effectFormat, letters),
      link: linkTarget(link, canvas),
    };
  }

  private textOf(child: XmlNode): string {
    const { part, slideIndex } = this.canvas;
    if (child instanceof a.CT_TextField && child.type === 'slidenum' && slideIndex !== undefined) {
      return String(slideIndex + (deckOf(part).presentation.xml.firstSlideNum ?? 1));
    }
    if (!(child instanceof a14.CT_TextMath)) return isPortionElement(child) ? textOfPortion(child) : '';
    this.canvas.warn('An equation has no preview, and is drawn as plain text.');
    return mathText(child);
  }

  private runs(paragraph: a.CT_TextParagraph): Run[] {
    return listedChildren(paragraph).flatMap((child) => {
      const whole = this.textOf(child);
      const text = whole.slice(0, Math.max(this.room, 0));
      this.room -= whole.length;
      if (text === '') return [];
      const rPr = isPortionElement(child) ? child.rPr : undefined;
      const format = this.resolver.portion(rPr, paragraph.pPr);

      return { text, style: this.style(format, rPr?.hlinkClick) };
    });
  }

  private bullet(paragraph: a.CT_TextParagraph, depth: number, first: RunStyle): Paragraph['bullet'] {
    const bullet = this.resolver.bullet(paragraph);
    const scheme = bullet.type === 'numbered' ? (bullet.numberedBulletStyle ?? 'arabicPeriod') : undefined;
    const number = this.counter.next(depth, scheme, bullet.numberedBulletStartWith);
    if (bullet.type === 'none') return undefined;
    const size = (first.size * bullet.height) / 100;
    if (bullet.type === 'picture') {
      const image = bullet.picture?.rasterImage ?? bullet.picture?.image;
      const bitmap = image && this.canvas.pictures.bitmap(image, size);
      if (bitmap) return { bitmap, height: 0.7 * size };
      this.canvas.warn('A picture bullet cannot be drawn, and a dot stands in.');
    }
    const isNumber = number !== undefined;
    const family = isNumber && isSymbolFont(bullet.font.fontName) ? first.fonts.latin : bullet.font.fontName;
    const style = {
      fonts: { latin: family },
      size,
      bold: isNumber && first.bold,
      italic: isNumber && first.italic,
      fill: solid(bullet.color),
    };
    return { text: number ?? Array.from(bullet.char ?? '•')[0] ?? '', style };
  }

  private paragraph(paragraph: a.CT_TextParagraph): Paragraph {
    const format = this.resolver.paragraph(paragraph.pPr);
    const runs = this.runs(paragraph);
    const last = runs.at(-1);
    const endsInText = last && !last.text.endsWith('\v');
    const first = runs.find(({ text }) => text !== '\v');
    const endFormat = paragraph.endParaRPr ?? paragraph.r.at(-1)?.rPr;
    const { lineSpacingReduction } = this.shrink;
    return {
      runs,
      endStyle: endsInText ? last.style : this.style(this.resolver.portion(endFormat, paragraph.pPr)),
      align: alignmentOf(format.alignment),
      rightToLeft: format.rightToLeft,
      marginStart: format.marginLeft,
      marginEnd: format.marginRight,
      indent: format.indent,
      lineSpacing: spacingOf(format.spaceWithin, lineSpacingReduction),
      spaceBefore: spacingOf(format.spaceBefore),
      spaceAfter: spacingOf(format.spaceAfter),
      tabs: format.tabs.map(({ position, alignment }) => ({ position, align: alignment })),
      tabSize: format.defaultTabSize,
      bullet: first && this.bullet(paragraph, format.depth, first.style),
    };
  }
}
