// The completions that an editor offers inside an expression. They are only worked out for unfinished text, which is a
// fault anyway.
import type { Chars160, LongerThan } from "../base/text.js";
import type { List } from "./scope.js";
import type { NotBareWord } from "./tokens.js";

type CharacterBeforeName = " " | "(" | "[" | "~";

/** The faults that unfinished text can have: it ends where a value must come, or in half a name. */
type UnfinishedSourceMessage = `${"syntax" | "unknown-name"}: ${string}`;

/** The text with each name that may finish it: after an operator and a space, or where a name has been begun. */
// prettier-ignore
export type Completions<Text, Message, Names> =
  Text extends LongerThan<Chars160> ? never : Message extends UnfinishedSourceMessage ? AtLastWord<Text, Names, ""> : never;

// prettier-ignore
type AtLastWord<Text, Names, Before extends string> =
  Text extends `${infer First}${infer Rest}`
    ? Text extends `${string}${CharacterBeforeName}${string}` ? AtLastWord<Rest, Names, `${Before}${First}`>
    : Finished<Before, Text, Names>
  : Before extends "" | `${string}${"=" | "|" | "&" | "^" | "+" | "-" | "*" | "<" | ">" | ","} ` | `${string}${"(" | "[" | "~"}`
    ? Finished<Before, "", Names>
  : never;

// prettier-ignore
type Finished<Before extends string, Begun extends string, Name> =
  Name extends Begun ? never
  : Name extends `${Begun}${string}` ? `${Before}${Name}`
  : never;

/** A member's name as an expression writes it. */
export type AsOperand<Name> = Name extends "_" ? never : Name extends NotBareWord ? `'${Name}'` : Name;

/** The scope's names, with `list.length` for each list, and `Other.Member` for each other object. */
// prettier-ignore
export type ScopeOperands<Scope, Name extends keyof Scope = keyof Scope> =
  string extends Name ? never
  : Name extends string
    ? Scope[Name] extends number | bigint | string ? AsOperand<Name>
    : Scope[Name] extends List ? AsOperand<Name> | `${AsOperand<Name>}.length`
    : `${AsOperand<Name>}.${AsOperand<keyof Scope[Name] & string>}`
  : never;
