// Numbers the members of `enumetic/mini`, whose sources are integers and names, joined by `<<` and `|`.
import { MAX_TEXT } from "../base/limits.js";
import { withoutReverseKeys } from "../definitions/entries.js";
import { freezeMembers } from "../definitions/form.js";
import { LITERAL } from "../expressions/literal.js";
import { checkName, refuse, splitEntry } from "./members.js";

/** The value of a source. `read` gives the value of each name in it. */
function evaluate(name: string, source: unknown, read: (name: string) => number): number {
  if (typeof source !== "string") {
    // Adding 0 turns -0 into 0.
    return Number.isInteger(source)
      ? (source as number) + 0
      : refuse(typeof source === "bigint" ? "syntax" : "not-integer", name);
  }
  if (source.length > MAX_TEXT) refuse("limit", name);
  function operand(text: string): bigint {
    const word = text.trim();
    // A plus sign and a bigint's `n` need the main entry.
    if (LITERAL.test(word) && !/[+n]/i.test(word))
      return BigInt(word.replace(/[-_]/g, "")) * (/-/.test(word) ? -1n : 1n);
    if (/^\d|^$|\s|[^\w$\x7f-\uffff]/.test(word)) refuse("syntax", name);
    return BigInt(read(word));
  }
  let bits = 0n;
  for (const term of source.split("|")) {
    // A second shift stays in the count, which is then no operand.
    const [value, count = 0n] = term.split(/<<(.*)/s, 2).map(operand);
    if (count < 0) refuse("negative", name);
    // So that no huge value is built before its size is checked.
    if (value && count > 2 ** 20) refuse("overflow", name);
    bits |= value << count;
  }
  return Number(bits);
}

/** Sees each value in turn, and gives the one that an automatic member would get next. */
type NextValueRule = (value: number, name: string, source: unknown) => number;

export function counting(used: Set<number> = new Set()): NextValueRule {
  return (value: number, name: string, source: unknown): number => {
    if (name !== "_") {
      if (source === null && used.has(value)) refuse("duplicate", name);
      used.add(value);
    }
    return value + 1;
  };
}

export function doubling(bit: number = 1): NextValueRule {
  return (value: number, name: string): number => {
    if (value < 0) refuse("negative", name);
    while (bit <= value) bit *= 2;
    return bit;
  };
}

type MemberSources = Readonly<Record<string, unknown>>;

/** `next` is the first automatic value of a list. */
export function numberMembers(members: object, isList: boolean, next: number, advance: NextValueRule): object {
  /** In the order of solving. An object's member is `null` while it is being solved. */
  const known = new Map<string, number | null>();
  /** A longer chain of members, each of which needs the next, would overflow the call stack. */
  let depth = 0;

  function solve(name: string, source: unknown): number {
    checkName(name);
    if (known.has(name)) refuse(isList ? "duplicate" : "cycle", name);
    if (++depth > 500) refuse("syntax", name);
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
