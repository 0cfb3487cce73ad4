import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { TextFrame } from '../text/text-frame.js';
import { Shape } from './shape.js';

/** A shape with an outline and text: a preset, a freeform, a text box or a placeholder. */
export class AutoShape extends Shape<p.CT_Shape> {
  /** Always `'autoShape'`. */
  readonly kind = 'autoShape';
  private text: TextFrame | undefined;

  /** The text. It is always there; the XML appears on the first write. */
  get textFrame(): TextFrame {
    return (this.text ??= new TextFrame(() => this.xml.draft('txBody')));
  }
}

/** A preset shape with the theme's default look, as PowerPoint inserts one. */
export function newAutoShape(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  prst: a.ST_ShapeType,
  xfrm: a.CT_Transform2DInit,
): p.CT_Shape {
  return new p.CT_Shape({
    nvSpPr: { cNvPr },
    spPr: { xfrm, prstGeom: { prst, avLst: {} } },
    style: {
      lnRef: { idx: 2, schemeClr: { val: 'accent1', shade: [{ val: 50_000 }] } },
      fillRef: { idx: 1, schemeClr: { val: 'accent1' } },
      effectRef: { idx: 0, schemeClr: { val: 'accent1' } },
      fontRef: { idx: 'minor', schemeClr: { val: 'lt1' } },
    },
    txBody: { bodyPr: { anchor: 'ctr' }, lstStyle: {}, p: [{ pPr: { algn: 'ctr' } }] },
  });
}
