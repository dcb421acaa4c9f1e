// Source text to tokens. A word is a run of anything but spaces and punctuation; a number may hold a point as well,
// so that `1.5` is reported whole. A name in single quotes is one token, quotes included.
import { checkCount, MAX_TEXT } from "../base/limits.js";
import type { Unknown } from "../base/outcome.js";
import type { AsText, Chars160, Digit, FourTimes, LongerThan, Pause, Space, Swapped } from "../base/text.js";

// prettier-ignore
export type Punctuation =
  | "!" | '"' | "#" | "%" | "&" | "'" | "(" | ")" | "*" | "+" | "," | "-" | "." | "/" | ":" | ";" | "<" | "=" | ">"
  | "?" | "@" | "[" | "\\" | "]" | "^" | "`" | "{" | "|" | "}" | "~";

type LongSymbol = "**" | "<<" | ">>" | "<=" | ">=" | "==" | "!=" | "&&" | "||" | "===" | "!==" | ">>>" | DoubledSign;

/**
 * The tokens for `++` or `--`. They are two signs, except where an operand starts and a name follows, since JavaScript
 * would change the variable there.
 */
export type DoubledSign = "++" | "--";

/** Text that starts with something other than a name. */
export type NotName = "" | `${Digit | Punctuation}${string}`;

/** The tokens, each followed by a space. `Unknown` past 64 levels. */
export type Tokens<Source extends string> = AsText<ResumeTokens<NextWord<`${Source} `, "", "", "">>>;

/** The character that stands for a space inside a quoted name, since real spaces separate the tokens. */
type Gap = "\u0001";

/** A name as a token or a program holds it. */
export type WithoutSpaces<Name extends string> = Name extends `${string} ${string}` ? Swapped<Name, " ", Gap> : Name;

/** The name as it was written. */
export type WithSpaces<Name extends string> = Name extends `${string}${Gap}${string}` ? Swapped<Name, Gap, " "> : Name;

/** Quoted names that the checker leaves to the runtime, since its own texts use these characters. */
type RuntimeOnlyName = `${string}${Gap | "|" | "="}${string}` | LongerThan<Chars160>;

export type NotBareWord = "" | `${string}${Punctuation | Space}${string}`;

/** Takes a word between spaces in one step. Anything else goes a character at a time. */
// prettier-ignore
type NextWord<Text extends string, Out extends string, Depth extends string, Steps extends string> =
  Steps extends Pause ? [Text, "", Out, Depth]
  : Text extends `${infer Word} ${infer Rest}`
    ? Word extends NotBareWord ? ScanCharacter<Text, "", Out, Depth, Steps>
    : NextWord<Rest, `${Out}${Word} `, Depth, `${Steps}.`>
  : Out;

type ResumeTokens<Paused> = Paused extends [
  infer Text extends string,
  infer Token extends string,
  infer Out extends string,
  infer Depth extends string,
]
  ? ResumeTokens<ScanCharacter<Text, Token, Out, Depth, "">>
  : Paused;

/**
 * `Token` is the one being read, and `Depth` has a dot for each open `(`, `[` or `?`. For `ab<<1`:
 *
 *     Text "b<<1"   Token "a"    Out ""         b goes on with the name
 *     Text "<<1"    Token "ab"   Out ""         < starts a new token
 *     Text "<1"     Token "<"    Out "ab "      << is one symbol
 *     Text "1"      Token "<<"   Out "ab "
 *     Text ""       Token "1"    Out "ab << "
 */
// prettier-ignore
type ScanCharacter<
  Text extends string, Token extends string, Out extends string, Depth extends string, Steps extends string,
> =
  Steps extends Pause ? [Text, Token, Out, Depth]
  : Text extends `${infer Next}${infer Rest}`
    ? Next extends Space ? NextWord<Rest, Flush<Out, Token>, Depth, `${Steps}.`>
    : Continues<Token, Next> extends true ? ScanCharacter<Rest, `${Token}${Next}`, Out, Depth, `${Steps}.`>
    : Next extends "(" | "[" | "?" | "'"
      ? Text extends `'${infer Name}'${infer After}`
        ? Name extends RuntimeOnlyName ? Unknown
        : NextWord<After, `${Flush<Out, Token>}'${WithoutSpaces<Name>}' `, Depth, `${Steps}.`>
      : Depth extends FourTimes<FourTimes<"....">> ? Unknown
      : ScanCharacter<Rest, Next, Flush<Out, Token>, `${Depth}.`, `${Steps}.`>
    : ScanCharacter<Rest, Next, Flush<Out, Token>, Next extends ")" | "]" | ":" ? Shallower<Depth> : Depth, `${Steps}.`>
  : Flush<Out, Token>;

// prettier-ignore
type Continues<Token extends string, Next extends string> =
  Next extends "." ? (Token extends `${Digit}${string}` ? true : false)
  : Next extends Punctuation ? (`${Token}${Next}` extends LongSymbol ? true : false)
  : Token extends Punctuation | LongSymbol ? false
  : true;

type Flush<Out extends string, Token extends string> = Token extends "" ? Out : `${Out}${Token} `;

type Shallower<Depth extends string> = Depth extends `.${infer Rest}` ? Rest : "";

export function isNameToken(token: string = ""): boolean {
  return /^[^!-#%-@[-^`{-~]/.test(token);
}

/** The name that a token stands for, with or without quotes. */
export function nameIn(token: string = ""): string | undefined {
  return isNameToken(token) ? token : /^'(.*)'$/s.exec(token)?.[1];
}

export function matchTokens(source: string): RegExpExecArray[] {
  checkCount(source.length, "characters", MAX_TEXT);
  return [
    ...source.matchAll(
      /'[^']*'|\d[^\s!-#%-\-/:-@[-^`{-~]*|[^\s!-#%-/:-@[-^`{-~]+|[=!]==?|>>>|[<>]=|\*\*|<<|>>|&&|\|\||\+\+|--|\S/g,
    ),
  ];
}

export function tokenize(source: string): string[] {
  return matchTokens(source)
    .flat()
    .flatMap((token, place, all) => {
      if (token !== "++" && token !== "--") return token;
      const before = all[place - 1];
      const followsValue = isNameToken(before) || /^([\d)\]]|'[^])/.test(before);
      return !followsValue && isNameToken(all[place + 1]) ? token : [token[0], token[0]];
    });
}
