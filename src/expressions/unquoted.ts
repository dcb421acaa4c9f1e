// A name such as `user-admin` needs quotes in an expression. Without them it would read as a subtraction.

import type { Failure } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Chars160, IsReadable, LongerThan } from "../base/text.js";
import type { Least } from "../base/unions.js";
import { fail } from "../fault.js";
import { findInScope, type AnyScope, type List } from "./scope.js";
import { isNameToken, matchTokens, type NotName, type Punctuation, type Tokens } from "./tokens.js";

type WithSymbol = `${string}${Punctuation | " "}${string}`;

/**
 * An object with no key that needs quotes. Only a key that matches its pattern is tested, so most objects cost no
 * instantiation.
 */
export interface PlainKeys {
  readonly [name: WithSymbol]: never;
}

/** The keys of an object that may need quotes. */
export type SymbolicKeys<Holder> = Holder extends PlainKeys ? never : Extract<keyof Holder, WithSymbol>;

/** The keys of a scope, and of the objects in it, that may need quotes. */
export type SymbolicInScope<Scope> = Scope extends unknown
  ? [keyof Scope] extends [never]
    ? never
    : SymbolicKeys<Scope> | SymbolicInside<Scope, keyof Scope>
  : never;

// prettier-ignore
type SymbolicInside<Scope, Outer extends keyof Scope> =
  Scope[keyof Scope] extends number | bigint | string | List ? never
  : Outer extends string ? `${Outer}.${SymbolicKeys<Exclude<Scope[Outer], number | bigint | string | List>> & string}`
  : never;

/** The names that stand anywhere in the union `Sources`. This spares each source a look at every name. */
// prettier-ignore
export type Mentioned<Names, Sources> =
  Names extends string
    ? Record<Sources & string, 0> extends Record<`${string}${Names}${string}`, never> ? never : Names
  : never;

/** A failure if one of `Names` stands in the source without quotes, else `never`. */
// prettier-ignore
export type Unquoted<Source, Names> =
  [Names] extends [never] ? never
  : [Source] extends [string] ? (IsReadable<Source> extends true ? NeedsQuotes<WrittenIn<Source, Names>> : never)
  : never;

const ADD_QUOTES = "put it in single quotes, or add spaces";

type NeedsQuotes<Names extends string> = [Names] extends [never]
  ? never
  : Failure<"syntax", `the name ${Quote<Least<Names>>} has no quotes`, typeof ADD_QUOTES>;

// prettier-ignore
type WrittenIn<Source extends string, Name> =
  Name extends LongerThan<Chars160> ? never
  : Name extends string
    ? Source extends `${string}${Name}${string}`
      ? IsOneOperand<Tokens<Name>> extends true ? never : AtTokens<Source, Name, "">
    : never
  : never;

/** Whether these tokens are one word, or `Other.Member`. */
// prettier-ignore
type IsOneOperand<All extends string> =
  All extends `${infer Outer} . ${infer Member} `
    ? [Extract<Outer | Member, NotName | `${string} ${string}`>] extends [never] ? true : false
  : All extends `${string} ${string} ` ? false
  : true;

/** The name, if the source has it as a run of whole tokens. Cutting the source around it then changes no token. */
// prettier-ignore
type AtTokens<Text extends string, Name extends string, Passed extends string> =
  Text extends `${infer Before}${Name}${infer After}`
    ? Tokens<`${Passed}${Text}`> extends `${Tokens<`${Passed}${Before}`>}${Tokens<Name>}${Tokens<After>}` ? Name
    : AtTokens<After, Name, `${Passed}${Before}${Name}`>
  : never;

/** The twin of `Unquoted`. It tries each run of several tokens, up to 160 characters, as a name. */
export function checkQuotes(source: unknown, scope: AnyScope, isMember?: (name: string) => boolean): void {
  if (typeof source !== "string") return;
  const tokens = matchTokens(source);
  const [found] = tokens
    .flatMap(({ 0: first, index: start }, place) => {
      const names: string[] = [];
      for (let last: RegExpExecArray; (last = tokens[++place]);) {
        const name = source.slice(start, last.index + last[0].length);
        if (name.length > 160) break;
        const isOneOperand = name === `${first}.${last[0]}` && isNameToken(first) && isNameToken(last[0]);
        if (!isOneOperand && (isMember?.(name) || findInScope(scope, name).length)) names.push(name);
      }
      return names;
    })
    .sort();
  if (found) fail("syntax", `the name ${quote(found)} has no quotes`, ADD_QUOTES);
}
