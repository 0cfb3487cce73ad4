import type * as a from '../../generated/a.js';
import { checkBoolean } from '../core/checks.js';
import { Format } from '../drawing/format.js';

// Locks bind PowerPoint's user. They do not stop the library.

type OutlineLocking = a.CT_ShapeLocking | a.CT_PictureLocking | a.CT_ConnectorLocking;

function checkLock(property: string, locked: boolean | undefined): boolean | undefined {
  return locked === undefined ? locked : checkBoolean(property, locked);
}

/** The locks that every sort of shape has. */
export abstract class ShapeLock<Element extends OutlineLocking | a.CT_GroupLocking> extends Format<Element> {
  /** Whether nothing is locked. */
  get noLocks(): boolean {
    return !this.element().rawAttributes.some(({ value }) => /^\s*(?:1|true)\s*$/.test(value));
  }

  /** Whether the shape cannot be grouped. */
  get groupingLocked(): boolean {
    return this.element().noGrp ?? false;
  }
  set groupingLocked(locked: boolean | undefined) {
    this.element().noGrp = checkLock('groupingLocked', locked);
  }

  /** Whether the shape cannot be selected. */
  get selectLocked(): boolean {
    return this.element().noSelect ?? false;
  }
  set selectLocked(locked: boolean | undefined) {
    this.element().noSelect = checkLock('selectLocked', locked);
  }

  /** Whether the shape cannot be rotated. */
  get rotationLocked(): boolean {
    return this.element().noRot ?? false;
  }
  set rotationLocked(locked: boolean | undefined) {
    this.element().noRot = checkLock('rotationLocked', locked);
  }

  /** Whether resizing keeps the proportions. */
  get aspectRatioLocked(): boolean {
    return this.element().noChangeAspect ?? false;
  }
  set aspectRatioLocked(locked: boolean | undefined) {
    this.element().noChangeAspect = checkLock('aspectRatioLocked', locked);
  }

  /** Whether the shape cannot be moved. */
  get positionLocked(): boolean {
    return this.element().noMove ?? false;
  }
  set positionLocked(locked: boolean | undefined) {
    this.element().noMove = checkLock('positionLocked', locked);
  }

  /** Whether the shape cannot be resized. */
  get sizeLocked(): boolean {
    return this.element().noResize ?? false;
  }
  set sizeLocked(locked: boolean | undefined) {
    this.element().noResize = checkLock('sizeLocked', locked);
  }
}

/** The locks of a shape that has an outline. */
export abstract class GeometryShapeLock<Element extends OutlineLocking> extends ShapeLock<Element> {
  /** Whether the points of the outline cannot be edited. */
  get editPointsLocked(): boolean {
    return this.element().noEditPoints ?? false;
  }
  set editPointsLocked(locked: boolean | undefined) {
    this.element().noEditPoints = checkLock('editPointsLocked', locked);
  }

  /** Whether the adjustment handles are hidden. */
  get adjustHandlesLocked(): boolean {
    return this.element().noAdjustHandles ?? false;
  }
  set adjustHandlesLocked(locked: boolean | undefined) {
    this.element().noAdjustHandles = checkLock('adjustHandlesLocked', locked);
  }

  /** Whether the arrowheads cannot be changed. */
  get arrowheadsLocked(): boolean {
    return this.element().noChangeArrowheads ?? false;
  }
  set arrowheadsLocked(locked: boolean | undefined) {
    this.element().noChangeArrowheads = checkLock('arrowheadsLocked', locked);
  }

  /** Whether the preset cannot be changed. */
  get shapeTypeLocked(): boolean {
    return this.element().noChangeShapeType ?? false;
  }
  set shapeTypeLocked(locked: boolean | undefined) {
    this.element().noChangeShapeType = checkLock('shapeTypeLocked', locked);
  }
}

/** What PowerPoint's user may not do to an auto shape. */
export class AutoShapeLock extends GeometryShapeLock<a.CT_ShapeLocking> {
  /** Whether the text cannot be edited. */
  get textLocked(): boolean {
    return this.element().noTextEdit ?? false;
  }
  set textLocked(locked: boolean | undefined) {
    this.element().noTextEdit = checkLock('textLocked', locked);
  }
}

/** What PowerPoint's user may not do to a picture. */
export class PictureFrameLock extends GeometryShapeLock<a.CT_PictureLocking> {
  /** Whether the picture cannot be cropped. */
  get cropLocked(): boolean {
    return this.element().noCrop ?? false;
  }
  set cropLocked(locked: boolean | undefined) {
    this.element().noCrop = checkLock('cropLocked', locked);
  }
}

/** What PowerPoint's user may not do to a connector. */
export class ConnectorLock extends GeometryShapeLock<a.CT_ConnectorLocking> {}

/** What PowerPoint's user may not do to a group. */
export class GroupShapeLock extends ShapeLock<a.CT_GroupLocking> {
  /** Whether the group cannot be taken apart. */
  get ungroupingLocked(): boolean {
    return this.element().noUngrp ?? false;
  }
  set ungroupingLocked(locked: boolean | undefined) {
    this.element().noUngrp = checkLock('ungroupingLocked', locked);
  }
}
