/** Runs `derive` once for each definition, and lets the result go with the definition. */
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
