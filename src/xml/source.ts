import type { Binding } from './binding.js';
import type { NamespaceScope } from './names.js';

// The scanner records seven numbers for each element, in document order. Nodes are made from
// these records only when a subtree is entered.

/** Offset of the `<` of the start tag. */
export const START = 0;
/** Offset just past the element's name. */
export const NAME_END = 1;
/** Offset just past the start tag. */
export const CONTENT_START = 2;
/** Offset of the end tag; equal to `END` for an empty-element tag. */
export const CONTENT_END = 3;
/** Offset just past the element. */
export const END = 4;
/** Index of the first element that is not inside this one. */
export const NEXT = 5;
/** Index into the scopes. */
export const SCOPE = 6;
/** How many numbers one element takes. */
export const RECORD_SIZE = 7;

/** A well-formed document as text, with the position of every element. */
export class Source {
  constructor(
    readonly text: string,
    private readonly records: Int32Array,
    private readonly scopes: readonly [NamespaceScope, ...NamespaceScope[]],
    readonly strict: boolean,
    readonly binding: Binding,
  ) {}

  /** One number of an element's record. */
  field(element: number, field: number): number {
    return this.records[element * RECORD_SIZE + field] ?? 0;
  }

  /** The text between two fields of an element's record. */
  slice(element: number, from: number, to: number): string {
    return this.text.slice(this.field(element, from), this.field(element, to));
  }

  /** The prefixes in force inside an element. */
  scope(element: number): NamespaceScope {
    return this.scopes[this.field(element, SCOPE)] ?? this.scopes[0];
  }

  /** The prefixes that an element gets from its ancestors. */
  inheritedScope(element: number): NamespaceScope {
    const scope = this.scope(element);
    return scope.owner === element && scope.parent ? scope.parent : scope;
  }
}
