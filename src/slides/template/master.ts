import type * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { EMU_PER_POINT } from '../../core/units.js';
import {
  COLOR_MAP,
  fieldParagraph,
  MUTED,
  newShapeTree,
  nineLevels,
  outlinePrompt,
  plainTextStyle,
  prompt,
  THEME_BACKGROUND,
  themeText,
  type PlaceholderPlan,
} from './building-blocks.js';

const BODY_SIZES = [26, 22, 20];
const SMALLEST_BODY_SIZE = 18;

function footer(
  name: string,
  ph: p.CT_PlaceholderInit,
  x: number,
  width: number,
  algn: a.ST_TextAlignType,
): Omit<PlaceholderPlan, 'paragraphs'> {
  const lstStyle = { lvl1pPr: { algn, defRPr: { ...themeText(12, 'mn', 'tx1'), solidFill: MUTED } } };
  return { name, ph: { ...ph, sz: 'quarter' }, box: [x, 498, width, 26], bodyPr: { anchor: 'ctr' }, lstStyle };
}

function bodyLevel(depth: number): a.CT_TextParagraphPropertiesInit {
  return {
    marL: (20 + depth * 30) * EMU_PER_POINT,
    indent: -20 * EMU_PER_POINT,
    algn: 'l',
    lnSpc: { spcPct: { val: 95_000 } },
    spcBef: { spcPts: { val: depth === 0 ? 1000 : 500 } },
    buFont: { typeface: 'Arial' },
    buChar: { char: depth % 2 === 0 ? '•' : '–' },
    defRPr: themeText(BODY_SIZES[depth] ?? SMALLEST_BODY_SIZE, 'mn', 'tx1'),
  };
}

/** The master of a new deck, for slides of 960 by 540 points. It lists no layouts yet. */
export function newMaster(): p.CT_SlideMaster {
  const spTree = newShapeTree([
    {
      name: 'Title',
      ph: { type: 'title' },
      box: [56, 28, 848, 88],
      bodyPr: { anchor: 'ctr', normAutofit: {} },
      paragraphs: prompt('Add a title'),
    },
    {
      name: 'Text',
      ph: { type: 'body', idx: 1 },
      box: [56, 128, 848, 356],
      bodyPr: { normAutofit: {} },
      paragraphs: outlinePrompt(),
    },
    { ...footer('Date', { type: 'dt', idx: 2 }, 56, 200, 'l'), paragraphs: fieldParagraph('datetimeFigureOut', '') },
    { ...footer('Footer', { type: 'ftr', idx: 3 }, 280, 400, 'ctr'), paragraphs: [{}] },
    {
      ...footer('Slide Number', { type: 'sldNum', idx: 4 }, 704, 200, 'r'),
      paragraphs: fieldParagraph('slidenum', '‹#›'),
    },
  ]);
  const title = {
    lnSpc: { spcPct: { val: 90_000 } },
    spcBef: { spcPct: { val: 0 } },
    buNone: {},
    defRPr: themeText(40, 'mj', 'tx2'),
  };
  return new p.CT_SlideMaster({
    cSld: { bg: THEME_BACKGROUND, spTree },
    clrMap: COLOR_MAP,
    txStyles: {
      titleStyle: { lvl1pPr: { algn: 'l', ...title } },
      bodyStyle: nineLevels(bodyLevel),
      otherStyle: plainTextStyle(18),
    },
  });
}
