import type * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import {
  fieldParagraph,
  MUTED,
  newShapeTree,
  outlinePrompt,
  prompt,
  type Box,
  type PlaceholderPlan,
} from './building-blocks.js';

type Details = Partial<PlaceholderPlan>;

const NO_BULLET = { marL: 0, indent: 0, buNone: {} };

/** One level of text without a bullet, at a size in points. */
function plain(
  size: number,
  text: a.CT_TextCharacterPropertiesInit = {},
  algn?: a.ST_TextAlignType,
): a.CT_TextListStyleInit {
  return { lvl1pPr: { ...NO_BULLET, algn, defRPr: { sz: size * 100, ...text } } };
}

const title = (details: Details = {}): PlaceholderPlan => ({
  name: 'Title',
  ph: { type: 'title' },
  paragraphs: prompt('Add a title'),
  ...details,
});
const content = (idx: number, details: Details = {}): PlaceholderPlan => ({
  name: 'Content',
  ph: { idx },
  paragraphs: outlinePrompt(),
  ...details,
});
const text = (idx: number, box: Box, lstStyle: a.CT_TextListStyleInit, details: Details = {}): PlaceholderPlan => ({
  name: 'Text',
  ph: { type: 'body', idx },
  box,
  lstStyle,
  paragraphs: prompt('Add text'),
  ...details,
});

function footers(): PlaceholderPlan[] {
  return [
    { name: 'Date', ph: { type: 'dt', sz: 'half', idx: 10 }, paragraphs: fieldParagraph('datetimeFigureOut', '') },
    { name: 'Footer', ph: { type: 'ftr', sz: 'quarter', idx: 11 }, paragraphs: [{}] },
    {
      name: 'Slide Number',
      ph: { type: 'sldNum', sz: 'quarter', idx: 12 },
      paragraphs: fieldParagraph('slidenum', '‹#›'),
    },
  ];
}

function layoutOf(
  kind: Partial<p.CT_SlideLayoutInit>,
  name: string,
  plans: readonly PlaceholderPlan[],
): p.CT_SlideLayout {
  const cSld = { name, spTree: newShapeTree(plans) };
  return new p.CT_SlideLayout({ ...kind, preserve: true, cSld, clrMapOvr: { masterClrMapping: {} } });
}

function layout(type: p.ST_SlideLayoutType, name: string, plans: readonly PlaceholderPlan[]): p.CT_SlideLayout {
  return layoutOf({ type }, name, [...plans, ...footers()]);
}

/** The eleven layouts of a new deck, in PowerPoint's usual order. */
export function newLayouts(): p.CT_SlideLayout[] {
  const atBottom: Details = { bodyPr: { anchor: 'b' } };
  const vertical: Details = {
    name: 'Vertical Text',
    ph: { type: 'body', orient: 'vert', idx: 1 },
    bodyPr: { vert: 'eaVert' },
  };
  const sideTitle = title({ box: [56, 40, 312, 120], lstStyle: plain(30), ...atBottom });
  const caption = text(2, [56, 168, 312, 316], plain(16, { solidFill: MUTED }));
  const beside: Box = [396, 56, 508, 428];
  return [
    layout('title', 'Title Slide', [
      title({ ph: { type: 'ctrTitle' }, box: [112, 104, 736, 176], lstStyle: plain(54, {}, 'ctr'), ...atBottom }),
      text(1, [112, 290, 736, 120], plain(24, { solidFill: MUTED }, 'ctr'), {
        name: 'Subtitle',
        ph: { type: 'subTitle', idx: 1 },
        paragraphs: prompt('Add a subtitle'),
      }),
    ]),
    layout('obj', 'Title and Content', [title(), content(1)]),
    layout('secHead', 'Section Header', [
      title({ box: [56, 140, 848, 200], lstStyle: plain(50), ...atBottom }),
      text(1, [56, 348, 848, 110], plain(24, { solidFill: MUTED })),
    ]),
    layout('twoObj', 'Two Content', [
      title(),
      content(1, { box: [56, 128, 414, 356] }),
      content(2, { box: [490, 128, 414, 356] }),
    ]),
    layout('twoTxTwoObj', 'Comparison', [
      title(),
      text(1, [56, 122, 414, 54], plain(24, { b: true }), atBottom),
      content(2, { box: [56, 182, 414, 302] }),
      text(3, [490, 122, 414, 54], plain(24, { b: true }), atBottom),
      content(4, { box: [490, 182, 414, 302] }),
    ]),
    layout('titleOnly', 'Title Only', [title()]),
    layout('blank', 'Blank', []),
    layout('objTx', 'Content with Caption', [sideTitle, content(1, { box: beside }), caption]),
    layout('picTx', 'Picture with Caption', [
      sideTitle,
      text(1, beside, plain(26), { name: 'Picture', ph: { type: 'pic', idx: 1 }, paragraphs: prompt('Add a picture') }),
      caption,
    ]),
    layout('vertTx', 'Title and Vertical Text', [title(), content(1, vertical)]),
    layout('vertTitleAndTx', 'Vertical Title and Text', [
      title({
        name: 'Vertical Title',
        ph: { type: 'title', orient: 'vert' },
        box: [724, 28, 180, 456],
        bodyPr: { vert: 'eaVert' },
      }),
      content(1, { ...vertical, box: [56, 28, 652, 456] }),
    ]),
  ];
}

/** A layout of no standard type, with those of a title and the footers that its master has. */
export function newCustomLayout(name: string, onMaster: readonly p.ST_PlaceholderType[]): p.CT_SlideLayout {
  const plans = [title(), ...footers()].filter(({ ph }) => ph.type && onMaster.includes(ph.type));
  return layoutOf({ userDrawn: true }, name, plans);
}

const SUBJECTS: Partial<Record<p.ST_PlaceholderType, readonly [name: string, prompt: string]>> = {
  subTitle: ['Subtitle', 'Add a subtitle'],
  pic: ['Picture', 'Add a picture'],
  clipArt: ['Picture', 'Add a picture'],
  chart: ['Chart', 'Add a chart'],
  tbl: ['Table', 'Add a table'],
  dgm: ['SmartArt', 'Add a diagram'],
  media: ['Media', 'Add a film or a sound'],
};

/** A placeholder of any type that a layout can have. A title has no index. */
export function planFor(type: p.ST_PlaceholderType, idx: number): PlaceholderPlan {
  if (type === 'title' || type === 'ctrTitle') return title({ ph: { type } });
  const footer = footers().find(({ ph }) => ph.type === type);
  if (footer) return { ...footer, ph: { ...footer.ph, idx } };
  if (type === 'obj') return content(idx);
  const [name = 'Text', invitation] = SUBJECTS[type] ?? [];
  const single = invitation ? { paragraphs: prompt(invitation), lstStyle: { lvl1pPr: NO_BULLET } } : {};
  return content(idx, { name, ph: { type, idx }, ...single });
}
