/**
 * Anything that type-level code indexes by text. `any` lets `State[A][B]["out"]` compile with no test of the keys,
 * which would cost instantiations on every step.
 */
export interface Table {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [key: string]: any;
}

/** The object type with no properties. */
export type Empty = Record<never, never>;

// `Get` and `KeysOf` stand in for `keyof`, which builds its union anew at every use and so makes a loop over many
// members quadratic.

/** A property or an element, with no test of the key. Past a tuple's end it is `undefined`. */
export type Get<Source, Key> = AsTable<Source>[Key & string];

/**
 * The test inside `Get`. It is a type of its own so that the compiler caches it, since testing a tuple takes time for
 * each element.
 */
type AsTable<Source> = Source extends infer Indexable extends Table ? Indexable : never;

/** `keyof`, behind the compiler's cache of conditional types. */
export type KeysOf<Source> = Source | 0 extends unknown ? keyof Source : never;

/** Whether a type is `object`, which may hold anything. `{}` has no keys either, but takes a number. */
export type IsOpaque<Source> = [keyof Source] extends [never] ? (0 extends Source ? false : true) : false;

/**
 * The same properties as one plain, read-only object type. The always-true conditional makes the editor show the
 * result, not this alias.
 */
export type Copy<Source> = Source extends unknown ? { readonly [Name in keyof Source]: Source[Name] } : never;

/** The keys that every array has. */
export type ArrayKey = keyof unknown[];
