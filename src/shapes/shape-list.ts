import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkInstance, checkInteger, checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { deckOf, requirePart } from '../core/context.js';
import { listedShape, outermost, type ShapeElement } from '../core/shape-elements.js';
import { boundsOfPaths, checkPaths, newCustomGeometry } from '../drawing/geometry/custom-geometry.js';
import type { GeometryPath } from '../drawing/geometry/types.js';
import { checkImage, newBlip } from '../drawing/images/blip.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import { ChildIndex } from '../xml/child-index.js';
import { AutoShape, newAutoShape, newTextBox } from './auto-shape.js';
import { clipsIn, copyPlayback, copyShape, fixInheritance } from './clone.js';
import { checkConnectorPreset, Connector, newConnector } from './connector.js';
import { checkFrame, placement, transformFor, type ShapeFrame } from './frame.js';
import { checkPreset } from './geometry-shape.js';
import { fitGroupsAround } from './group-extents.js';
import type { GroupShape } from './group-shape.js';
import { gather, newGroup } from './grouping.js';
import { placeAt } from './move.js';
import { newPicture, PictureFrame } from './picture-frame.js';
import { uprightFrame, uprightSize } from './picture-placement.js';
import { removeShapes } from './remove.js';
import { Shape } from './shape.js';
import type { AnyShape } from './shape-factory.js';
import { shapeIdsOf } from './shape-ids.js';
import type { ShapeType } from './shape-type.js';
import { frameInto, spaceInside } from './spaces.js';

/** Makes the element of a new shape, given its id and name and the part that it is for. */
export type ShapeBuilder = (cNvPr: a.CT_NonVisualDrawingPropsInit, part: Part) => ShapeElement;

/** The shapes of a slide or group, from back to front, with the methods for drawn shapes. */
export abstract class ShapeList extends Collection<AnyShape> {
  private readonly index = new ChildIndex((child) => {
    const element = listedShape(child);
    const part = element && partOf(element);
    return part && deckOf(part).shapeOf(element);
  });

  /** @internal */
  constructor(
    /** The shape tree or group. */
    readonly xml: p.CT_GroupShape,
  ) {
    super();
  }

  /** The group whose shapes these are; `undefined` for those of a slide. */
  get parentGroup(): GroupShape | undefined {
    const part = this.xml.parentNode instanceof p.CT_CommonSlideData ? undefined : partOf(this.xml);
    const shape = part && deckOf(part).shapeOf(this.xml);
    return shape?.kind === 'group' ? shape : undefined;
  }

  /** The position of a shape, or -1. */
  override indexOf(shape: Shape): number {
    const shapes: readonly Shape[] = this.items();
    return shapes.indexOf(shape);
  }

  /** These shapes and all those in their groups, from back to front, each group before what is in it. */
  descendants(): AnyShape[] {
    return this.items().flatMap((shape) => (shape.kind === 'group' ? [shape, ...shape.shapes.descendants()] : shape));
  }

  /** The first shape with a name, looking into groups too. */
  findByName(name: string): AnyShape | undefined {
    checkString('name', name);
    return this.descendants().find((shape) => shape.name === name);
  }

  /** Adds a preset shape in front of the others. The position and size are in points. */
  addAutoShape(shapeType: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    return this.insertAutoShape(this.length, shapeType, x, y, width, height);
  }

  /** Inserts a preset shape at a place in the z-order. The position and size are in points. */
  insertAutoShape(index: number, shapeType: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    const [preset, xfrm] = [checkPreset(shapeType), placement(x, y, width, height)];
    return this.place(AutoShape, 'Shape', index, (cNvPr) => newAutoShape(cNvPr, xfrm, preset));
  }

  /** Adds a text box, which has no fill and no line. The position and size are in points. */
  addTextBox(text: string, x: number, y: number, width: number, height: number): AutoShape {
    checkString('text', text);
    const xfrm = placement(x, y, width, height);
    const box = this.place(AutoShape, 'TextBox', undefined, (cNvPr) => newTextBox(cNvPr, xfrm));
    box.textFrame.text = text;
    return box;
  }

  /** Adds a freeform shape. The paths are in points on the slide or in the group, and the frame is the box around them. */
  addFreeform(paths: GeometryPath | readonly GeometryPath[]): AutoShape {
    const list = checkPaths(paths);
    const box = boundsOfPaths(list);
    const [geometry, xfrm] = [newCustomGeometry(list, box), placement(box.x, box.y, box.width, box.height)];
    return this.place(AutoShape, 'Freeform', undefined, (cNvPr) => newAutoShape(cNvPr, xfrm, geometry));
  }

  /** Adds a connector from the top left to the bottom right of a box in points. Gluing its ends moves them. */
  addConnector(shapeType: ShapeType, x: number, y: number, width: number, height: number): Connector {
    return this.insertConnector(this.length, shapeType, x, y, width, height);
  }

  /** Inserts a connector at a place in the z-order. The position and size are in points. */
  insertConnector(index: number, shapeType: ShapeType, x: number, y: number, width: number, height: number): Connector {
    const [preset, xfrm] = [checkConnectorPreset(shapeType), placement(x, y, width, height)];
    return this.place(Connector, 'Connector', index, (cNvPr) => newConnector(cNvPr, xfrm, preset));
  }

  /** Adds a picture at the size of its image, in points. Given only a width or a height, it keeps its proportions. */
  addPicture(image: PPImage, x: number, y: number, width?: number, height?: number): PictureFrame {
    checkImage('image', image, this.part);
    placement(x, y, width ?? 0, height ?? 0);
    return this.addPictureFrame('rect', x, y, ...uprightSize(image, width, height), image);
  }

