import type { Escapes, HighSurrogates } from "./escapes.generated.js";
import type { AsText, Char, Chars16, Chars32, LongerThan, TenTimes } from "./text.js";

/** Users' text as a message shows it: in quotes, control characters escaped, cut to 32 characters. */
export type Quote<Text extends string> = Text extends unknown
  ? `'${AsText<ShortenWhole<AsText<Escape<Text>>>>}'`
  : never;

type Chars31 = `${Chars16}${TenTimes<Char>}${Char}${Char}${Char}${Char}${Char}`;

/** Shortens text without splitting a surrogate pair: in that case it cuts one character earlier. */
type ShortenWhole<Text extends string> = Text extends `${Chars31}${infer Last}${Char}${string}`
  ? Shorten<Text, HighSurrogates extends `${string}${Last}${string}` ? Chars31 : Chars32>
  : Text;

export type Shorten<Text extends string, Most extends string = Chars32> =
  Text extends LongerThan<Most>
    ? Text extends `${Most}${infer Rest}`
      ? Text extends `${infer Start}${Rest}`
        ? `${Start}…`
        : never
      : never
    : Text;

type Escape<Text extends string, Out extends string = ""> =
  Out extends LongerThan<Chars32>
    ? Out
    : Text extends `${infer First}${infer Rest}`
      ? Escape<Rest, `${Out}${First extends keyof Escapes ? Escapes[First] : First}`>
      : Out;

export function shorten(text: string, most: number = 32): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function quote(text: string): string {
  const escaped = text
    .slice(0, 33)
    .replace(
      /[\p{Cc}\u200b-\u200f\u2028-\u202e\ufeff]/gu,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return `'${shorten(escaped)}'`;
}
