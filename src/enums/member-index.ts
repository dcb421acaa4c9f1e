// A definition's members by name and by value, worked out on first use.
import { perDefinition } from "../base/cache.js";
import { readEntries, type Entry } from "../definitions/entries.js";
import { mapKey } from "../integers/size.js";
import type { MemberValue } from "./definition.js";

/** A value, its place in `values`, and its names in declared order. */
export interface ValueInfo {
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
