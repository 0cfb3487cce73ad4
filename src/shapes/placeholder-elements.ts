import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { nonVisualOf, type ShapeElement } from '../core/shape-elements.js';

/** An empty placeholder for a slide, which inherits everything from a placeholder of its layout. */
export function newEmptyPlaceholder(cNvPr: a.CT_NonVisualDrawingPropsInit, layoutShape: ShapeElement): p.CT_Shape {
  const base = nonVisualOf(layoutShape);
  const { type, orient, sz, idx } = base.nvPr.ph ?? {};
  const label = base.cNvPr.name.replace(/\s*\d+$/, '') || 'Placeholder';
  return new p.CT_Shape({
    nvSpPr: {
      cNvPr: { ...cNvPr, name: `${label} ${cNvPr.id - 1}` },
      cNvSpPr: { spLocks: { noGrp: true } },
      nvPr: { ph: { type, orient, sz, idx } },
    },
    txBody: type === 'sldImg' ? undefined : { bodyPr: {}, lstStyle: {}, p: [{}] },
  });
}
