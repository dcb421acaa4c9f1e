// The members of a string enum in `enumetic/mini`.
import { ENDS_IN_OPERATOR } from "../definitions/documented.js";
import { freezeMembers } from "../definitions/form.js";
import { checkName, refuse, splitEntry, type MiniMember } from "./members.js";

function splitStringEntry(entry: unknown): MiniMember {
  return typeof entry === "string" && ENDS_IN_OPERATOR.test(entry) ? refuse("invalid-name", entry) : splitEntry(entry);
}

export function nameStrings(members: object): object {
  const isList = Array.isArray(members);
  const values = new Map<string, unknown>();
  const sources = isList ? Array.from(members as unknown[], splitStringEntry) : Object.entries(members);
  for (const [name, text] of sources) {
    if (values.has(name)) refuse("duplicate", name);
    if (name !== "_" || !isList) values.set(name, text);
  }
  for (const name of values.keys()) checkName(name);
  for (const [name, text] of values) if (text !== null && typeof text !== "string") refuse("syntax", name);
  // In a list the first holder owns a value. An object has no order that the checker could see.
  const used = new Set(isList ? [] : values.values());
  for (const [name, text] of values) {
    if (text === null && used.has(name)) refuse("duplicate", name);
    used.add(text);
    values.set(name, text ?? name);
  }
  return freezeMembers(values);
}
