/** Runs `derive` once for each definition, and lets the result go with the definition. */
export function perDefinition<Derived>(derive: (definition: object) => Derived): (definition: object) => Derived {
  const cache = new WeakMap<object, Derived>();
  return (definition: object): Derived => {
    let derived = cache.get(definition);
    if (!derived) cache.set(definition, (derived = derive(definition)));
    return derived;
  };
}
