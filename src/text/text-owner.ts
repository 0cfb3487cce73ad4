import * as a from '../../generated/a.js';
import { deckOf } from '../core/context.js';
import { isShapeElement, shapeAround } from '../core/shape-elements.js';
import { partOf } from '../opc/part.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { BaseSlide } from '../slides/base-slide.js';
import type { Cell } from '../tables/cell.js';
import type { XmlNode } from '../xml/nodes.js';

/** What the text in a cell asks of its table. */
export interface TextTable {
  /** The facade of a cell element. */
  cellOf(cell: a.CT_TableCell): Cell;
  /** What the table's style says about the text of a cell, strongest first. */
  textStylesOf(cell: a.CT_TableCell): readonly a.CT_TableStyleTextStyle[];
}

const isTextTable = (shape: object | undefined): shape is TextTable => shape !== undefined && 'textStylesOf' in shape;

/** The slide, layout, master or notes page that holds an element. */
export function slideHolding(element: XmlNode): BaseSlide | undefined {
  const part = partOf(element);
  return part && deckOf(part).slideOf(part);
}

/** The shape that an element is, or is in. */
export function shapeHolding(element: XmlNode): AnyShape | undefined {
  const part = partOf(element);
  const shape = isShapeElement(element) ? element : shapeAround(element);
  return part && shape && deckOf(part).shapeOf(shape);
}

/** The table that a cell element is in. */
export function tableHolding(cell: a.CT_TableCell): TextTable | undefined {
  const shape: object | undefined = shapeHolding(cell);
  return isTextTable(shape) ? shape : undefined;
}

/** The table cell that holds an element. */
export function cellHolding(element: XmlNode): Cell | undefined {
  const cell = element.ancestor(a.CT_TableCell);
  return cell && tableHolding(cell)?.cellOf(cell);
}
