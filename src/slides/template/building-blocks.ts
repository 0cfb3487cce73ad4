import type * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { EMU_PER_POINT } from '../../core/units.js';
import { placement } from '../../shapes/frame.js';

/** Left, top, width and height, in points. */
export type Box = readonly [x: number, y: number, width: number, height: number];

/** A placeholder of a master or layout. What is left out is inherited. */
export interface PlaceholderPlan {
  name: string;
  ph: p.CT_PlaceholderInit;
  box?: Box;
  ln?: a.CT_LinePropertiesInit;
  bodyPr?: a.CT_TextBodyPropertiesInit;
  lstStyle?: a.CT_TextListStyleInit;
  paragraphs: readonly a.CT_TextParagraphInit[];
}

const FIELD_IDS = {
  slidenum: '{5B1D0C7E-3A52-4F86-9C14-7E20A6D4B931}',
  datetimeFigureOut: '{C4E7A219-60D8-4B3F-8A75-19F3D2B6E0C8}',
};
const OUTLINE_PROMPTS = ['Add text', 'Second level', 'Third level', 'Fourth level', 'Fifth level'];

/** The usual mapping of a master's colour roles to the theme's colours. */
export const COLOR_MAP: a.CT_ColorMappingInit = {
  bg1: 'lt1',
  tx1: 'dk1',
  bg2: 'lt2',
  tx2: 'dk2',
  accent1: 'accent1',
  accent2: 'accent2',
  accent3: 'accent3',
  accent4: 'accent4',
  accent5: 'accent5',
  accent6: 'accent6',
  hlink: 'hlink',
  folHlink: 'folHlink',
};

/** The background that follows the theme. */
export const THEME_BACKGROUND: p.CT_BackgroundInit = { bgRef: { idx: 1001, schemeClr: { val: 'bg1' } } };

/** Quieter text, for footers and subtitles. */
export const MUTED: a.CT_SolidColorFillPropertiesInit = {
  schemeClr: { val: 'tx1', lumMod: [{ val: 65_000 }], lumOff: [{ val: 35_000 }] },
};

/** A paragraph of prompt text. */
export const prompt = (t: string): a.CT_TextParagraphInit[] => [{ r: [{ t }] }];

/** Prompt text for five outline levels. */
export const outlinePrompt = (): a.CT_TextParagraphInit[] =>
  OUTLINE_PROMPTS.map((t, lvl) => ({ pPr: { lvl }, r: [{ t }] }));

/** A paragraph that holds one field. */
export const fieldParagraph = (type: keyof typeof FIELD_IDS, t: string): a.CT_TextParagraphInit[] => [
  { fld: [{ id: FIELD_IDS[type], type, t }] },
];

/** Character properties in a theme font and colour, at a size in points. */
export function themeText(
  size: number,
  font: 'mj' | 'mn',
  color: a.ST_SchemeColorVal,
): a.CT_TextCharacterPropertiesInit {
  return {
    sz: size * 100,
    kern: 1200,
    solidFill: { schemeClr: { val: color } },
    latin: { typeface: `+${font}-lt` },
    ea: { typeface: `+${font}-ea` },
    cs: { typeface: `+${font}-cs` },
  };
}

/** A list style with all nine levels, counted from 0. */
export function nineLevels(level: (depth: number) => a.CT_TextParagraphPropertiesInit): a.CT_TextListStyleInit {
  return {
    lvl1pPr: level(0),
    lvl2pPr: level(1),
    lvl3pPr: level(2),
    lvl4pPr: level(3),
    lvl5pPr: level(4),
    lvl6pPr: level(5),
    lvl7pPr: level(6),
    lvl8pPr: level(7),
    lvl9pPr: level(8),
  };
}

/** The style of text that is in no placeholder, at a size in points. */
export function plainTextStyle(size: number): a.CT_TextListStyleInit {
  return nineLevels((depth) => ({
    marL: depth * 36 * EMU_PER_POINT,
    algn: 'l',
    defTabSz: 72 * EMU_PER_POINT,
    defRPr: themeText(size, 'mn', 'tx1'),
  }));
}

/** The shape that a plan describes. */
export function newPlaceholder(
  { name, ph, box, ln, bodyPr, lstStyle = {}, paragraphs }: PlaceholderPlan,
  id: number,
): p.CT_Shape {
  return new p.CT_Shape({
    nvSpPr: { cNvPr: { id, name: `${name} ${id - 1}` }, cNvSpPr: { spLocks: { noGrp: true } }, nvPr: { ph } },
    spPr: box && { xfrm: placement(...box), prstGeom: { prst: 'rect', avLst: {} }, ln },
    txBody: { bodyPr, lstStyle, p: paragraphs },
  });
}

const [ORIGIN, NO_SIZE] = [
  { x: 0, y: 0 },
  { cx: 0, cy: 0 },
];

/** A shape tree that holds no shapes. */
export const EMPTY_SHAPE_TREE: p.CT_GroupShapeInit = {
  nvGrpSpPr: { cNvPr: { id: 1, name: '' } },
  grpSpPr: { xfrm: { off: ORIGIN, ext: NO_SIZE, chOff: ORIGIN, chExt: NO_SIZE } },
};

/** A shape tree that holds the given placeholders. */
export function newShapeTree(plans: readonly PlaceholderPlan[]): p.CT_GroupShape {
  return new p.CT_GroupShape({ ...EMPTY_SHAPE_TREE, sp: plans.map((plan, index) => newPlaceholder(plan, index + 2)) });
}
