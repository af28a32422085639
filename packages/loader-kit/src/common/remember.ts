/** A `Map` or a `WeakMap`. */
interface Memo<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Makes the value the first time that its key is asked for. */
export function remember<Key, Value>(memo: Memo<Key, Value>, key: Key, make: () => Value): Value {
  if (!memo.has(key)) memo.set(key, make());
  return memo.get(key) as Value;
}
