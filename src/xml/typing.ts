import type { ComplexType } from './complex-type.js';
import type { XmlElement, XmlNode } from './nodes.js';

/** What every init object can hold besides the members of its type. */
export interface ElementInit {
  /** Children in document order, for content whose order matters or that the schema does not name. */
  children?: readonly XmlNode[] | undefined;
  /** Keeps an element of another class from passing as an init object. */
  schemaType?: never;
}

/** A class whose instances are `T`. */
export type ElementClass<T> = (abstract new (...init: never) => T) & { readonly definition?: ComplexType };

/** The init object, which can be left out if nothing in it is required. */
export type InitArguments<Init> = ElementInit extends Init ? [init?: Init] : [init: Init];

/** The init object of a generated class. */
export type InitOf<T> = T extends { readonly schemaType: string; readonly initType?: infer Init } ? Init : never;

/** The properties of a generated class that come from its schema. */
export type MemberKey<T> = Exclude<keyof T, keyof XmlElement> & string;

/** The properties of a generated class that hold one child element. */
export type ChildKey<T> = {
  [K in MemberKey<T>]: NonNullable<T[K]> extends { readonly schemaType: string } ? K : never;
}[MemberKey<T>];

/** The properties of a generated class that hold repeated children. */
export type ListKey<T> = { [K in MemberKey<T>]: T[K] extends readonly unknown[] ? K : never }[MemberKey<T>];

/** The class of the child `K` of `T`. */
export type ChildOf<T, K extends keyof T> = NonNullable<T[K]>;

/** The class of the repeated child `K` of `T`. */
export type ItemOf<T, K extends keyof T> = T[K] extends readonly (infer Item)[] ? Item : never;
