// Finds a member from text that a person typed.
import { perDefinition } from "../base/cache.js";
import type { Escapes } from "../base/escapes.generated.js";
import type { SameLetters } from "../base/nearest.js";
import type { Option } from "../base/options.js";
import type { Empty, Get, KeysOf } from "../base/table.js";
import type { Space } from "../base/text.js";
import type { Alphabet, IsUnion } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import { readEntries } from "../definitions/entries.js";
import type { AnyName, AnyValue, MemberValue } from "./definition.js";
import type { NoSuchName } from "./no-such-name.js";

/**
 * The options of {@link parseEnum} and {@link tryParseEnum}.
 * @example
 * const options: ParseEnumOptions = { ignoreCase: true };
 * parseEnum(defineEnum(["Red"]), "RED", options); // gives 0
 */
export interface ParseEnumOptions {
  /** Accepts a name in any letter case, unless that could mean two values. */
  readonly ignoreCase?: boolean | undefined;
}

/** The constraint on the input, which may be anything. It names the members so that an editor offers them. */
export type Offering<Suggested> = Suggested | (string & Empty) | NonNullable<unknown> | null | undefined;

/** The texts that stand for a member: its name, and its value if that is text or a fraction. */
type Spellings<Members> =
  AnyName<Members> | `${Extract<AnyValue<Members>, string>}` | Extract<`${AnyValue<Members> & number}`, Fraction>;

/** The value that a spelling stands for, or `never`. A name goes before a value. */
export type ValueOfSpelling<Members, Text extends string> = Text extends keyof Members
  ? Members[Text]
  : Text extends `${infer Key extends keyof Members & number}`
    ? Members[Key]
    : WithKey<AnyValue<Members>, `'${Text}` | Extract<Text, Fraction>>;

/** The text of a number that is no integer, which a native enum may hold. */
type Fraction = `${string}${"." | "e-"}${string}`;

/**
 * The spellings that have a key. They come from a table that is made once, since a search for each member of a large
 * union would be quadratic.
 */
export type WithKey<Values, Key> = Key extends KeysOf<ByKey<Values>> ? Get<ByKey<Values>, Key> : never;

export type ByKey<Values> = { [Value in Values as ValueKey<Value>]: Value };

/**
 * For text that is no spelling: the value that it spells in another letter case, or else a `Fault`. Where the runtime
 * may yet read it, as it does text that matches `Readable`, the result is `Unsure`.
 */
// prettier-ignore
export type ResultOfMisspelling<Members, Text extends string, Options, Readable, Unsure> =
  Option<Options, "ignoreCase", false> extends infer Ignoring
    ? Ignoring extends unknown
      ? OneValue<
          Ignoring extends true ? ValueOfSpelling<Members, SameLetters<Lowercase<Text>, Spellings<Members>>> : never
        > extends [infer Value] ? Value
      : Text extends Readable ? Unsure
      : HasOneForm<Text, Spellings<Members>> extends true ? NoSuchName<Text, Spellings<Members>>
      : Unsure
    : never
  : never;

type OneValue<Value> = [Value] extends [never] ? [] : true extends IsUnion<Value> ? [] : [Value];

/** The only characters outside ASCII whose normal form is inside it: the kelvin sign and two Greek marks. */
type LikeAscii = "\u212a" | "\u037e" | "\u1fef";

/** The characters that the runtime reads as one plain space, and a few more. */
type LikeSpace = Exclude<Space, " "> | "  ";

/** Whether no spelling can be this text in another normal form, or with other spaces. The checker can't normalize. */
// prettier-ignore
type HasOneForm<Text extends string, Known> =
  Text extends `${string}  ${string}` ? false
  : [Extract<Known, `${string}${LikeAscii | LikeSpace}${string}`>] extends [never] ? IsPlainText<Text>
  : false;

/** Whether text has only plain characters. It takes five a step, so that 4,096 need under 1,000 tail calls. */
// prettier-ignore
type IsPlainText<Text extends string> =
  Text extends `${infer C1}${infer C2}${infer C3}${infer C4}${infer C5}${infer Rest}`
    ? false extends IsPlainCharacter<C1 | C2 | C3 | C4 | C5> ? false : IsPlainText<Rest>
  : Text extends `${infer First}${infer Rest}` ? (IsPlainCharacter<First> extends true ? IsPlainText<Rest> : false)
  : true;

// prettier-ignore
type IsPlainCharacter<Character extends string> =
  Character extends keyof Escapes | "\ufffd" ? true
  : Alphabet extends `${string}${Character}${string}` ? true
  : false;

type Spelling = ReadonlyMap<string, MemberValue>;

export const spellingsOf: (definition: object) => Spelling = /* @__PURE__ */ perDefinition((definition) => {
  const entries = readEntries(definition);
  const exact = new Map(entries);
  for (const [, value] of entries) {
    // Whether a value has a spelling of its own. Text and fractions do, while `readTypedInteger` reads an integer's
    // many spellings.
    const isSpelt = typeof value === "number" ? value % 1 : typeof value === "string";
    if (isSpelt && !exact.has(`${value}`)) exact.set(`${value}`, value);
  }
  return exact;
});

type Finder = (text: string) => MemberValue | undefined;

/** Finds the member whose spelling has the same key as the text, unless that could mean two values. */
function finderBy(keyOf: (text: string) => string): (definition: object) => Finder {
  return perDefinition((definition) => {
    const byKey = new Map<string, MemberValue | undefined>();
    let longest = 0;
    for (const [spelling, value] of spellingsOf(definition)) {
      const key = keyOf(spelling);
      byKey.set(key, byKey.has(key) && byKey.get(key) !== value ? undefined : value);
      longest = Math.max(longest, key.length);
    }
    // A letter comes apart into four characters at most. Composing a long run of accents takes quadratic time.
    return (text: string): MemberValue | undefined => (text.length > 4 * longest ? undefined : byKey.get(keyOf(text)));
  });
}

function plainForm(text: string): string {
  return text.replace(/\p{Zs}+/gu, " ").normalize();
}

const byForm: (definition: object) => Finder = /* @__PURE__ */ finderBy(plainForm);

const byLetters: (definition: object) => Finder = /* @__PURE__ */ finderBy((text) => plainForm(text.toLowerCase()));

/** The value that `text` spells in any Unicode normal form, with any spaces and, if asked, in any letter case. */
export function findLoosely(definition: object, text: string, ignoreCase?: boolean): MemberValue | undefined {
  return byForm(definition)(text) ?? (ignoreCase ? byLetters(definition)(text) : undefined);
}
