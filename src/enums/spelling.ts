// Finding a member from text that a person typed.
import { suggestion, type SameLetters, type Suggestion } from "../base/nearest.js";
import type { Option } from "../base/options.js";
import type { Failure, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import { fail } from "../fault.js";
import type { Mark } from "./marks.generated.js";
import {
  perDefinition,
  readEntries,
  type AnyValue,
  type MemberValue,
  type NamesOf,
  type ValueKey,
  type ValueOf,
} from "./members.js";

/**
 * The options of {@link parseEnum} and {@link enumSchema}.
 * @example
 * const options: ParseEnumOptions = { ignoreCase: true };
 * parseEnum(defineEnum(["Red"]), "RED", options); // gives 0
 */
export interface ParseEnumOptions {
  /** Accepts a name in any letter case, unless that could mean two values. */
  readonly ignoreCase?: boolean | undefined;
}

/** Any input. Naming the members makes an editor offer them. */
export type Offering<Suggested> = Suggested | (string & Empty) | NonNullable<unknown> | null | undefined;

/** The texts that stand for a member: its name and, in a string enum, its value. */
type Spellings<Definition> = NamesOf<Definition> | `${Extract<ValueOf<Definition>, string>}`;

/** The value that a spelling stands for, or `never`. A name goes before a value. */
export type Spelt<Definition, Text extends string> = Text extends keyof Definition
  ? Definition[Text]
  : Text extends `${infer Key extends keyof Definition & number}`
    ? Definition[Key]
    : WithKey<ValueOf<Definition>, `'${Text}`>;

export type WithKey<Value, Key> = Value extends unknown ? (ValueKey<Value> extends Key ? Value : never) : never;

/** For text that is no spelling: the value that it spells in another letter case, or a `Fault`. */
export type Misspelt<Definition, Text extends string, Options> = Text extends `${string}${Mark}${string}`
  ? AnyValue<Definition> // the checker can't compose letters
  : Option<Options, "ignoreCase", false> extends infer Ignoring
    ? Ignoring extends true
      ? OneValue<Spelt<Definition, SameLetters<Lowercase<Text>, Spellings<Definition>>>, Definition, Text>
      : NoSuchName<Definition, Text>
    : never;

type OneValue<Value, Definition, Text extends string> = [Value] extends [never]
  ? NoSuchName<Definition, Text>
  : true extends IsUnion<Value>
    ? NoSuchName<Definition, Text>
    : Value;

type NoSuchName<Definition, Text extends string> = ToFault<
  Failure<"unknown-name", `${Quote<Text>} is not a member`, AsText<Suggestion<Text, Spellings<Definition>>>>
>;

interface SpellingIndex {
  readonly exact: ReadonlyMap<string, MemberValue>;
  /** By lower-case spelling; `undefined` where that could mean two values. */
  readonly folded: ReadonlyMap<string, MemberValue | undefined>;
}

export const spellingIndex: (definition: object) => SpellingIndex = /* @__PURE__ */ perDefinition(
  (definition: object): SpellingIndex => {
    const entries = readEntries(definition);
    const exact = new Map(entries);
    const folded = new Map<string, MemberValue | undefined>();
    for (const [, value] of entries) if (typeof value === "string" && !exact.has(value)) exact.set(value, value);
    for (const [text, value] of exact) {
      const lower = text.toLowerCase();
      folded.set(lower, folded.has(lower) && folded.get(lower) !== value ? undefined : value);
    }
    return { exact, folded };
  },
);

/** The twin of `Mark`. */
const MARK: RegExp = /[\u0300-\u036f\u3099-\u309a\u1161-\u1175]/;

export function misspelt(definition: object, typed: string, ignoreCase: boolean | undefined): MemberValue {
  const { exact, folded } = spellingIndex(definition);
  // Some systems write an accent apart from its letter. Composing a long run of accents takes quadratic time.
  const text = typed.length < 1024 && MARK.test(typed) ? typed.normalize() : typed;
  const value = exact.get(text) ?? (ignoreCase ? folded.get(text.toLowerCase()) : undefined);
  return value ?? fail("unknown-name", `${quote(text)} is not a member`, suggestion(text, [...exact.keys()]));
}
