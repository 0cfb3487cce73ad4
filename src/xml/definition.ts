import type { ComplexType } from './complex-type.js';
import type { SimpleType } from './simple-type.js';

// What the runtime knows of a schema.

/** A namespace that the binding knows. */
export interface Namespace {
  /** Its URI, in the Transitional spelling. */
  readonly uri: string;
  /** The prefix that new elements take; empty where the namespace is usually the default one. */
  readonly prefix: string;
}

/** A generated class, as the schema tables refer to it. */
export interface TypedClass {
  /** Its attributes and content model. */
  readonly definition: ComplexType;
}

/** What an element declaration holds: a generated class, or text of a simple type. */
export type ElementContent = TypedClass | SimpleType;

/** How often a particle may occur. */
export interface Occurrence {
  /** The fewest occurrences. */
  readonly min: number;
  /** The most occurrences; `Infinity` for no limit. */
  readonly max: number;
}

/** An element in a content model. */
export interface ElementParticle extends Occurrence {
  readonly kind: 'element';
  readonly namespace: Namespace;
  readonly localName: string;
  readonly content: ElementContent;
  /** The property that shows it. */
  readonly key: string;
}

/** A place for elements that the schema does not name. */
export interface WildcardParticle extends Occurrence {
  readonly kind: 'any';
  /** The `namespace` attribute of the wildcard, with `##other` and `##targetNamespace` as written. */
  readonly namespaces: string;
  readonly processing: 'strict' | 'lax' | 'skip';
}

/** A sequence, choice or unordered set of particles. */
export interface GroupParticle extends Occurrence {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
}

/** One node of a content model. */
export type Particle = ElementParticle | WildcardParticle | GroupParticle;

/** An attribute of a complex type. */
export interface AttributeDefinition {
  readonly name: string;
  readonly type: SimpleType;
  readonly namespace: Namespace | undefined;
  readonly required: boolean;
  /** The property that shows it. */
  readonly key: string;
}

/** Everything that a schema says of a complex type. */
export interface TypeDefinition {
  /** The name that an instance has until a parent gives it one. */
  readonly element: { readonly namespace: Namespace; readonly localName: string } | undefined;
  readonly attributes: readonly AttributeDefinition[];
  readonly content: Particle | undefined;
  /** The type of its text, if it has any. */
  readonly text: SimpleType | undefined;
  /** Whether attributes that the schema does not name are allowed. */
  readonly anyAttribute: boolean;
}
