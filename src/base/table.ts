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

// `keyof` builds its union anew at every use, which makes a loop over many members quadratic. These two don't.

/** A property or an element, with no test of the key. Past a tuple's end it is `undefined`. */
export type Get<Source, Key> = AsTable<Source>[Key & string];

/** Apart from `Get`, so that the test is cached: relating a tuple takes time for each of its elements. */
type AsTable<Source> = Source extends infer Indexable extends Table ? Indexable : never;

/** `keyof`, behind the compiler's cache of conditional types. */
export type KeysOf<Source> = Source | 0 extends unknown ? keyof Source : never;

/** Whether a type is `object`, which may hold anything. `{}` has no keys either, but takes a number. */
export type IsOpaque<Source> = [keyof Source] extends [never] ? (0 extends Source ? false : true) : false;

/** One plain, read-only object type, with its keys ready. The test keeps the alias out of hovers. */
export type Copy<Source> = Source extends unknown ? { readonly [Name in keyof Source]: Source[Name] } : never;

/** The keys that every array has. */
export type ArrayKey = keyof unknown[];
