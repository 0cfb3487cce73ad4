import * as a from '../../generated/a.js';
import { binding } from '../../generated/binding.js';
import * as p from '../../generated/p.js';
import { copier } from '../xml/sharing.js';

const ACCENT = { val: 'accent1' } as const;

/** The theme's look for a new shape that is filled. */
const FILLED_LOOK: a.CT_ShapeStyleInit = {
  lnRef: { idx: 2, schemeClr: { ...ACCENT, shade: [{ val: 50_000 }] } },
  fillRef: { idx: 1, schemeClr: ACCENT },
  effectRef: { idx: 0, schemeClr: ACCENT },
  fontRef: { idx: 'minor', schemeClr: { val: 'lt1' } },
};

/** The theme's look for a new line or connector. */
export const LINE_LOOK: a.CT_ShapeStyleInit = {
  lnRef: { idx: 2, schemeClr: ACCENT },
  fillRef: { idx: 0, schemeClr: ACCENT },
  effectRef: { idx: 0, schemeClr: ACCENT },
  fontRef: { idx: 'minor', schemeClr: { val: 'tx1' } },
};

/** A new `p:style` for a filled shape. It is a third of a new shape's elements, and seldom read. */
export const newFilledLook = copier(
  binding,
  () => {
    const sp = [{ nvSpPr: { cNvPr: { id: 2, name: '' } }, style: FILLED_LOOK }];
    return new p.CT_Slide({ cSld: { spTree: { nvGrpSpPr: { cNvPr: { id: 1, name: '' } }, sp } } });
  },
  (slide) => slide.descendants(a.CT_ShapeStyle)[0] ?? new a.CT_ShapeStyle(FILLED_LOOK),
);
