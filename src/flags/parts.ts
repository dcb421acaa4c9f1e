// The input of `parseFlags` as masks, in the checker. `scan.ts` is the runtime twin, and reads more forms of text.
import type { Option } from "../base/options.js";
import type { AnyFailure, AsEarlierValue, Failure, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { AsText, Digit, IsReadable, Padded, Pause, Space, Trim } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import type { BadNames } from "../definitions/names.js";
import type { Garbled } from "../enums/no-such-name.js";
import type { ResultOfMisspelling, ValueOfSpelling } from "../enums/spelling.js";
import type { ReadTypedInteger } from "../enums/typed-integer.js";
import type { Opener } from "../enums/wrapping.js";
import type { NotBareWord, NotName } from "../expressions/tokens.js";
import type { FirstFailure, IsWalkable } from "../integers/list.js";
import type { Thousands } from "./grouping.js";
import type { ReadMask, Within32Bits } from "./unsigned.js";

type EmptyPart = Failure<"syntax", "a part is empty", "remove the extra | or comma">;

/** Text that only the runtime reads, so that its type is wide. */
type LooseText = `${Opener}${string}` | `${string}${Space | ";"}${string}`;

/** A union of the parts' outcomes, or the first failure. */
// prettier-ignore
export type ReadParts<Members, Input, Options> = AsText<
  unknown extends Input ? Unknown
  : Input extends string
    ? IsReadable<`${Input}`> extends false ? Unknown
    : Trim<`${Input}`> extends "" ? "0"
    : TextParts<Members, `${Input}`, Options>
  : Input extends readonly unknown[] ? (IsWalkable<Input> extends true ? ListParts<Members, Input, Options> : Unknown)
  : ReadMask<Input>>;

type ListParts<
  Members,
  List extends readonly unknown[],
  Options,
  Outcomes extends readonly unknown[] = { [Index in keyof List]: ListPart<Members, List[Index], Options> },
> = OrElse<FirstFailure<Outcomes>, Outcomes[number] | "0">;

// prettier-ignore
type ListPart<Members, Part, Options> =
  unknown extends Part ? Unknown
  : [Part] extends [string]
    ? IsReadable<`${Part}`> extends false ? Unknown
    : Trim<`${Part}`> extends "" ? "0"
    : TextParts<Members, `${Part}`, Options>
  : true extends IsUnion<Part> ? Unknown
  : ReadMask<Part>;

// prettier-ignore
type TextParts<Members, Text extends string, Options> =
  Text extends `${string}${CutNames<keyof Members>}${string}` ? Unknown
  : Text extends `${string}${Digit},${Digit}${string}`
    ? OrElse<Thousands<`${Text}|`>, ResumeParts<[`${Text}|`, "0"], Members, Options>>
  : ResumeParts<[`${Text}|`, "0"], Members, Options>;

/** The names that the checker's reading would split or trim. Only a native enum or an `as const` object can have one. */
type CutNames<Name> = Extract<BadNames<Name>, `${string}${"|" | ","}${string}` | Padded>;

type ResumeParts<Paused, Members, Options> = [Paused] extends [[infer Text extends string, infer Found]]
  ? ResumeParts<NextPart<Text, Found, "", Members, Options>, Members, Options>
  : Paused;

/**
 * Takes one part off the text, and adds its outcome to `Found`. A comma before the next bar is turned into a bar:
 *
 *     "A,B|4|"  →  "A|B|4|"  →  "B|4|", found 1  →  "4|", found 1 | 2  →  "", found 1 | 2 | 4
 */
// prettier-ignore
type NextPart<Text extends string, Found, Steps extends string, Members, Options> =
  Steps extends Pause ? [Text, Found]
  : Text extends `${infer Part}|${infer Rest}`
    ? Part extends `${infer First},${infer Second}`
      ? NextPart<`${First}|${Second}|${Rest}`, Found, `${Steps}.`, Members, Options>
    : TextPart<Members, Trim<Part>, Options> extends infer Outcome
      ? Outcome extends AnyFailure ? Outcome
      : [Outcome, Trim<Part>] extends [Stop, LooseText] ? Unknown // the runtime cuts the rest in its own way
      : NextPart<Rest, Found | Outcome, `${Steps}.`, Members, Options>
    : never
  : Found;

// prettier-ignore
type TextPart<Members, Text extends string, Options> = AsText<
  Text extends "" ? EmptyPart
  : string extends keyof Members ? Unknown
  : [ValueOfSpelling<Members, Text>] extends [never]
    ? [ReadTypedInteger<Text>] extends [never]
      ? UnlessDropped<MemberBits<ResultOfMisspelling<Members, Text, Options, LooseText, unknown>>, Text, Option<Options, "unknownNames", "reject">>
    : AsEarlierValue<Within32Bits<ReadTypedInteger<Text>>>
  : MemberBits<ValueOfSpelling<Members, Text>>>;

/** The outcome of a name under the option `unknownNames`. Only the runtime judges text that is more than a plain word. */
// prettier-ignore
type UnlessDropped<Outcome, Text, Setting> =
  [Outcome, "drop"] extends [AnyFailure, Setting]
    ? Text extends NotBareWord | NotName | Garbled ? Unknown : [Setting] extends ["drop"] ? "0" : Unknown
  : Outcome;

/**
 * A member's bits as an outcome. A `Fault` reads as its failure, and a union is a result that depends on a wide option.
 */
type MemberBits<Value> = true extends IsUnion<Value> ? Unknown : ReadMask<Value>;
