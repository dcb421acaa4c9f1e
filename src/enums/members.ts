// Reading the members of any definition: ours, an `as const` object or a native enum.
import type { Failure } from "../base/outcome.js";
import { quote, shorten } from "../base/quote.js";
import type { AsText, IsLiteral, IsReadable } from "../base/text.js";
import type { AnyScope } from "../expressions/names.js";
import { fail } from "../fault.js";
import type { Unbranded } from "../integers/brand.js";
import { isBigint, type Integer } from "../integers/operand.js";
import { magnitude, mapKey } from "../integers/size.js";

export type MemberValue = Integer | string;

/** Naming `Self` in its own constraint lets native enums and interfaces in. */
export type EnumLike<Self> = Readonly<Record<keyof Self, MemberValue>>;

/**
 * The union of a definition's values. A `switch` over it is exhaustive.
 * @example
 * const Color = defineEnum(["Red", "Green"]);
 * type Example = ValueOf<typeof Color>; // typed 0 | 1
 */
export type ValueOf<Definition> = Definition[keyof Definition];

/** `ValueOf` for a result. The test keeps the alias out of hovers. */
export type AnyValue<Definition> = Definition extends unknown ? Definition[keyof Definition] : never;

export type NamesOf<Definition> = `${keyof Definition & (string | number)}`;

/** A value as text that tells 1, 1n and "1" apart. It also compares rightly for brands and native enums. */
export type ValueKey<Value> = AsText<unknown extends Value ? string : BareKey<Unbranded<Value>>>;

// prettier-ignore
type BareKey<Value> =
  Value extends string ? `'${Value}`
  : Value extends bigint ? `${Value}n`
  : Value extends number ? `${Value}`
  : "no value";

/** Whether every name and every value is known. */
export type IsExact<Definition> = false extends ExactMember<Definition, keyof Definition> ? false : true;

type ExactMember<Definition, Name extends keyof Definition> = Name extends string | number
  ? IsLiteral<`${Name}`> extends true
    ? IsReadable<ValueKey<Definition[Name]>>
    : false
  : true;

/** The names of each value of an exact definition. */
export type NamesByKey<Definition> = {
  [Name in keyof Definition as ValueKey<Definition[Name]>]: `${Name & (string | number)}`;
};

export type Entry = readonly [name: string, value: MemberValue];

/** A value, its place in `values`, and its names in declared order. */
interface ValueInfo {
  readonly value: MemberValue;
  readonly place: number;
  readonly names: string[];
}

interface MemberIndex {
  readonly entries: readonly Entry[];
  readonly names: readonly string[];
  /** Each value once. */
  readonly values: readonly MemberValue[];
  readonly byName: ReadonlyMap<unknown, MemberValue>;
  /** Keyed by `mapKey`. */
  readonly byValue: ReadonlyMap<unknown, ValueInfo>;
}

/** Runs `derive` once for each definition, and lets the result go with the definition. */
export function perDefinition<Derived>(derive: (definition: object) => Derived): (definition: object) => Derived {
  const cache = new WeakMap<object, Derived>();
  return (definition: object): Derived => {
    let derived = cache.get(definition);
    if (!derived) cache.set(definition, (derived = derive(definition)));
    return derived;
  };
}

export function readEntries(definition: object): Entry[] {
  if (Object(definition) !== definition)
    fail("invalid-name", "the definition is not an object", "pass the enum or the flags first");
  // A native numeric enum also maps each value back to its name.
  return Object.entries(definition).filter(([name, value]: Entry): boolean => {
    const back = typeof value === "string" && (definition as AnyScope)[value];
    return typeof back !== "number" || `${back}` !== name;
  });
}

export const memberIndex: (definition: object) => MemberIndex = /* @__PURE__ */ perDefinition(
  (definition: object): MemberIndex => {
    const entries = readEntries(definition).map((entry: Entry): Entry => Object.freeze(entry));
    const byName = new Map(entries);
    const byValue = new Map<unknown, ValueInfo>();
    const values: MemberValue[] = [];
    for (const [name, value] of entries) {
      const info = byValue.get(mapKey(value));
      if (info) info.names.push(name);
      else byValue.set(mapKey(value), { value, place: values.push(value) - 1, names: [name] });
    }
    return {
      entries: Object.freeze(entries),
      names: Object.freeze([...byName.keys()]),
      values: Object.freeze(values),
      byName,
      byValue,
    };
  },
);

export function findValue(definition: object, value: unknown): ValueInfo | undefined {
  return memberIndex(definition).byValue.get(mapKey(value));
}

export type NoSuchValue<Shown extends string> = Failure<
  "out-of-range",
  `no member has the value ${Shown}`,
  "pass a member's name or value"
>;

export function noSuchValue(value: unknown): never {
  let shown = `this ${typeof value}`;
  if (typeof value === "string") shown = quote(value);
  else if (typeof value === "number" || value == null) shown = `${value}`;
  // Writing out a vast bigint would be slow.
  else if (isBigint(value) && !(magnitude(value) >> 1024n)) shown = shorten(`${value}`);
  return fail("out-of-range", `no member has the value ${shown}`, "pass a member's name or value");
}
