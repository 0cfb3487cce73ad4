import { invalidOperation, invalidValue } from '../errors.js';
import { checkInteger } from './checks.js';

/** A live, read-only list. It always shows the deck as it is now, and removing while iterating skips nothing. */
export abstract class Collection<T> implements Iterable<T> {
  /** The item at an index, in constant time. */
  readonly [index: number]: T;

  /** The items now. It must take constant time while the deck does not change; see `ChildIndex`. @internal */
  protected abstract items(): readonly T[];

  /** How many items there are. */
  get length(): number {
    return this.items().length;
  }

  /** The item at `index`, counted from the end if negative; `undefined` out of range. */
  at(index: number): T | undefined {
    return this.items().at(index);
  }

  /** The item at `index`. Throws `INVALID_VALUE` out of range. */
  get(index: number): T {
    const items = this.items();
    // The index has just been checked.
    return items[checkInteger('index', index, 0, items.length - 1)] as T;
  }

  /** The position of `item`, or -1. */
  indexOf(item: T): number {
    return this.items().indexOf(item);
  }

  /** The first item that passes a test. */
  find<S extends T>(test: (item: T, index: number) => item is S): S | undefined;
  /** The first item that passes a test. */
  find(test: (item: T, index: number) => unknown): T | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined {
    return this.toArray().find(test);
  }

  /** The items that pass a test. */
  filter<S extends T>(test: (item: T, index: number) => item is S): S[];
  /** The items that pass a test. */
  filter(test: (item: T, index: number) => unknown): T[];
  filter(test: (item: T, index: number) => unknown): T[] {
    return this.toArray().filter(test);
  }

  /** The result of a function for each item. */
  map<U>(transform: (item: T, index: number) => U): U[] {
    return this.toArray().map(transform);
  }

  /** The results of a function for each item, with arrays flattened by one level. */
  flatMap<U>(transform: (item: T, index: number) => U | readonly U[]): U[] {
    return this.toArray().flatMap(transform);
  }

  /** The position of the first item that passes a test, or -1. */
  findIndex(test: (item: T, index: number) => unknown): number {
    return this.toArray().findIndex(test);
  }

  /** Whether any item passes a test. */
  some(test: (item: T, index: number) => unknown): boolean {
    return this.findIndex(test) >= 0;
  }

  /** Calls a function for each item that is there when the call starts. */
  forEach(action: (item: T, index: number) => unknown): void {
    this.toArray().forEach(action);
  }

  /** A snapshot of the items. */
  toArray(): T[] {
    return this.items().slice();
  }

  /** Iterates over the items that are there when the loop starts. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }

  /** The item that something inserted at `index` goes before; `undefined` at the end. @internal */
  protected itemAfterInsertion(index: number): T | undefined {
    const items = this.items();
    return items[checkInteger('index', index, 0, items.length)];
  }

  /** The position of an item that must be in this collection. @internal */
  protected positionOf(item: T, what: string): number {
    const index = this.indexOf(item);
    if (index < 0) throw invalidValue(what, item, 'an item of this collection');
    return index;
  }
}

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

// Index access comes from a proxy at the end of the prototype chain, so that named members cost nothing extra.
Object.setPrototypeOf(
  Collection.prototype,
  new Proxy<object>(
    {},
    {
      get: (target, key, collection: Collection<unknown>): unknown =>
        isIndex(key) ? collection.at(Number(key)) : Reflect.get(target, key, collection),
      set(target, key, value, collection): boolean {
        if (isIndex(key)) throw invalidOperation('The items of a collection cannot be assigned; use its methods.');
        return Reflect.set(target, key, value, collection);
      },
    },
  ),
);
