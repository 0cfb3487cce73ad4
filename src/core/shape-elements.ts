import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { AlternateBranch, AlternateContent, type XmlNode } from '../xml/nodes.js';

/** The elements that are listed as shapes. */
export type ShapeElement = p.CT_Shape | p.CT_Picture | p.CT_Connector | p.CT_GroupShape | p.CT_GraphicalObjectFrame;

/** The shape elements that have an outline. */
export type OutlinedElement = p.CT_Shape | p.CT_Picture | p.CT_Connector;

/** The id, name and placeholder of a shape, whichever element holds them. */
export interface NonVisualProperties {
  readonly cNvPr: a.CT_NonVisualDrawingProps;
  readonly nvPr: p.CT_ApplicationNonVisualDrawingProps;
}

/** Whether a node is one of the shape elements. */
export function isShapeElement(node: XmlNode | undefined): node is ShapeElement {
  return (
    node instanceof p.CT_Shape ||
    node instanceof p.CT_Picture ||
    node instanceof p.CT_Connector ||
    node instanceof p.CT_GroupShape ||
    node instanceof p.CT_GraphicalObjectFrame
  );
}

/** The shape that a child of a shape tree stands for. In `mc:AlternateContent`, that of the first branch. */
export function listedShape(child: XmlNode): ShapeElement | undefined {
  if (child instanceof AlternateContent) return child.branches[0]?.childElements.map(listedShape).find(Boolean);
  return isShapeElement(child) ? child : undefined;
}

/** The shapes directly in a tree or group, in z-order. */
export function shapesIn(group: p.CT_GroupShape): ShapeElement[] {
  return group.childElements.flatMap((child) => listedShape(child) ?? []);
}

/** The node that has a shape's place among its siblings: the shape, or the `mc:AlternateContent` around it. */
export function outermost(shape: XmlNode): XmlNode {
  const branch = shape.parentNode;
  return branch instanceof AlternateBranch && branch.parentNode ? outermost(branch.parentNode) : shape;
}

/** The group that a shape is directly in. The shape tree itself does not count. */
export function groupAround(shape: ShapeElement): p.CT_GroupShape | undefined {
  const parent = outermost(shape).parentNode;
  return parent instanceof p.CT_GroupShape && !(parent.parentNode instanceof p.CT_CommonSlideData) ? parent : undefined;
}

/** A shape and, if it is a group, all the shapes in it at any depth, in z-order. */
export function withDescendants(shape: ShapeElement): ShapeElement[] {
  return shape instanceof p.CT_GroupShape ? [shape, ...shapesIn(shape).flatMap(withDescendants)] : [shape];
}

/** A shape and its twins in the other branches of `mc:AlternateContent`, be that around it or around its group. */
export function everyBranchOf(shape: ShapeElement): ShapeElement[] {
  const expand = (node: XmlNode): ShapeElement[] =>
    isShapeElement(node) ? [node] : node.childElements.flatMap(expand);
  const group = groupAround(shape);
  const inTwinGroups = (group ? everyBranchOf(group) : [])
    .flatMap((twin) => (twin !== group && twin instanceof p.CT_GroupShape ? shapesIn(twin) : []))
    .filter((other) => nonVisualOf(other).cNvPr.id === nonVisualOf(shape).cNvPr.id);
  return [shape, ...inTwinGroups].map(outermost).flatMap(expand);
}

/** The OLE objects that a graphic frame holds, in every branch. */
export function oleObjectsOf(shape: ShapeElement): p.CT_OleObject[] {
  const data = shape instanceof p.CT_GraphicalObjectFrame ? shape.graphic.graphicData : undefined;
  return data?.uri.endsWith('/ole') ? data.descendants(p.CT_OleObject) : [];
}

/** The ids that the content of a graphic frame has in the VML drawing: OLE previews, or a PowerPoint 2003 diagram. */
export function legacyIdsOf(shape: ShapeElement): string[] {
  const content = shape instanceof p.CT_GraphicalObjectFrame ? shape.graphic.graphicData.childElements : [];
  return [...content, ...oleObjectsOf(shape)].flatMap((element) => element.getAttribute('spid') ?? []);
}

/** The pictures that stand for an OLE object. They repeat the frame of the graphic frame. */
export function olePicturesOf(shape: ShapeElement): p.CT_Picture[] {
  return oleObjectsOf(shape).flatMap(({ pic }) => pic ?? []);
}

/** The nearest shape that holds an element. */
export function shapeAround(element: XmlNode): ShapeElement | undefined {
  const parent = element.parentNode;
  return !parent || isShapeElement(parent) ? parent : shapeAround(parent);
}

/** The non-visual properties of a shape. */
export function nonVisualOf(shape: ShapeElement): NonVisualProperties {
  if (shape instanceof p.CT_Shape) return shape.nvSpPr;
  if (shape instanceof p.CT_Picture) return shape.nvPicPr;
  if (shape instanceof p.CT_Connector) return shape.nvCxnSpPr;
  return shape instanceof p.CT_GroupShape ? shape.nvGrpSpPr : shape.nvGraphicFramePr;
}

/** A shape's own position and size, as a draft if it has none. */
export function transformOf(shape: ShapeElement): a.CT_Transform2D | a.CT_GroupTransform2D {
  if (shape instanceof p.CT_GraphicalObjectFrame) return shape.xfrm;
  return shape instanceof p.CT_GroupShape ? shape.grpSpPr.draft('xfrm') : shape.spPr.draft('xfrm');
}
