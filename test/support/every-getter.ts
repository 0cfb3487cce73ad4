import { Collection, OpcPackage, Part } from '../../src/index.js';
import { XmlNode } from '../../src/typed-xml.js';

/** Properties that lead back up, or sideways to things that are reached from their own owner. */
const UPWARD =
  /^(presentation|slide|parent[A-Z].*|table|author|masterSlide|layoutSlide|baseShape|targetSlide|targetShape|shape|.*ConnectedTo)$/;
const READERS = /^(getEffective|getRotation|getSlideComments)$/;
const DEEPEST = 14;

const readersByPrototype = new Map();

function readersOf(prototype) {
  if (prototype === null || prototype === Object.prototype || prototype === Collection.prototype) return [];
  if (!readersByPrototype.has(prototype)) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name, { get }]) => get ?? READERS.test(name),
    );
    readersByPrototype.set(prototype, [
      ...new Set([...own.map(([name]) => name), ...readersOf(Object.getPrototypeOf(prototype))]),
    ]);
  }
  return readersByPrototype.get(prototype);
}

/**
 * Calls every getter of every object that can be reached from `root`, and returns how many it called.
 * `onError` is given what a getter throws; by default that ends the walk. `enters` may prune the walk by depth.
 */
export function callEveryGetter(
  root,
  onError = (error) => {
    throw error;
  },
  enters = (depth) => depth <= DEEPEST,
) {
  const seen = new WeakSet();
  let calls = 0;
  const attempt = (read) => {
    try {
      calls++;
      return read();
    } catch (error) {
      return onError(error);
    }
  };
  const visit = (value, depth) => {
    if (typeof value !== 'object' || value === null || !enters(depth) || seen.has(value) || ArrayBuffer.isView(value))
      return;
    if (value instanceof XmlNode || value instanceof Part || value instanceof OpcPackage) return;
    seen.add(value);
    if (value instanceof Collection || Array.isArray(value))
      for (const item of attempt(() => [...value]) ?? []) visit(item, depth + 1);
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype || Array.isArray(value)) return;
    for (const name of [
      ...Object.keys(value).filter((key) => value[key] instanceof Collection),
      ...readersOf(prototype),
    ]) {
      const result = attempt(() => (READERS.test(name) ? value[name]() : value[name]));
      if (!UPWARD.test(name)) visit(result, depth + 1);
    }
  };
  visit(root, 0);
  return calls;
}
