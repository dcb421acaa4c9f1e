// Numbers the members of `enumetic/mini`, whose sources are integers and names, joined by `<<` and `|`.
import { MAX_TEXT } from "../base/limits.js";
import { withoutReverseKeys } from "../definitions/entries.js";
import { freezeMembers } from "../definitions/form.js";
import { LITERAL } from "../expressions/literal.js";
import { checkName, needsMainEntry, refuse, splitEntry } from "./members.js";

/** The value of a source. `read` gives the value of each name in it. */
function evaluate(name: string, source: unknown, read: (name: string) => number): number {
  if (typeof source !== "string") {
    if (typeof source === "bigint") needsMainEntry("syntax", name);
    // Adding 0 turns -0 into 0.
    return Number.isInteger(source) ? (source as number) + 0 : refuse("not-integer", name);
  }
  if (source.length > MAX_TEXT) refuse("limit", name);
  function operand(text: string): bigint {
    const word = text.trim();
    // A plus sign and a bigint's `n` need the main entry.
    if (LITERAL.test(word) && !/[+n]/i.test(word))
      return BigInt(word.replace(/[-_]/g, "")) * (/-/.test(word) ? -1n : 1n);
    if (/^\d|^$|\s|[^\w$\x7f-\uffff]/.test(word)) needsMainEntry("syntax", name);
    return BigInt(read(word));
  }
  let bits = 0n;
  for (const term of source.split("|")) {
    // A second shift stays in the count, which is then no operand.
    const [value, count = 0n] = term.split(/<<(.*)/s, 2).map(operand);
    if (count < 0) refuse("negative", name);
    // This test comes first, so that no huge value is built.
    if (value && count > 2 ** 20) refuse("overflow", name);
    bits |= value << count;
  }
  return Number(bits);
}

/** A function that is called with each member's value in turn, and gives the value that an automatic member would get next. */
type NextValueRule = (value: number, name: string, source: unknown) => number;

export function countingUp(): NextValueRule {
  const used = new Set<number>();
  return (value, name, source) => {
    if (name !== "_") {
      if (source === null && used.has(value)) refuse("duplicate", name);
      used.add(value);
    }
    return value + 1;
  };
}

export function nextFreeBit(): NextValueRule {
  let bit = 1;
  return (value, name) => {
    if (value < 0) refuse("negative", name);
    while (bit <= value) bit *= 2;
    return bit;
  };
}

type MemberSources = Readonly<Record<string, unknown>>;

/** A longer chain of members, each of which needs the next, would overflow the call stack. */
const LONGEST_CHAIN: number = 500;

/** `first` is the first automatic value of a list. */
export function numberMembers(members: object, first: number, advance: NextValueRule): object {
  const isList = Array.isArray(members);
  let next = first;
  /** The values so far. An object's member is `null` while it is being solved. */
  const known = new Map<string, number | null>();
  let depth = 0;

  function solve(name: string, source: unknown): number {
    checkName(name);
    if (known.has(name)) refuse(isList ? "duplicate" : "cycle", name);
    if (++depth > LONGEST_CHAIN) needsMainEntry("syntax", name);
    if (!isList) known.set(name, null);
    const value = evaluate(name, source === null && isList ? next : source, read);
    if (!Number.isSafeInteger(value)) refuse("overflow", name);
    next = advance(value, name, source);
    if (!isList || name !== "_") known.set(name, value);
    depth--;
    return value;
  }

  /** In a list, only an earlier member can be named. */
  function read(name: string): number {
    return (
      known.get(name) ??
      (isList || !Object.hasOwn(members, name)
        ? refuse("unknown-name", name)
        : solve(name, (members as MemberSources)[name]))
    );
  }

  if (isList) {
    for (const entry of members as unknown[]) solve(...splitEntry(entry));
    return freezeMembers(known);
  }
  return freezeMembers(withoutReverseKeys(members).map(([name]) => [name, read(name)]));
}
