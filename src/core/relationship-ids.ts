import * as r from '../../generated/r.js';
import type { XmlName } from '../xml/names.js';
import { viewOf, type XmlNode } from '../xml/nodes.js';
import type { TreeNode } from '../xml/tree.js';

/** An attribute, such as `r:embed`, that names a relationship. */
export class IdAttribute {
  constructor(
    readonly element: XmlNode,
    private readonly name: XmlName,
  ) {}

  get id(): string {
    return this.element.treeNode.attribute(this.name) ?? '';
  }
  set id(id: string) {
    this.element.setAttribute(this.name.qualifiedName, id, this.name.namespace);
  }
}

/** The attributes at or below an element that name relationships. They are found by namespace, in unknown markup too. */
export function idAttributesIn(element: XmlNode): IdAttribute[] {
  const found: IdAttribute[] = [];
  const visit = (node: TreeNode): void => {
    for (const { name, value } of node.attributes) {
      if (name.namespace === r.schemaNamespace.uri && value !== '') found.push(new IdAttribute(viewOf(node), name));
    }
    for (const child of node.children) if (child.isElement) visit(child);
  };
  visit(element.treeNode);
  return found;
}
