import * as a from '../../generated/a.js';
import { deckOf, requirePart } from '../core/context.js';
import { copyElement } from '../core/copy-parts.js';
import { PartKinds } from '../core/part-kinds.js';
import { SingletonPart } from '../core/singleton-part.js';
import { partOf, type Part } from '../opc/part.js';
import type { Relationships } from '../opc/relationships.js';
import type { XmlNode } from '../xml/nodes.js';
import { newBuiltInStyle } from './built-in-styles.js';
import { TableStylePreset } from './table-style-preset.js';

/** The style that PowerPoint gives new tables. */
export const DEFAULT_STYLE = TableStylePreset.MEDIUM_STYLE_2_ACCENT_1;

const stylesPart = new SingletonPart(
  PartKinds.tableStyles,
  a.CT_TableStyleList,
  () => new a.CT_TableStyleList({ def: DEFAULT_STYLE }),
);

/** Definitions of the built-in styles that files only name. They are read, never put in a deck. */
const builtIn = new Map<string, a.CT_TableStyle>();

const mainLinksOf = (part: Part): Relationships => deckOf(part).mainPart.relationships;
const keyOf = (styleId: string): string => styleId.trim().toUpperCase();

function definedStyle(part: Part, styleId: string): a.CT_TableStyle | undefined {
  const key = keyOf(styleId);
  return stylesPart.find(mainLinksOf(part))?.tblStyle.find((style) => keyOf(style.styleId) === key);
}

/** The style of a table: its own, the deck's of that id, or else the built-in one. */
export function styleOf(table: a.CT_Table): a.CT_TableStyle | undefined {
  const { tableStyle, tableStyleId } = table.tblPr ?? {};
  if (tableStyleId === undefined) return tableStyle;
  const part = partOf(table);
  const defined = part && definedStyle(part, tableStyleId);
  if (defined) return defined;
  const style = builtIn.get(tableStyleId) ?? newBuiltInStyle(tableStyleId);
  if (style) builtIn.set(tableStyleId, style);
  return style;
}

/**
 * Makes sure that the deck defines a style, so that other programs than PowerPoint draw it too, and gives its id in
 * upper case. Gives `undefined`, and changes nothing, for a style that is neither defined nor built in.
 */
export function useStyle(part: Part, styleId: string): string | undefined {
  const defined = definedStyle(part, styleId);
  if (defined) return keyOf(defined.styleId);
  const style = newBuiltInStyle(styleId);
  return style && stylesPart.getOrAdd(mainLinksOf(part)).add('tblStyle', style).styleId;
}

/** As `useStyle`, for the style that the deck gives to new tables. */
export function useDefaultStyle(part: Part): string | undefined {
  return useStyle(part, stylesPart.find(mainLinksOf(part))?.def ?? DEFAULT_STYLE) ?? useStyle(part, DEFAULT_STYLE);
}

/** Gives the deck of `to` the styles of the tables in `element`, which comes from `from`. One that it has is kept. */
export function importTableStyles(element: XmlNode, from: Part, to: Part): void {
  if (from.package === to.package) return;
  for (const { tableStyleId } of element.descendants(a.CT_TableProperties)) {
    if (tableStyleId === undefined || definedStyle(to, tableStyleId)) continue;
    const original = definedStyle(from, tableStyleId);
    if (!original) useStyle(to, tableStyleId);
    else {
      const list = stylesPart.getOrAdd(mainLinksOf(to));
      list.add('tblStyle', copyElement(original, requirePart(list, 'The list of table styles')));
    }
  }
}
