import type { ChildMember, ComplexType, ElementDeclaration } from './complex-type.js';
import { xmlName, type XmlName } from './names.js';
import type { SimpleType } from './simple-type.js';

/** `alternate` is `mc:AlternateContent`, and `branch` one of its choices or its fallback. */
export type NodeKind = 'element' | 'alternate' | 'branch' | 'text' | 'comment' | 'instruction';

/** The name of nodes that are not elements. */
export const NO_NAME = xmlName('', '', '');

/** What a node is. Like nodes share one, which keeps each of them small. */
export class Role {
  constructor(
    readonly kind: NodeKind,
    readonly name: XmlName,
    /** For `alternate` and `branch` nodes, the type of the element that they stand in. */
    readonly type: ComplexType | undefined = undefined,
    readonly simpleType: SimpleType | undefined = undefined,
    readonly member: ChildMember | undefined = undefined,
  ) {}
}

/** The roles of the nodes that are not elements. */
export const LEAF_ROLES = {
  text: new Role('text', NO_NAME),
  comment: new Role('comment', NO_NAME),
  instruction: new Role('instruction', NO_NAME),
};

/** The role of an element that is no member of its parent's type. */
export function freeRole(name: XmlName, declaration: Omit<ElementDeclaration, 'name'> | undefined): Role {
  return new Role('element', name, declaration?.type, declaration?.simpleType);
}

/** The role of an element that is `member`, under the member's name or another spelling of it. */
export function memberRole(member: ChildMember, name: XmlName = member.name): Role {
  if (name.prefix !== member.name.prefix) return new Role('element', name, member.type, member.simpleType, member);
  return (member.role ??= new Role('element', member.name, member.type, member.simpleType, member));
}
