interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a map holds for a key, which is made on first use. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, make: () => Value): Value {
  // A store that has the key gives a `Value`, even if that is `undefined`.
  if (store.has(key)) return store.get(key) as Value;
  const value = make();
  store.set(key, value);
  return value;
}

/** A function that makes its result on the first call, and keeps it. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