  /** Adds a picture that fills a box in points, in the outline of a preset. A photo is turned upright as its EXIF data says. */
  addPictureFrame(
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: PPImage,
  ): PictureFrame {
    return this.insertPictureFrame(this.length, shapeType, x, y, width, height, image);
  }

  /** Inserts a picture at a place in the z-order. The position and size are in points. */
  insertPictureFrame(
    index: number,
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: PPImage,
  ): PictureFrame {
    const preset = checkPreset(shapeType);
    placement(x, y, width, height);
    const xfrm = transformFor(uprightFrame(checkImage('image', image, this.part), { x, y, width, height }));
    return this.place(PictureFrame, 'Picture', index, (cNvPr, part) =>
      newPicture(cNvPr, xfrm, { blip: newBlip(image, part), stretch: { fillRect: {} } }, preset),
    );
  }

  /** Adds an empty group, or groups shapes of this collection where they are, at the depth of the frontmost. */
  addGroupShape(shapes: Iterable<Shape> = []): GroupShape {
    const chosen = new Set(this.members('shapes', shapes));
    const members = chosen.size > 0 ? this.filter((shape) => chosen.has(shape)) : [];
    const front = members.at(-1);
    const group = this.put('Group', front && this.indexOf(front) + 1, newGroup);
    if (group.kind !== 'group') throw invalidOperation('The new shape is not a group.');
    gather(
      group.xml,
      members.map(({ xml }) => xml),
    );
    return group;
  }

  /**
   * Adds a copy of a shape of this deck or another, drawn where the original is unless `frame` says otherwise.
   * It shares images with the original and has its own charts and other parts. Animations are not copied.
   */
  addClone<T extends Shape>(shape: T, frame?: Partial<ShapeFrame>): T {
    return this.insertClone(this.length, shape, frame);
  }

  /** Inserts a copy of a shape at a place in the z-order. See `addClone`. */
  insertClone<T extends Shape>(index: number, shape: T, frame?: Partial<ShapeFrame>): T {
    checkInstance('shape', shape, Shape);
    const inPlace = frameInto(spaceInside(this.parentGroup?.xml), shape.frameOnSlide);
    if (frame !== undefined) transformFor({ ...inPlace, ...checkFrame(frame) });
    const clips = clipsIn(deckOf(requirePart(shape.xml, 'The shape')).shapeOf(shape.xml));
    const copy = this.insertElement(index, (part) => copyShape(shape.xml, part));
    copyPlayback(clips, copy);
    fixInheritance(copy.xml, shape.xml, this.part);
    placeAt(copy.xml, inPlace);
    if (frame !== undefined) copy.frame = frame;
    // A copy has the same element as its original, and so the same class.
    return copy as Shape as T;
  }

  /** Moves a shape, or several in the order given, so that the first has the index `index`. */
  reorder(index: number, shapes: Shape | Iterable<Shape>): void {
    const moved = new Set(this.members('shapes', shapes instanceof Shape ? [shapes] : shapes));
    const others = this.filter((shape) => !moved.has(shape));
    const before = others[checkInteger('index', index, 0, others.length)];
    if ([...moved].every((shape, at) => this[index + at] === shape)) return;
    for (const shape of moved) this.xml.insertBefore(outermost(shape.xml), before && outermost(before.xml));
  }

  /** Removes a shape with its animations and what only it used. Connectors that were glued to it come loose. */
  remove(shape: Shape): void {
    removeShapes(this.members('shape', [shape]).map(({ xml }) => xml));
  }

  /** Removes the shape at an index. */
  removeAt(index: number): void {
    this.get(index).remove();
  }

  /** Removes all the shapes. */
  clear(): void {
    requirePart(this.xml, 'The slide or group');
    removeShapes(this.map(({ xml }) => xml));
  }

  /** Gives a new shape its id and name, and puts it at `index` or in front. Every way to add a shape ends here. @internal */
  place<T>(type: abstract new (...args: never) => T, label: string, index: number | undefined, build: ShapeBuilder): T {
    return checkInstance('The new shape', this.put(label, index, build), type);
  }

  /** @internal */
  protected items(): readonly AnyShape[] {
    return this.index.of(this.xml);
  }

  private get part(): Part {
    return requirePart(this.xml, 'The slide or group');
  }

  private put(label: string, index: number | undefined, build: ShapeBuilder): AnyShape {
    const shape = this.insertElement(index, (part) => {
      const id = shapeIdsOf(part).peek();
      return build({ id, name: `${label} ${id - 1}` }, part);
    });
    fitGroupsAround(shape.xml);
    return shape;
  }

  private insertElement(index: number | undefined, create: (part: Part) => ShapeElement): AnyShape {
    const { part } = this;
    const before = index === undefined ? undefined : this.itemAfterInsertion(index);
    const element = create(part);
    this.xml.insertBefore(outermost(element), before && outermost(before.xml));
    return deckOf(part).shapeOf(element);
  }

  /** Shapes that must all be directly in this collection. */
  private members(property: string, shapes: Iterable<Shape>): Shape[] {
    if (!(shapes instanceof Object && Symbol.iterator in shapes))
      throw invalidValue(property, shapes, 'a list of shapes');
    return [...shapes].map((shape) => {
      checkInstance(property, shape, Shape);
      requirePart(shape.xml, 'The shape');
      if (outermost(shape.xml).parentNode === this.xml) return shape;
      throw invalidValue(property, shape, 'a shape of this collection');
    });
  }
}
