import * as a from '../../generated/a.js';
import * as a14 from '../../generated/a14.js';
import type * as m from '../../generated/m.js';
import * as p from '../../generated/p.js';
import { checkInstance } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { deckOf, facadeOf, requirePart, retire } from '../core/context.js';
import { derived } from '../core/derived.js';
import { checkOptions } from '../core/options.js';
import { everyBranchOf, outermost, shapeAround } from '../core/shape-elements.js';
import { textPoints } from '../core/units.js';
import { rgbElement } from '../drawing/color-elements.js';
import { toColor, type ColorInput } from '../drawing/color.js';
import { invalidValue } from '../errors.js';
import { partOf } from '../opc/part.js';
import { AutoShape } from '../shapes/auto-shape.js';
import type { Placement } from '../shapes/frame.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { ShapeList } from '../shapes/shape-list.js';
import { Paragraph } from '../text/paragraph.js';
import { toMathLines, type MathInput } from './omml.js';
import { mathText } from './plain-text.js';

/** How a new equation looks. */
export interface EquationOptions {
  /** The font size, in points. */
  fontHeight?: number | undefined;
  /** The colour. */
  color?: ColorInput | undefined;
}

function formatOf(options: EquationOptions, around?: a.CT_TextCharacterProperties): a.CT_TextCharacterPropertiesInit {
  const { fontHeight, color } = checkOptions(options, ['fontHeight', 'color']);
  return {
    sz: textPoints.write('fontHeight', fontHeight, a.ST_TextFontSize) ?? around?.sz,
    solidFill: color === undefined ? around?.solidFill : { srgbClr: rgbElement(toColor('color', color)) },
  };
}

/** An equation as plain text, for readers that do not know equations. */
function fallbackRun(math: a14.CT_TextMath): a.CT_RegularTextRun {
  const { sz, solidFill } = math.descendants(a.CT_TextCharacterProperties)[0] ?? {};
  return new a.CT_RegularTextRun({ rPr: { sz, solidFill }, t: mathText(math) });
}

/** A copy of a shape with its equations as plain text. */
function fallbackShape(shape: p.CT_Shape): p.CT_Shape {
  const copy = shape.clone();
  for (const math of copy.descendants(a14.CT_TextMath)) {
    const standing = outermost(math);
    standing.parentNode?.insertBefore(fallbackRun(math), standing);
    standing.detach();
  }
  return copy;
}

/** An equation in the text of a shape or table. */
export class Equation {
  /** @internal */
  constructor(
    /** The generated `a14:m` element. */
    readonly xml: a14.CT_TextMath,
  ) {}

  /** The equation as generated OMML: `m:oMathPara` on a line of its own, or `m:oMath` within text. */
  get omml(): m.CT_OMathPara | m.CT_OMath | undefined {
    return this.xml.oMathPara ?? this.xml.oMath;
  }

  /** The equation on one line, such as `x=(−b±√(b^2−4ac))/(2a)`. */
  get text(): string {
    return mathText(this.xml);
  }

  /** The shape or table that holds it. */
  get shape(): AnyShape | undefined {
    const [part, element] = [partOf(this.xml), shapeAround(this.xml)];
    return part && element && deckOf(part).shapeOf(element);
  }

  /** Removes the equation from its paragraph, and from what older readers show. The shape stays. */
  remove(): void {
    requirePart(this.xml, 'The equation');
    const shape = shapeAround(this.xml);
    retire(outermost(this.xml));
    if (!(shape instanceof p.CT_Shape)) return;
    for (const twin of everyBranchOf(shape).filter((it) => it !== shape)) {
      twin.parentNode?.insertBefore(fallbackShape(shape), twin);
      twin.detach();
    }
  }
}

const equationOf = (math: a14.CT_TextMath): Equation => facadeOf(math, Equation, () => new Equation(math));
const equationsIn = derived((tree: p.CT_GroupShape) => tree.descendants(a14.CT_TextMath).map(equationOf));

/** The equations of a slide, in the order of its shapes. */
export class EquationCollection extends Collection<Equation> {
  /** @internal */
  constructor(private readonly tree: () => p.CT_GroupShape) {
    super();
  }

  /** Adds an equation within text, at the end of a paragraph of this slide. By default it looks like the run before it. */
  addInline(paragraph: Paragraph, math: MathInput, options: EquationOptions = {}): Equation {
    const { xml } = checkInstance('paragraph', paragraph, Paragraph);
    if (partOf(xml) !== requirePart(this.tree(), 'The slide'))
      throw invalidValue('paragraph', paragraph, 'a paragraph of this slide');
    const [oMath, ...more] = toMathLines(math, formatOf(options, xml.r.at(-1)?.rPr ?? xml.endParaRPr));
    if (more.length > 0) throw invalidValue('An equation within text', math, 'one line');
    const element = new a14.CT_TextMath({ oMath });
    xml.addAlternateContent({ requires: a14.schemaNamespace, choice: [element], fallback: [fallbackRun(element)] });
    return equationOf(element);
  }

  /** @internal */
  protected items(): readonly Equation[] {
    return equationsIn(this.tree());
  }
}

/** Adds a text box with one equation to a list of shapes. */
export function addEquation(
  shapes: ShapeList,
  xfrm: Placement,
  math: MathInput,
  options: EquationOptions = {},
): AutoShape {
  const format = formatOf(options);
  const oMathPara = { oMathParaPr: { jc: { val: 'centerGroup' } }, oMath: toMathLines(math, format) } as const;
  return shapes.place(AutoShape, 'Equation', undefined, (cNvPr) => {
    const shape = new p.CT_Shape({
      nvSpPr: { cNvPr, cNvSpPr: { txBox: true } },
      spPr: { xfrm, prstGeom: { prst: 'rect', avLst: {} }, noFill: {} },
      txBody: {
        bodyPr: { wrap: 'square', anchor: 'ctr' },
        lstStyle: {},
        p: [{ pPr: { algn: 'ctr' }, m: [{ oMathPara }], endParaRPr: format }],
      },
    });
    // The branches are made in a stand-in for the shape tree, from which `place` takes them.
    new p.CT_GroupShape({ nvGrpSpPr: { cNvPr } }).addAlternateContent({
      requires: a14.schemaNamespace,
      choice: [shape],
      fallback: [fallbackShape(shape)],
    });
    return shape;
  });
}
