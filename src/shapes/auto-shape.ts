import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { cached } from '../core/cache.js';
import { TextFrame } from '../text/text-frame.js';
import { CONNECTOR_PRESETS } from './connections.js';
import { GeometryShape } from './geometry-shape.js';
import { AutoShapeLock } from './locks.js';
import { LINE_LOOK, FILLED_LOOK } from './looks.js';
import { constant } from '../xml/members.js';

/** A shape with an outline and text: a preset, a freeform, a text box or a placeholder. */
export class AutoShape extends GeometryShape<p.CT_Shape> {
  /** Always `'autoShape'`. */
  readonly kind = 'autoShape';
  private textView: TextFrame | undefined;
  private lock: AutoShapeLock | undefined;

  /** The text. It is always there; the XML appears on the first write. */
  get textFrame(): TextFrame {
    return (this.textView ??= new TextFrame(() => this.xml.draft('txBody')));
  }

  /** The text of `textFrame`, for short. */
  get text(): string {
    return this.textFrame.text;
  }
  set text(text: string) {
    this.textFrame.text = text;
  }

  /** Whether the shape was made as a text box. */
  get isTextBox(): boolean {
    return this.xml.nvSpPr.cNvSpPr.txBox ?? false;
  }

  /** What PowerPoint's user may not do to the shape. */
  get autoShapeLock(): AutoShapeLock {
    return (this.lock ??= new AutoShapeLock(() => this.xml.nvSpPr.cNvSpPr.draft('spLocks')));
  }

  /** Sets the text, and returns the text frame. */
  addTextFrame(text: string): TextFrame {
    this.textFrame.text = text;
    return this.textFrame;
  }
}

/** Presets that are only a stroke. A fill, or text in the colour for a filled shape, would spoil them. */
const OPEN_PRESETS: readonly a.ST_ShapeType[] = [
  ...CONNECTOR_PRESETS,
  ...(['arc', 'leftBracket', 'rightBracket', 'leftBrace', 'rightBrace', 'bracketPair', 'bracePair'] as const),
];

const plainPresets = new Map<a.ST_ShapeType, a.CT_PresetGeometry2DInit>();

/** A preset with its default adjustments. */
function plainPreset(prst: a.ST_ShapeType): a.CT_PresetGeometry2DInit {
  return cached(plainPresets, prst, () => constant({ prst, avLst: {} }));
}

const CENTRED_BODY = constant<a.CT_TextBodyInit>({
  bodyPr: { anchor: 'ctr' },
  lstStyle: {},
  p: [{ pPr: { algn: 'ctr' } }],
});

/** A shape with the theme's default look, as PowerPoint inserts one. */
export function newAutoShape(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  xfrm: a.CT_Transform2DInit,
  outline: a.ST_ShapeType | a.CT_CustomGeometry2D,
): p.CT_Shape {
  const isPreset = typeof outline === 'string';
  const isOpen = isPreset ? OPEN_PRESETS.includes(outline) : outline.pathLst.path.every(({ fill }) => fill === 'none');
  return new p.CT_Shape({
    nvSpPr: { cNvPr },
    spPr: isPreset ? { xfrm, prstGeom: plainPreset(outline) } : { xfrm, custGeom: outline },
    style: isOpen ? LINE_LOOK : FILLED_LOOK,
    txBody: CENTRED_BODY,
  });
}

const WRAPPING_BODY = constant<a.CT_TextBodyInit>({ bodyPr: { wrap: 'square' }, lstStyle: {}, p: [{}] });

/** An empty text box with no fill and no line, whose text wraps. */
export function newTextBox(cNvPr: a.CT_NonVisualDrawingPropsInit, xfrm: a.CT_Transform2DInit): p.CT_Shape {
  return new p.CT_Shape({
    nvSpPr: { cNvPr, cNvSpPr: { txBox: true } },
    spPr: { xfrm, prstGeom: plainPreset('rect'), noFill: {} },
    txBody: WRAPPING_BODY,
  });
}
