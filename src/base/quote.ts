import type { Escapes } from "./escapes.generated.js";
import type { AsText, Chars32, LongerThan } from "./text.js";

/** Users' text as a message shows it: in quotes, control characters escaped, cut to 32 characters. */
export type Quote<Text extends string> = Text extends unknown ? `'${AsText<Shorten<AsText<Escape<Text>>>>}'` : never;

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
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

export function quote(text: string): string {
  const escaped = text
    .slice(0, 33)
    .replace(
      /[\p{Cc}\u200b-\u200f\u2028-\u202e\ufeff]/gu,
      (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return `'${shorten(escaped)}'`;
}
