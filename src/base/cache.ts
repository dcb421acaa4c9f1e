/**
 * Makes a function that runs `derive` once for each definition. The result is kept for as long as the definition lives.
 */
export function perDefinition<Derived>(derive: (definition: object) => Derived): (definition: object) => Derived {
  const cache = new WeakMap<object, Derived>();
  return (definition) => {
    const cached = cache.get(definition);
    if (cached) return cached;
    const derived = derive(definition);
    cache.set(definition, derived);
    return derived;
  };
}
