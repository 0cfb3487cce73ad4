import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { requirePart } from '../core/context.js';
import {
  everyBranchOf,
  groupAround,
  listedShape,
  nonVisualOf,
  outermost,
  shapesIn,
  type ShapeElement,
} from '../core/shape-elements.js';
import { invalidOperation } from '../errors.js';
import { AlternateContent, type XmlNode } from '../xml/nodes.js';
import { placement, readFrame, writeFrame } from './frame.js';
import { refitGroup } from './group-extents.js';
import { removeShapes } from './remove.js';
import { childSpaceOf, frameOutOf } from './spaces.js';

const FILLS = ['noFill', 'solidFill', 'gradFill', 'blipFill', 'pattFill', 'grpFill'] as const;

/** A group with nothing in it, whose children have the same coordinates as the group. */
export function newGroup(cNvPr: a.CT_NonVisualDrawingPropsInit): p.CT_GroupShape {
  const { off, ext } = placement(0, 0, 0, 0);
  return new p.CT_GroupShape({ nvGrpSpPr: { cNvPr }, grpSpPr: { xfrm: { off, ext, chOff: off, chExt: ext } } });
}

/** Moves siblings of a new group into it. */
export function gather(group: p.CT_GroupShape, shapes: readonly ShapeElement[]): void {
  for (const shape of shapes) {
    // A group must not depend on the layout for where its children are.
    if (nonVisualOf(shape).nvPr.ph) writeFrame(shape, {});
    if ('spPr' in shape && shape.spPr.grpFill) group.grpSpPr.grpFill ??= {};
    group.append(outermost(shape));
  }
  refitGroup(group);
}

/** Gives a shape that takes its fill from a group a copy of that fill. */
export function adoptGroupFill(shape: ShapeElement, group: p.CT_GroupShape): void {
  const properties = shape instanceof p.CT_GroupShape ? shape.grpSpPr : 'spPr' in shape ? shape.spPr : undefined;
  const fill = FILLS.map((key) => group.grpSpPr[key]).find(Boolean);
  if (properties?.grpFill) properties.append(fill?.clone() ?? new a.CT_NoFillProperties());
}

const isInk = (node: XmlNode): boolean =>
  node instanceof p.CT_Rel || (node instanceof AlternateContent && listedShape(node) === undefined);

/** Moves the children of a group to just before it. Of a group in `mc:AlternateContent`, each gets a wrapper like it. */
function liftChildren(place: XmlNode): void {
  const childrenOf = (group: XmlNode | undefined): XmlNode[] =>
    group instanceof p.CT_GroupShape ? shapesIn(group).map(outermost) : [];
  let lifted = childrenOf(place);
  if (place instanceof AlternateContent) {
    const versions = place.branches.map((branch) => childrenOf(branch.findChild(p.CT_GroupShape)));
    const shell = place.clone();
    for (const content of shell.branches.flatMap((branch) => branch.childElements)) content.detach();
    lifted = (versions[0] ?? []).map((_, at) => {
      const wrapper = shell.clone();
      for (const [version, branch] of wrapper.branches.entries()) {
        const child = versions[version]?.[at];
        if (child) branch.append(child);
      }
      return wrapper;
    });
  }
  for (const node of lifted) place.parentNode?.insertBefore(node, place);
}

/** Replaces a group with its children, which stay where and as they are drawn. */
export function ungroup(group: p.CT_GroupShape): void {
  requirePart(group, 'The group');
  if (group.childElements.some(isInk))
    throw invalidOperation('The group holds ink, which cannot be moved out of the coordinates of its group.');
  const [space, outer] = [childSpaceOf(group), groupAround(group)];
  for (const shape of shapesIn(group)) {
    writeFrame(shape, frameOutOf(space, readFrame(shape)));
    for (const twin of everyBranchOf(shape)) {
      adoptGroupFill(twin, group);
      if (group.nvGrpSpPr.cNvPr.hidden) nonVisualOf(twin).cNvPr.hidden = true;
    }
  }
  for (const place of new Set(everyBranchOf(group).map(outermost))) liftChildren(place);
  removeShapes([group]);
  if (outer) refitGroup(outer);
}
