import { fieldParagraph, type PlaceholderPlan } from './building-blocks.js';

/** A width and height, in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The placeholders that stand in the margin of a page. */
export type Margin = 'hdr' | 'dt' | 'ftr' | 'sldNum';

const HEIGHT = 36;
const NAMES = { hdr: 'Header', dt: 'Date', ftr: 'Footer', sldNum: 'Slide Number' };

/** A header, date, footer or number in its own corner of a page. */
export function marginPlan(type: Margin, { width, height }: Size, idx?: number): PlaceholderPlan {
  const isRight = type === 'dt' || type === 'sldNum';
  const isBottom = type === 'ftr' || type === 'sldNum';
  const field = type === 'dt' ? fieldParagraph('datetimeFigureOut', '') : fieldParagraph('slidenum', '‹#›');
  return {
    name: NAMES[type],
    ph: { type, sz: 'quarter', idx },
    box: [isRight ? width * 0.55 : 0, isBottom ? height - HEIGHT : 0, width * 0.45, HEIGHT],
    bodyPr: { anchor: isBottom ? 'b' : 't' },
    lstStyle: { lvl1pPr: { algn: isRight ? 'r' : 'l', defRPr: { sz: 1200 } } },
    paragraphs: isRight ? field : [{}],
  };
}
