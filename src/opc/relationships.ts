import * as rel from '../../generated/rel.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { inDialect, toTransitional } from '../xml/dialect.js';
import type { OpcPackage } from './package.js';
import type { Part } from './part.js';
import { keyOf, relativeTarget, resolveTarget } from './part-names.js';

/** A link from a part, or from the package, to another part or to something outside. */
export class Relationship {
  /** The id by which XML names it. */
  readonly id: string;
  /** The type URI, in its Transitional spelling. */
  readonly type: string;
  /** The target as the file has it. */
  readonly target: string;
  /** Whether the target lies outside the package. The library never fetches it. */
  readonly isExternal: boolean;
  private found: Part | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly element: rel.CT_Relationship,
    /** @internal */
    readonly owner: Relationships,
    /** Whether it is known to exist only for the sake of an attribute that names it. @internal */
    readonly isReference: boolean,
  ) {
    this.id = element.Id;
    this.type = toTransitional(element.Type);
    this.target = element.Target;
    this.isExternal = element.TargetMode === 'External';
  }

  /** The part that it leads to; `undefined` if the target is external or missing. */
  get part(): Part | undefined {
    if (this.isExternal) return undefined;
    // Parts never leave the package in memory, so one that has been found stays right.
    return (this.found ??= this.owner.package.getPart(resolveTarget(this.owner.sourceName, this.target)));
  }
}

/** The relationships of one part, or of the package. */
export class Relationships implements Iterable<Relationship> {
  /** @internal */
  readonly package: OpcPackage;
  private readonly byId = new Map<string, Relationship>();
  private readonly byType = new Map<string, Set<Relationship>>();
  private byTarget: Map<string, Relationship> | undefined;
  private lastNumber = 0;

  /** @internal */
  constructor(
    owner: OpcPackage,
    /** @internal */
    readonly sourceName: string,
    private xml: rel.CT_Relationships | undefined,
  ) {
    this.package = owner;
    for (const element of xml?.Relationship ?? []) this.register(new Relationship(element, this, false));
  }

  /** Iterates over a snapshot, so that removing on the way is safe. */
  [Symbol.iterator](): Iterator<Relationship> {
    return [...this.byId.values()].values();
  }

  /** Whether any of them exists only for the sake of an attribute. @internal */
  get hasReferences(): boolean {
    return [...this.byId.values()].some(({ isReference }) => isReference);
  }

  /** The relationship with this id. */
  get(id: string | undefined): Relationship | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** The relationships of one type. Strict types are found by their Transitional spelling. */
  ofType(type: string): Relationship[] {
    return [...(this.byType.get(type) ?? [])];
  }

  /** The first existing part that a relationship of this type leads to. */
  partOfType(type: string): Part | undefined {
    for (const { part } of this.byType.get(type) ?? []) if (part) return part;
    return undefined;
  }

  /** Adds a relationship that stays until it is removed. A string is an external target. */
  add(type: string, target: Part | string): Relationship {
    return this.create(type, target, false);
  }

  /**
   * The id to put in an attribute such as `r:embed`. A like relationship is reused. On saving, one
   * that no attribute names any more is dropped, and with it any part that nothing else uses.
   */
  reference(type: string, target: Part | string): string {
    this.checkTarget(target);
    this.byTarget ??= new Map([...this].map((it) => [this.keyOfRelationship(it), it]));
    const key = typeof target === 'string' ? `${type} external ${target}` : `${type} ${keyOf(target.name)}`;
    return (this.byTarget.get(key) ?? this.create(type, target, true)).id;
  }

  /** Adds a relationship like one of another part, under the same id, for a copy of that part's XML. @internal */
  addCopy(original: Relationship, target: Part | undefined): Relationship {
    const element = original.element.clone();
    element.Type = inDialect(original.type, this.package.isStrict);
    if (target) element.Target = relativeTarget(this.sourceName, target.name);
    return this.attach(element, original.isReference);
  }

  /** Removes a relationship. A part that nothing uses any more is left out of the saved file. */
  remove(relationship: Relationship): void {
    if (this.byId.get(relationship.id) !== relationship) {
      throw invalidOperation(`The relationship ${relationship.id} does not belong to ${this.sourceName}.`);
    }
    const { part } = relationship;
    if (part) this.package.release(part);
    relationship.element.detach();
    this.byId.delete(relationship.id);
    this.byType.get(relationship.type)?.delete(relationship);
    this.byTarget?.delete(this.keyOfRelationship(relationship));
  }

  private keyOfRelationship({ type, target, isExternal }: Relationship): string {
    return isExternal ? `${type} external ${target}` : `${type} ${keyOf(resolveTarget(this.sourceName, target))}`;
  }

  private checkTarget(target: Part | string): void {
    const isValid = typeof target === 'string' ? target !== '' : this.package.holds(target);
    if (!isValid) throw invalidValue('The target of a relationship', target, 'a part of this package or a URL');
  }

  private create(type: string, target: Part | string, isReference: boolean): Relationship {
    this.checkTarget(target);
    if (typeof type !== 'string' || type === '') throw invalidValue('The type of a relationship', type, 'a URI');
    let number = this.lastNumber + 1;
    while (this.byId.has(`rId${number}`)) number++;
    const isExternal = typeof target === 'string';
    const element = new rel.CT_Relationship({
      Id: `rId${number}`,
      Type: inDialect(type, this.package.isStrict),
      Target: isExternal ? target : relativeTarget(this.sourceName, target.name),
      TargetMode: isExternal ? 'External' : undefined,
    });
    this.lastNumber = number;
    return this.attach(element, isReference);
  }

  private attach(element: rel.CT_Relationship, isReference: boolean): Relationship {
    this.xml ??= this.package.addRelationshipsPart(this.sourceName);
    return this.register(new Relationship(this.xml.add('Relationship', element), this, isReference));
  }

  private register(relationship: Relationship): Relationship {
    const { id, type } = relationship;
    if (this.byId.has(id)) return relationship;
    this.byId.set(id, relationship);
    // Numbers only go up, so an attribute that names a removed relationship never gets another's target.
    this.lastNumber = Math.max(this.lastNumber, Number(/^rId(\d{1,9})$/.exec(id)?.[1] ?? 0));
    this.byType.set(type, (this.byType.get(type) ?? new Set<Relationship>()).add(relationship));
    this.byTarget?.set(this.keyOfRelationship(relationship), relationship);
    this.package.noteRelationship(relationship);
    return relationship;
  }
}
