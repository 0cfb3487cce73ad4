import type { PartKind } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import type { Relationship, Relationships } from '../opc/relationships.js';
import type { XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';

/** A kind of XML part of which a package or another part has at most one, made when it is first needed. */
export class SingletonPart<T extends XmlNode> {
  constructor(
    private readonly kind: PartKind,
    private readonly type: ElementClass<T>,
    private readonly create: () => T,
    /** Other relationship types that producers use for it. */
    private readonly aliases: readonly string[] = [],
  ) {}

  /** The part, if there is one. It is not read. */
  partIn(source: Relationships): Part | undefined {
    return this.links(source).find((link) => link.part)?.part;
  }

  /** The root of the part, if there is one. */
  find(source: Relationships): T | undefined {
    return this.partIn(source)?.xmlAs(this.type);
  }

  /** The root of the part, which is added if there is none. */
  getOrAdd(source: Relationships): T {
    const found = this.find(source);
    if (found) return found;
    // A relationship to a missing part would be a second one of its type.
    this.remove(source);
    const root = this.create();
    source.add(this.kind.relationship, source.package.createPart(this.kind, root));
    return root;
  }

  /** Takes the part out of the deck. */
  remove(source: Relationships): void {
    for (const link of this.links(source)) source.remove(link);
  }

  /** The relationships to the part. */
  links(source: Relationships): Relationship[] {
    return [this.kind.relationship, ...this.aliases].flatMap((type) => source.ofType(type));
  }
}
