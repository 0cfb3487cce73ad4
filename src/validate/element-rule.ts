import type { Part } from '../opc/part.js';
import { AlternateBranch, type XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';
import type { Report } from './finding.js';

/** A check that is shown every element of every XML part. */
export type ElementRule = (element: XmlNode, report: Report, part: Part) => void;

/** A check of the elements of one class. */
export function forEach<T extends XmlNode>(
  type: ElementClass<T>,
  check: (element: T, report: Report, part: Part) => void,
): ElementRule {
  return (element, report, part) => {
    if (element instanceof type) check(element, report, part);
  };
}

/** Whether a current PowerPoint reads an element: it is outside `mc:AlternateContent`, or in the first branch. */
export function isInFirstBranch(element: XmlNode): boolean {
  const branch = element.ancestor(AlternateBranch);
  return !branch || (branch.parentNode?.findChild(AlternateBranch) === branch && isInFirstBranch(branch));
}
