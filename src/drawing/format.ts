import { checkWritable, existing } from '../core/context.js';
import type { XmlNode } from '../xml/nodes.js';

/** A live view of an element that need not exist yet. The first write makes it, complete and valid. */
export abstract class Format<T extends XmlNode> {
  /** @internal */
  constructor(
    /** Finds the element, or a draft of it. @internal */
    protected readonly element: () => T,
    /** Keeps up whatever depends on the element. @internal */
    protected readonly afterWrite?: () => void,
  ) {}

  /** The generated element; `undefined` until something is set. */
  get xml(): T | undefined {
    return existing(this.element());
  }

  /** Sets a member of the element. @internal */
  protected set<K extends keyof T>(key: K, value: T[K]): void {
    this.setIn(this.element(), key, value);
  }

  /** Sets a member of an element at or below this one. @internal */
  protected setIn<E extends XmlNode, K extends keyof E>(element: E, key: K, value: E[K]): void {
    assign(element, key, value);
    if (value !== undefined) this.afterWrite?.();
  }
}

/** Sets a member of an element that may be a draft. Unsetting one does not make the draft real. */
export function assign<T extends XmlNode, K extends keyof T>(element: T, key: K, value: T[K]): void {
  if (value === undefined && element.isDraft) checkWritable(element);
  else element[key] = value;
}

/** Takes out an element that may be a draft. */
export function discard(element: XmlNode): void {
  checkWritable(element);
  existing(element)?.detach();
}
