// Source text to tokens. A word is a run of anything but spaces and punctuation; a number may hold a point as well,
// so that `1.5` is reported whole.
import { MAX_TEXT, checkCount } from "../base/limits.js";
import type { Unknown } from "../base/outcome.js";
import type { AsText, Digit, FourTimes, Pause, Space } from "../base/text.js";

// prettier-ignore
export type Punctuation =
  | "!" | '"' | "#" | "%" | "&" | "'" | "(" | ")" | "*" | "+" | "," | "-" | "." | "/" | ":" | ";" | "<" | "=" | ">"
  | "?" | "@" | "[" | "\\" | "]" | "^" | "`" | "{" | "|" | "}" | "~";

type LongSymbol = "**" | "<<" | ">>" | "<=" | ">=" | "==" | "!=" | "&&" | "||" | "===" | "!==" | ">>>" | Doubled;

/** Two signs, unless they stand where an operand starts and before a name. There JavaScript would change the name. */
export type Doubled = "++" | "--";

/** Text that starts with something other than a name. */
export type NotName = "" | `${Digit | Punctuation}${string}`;

/** The tokens, each followed by a space. `Unknown` past 64 levels. */
export type Tokens<Source extends string> = AsText<ResumeTokens<[Source, "", "", ""]>>;

type ResumeTokens<Paused> = Paused extends [
  infer Text extends string,
  infer Token extends string,
  infer Out extends string,
  infer Depth extends string,
]
  ? ResumeTokens<NextCharacter<Text, Token, Out, Depth, "">>
  : Paused;

/**
 * `Token` is the one being read, and `Depth` has a dot for each open `(` or `?`. For `ab<<1`:
 *
 *     Text "b<<1"   Token "a"    Out ""         b goes on with the name
 *     Text "<<1"    Token "ab"   Out ""         < starts a new token
 *     Text "<1"     Token "<"    Out "ab "      << is one symbol
 *     Text "1"      Token "<<"   Out "ab "
 *     Text ""       Token "1"    Out "ab << "
 */
type NextCharacter<
  Text extends string,
  Token extends string,
  Out extends string,
  Depth extends string,
  Steps extends string,
> = Steps extends Pause
  ? [Text, Token, Out, Depth]
  : Text extends `${infer Next}${infer Rest}`
    ? Next extends Space
      ? NextCharacter<Rest, "", Flush<Out, Token>, Depth, `${Steps}.`>
      : Continues<Token, Next> extends true
        ? NextCharacter<Rest, `${Token}${Next}`, Out, Depth, `${Steps}.`>
        : Next extends "(" | "?"
          ? Depth extends FourTimes<FourTimes<"....">>
            ? Unknown
            : NextCharacter<Rest, Next, Flush<Out, Token>, `${Depth}.`, `${Steps}.`>
          : NextCharacter<Rest, Next, Flush<Out, Token>, Next extends ")" | ":" ? Shallower<Depth> : Depth, `${Steps}.`>
    : Flush<Out, Token>;

// prettier-ignore
type Continues<Token extends string, Next extends string> =
  Next extends "." ? (Token extends `${Digit}${string}` ? true : false)
  : Next extends Punctuation ? (`${Token}${Next}` extends LongSymbol ? true : false)
  : Token extends Punctuation | LongSymbol ? false
  : true;

type Flush<Out extends string, Token extends string> = Token extends "" ? Out : `${Out}${Token} `;

type Shallower<Depth extends string> = Depth extends `.${infer Rest}` ? Rest : "";

const TOKEN: RegExp =
  /\d[^\s!-#%-\-/:-@[-^`{-~]*|[^\s!-#%-/:-@[-^`{-~]+|[=!]==?|>>>|[<>]=|\*\*|<<|>>|&&|\|\||\+\+|--|\S/g;

export function isName(token: string | undefined): boolean {
  return /^[^!-#%-@[-^`{-~]/.test(token ?? "");
}

export function tokenize(source: string): string[] {
  checkCount(source.length, "characters", MAX_TEXT);
  return (source.match(TOKEN) ?? []).flatMap((token: string, place: number, all: string[]): string | string[] => {
    if (token !== "++" && token !== "--") return token;
    const before = all[place - 1] ?? "";
    const followsValue = isName(before) || /^[\d)]/.test(before);
    return !followsValue && isName(all[place + 1]) ? token : [token[0], token[0]];
  });
}
