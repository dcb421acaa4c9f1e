// The scope: integers, lists and functions by name, and objects whose members read as `Other.Member`.
import type { Empty, Get, IsOpaque, KeysOf } from "../base/table.js";
import type { IsUnion } from "../base/unions.js";
import type { Integer } from "../integers/operand.js";

/** The constraint on a scope. Naming `Self` in its own constraint lets interfaces and native enums in. */
export type ScopeOf<Self> = Readonly<Partial<Record<keyof Self, Integer | object | string>>>;

export type AnyScope = Readonly<Record<string, unknown>>;

/** A scope of any shape as one object type. Of a union it has every name, with each value that the name may have. */
export type OneScope<Given, Scopes = Opened<Given>> = [IsUnion<Scopes>, KeysOfEach<Scopes>] extends [
  false,
  keyof Scopes,
]
  ? Scopes
  : Merged<Scopes>;

// prettier-ignore
type Opened<Given> =
  Given extends undefined ? Empty
  : IsOpaque<Given> extends true ? Readonly<Record<string, Integer | object | string>>
  : Given;

type Merged<Scopes> = { [Name in KeysOfEach<Scopes>]: ValueInEach<Scopes, Name> };

type KeysOfEach<Scopes> = Scopes extends unknown ? keyof Scopes : never;

type ValueInEach<Scopes, Name> = Scopes extends unknown ? Scopes[Name & keyof Scopes] : never;

/** The object that `Other` names in `Other.Member`. A scope of unknown names may hold any. */
type Inner<Scope, Outer> = string extends KeysOf<Scope> ? Record<string, unknown> : OneScope<Get<Scope, Outer>>;

/** The names that the scope lacks. A name with a dot is `Other.Member`, or else a key of the scope itself. */
// prettier-ignore
export type NotInScope<Name extends string, Scope> =
  Name extends `${infer Outer}.${infer Member}`
    ? Outer extends KeysOf<Scope>
      ? [Get<Scope, Outer>, Member] extends [object, KeysOf<Inner<Scope, Outer>>] ? never
      : Exclude<Name, KeysOf<Scope>>
    : Exclude<Name, KeysOf<Scope>>
  : Exclude<Name, KeysOf<Scope>>;

// prettier-ignore
export type ScopeValue<Scope, Name> =
  Name extends `${infer Outer}.${infer Member}`
    ? Name extends KeysOf<Scope>
      ? Outer extends KeysOf<Scope> ? unknown : Get<Scope, Name> // with two readings, the runtime tells which
    : Get<Inner<Scope, Outer>, Member>
  : Get<Scope, Name>;

/** An array or a typed array. */
export type List = readonly unknown[] | (ArrayBufferView & ArrayLike<unknown>);

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function ownValue(holder: unknown, key: string): unknown[] {
  // A typed array inherits its length.
  const has =
    Object(holder) === holder && (Object.hasOwn(holder as object, key) || (key === "length" && isList(holder)));
  return has ? [(holder as AnyScope)[key]] : [];
}

/** Looks a name up in the scope. It returns a list with the value, or an empty list if the scope lacks the name. */
export function findInScope(scope: AnyScope, name: string): unknown[] {
  const [outer, member] = name.split(/\.(.*)/s);
  const inner = member ? ownValue(ownValue(scope, outer)[0], member) : [];
  return inner.length ? inner : ownValue(scope, name);
}
