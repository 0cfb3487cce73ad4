import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { deckOf } from '../../core/context.js';
import { basePartsOf, baseShapesOf, masterPlaceholderType } from '../../core/inheritance.js';
import type { ThemeContext } from '../../drawing/effective/index.js';
import { partOf, type Part } from '../../opc/part.js';
import { tableHolding } from '../text-owner.js';

/** What text that is not in a slide's own part needs to be told about its surroundings. */
export interface TextSetting {
  /** The slide that the text is drawn on, for its theme and colour map. */
  readonly page?: Part | undefined;
  /** The theme and colour map, where they are not just those of `page`. */
  readonly context?: ThemeContext | undefined;
  /** The style of a shape that is not a `p:sp`, such as one of SmartArt. */
  readonly fontRef?: a.CT_FontReference | undefined;
  /** A chart's `c:txPr` elements, nearest first. They take the place of the presentation's defaults. */
  readonly inherited?: readonly a.CT_TextBody[] | undefined;
}

/** One step of inheritance: a style for each level, or properties for all levels. */
export type TextStyle = a.CT_TextListStyle | a.CT_TextParagraphProperties;

/** Everything that a text body inherits from, itself included, nearest first. */
export interface TextSources {
  readonly styles: readonly TextStyle[];
  readonly frames: readonly a.CT_TextBodyProperties[];
}

type Maybe<T> = T | undefined;

function solidFillLike(
  holder: a.CT_FontReference | a.CT_TableStyleTextStyle,
): Maybe<a.CT_SolidColorFillPropertiesInit> {
  const { scrgbClr, srgbClr, hslClr, sysClr, schemeClr, prstClr } = holder;
  const fill = { scrgbClr, srgbClr, hslClr, sysClr, schemeClr, prstClr };
  return Object.values(fill).some(Boolean) ? fill : undefined;
}

function themeFonts(reference: Maybe<a.CT_FontReference>): a.CT_TextCharacterPropertiesInit {
  if (reference?.idx !== 'major' && reference?.idx !== 'minor') return {};
  const set = reference.idx === 'major' ? '+mj' : '+mn';
  return { latin: { typeface: `${set}-lt` }, ea: { typeface: `${set}-ea` }, cs: { typeface: `${set}-cs` } };
}

// Shape and table styles are restated as paragraph properties, so that every step is read alike.

function shapeStyle(reference: Maybe<a.CT_FontReference>): Maybe<TextStyle> {
  return (
    reference &&
    new a.CT_TextParagraphProperties({ defRPr: { ...themeFonts(reference), solidFill: solidFillLike(reference) } })
  );
}

function tableStyle(style: a.CT_TableStyleTextStyle): TextStyle {
  const isOn = (value: Maybe<a.ST_OnOffStyleType>): Maybe<boolean> =>
    value === 'def' ? undefined : value && value === 'on';
  const { font } = style;
  const fonts = font ? { latin: font.latin, ea: font.ea, cs: font.cs } : themeFonts(style.fontRef);
  return new a.CT_TextParagraphProperties({
    defRPr: { b: isOn(style.b), i: isOn(style.i), ...fonts, solidFill: solidFillLike(style) },
  });
}

function masterStyle(part: Part, type: p.ST_PlaceholderType | 'other'): Maybe<TextStyle> {
  const master = (basePartsOf(part).at(-1) ?? part).xml;
  if (master instanceof p.CT_NotesMaster) return type === 'body' ? master.notesStyle : undefined;
  const styles = master instanceof p.CT_SlideMaster ? master.txStyles : undefined;
  return type === 'title' ? styles?.titleStyle : type === 'body' ? styles?.bodyStyle : styles?.otherStyle;
}

/**
 * The order is PowerPoint's: the body's own list style; the table's or shape's style; the same for the layout's and
 * master's placeholder; the master's text styles; the presentation's defaults. A theme's `objectDefaults` are a
 * template for inserting shapes, and nothing inherits from them.
 */
export function sourcesOf(body: Maybe<a.CT_TextBody>, setting: TextSetting): TextSources {
  const part = body && partOf(body);
  const holder = body?.ancestor(a.CT_TableCell) ?? body?.ancestor(p.CT_Shape);
  const styles: Maybe<TextStyle>[] = [body?.lstStyle, shapeStyle(setting.fontRef)];
  const frames = [body?.bodyPr];
  if (holder instanceof a.CT_TableCell) {
    styles.push(
      ...(tableHolding(holder)?.textStylesOf(holder) ?? []).map(tableStyle),
      part && masterStyle(part, 'other'),
    );
  } else if (holder) {
    const bases = baseShapesOf(holder).filter((base) => base instanceof p.CT_Shape);
    styles.push(shapeStyle(holder.style?.fontRef));
    for (const { txBody, style } of bases) {
      styles.push(txBody?.lstStyle, shapeStyle(style?.fontRef));
      frames.push(txBody?.bodyPr);
    }
    const { ph } = (bases.at(-1) ?? holder).nvSpPr.nvPr;
    if (part && ph) styles.push(masterStyle(part, masterPlaceholderType(ph.type)));
  }
  for (const base of setting.inherited ?? []) {
    styles.push(base.p[0]?.pPr, base.lstStyle);
    frames.push(base.bodyPr);
  }
  const page = part ?? setting.page;
  if (page && !setting.inherited) {
    const { defaultTextStyle } = deckOf(page).mainPart.xmlAs(p.CT_Presentation);
    styles.push(defaultTextStyle ?? masterStyle(page, 'other'));
  }
  return { styles: styles.filter((it) => it !== undefined), frames: frames.filter((it) => it !== undefined) };
}

/** The members of a list style, by depth. */
export const LEVELS = [
  'lvl1pPr',
  'lvl2pPr',
  'lvl3pPr',
  'lvl4pPr',
  'lvl5pPr',
  'lvl6pPr',
  'lvl7pPr',
  'lvl8pPr',
  'lvl9pPr',
] as const;

/** What some styles say about one level of a list, nearest first. */
export function propertiesAt(styles: readonly TextStyle[], depth: number): a.CT_TextParagraphProperties[] {
  return styles
    .flatMap((style) =>
      style instanceof a.CT_TextListStyle ? [style[LEVELS[depth] ?? 'lvl9pPr'], style.defPPr] : style,
    )
    .filter((it) => it !== undefined);
}

/** The first value that any of `layers` has. */
export function nearest<Layer, Value>(layers: readonly Layer[], read: (layer: Layer) => Maybe<Value>): Maybe<Value> {
  for (const layer of layers) {
    const value = read(layer);
    if (value !== undefined) return value;
  }
  return undefined;
}
