import { format } from 'numfmt';
import * as a from '../../../generated/a.js';
import type * as c from '../../../generated/c.js';
import {
  resolveFill,
  resolveFillReference,
  resolveLine,
  themeOverrideOf,
  withOverrides,
  type EffectiveFill,
  type EffectiveLine,
  type ThemeContext,
} from '../../drawing/effective/index.js';
import type { Part } from '../../opc/part.js';
import { paragraphsIn, portionsIn, textOfPortion } from '../../text/content.js';
import { TextResolver } from '../../text/effective/text-resolver.js';
import type { EffectivePortionFormat } from '../../text/effective/types.js';
import { usesDate1904 } from '../../charts/data/cache.js';
import { ACCENTS, textProperties } from '../../charts/model/look.js';
import { rgbaOf } from '../layout/basics.js';
import type { Canvas } from '../layout/canvas.js';
import { boxAround, pointsOf } from '../scene/paths.js';
import type { Path, PathNode } from '../scene/scene.js';
import type { Label, LabelRun } from '../text/label.js';

/** A fill and a line. */
export interface Look {
  readonly fill: EffectiveFill | undefined;
  readonly line: EffectiveLine | undefined;
}

/** A run without its text. */
export type Font = Omit<LabelRun, 'text'>;
type Fill = a.CT_SolidColorFillPropertiesInit;
type Maybe<T> = T | undefined;

const GREY_TINTS = [88.5, 55, 75, 98.5, 30, 60, 80];
/** The 48 styles of `c:style` are six rows of eight colourings: grey, all accents, then each accent alone. */
const COLORINGS = 8;
const DAYS_FROM_1900_TO_1904 = 1462;

const tinted = (val: a.ST_SchemeColorVal, percent: number): Fill => ({
  schemeClr: { val, tint: [{ val: Math.round(percent * 1000) }] },
});

/** How the parts of one chart look: by their own formatting, or else by the chart's style and theme. */
export class ChartStyle {
  private readonly theme: ThemeContext;
  private readonly number: number;
  private readonly baseText: a.CT_TextBody[];

  constructor(
    readonly space: c.CT_ChartSpace,
    part: Part,
    readonly canvas: Canvas,
  ) {
    this.theme = withOverrides(canvas.theme, { colorMap: space.clrMapOvr, theme: themeOverrideOf(part) });
    this.number = space.style?.val ?? 2;
    const solidFill = { schemeClr: { val: this.row === 5 ? 'lt1' : 'tx1' } } as const;
    const automatic = new a.CT_TextBody(textProperties({ sz: 1000, solidFill, latin: { typeface: '+mn-lt' } }));
    this.baseText = [space.txPr ?? [], automatic].flat();
  }

  /** The automatic look of axes, gridlines and like lines. */
  get rule(): a.CT_ShapePropertiesInit {
    return { ln: { solidFill: tinted('tx1', 75) } };
  }

  /** The automatic look of the whole chart. */
  get chartArea(): a.CT_ShapePropertiesInit {
    if (this.row === 4) return { solidFill: { schemeClr: { val: 'lt1' } }, ...this.rule };
    return this.row === 5 ? { solidFill: { schemeClr: { val: 'dk1' } } } : {};
  }

  /** The automatic look of the area behind the series. */
  get plotArea(): a.CT_ShapePropertiesInit {
    if (this.row === 4) return { solidFill: tinted(ACCENTS[this.coloring - 2] ?? 'dk1', 20) };
    return this.row === 5 ? { solidFill: tinted('dk1', 75) } : {};
  }

  /** The automatic width of a series' line, in EMU. */
  get lineWidth(): number {
    return (this.theme.formatScheme?.lnStyleLst.ln[0]?.w ?? 9525) * (this.row === 0 ? 3 : this.row === 3 ? 7 : 5);
  }

  /** The automatic colour of one of `count` series or points. Colours that repeat go from dark to light. */
  color(index: number, count: number): Fill {
    if (this.coloring === 0) return tinted('dk1', GREY_TINTS[index % GREY_TINTS.length] ?? 100);
    const palette = this.coloring === 1 ? ACCENTS : ACCENTS.slice(this.coloring - 2, this.coloring - 1);
    const val = palette[index % palette.length] ?? 'accent1';
    const [round, rounds] = [
      Math.floor(index / palette.length),
      Math.ceil(Math.max(count, index + 1) / palette.length),
    ];
    const change = (Math.max(round + 1, 0) / (rounds + 1)) * 140 - 70;
    return change < 0
      ? { schemeClr: { val, shade: [{ val: Math.round((100 + change) * 1000) }] } }
      : tinted(val, 100 - change);
  }

