// The members of a definition, as `enumetic/mini` reads them. A mistake has the main entry's code, but the message names
// only the member, because full messages would be most of this entry's bytes. `test/mini.test.ts` compares the two entries.
import { LITERAL } from "../expressions/literal.js";
import { FaultError, type FaultCode } from "../fault.js";

/** A name and its source, which is `null` for an automatic member. */
export type MiniMember = readonly [name: string, source: unknown];

/** Reports a mistake, which the main entry refuses too. */
export function refuse(code: FaultCode, name: string = "members"): never {
  throw new FaultError(code, name, "for more, import from enumetic");
}

/** Reports input that the main entry may take. */
export function needsMainEntry(code: FaultCode, name: string): never {
  throw new FaultError(code, name, "enumetic/mini doesn't take this, so import from enumetic");
}

export function checkName(name: string): void {
  if (isFinite(+name) || LITERAL.test(name) || /[=|,]/.test(name) || name.trim() !== name) refuse("invalid-name", name);
}

export function splitEntry(entry: unknown): MiniMember {
  if (typeof entry === "string") {
    const [name, source] = entry.split(/=(.*)/s);
    return [name.trim(), source?.trim() ?? null];
  }
  if (Object(entry) !== entry || Array.isArray(entry)) refuse("invalid-name");
  if (Object.keys(entry as object).length !== 1) refuse("syntax");
  return Object.entries(entry as object)[0];
}

export function checkOptionNames(options: unknown, allowed: readonly string[]): void {
  for (const name in options as object) if (!allowed.includes(name)) needsMainEntry("unknown-name", name);
}

/** Refuses members that are neither a list nor a plain object, or that are too many. */
export function checkMembers(members: unknown, most: number): asserts members is object {
  const isList = Array.isArray(members);
  if (!isList && (Object(members) !== members || Symbol.iterator in (members as object))) refuse("invalid-name");
  if ((isList ? members : Object.keys(members as object)).length > most) refuse("limit");
}
