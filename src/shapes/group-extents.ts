import * as p from '../../generated/p.js';
import { everyBranchOf, groupAround, shapesIn, type ShapeElement } from '../core/shape-elements.js';
import { readFrame, writeChildBox, writeFrame, type Rectangle } from './frame.js';
import { boundsOf, childSpaceOf, frameOutOf, union, UPRIGHT } from './spaces.js';

/** The boxes of a group's children, joined pairwise up to one, so that a change to a child does not read the others. */
class ChildBounds {
  private readonly slots = new Map<ShapeElement, number>();
  private readonly levels: (Rectangle | undefined)[][] = [];

  constructor(
    group: p.CT_GroupShape,
    /** How many children had left the group when these boxes were last right. */
    public removals = group.treeNode.removals,
  ) {
    for (const child of shapesIn(group)) this.set(child, extentOf(child));
  }

  get all(): Rectangle | undefined {
    return this.levels.at(-1)?.[0];
  }

  set(child: ShapeElement, box: Rectangle | undefined): void {
    let at = this.slots.get(child) ?? this.slots.size;
    this.slots.set(child, at);
    for (let depth = 0; ; depth++, at >>= 1) {
      const level = (this.levels[depth] ??= []);
      level[at] = box;
      if (level.length === 1) return;
      box = union(level[at & ~1], level[at | 1]);
    }
  }
}

const boundsByGroup = new WeakMap<p.CT_GroupShape, ChildBounds>();

function extentOf(shape: ShapeElement): Rectangle | undefined {
  const frame = readFrame(shape);
  const isEmptyGroup = shape instanceof p.CT_GroupShape && frame.width === 0 && frame.height === 0;
  return isEmptyGroup ? undefined : boundsOf(frame);
}

function childBoundsOf(group: p.CT_GroupShape): ChildBounds {
  let bounds = boundsByGroup.get(group);
  if (bounds?.removals !== group.treeNode.removals) boundsByGroup.set(group, (bounds = new ChildBounds(group)));
  return bounds;
}

/** Refits a group whose children have come in by other means than one at a time. */
export function refitGroup(group: p.CT_GroupShape): void {
  boundsByGroup.delete(group);
  fitGroup(group);
}

/** Makes a group's frame the box around its children, without moving any of them. */
function fitGroup(group: p.CT_GroupShape): void {
  const box = childBoundsOf(group).all;
  if (!box) return;
  const { x, y, width, height } = frameOutOf(childSpaceOf(group), { ...box, ...UPRIGHT });
  writeFrame(group, { x, y, width, height });
  for (const twin of everyBranchOf(group))
    if (twin instanceof p.CT_GroupShape) writeChildBox(twin.grpSpPr.draft('xfrm'), box);
  fitGroupsAround(group);
}

/** Refits the groups around a shape that is new or has a new frame. */
export function fitGroupsAround(shape: ShapeElement): void {
  const group = groupAround(shape);
  if (!group) return;
  childBoundsOf(group).set(shape, extentOf(shape));
  fitGroup(group);
}

/** Refits a group that has just lost one child. */
export function fitGroupWithout(group: p.CT_GroupShape, child: ShapeElement): void {
  const bounds = boundsByGroup.get(group);
  bounds?.set(child, undefined);
  if (bounds) bounds.removals++;
  fitGroup(group);
}