  /** The look that results from some formatting, nearest first, and from an automatic one. */
  look(own: readonly Maybe<a.CT_ShapeProperties>[], automatic: a.CT_ShapePropertiesInit = {}): Look {
    const layers = [...own, new a.CT_ShapeProperties(automatic)];
    return {
      fill: layers.reduce<Maybe<EffectiveFill>>((fill, layer) => fill ?? resolveFill(layer, this.theme), undefined),
      line: resolveLine(
        layers.map((layer) => layer?.ln),
        this.theme,
      ),
    };
  }

  /** The look of a bar, area or slice, which the stronger styles fill as the theme's third fill style does. */
  areaLook(own: readonly Maybe<a.CT_ShapeProperties>[], solidFill: Fill): Look {
    const { fill, line } = this.look(own, {
      ln: this.row === 1 ? { solidFill: { schemeClr: { val: 'lt1' } } } : undefined,
    });
    const reference = new a.CT_StyleMatrixReference({ idx: 3, schemeClr: solidFill.schemeClr });
    const themed = [2, 3, 5].includes(this.row) ? resolveFillReference(reference, this.theme) : undefined;
    return { fill: fill ?? themed ?? this.look([], { solidFill }).fill, line };
  }

  /** The look of a line that is automatic unless formatted. */
  ruleLook(spPr: Maybe<a.CT_ShapeProperties>): Look {
    return { ...this.look([spPr], this.rule), fill: undefined };
  }

  /** A path in a look. */
  draw(path: Path, { fill, line }: Look): PathNode {
    const box = boxAround(pointsOf(path));
    return { kind: 'path', path, fill: this.canvas.paint(fill, box), stroke: this.canvas.stroke(line, box) };
  }

  /** The font that results from some `c:txPr`, nearest first, and from the chart's. */
  font(...bodies: readonly Maybe<a.CT_TextBody>[]): Font {
    return fontOf(this.resolver(undefined, bodies).portion(undefined, undefined));
  }

  /** The runs of a text that has its own formatting. `fieldText` gives the text of a field of a type. */
  runs(
    body: a.CT_TextBody,
    bases: readonly Maybe<a.CT_TextBody>[],
    fieldText?: (type: string) => Maybe<string>,
  ): LabelRun[] {
    const resolver = this.resolver(body, bases);
    return paragraphsIn(body).flatMap((paragraph, index) => [
      ...(index > 0 ? [{ ...fontOf(resolver.portion(undefined, paragraph.pPr)), text: '\n' }] : []),
      ...portionsIn(paragraph).map((portion) => {
        const field = portion instanceof a.CT_TextField ? fieldText?.(portion.type ?? '') : undefined;
        const text = field ?? textOfPortion(portion).replaceAll('\v', '\n');
        return { ...fontOf(resolver.portion(portion.rPr, paragraph.pPr)), text };
      }),
    ]);
  }

  /** A text in one font. */
  label(text: string, font: Font, maxWidth?: number): Label {
    return this.canvas.label([{ ...font, text }], { maxWidth });
  }

  /** A number as an Excel number format shows it. */
  formatted(value: number, pattern = 'General', isDate = false): string {
    const serial = isDate && usesDate1904(this.space) ? value + DAYS_FROM_1900_TO_1904 : value;
    const text = format(pattern, serial, { throws: false, invalid: '', nbsp: false });
    return (text === '' && !pattern.includes(';') ? format('General', value) : text).trim();
  }

  private get row(): number {
    return Math.floor((this.number - 1) / COLORINGS);
  }

  private get coloring(): number {
    return Math.max(this.number - 1, 0) % COLORINGS;
  }

  private resolver(body: Maybe<a.CT_TextBody>, bases: readonly Maybe<a.CT_TextBody>[]): TextResolver {
    const inherited = [...bases.filter((base) => base !== undefined), ...this.baseText];
    return new TextResolver(body, { context: this.theme, inherited });
  }
}

function fontOf({ latinFont, fontHeight, color, fontBold, fontItalic, fontUnderline }: EffectivePortionFormat): Font {
  const style = { bold: fontBold, italic: fontItalic, underline: fontUnderline !== 'none' };
  return { family: latinFont.fontName, size: fontHeight, color: rgbaOf(color), ...style };
}
