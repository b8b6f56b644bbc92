/** Remembers the results of `compute`, but starts afresh after `capacity` of them, so that memory stays bounded. */
export function cached<A, B>(compute: (key: A) => B, capacity = 2 ** 18): (key: A) => B {
  const known = new Map<A, B>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= capacity) known.clear();
      known.set(key, value);
    }
    return value;
  };
}
