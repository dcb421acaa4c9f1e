// The members of a definition, as `enumetic/mini` reads them. A mistake has the main entry's code, but the message names
// only the member: the full words are most of what it saves. `test/mini.test.ts` compares the two entries.
import { LITERAL } from "../expressions/literal.js";
import { FaultError, type FaultCode } from "../fault.js";

/** A name and its source, which is `null` for an automatic member. */
export type MiniMember = readonly [name: string, source: unknown];

/** For input that mini doesn't take, the main entry has more features. For a mistake it has more words. */
export function refuse(code: FaultCode, name: string = "members"): never {
  throw new FaultError(code, name, "import from enumetic for more");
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

/** Tells a list from a plain object. It refuses anything else, and any option but `allowed`. */
export function isListForm(
  members: unknown,
  options: unknown,
  allowed?: string,
  most: number = 1e6,
): members is unknown[] {
  for (const name in options as object) if (name !== allowed) refuse("unknown-name", name);
  const isList = Array.isArray(members);
  if (!isList && (Object(members) !== members || Symbol.iterator in (members as object))) refuse("invalid-name");
  if ((isList ? members : Object.keys(members as object)).length > most) refuse("limit");
  return isList;
}
