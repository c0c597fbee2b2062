import { GeometryError } from "@tautline/geometry";

/** Computes once for each immutable key. */
export function remember<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Some curves have no answer, as a polyline has no paths. Then there is just nothing to show. */
export function unlessRefused<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}
