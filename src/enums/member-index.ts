// A definition's members by name and by value, worked out on first use.
import { perDefinition } from "../base/cache.js";
import { mapKey } from "../base/value-key.js";
import { readEntries, type Entry } from "../definitions/entries.js";
import type { MemberValue } from "./definition.js";

/** A value, its place in `values`, and its names in declared order. */
interface ValueInfo {
  readonly value: MemberValue;
  readonly place: number;
  readonly names: string[];
  /** The first name, unless every object inherits a key of that name. `match` then needs no test of its handler. */
  readonly ownName: string | undefined;
}

interface MemberIndex {
  readonly entries: readonly Entry[];
  readonly names: readonly string[];
  /** The values in declared order, each only once. */
  readonly values: readonly MemberValue[];
  readonly byName: ReadonlyMap<unknown, MemberValue>;
  /** What is known of each value. The keys come from `mapKey`. */
  readonly byValue: ReadonlyMap<unknown, ValueInfo>;
  /** The entries of `byValue` for small numbers, since an array is quicker than a `Map`. */
  readonly bySmallValue: readonly (ValueInfo | undefined)[];
}

function isIndexBelow(value: unknown, end: number): value is number {
  return typeof value === "number" && value >>> 0 === value && value < end;
}

export const memberIndex: (definition: object) => MemberIndex = /* @__PURE__ */ perDefinition((definition) => {
  const entries = readEntries(definition).map((entry) => Object.freeze(entry));
  const byName = new Map(entries);
  const byValue = new Map<unknown, ValueInfo>();
  const values: MemberValue[] = [];
  for (const [name, value] of entries) {
    const info = byValue.get(mapKey(value));
    if (info) info.names.push(name);
    else {
      byValue.set(mapKey(value), {
        value,
        place: values.length,
        names: [name],
        ownName: name in Object.prototype ? undefined : name,
      });
      values.push(value);
    }
  }
  const bySmallValue: (ValueInfo | undefined)[] = [];
  for (const [value, info] of byValue) {
    if (isIndexBelow(value, 1024 + values.length)) bySmallValue[value] = info;
  }
  return {
    entries: Object.freeze(entries),
    names: Object.freeze([...byName.keys()]),
    values: Object.freeze(values),
    byName,
    byValue,
    bySmallValue: Array.from(bySmallValue), // with no holes
  };
});

export function findValue(definition: object, value: unknown): ValueInfo | undefined {
  const { byValue, bySmallValue } = memberIndex(definition);
  if (isIndexBelow(value, bySmallValue.length)) return bySmallValue[value];
  return byValue.get(typeof value === "bigint" ? mapKey(value) : value);
}
