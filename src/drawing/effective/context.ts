import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { deckOf } from '../../core/context.js';
import { basePartsOf, slideElementOf, themeOf } from '../../core/inheritance.js';
import { OFFICE_RELATIONSHIP, PartKinds } from '../../core/part-kinds.js';
import { Part, partOf } from '../../opc/part.js';
import type { XmlNode } from '../../xml/nodes.js';
import type { Color } from '../color.js';

/** What references to a theme mean in one place. */
export interface ThemeContext {
  readonly colorScheme?: a.CT_ColorScheme | undefined;
  readonly fontScheme?: a.CT_FontScheme | undefined;
  readonly formatScheme?: a.CT_StyleMatrix | undefined;
  readonly colorMap?: a.CT_ColorMapping | undefined;
  /** What `phClr` stands for. */
  readonly placeholderColor?: Color | undefined;
}

/** What a slide, layout or chart puts in place of its master's. */
export interface ThemeOverrides {
  readonly colorMap?: a.CT_ColorMapping | undefined;
  readonly theme?: a.CT_BaseStyles | a.CT_BaseStylesOverride | undefined;
}

/** A context with some of its parts replaced. */
export function withOverrides(context: ThemeContext, { colorMap, theme }: ThemeOverrides): ThemeContext {
  return {
    ...context,
    colorScheme: theme?.clrScheme ?? context.colorScheme,
    fontScheme: theme?.fontScheme ?? context.fontScheme,
    formatScheme: theme?.fmtScheme ?? context.formatScheme,
    colorMap: colorMap ?? context.colorMap,
  };
}

/** The theme that a slide, layout or chart has in place of its master's. */
export function themeOverrideOf(part: Part): a.CT_BaseStylesOverride | undefined {
  return part.relationships.partOfType(`${OFFICE_RELATIONSHIP}/themeOverride`)?.xmlAs(a.CT_BaseStylesOverride);
}

function colorMapOf(part: Part): a.CT_ColorMapping | undefined {
  const root = slideElementOf(part);
  const isMaster = root instanceof p.CT_SlideMaster || root instanceof p.CT_NotesMaster;
  return isMaster ? root.clrMap : root?.clrMapOvr?.overrideClrMapping;
}

/** The context of a part or of an element in it. A part that is not on a master takes the deck's first. */
export function themeContextOf(source: Part | XmlNode): ThemeContext {
  const part = source instanceof Part ? source : partOf(source);
  if (!part) return {};
  if (part.xml instanceof a.CT_OfficeStyleSheet) return withOverrides({}, { theme: part.xml.themeElements });
  const master = slideElementOf(part)
    ? undefined
    : deckOf(part).mainPart.relationships.partOfType(PartKinds.slideMaster.relationship);
  return [part, ...(master ? [master] : basePartsOf(part))].reduceRight(
    (context, level) => withOverrides(context, { colorMap: colorMapOf(level), theme: themeOverrideOf(level) }),
    withOverrides({}, { theme: themeOf(master ?? part)?.themeElements }),
  );
}
