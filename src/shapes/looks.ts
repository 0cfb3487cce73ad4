import type * as a from '../../generated/a.js';
import { constant } from '../xml/members.js';

const ACCENT = { val: 'accent1' } as const;

/** The theme's look for a new shape that is filled. */
export const FILLED_LOOK = constant<a.CT_ShapeStyleInit>({
  lnRef: { idx: 2, schemeClr: { ...ACCENT, shade: [{ val: 50_000 }] } },
  fillRef: { idx: 1, schemeClr: ACCENT },
  effectRef: { idx: 0, schemeClr: ACCENT },
  fontRef: { idx: 'minor', schemeClr: { val: 'lt1' } },
});

/** The theme's look for a new line or connector. */
export const LINE_LOOK = constant<a.CT_ShapeStyleInit>({
  lnRef: { idx: 2, schemeClr: ACCENT },
  fillRef: { idx: 0, schemeClr: ACCENT },
  effectRef: { idx: 0, schemeClr: ACCENT },
  fontRef: { idx: 'minor', schemeClr: { val: 'tx1' } },
});
