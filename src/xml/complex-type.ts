import type { ElementContent, Namespace, Particle, TypeDefinition, WildcardParticle } from './definition.js';
import { sameName, xmlName, type NamespaceScope, type XmlName } from './names.js';
import { occurrenceOf } from './occurrence.js';
import { Role } from './role.js';
import type { SimpleType } from './simple-type.js';
import type { TreeNode } from './tree.js';

/** An attribute, ready for use. */
export interface AttributeMember {
  readonly kind: 'attribute';
  readonly key: string;
  readonly name: XmlName;
  readonly type: SimpleType;
  readonly required: boolean;
}

/** What an element is: its name, and its complex or simple type. */
export interface ElementDeclaration {
  readonly name: XmlName;
  readonly type: ComplexType | undefined;
  readonly simpleType: SimpleType | undefined;
}

/** A child element, with all that the content model says of it. */
export interface ChildMember extends ElementDeclaration {
  readonly kind: 'child';
  readonly key: string;
  /** Children stand in order of rank. Those of a repeated group share one. */
  readonly rank: number;
  readonly min: number;
  readonly max: number;
  /** The members that cannot stand beside this one, because they are other branches of a choice. */
  readonly rivals: Set<ChildMember>;
  /** What its nodes share, once there is one. See `memberRole`. */
  role: Role | undefined;
  /** The shared nodes that it has been given, by their constant init object. See `constant`. */
  constants: Map<unknown, TreeNode> | undefined;
}

/** Pairs an element's name with its content. */
export function declareElement(namespace: Namespace, localName: string, content: ElementContent): ElementDeclaration {
  const name = xmlName(namespace.uri, localName, namespace.prefix);
  return 'definition' in content
    ? { name, type: content.definition, simpleType: undefined }
    : { name, type: undefined, simpleType: content };
}

/** The lookup tables of one complex type, all worked out from its content model. */
export class TypeModel {
  readonly attributes: readonly AttributeMember[];
  readonly children: ChildMember[] = [];
  readonly required: readonly (AttributeMember | ChildMember)[];
  readonly byKey = new Map<string, AttributeMember | ChildMember>();
  /** The names of the attributes that are in no namespace, for the nodes to share. */
  readonly plainAttributeNames = new Map<string, XmlName>();
  readonly elementName: XmlName | undefined;
  wildcard: { readonly particle: WildcardParticle; readonly rank: number } | undefined;
  private readonly byLocalName = new Map<string, ChildMember[]>();
  private readonly byType = new Map<ComplexType, readonly ChildMember[]>();
  private readonly byUsualName = new Map<string, ChildMember>();
  private nextRank = 0;

  constructor(readonly definition: TypeDefinition) {
    const { element, attributes, content } = definition;
    this.elementName = element && xmlName(element.namespace.uri, element.localName, element.namespace.prefix);
    this.attributes = attributes.map(({ name, type, namespace, required, key }) => ({
      kind: 'attribute',
      key,
      name: xmlName(namespace?.uri ?? '', name, namespace?.prefix ?? ''),
      type,
      required,
    }));
    for (const attribute of this.attributes) {
      this.byKey.set(attribute.key, attribute);
      if (attribute.name.namespace === '') this.plainAttributeNames.set(attribute.name.localName, attribute.name);
    }
    if (content) this.place(content, content, undefined);
    this.required = [...this.attributes.filter((it) => it.required), ...this.children.filter((it) => it.min > 0)];
  }

  /** The member that an element of this name would be. */
  child(name: XmlName): ChildMember | undefined {
    const candidates = this.byLocalName.get(name.localName);
    if (candidates) for (const member of candidates) if (member.name.namespace === name.namespace) return member;
    return undefined;
  }

  /** The member that an element is if it has its usual prefix, which spares reading most names. */
  childSpelled(qualifiedName: string, scope: NamespaceScope): ChildMember | undefined {
    const member = this.byUsualName.get(qualifiedName);
    return member && scope.lookup(member.name.prefix) === member.name.namespace ? member : undefined;
  }

  /** The members that hold elements of a type. */
  childrenOfType(type: ComplexType): readonly ChildMember[] {
    let members = this.byType.get(type);
    if (!members) this.byType.set(type, (members = this.children.filter((member) => member.type === type)));
    return members;
  }

  /** The attribute of this name. */
  attribute(name: XmlName): AttributeMember | undefined {
    return this.attributes.find((member) => sameName(member.name, name));
  }

  /** Ranks the members under `particle`, and returns them. */
  private place(particle: Particle, root: Particle, sharedRank: number | undefined): ChildMember[] {
    if (particle.kind === 'any') {
      this.wildcard ??= { particle, rank: sharedRank ?? this.nextRank++ };
      return [];
    }
    if (particle.kind === 'element') {
      const { key, namespace, localName, content } = particle;
      const known = this.byKey.get(key);
      if (known?.kind === 'child') return [known];
      const { name, type, simpleType } = declareElement(namespace, localName, content);
      const { min, max } = occurrenceOf(root, (leaf) => leaf.kind === 'element' && leaf.key === key);
      const rank = sharedRank ?? this.nextRank++;
      const rivals = new Set<ChildMember>();
      const member: ChildMember = {
        kind: 'child',
        key,
        name,
        type,
        simpleType,
        rank,
        min,
        max,
        rivals,
        role: undefined,
        constants: undefined,
      };
      this.children.push(member);
      this.byKey.set(key, member);
      this.byUsualName.set(name.qualifiedName, member);
      this.byLocalName.set(localName, [...(this.byLocalName.get(localName) ?? []), member]);
      return [member];
    }
    const rank = sharedRank ?? (particle.max > 1 ? this.nextRank++ : undefined);
    const branches = particle.particles.map((child) => this.place(child, root, rank));
    const members = branches.flat();
    if (particle.kind === 'choice' && rank === undefined) {
      for (const member of members) {
        const companions = branches.filter((branch) => branch.includes(member)).flat();
        for (const other of members) if (!companions.includes(other)) member.rivals.add(other);
      }
    }
    return members;
  }
}

/** A complex type of a schema. Its tables are built on first use, which keeps loading cheap. */
export class ComplexType {
  /** Whether the class has been given its accessors. @internal */
  hasAccessors = false;
  private built: TypeModel | undefined;
  private ownRole: Role | undefined;

  /** `define` is deferred because types refer to each other in cycles. */
  constructor(
    /** The generated class. @internal */
    readonly elementClass: new (node: never) => object,
    /** The type's name with its usual prefix, such as `a:CT_Point2D`. */
    readonly name: string,
    private readonly define: () => TypeDefinition,
  ) {}

  /** The members and content model. @internal */
  get model(): TypeModel {
    return (this.built ??= new TypeModel(this.define()));
  }

  /** The role of a new element that no parent has named yet. @internal */
  get role(): Role {
    return (this.ownRole ??= new Role(
      'element',
      this.model.elementName ?? xmlName('', this.name.replace(':', '_'), ''),
      this,
    ));
  }
}
