import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { baseShapesOf } from '../../core/inheritance.js';
import { isShapeElement, type ShapeElement } from '../../core/shape-elements.js';
import { partOf } from '../../opc/part.js';
import type { XmlNode } from '../../xml/nodes.js';
import type { ElementClass } from '../../xml/typing.js';
import { copyOutOfStyle } from '../color-elements.js';
import type { EffectHost, LineFillHost } from '../elements.js';
import { backgroundOf } from './background.js';
import { contextOfReference } from './color.js';
import { themeContextOf, type ThemeContext } from './context.js';
import { NO_EFFECTS, referencedEffectStyle, resolveEffectReference, resolveEffects } from './effects.js';
import { NO_FILL, resolveFill, resolveFillReference } from './fill.js';
import { mergeLines, referencedLine, resolveLine } from './line.js';
import type { EffectiveEffects, EffectiveFill, EffectiveLine } from './types.js';

/** A shape of a slide, or of any other drawing that has properties and a style. */
export type StyledShape =
  ShapeElement | (XmlNode & { readonly spPr: a.CT_ShapeProperties; readonly style: a.CT_ShapeStyle | undefined });

interface Level {
  readonly properties?: a.CT_ShapeProperties | a.CT_GroupShapeProperties;
  readonly style?: a.CT_ShapeStyle | undefined;
}

/** The shape and the placeholders that it inherits from. At each level, the properties come before the style. */
function levelsOf(shape: StyledShape): Level[] {
  return [shape, ...(isShapeElement(shape) ? baseShapesOf(shape) : [])].map((level) => {
    if (level instanceof p.CT_GraphicalObjectFrame) return {};
    return level instanceof p.CT_GroupShape
      ? { properties: level.grpSpPr }
      : { properties: level.spPr, style: level.style };
  });
}

function nearest<T>(shape: StyledShape, read: (level: Level) => T | undefined): T | undefined {
  return levelsOf(shape).reduce<T | undefined>((found, level) => found ?? read(level), undefined);
}

/** The style of a shape, or of the nearest placeholder above it that has one. */
export function shapeStyleOf(shape: StyledShape): a.CT_ShapeStyle | undefined {
  return nearest(shape, ({ style }) => style);
}

/** The fill that a shape shows. */
export function shapeFill(shape: StyledShape, context: ThemeContext = themeContextOf(shape)): EffectiveFill {
  const part = shape instanceof p.CT_Shape && shape.useBgFill ? partOf(shape) : undefined;
  if (part) return backgroundOf(part, context).fillFormat;
  const fillOf = ({ properties, style }: Level): EffectiveFill | undefined =>
    resolveFill(properties, context) ?? resolveFillReference(style?.fillRef, context);
  return nearest(shape, fillOf) ?? NO_FILL;
}

/** The outline that a shape shows. */
export function shapeLine(shape: StyledShape, context: ThemeContext = themeContextOf(shape)): EffectiveLine {
  return mergeLines(
    levelsOf(shape).flatMap(({ properties, style }) => [
      { line: properties instanceof a.CT_ShapeProperties ? properties.ln : undefined, context },
      referencedLine(style?.lnRef, context),
    ]),
  );
}

/** The effects that a shape shows. */
export function shapeEffects(shape: StyledShape, context: ThemeContext = themeContextOf(shape)): EffectiveEffects {
  const effectsOf = ({ properties, style }: Level): EffectiveEffects | undefined =>
    resolveEffects(properties, context) ?? resolveEffectReference(style?.effectRef, context);
  return nearest(shape, effectsOf) ?? NO_EFFECTS;
}

/** A copy of the 3D scene or solid that the shape around a host gets from its placeholders or its style. */
export function inheritedThreeD<T extends XmlNode>(host: XmlNode, type: ElementClass<T>): T | undefined {
  const shape = host.parentNode;
  if (!isShapeElement(shape)) return undefined;
  return nearest(shape, ({ properties, style }) => {
    const stated = properties?.findChild(type);
    if (stated || !style?.effectRef.idx) return stated?.clone();
    const context = themeContextOf(shape);
    const styled = referencedEffectStyle(style.effectRef, context)?.findChild(type);
    return styled && copyOutOfStyle(styled, contextOfReference(style.effectRef, context));
  });
}

/** The shape whose outline this is, if it is one. */
export function shapeOfLine(line: a.CT_LineProperties): ShapeElement | undefined {
  const shape = line.parentNode?.parentNode;
  return isShapeElement(shape) ? shape : undefined;
}

/** The fill of any host. Those of shapes and backgrounds inherit; the owners of others know what theirs do. */
export function hostFill(host: LineFillHost): EffectiveFill {
  const owner = host.parentNode;
  if (isShapeElement(owner)) return shapeFill(owner);
  const part = owner instanceof p.CT_Background ? partOf(owner) : undefined;
  return part ? backgroundOf(part).fillFormat : (resolveFill(host, themeContextOf(host)) ?? NO_FILL);
}

/** As `hostFill`, for a line. */
export function hostLine(line: a.CT_LineProperties): EffectiveLine {
  const shape = shapeOfLine(line);
  return shape ? shapeLine(shape) : resolveLine([line], themeContextOf(line));
}

/** As `hostFill`, for effects. */
export function hostEffects(host: EffectHost): EffectiveEffects {
  const owner = host.parentNode;
  if (isShapeElement(owner)) return shapeEffects(owner);
  const part = owner instanceof p.CT_Background ? partOf(owner) : undefined;
  return part ? backgroundOf(part).effectFormat : (resolveEffects(host, themeContextOf(host)) ?? NO_EFFECTS);
}
