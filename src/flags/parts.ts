// Splitting the input of `parseFlags` into parts, and reading each as a mask.
import { MAX_TEXT, checkCount } from "../base/limits.js";
import type { AnyFailure, Failure, OrElse, Remembered, Unknown } from "../base/outcome.js";
import type { AsText, IsReadable, Pause, Trim } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import { misspelt, spellingIndex, type Misspelt, type Spelt } from "../enums/spelling.js";
import { readLiteral, type ReadSignedLiteral } from "../expressions/literal.js";
import { fail } from "../fault.js";
import type { FirstFailure, IsWalkable } from "../integers/list.js";
import type { Integer } from "../integers/operand.js";
import { checkMask, type ReadMask, type Within32Bits } from "./unsigned.js";

type EmptyPart = Failure<"syntax", "a part is empty", "remove the extra | or comma">;

/** A union of the parts' outcomes, or the first failure. */
// prettier-ignore
export type ReadParts<Definition, Input, Options> = AsText<
  unknown extends Input ? Unknown
  : Input extends string ? (IsReadable<`${Input}`> extends true ? TextParts<Definition, Trim<`${Input}`>, Options> : Unknown)
  : Input extends readonly unknown[] ? (IsWalkable<Input> extends true ? ListParts<Definition, Input, Options> : Unknown)
  : ReadMask<Input>>;

type ListParts<
  Definition,
  List extends readonly unknown[],
  Options,
  Outcomes extends readonly unknown[] = { [Index in keyof List]: ListPart<Definition, List[Index], Options> },
> = OrElse<FirstFailure<Outcomes>, Outcomes[number] | "0">;

// prettier-ignore
type ListPart<Definition, Part, Options> =
  unknown extends Part ? Unknown
  : [Part] extends [string] ? (IsReadable<`${Part}`> extends true ? TextPart<Definition, Trim<`${Part}`>, Options> : Unknown)
  : true extends IsUnion<Part> ? Unknown
  : ReadMask<Part>;

type TextParts<Definition, Text extends string, Options> = Text extends ""
  ? "0"
  : ResumeParts<[`${Text}|`, "0"], Definition, Options>;

type ResumeParts<Paused, Definition, Options> = [Paused] extends [[infer Text extends string, infer Found]]
  ? ResumeParts<NextPart<Text, Found, "", Definition, Options>, Definition, Options>
  : Paused;

/** A comma before the next bar is turned into a bar. */
// prettier-ignore
type NextPart<Text extends string, Found, Steps extends string, Definition, Options> =
  Steps extends Pause ? [Text, Found]
  : Text extends `${infer Part}|${infer Rest}`
    ? Part extends `${infer First},${infer Second}` ? NextPart<`${First}|${Second}|${Rest}`, Found, `${Steps}.`, Definition, Options>
    : TextPart<Definition, Trim<Part>, Options> extends AnyFailure ? TextPart<Definition, Trim<Part>, Options>
    : NextPart<Rest, Found | TextPart<Definition, Trim<Part>, Options>, `${Steps}.`, Definition, Options>
  : Found;

// prettier-ignore
type TextPart<Definition, Text extends string, Options> = AsText<
  Text extends "" ? EmptyPart
  : string extends keyof Definition ? Unknown
  : [Spelt<Definition, Text>] extends [never]
    ? [ReadSignedLiteral<Text>] extends [never] ? MemberBits<Misspelt<Definition, Text, Options>>
    : Remembered<Within32Bits<ReadSignedLiteral<Text>>>
  : MemberBits<Spelt<Definition, Text>>>;

/** A `Fault` reads as its failure. A union is a result that depends on a wide option. */
type MemberBits<Value> = true extends IsUnion<Value> ? Unknown : ReadMask<Value>;

function readPart(definition: object, part: unknown, ignoreCase: boolean | undefined): unknown {
  if (typeof part !== "string") return part;
  checkCount(part.length, "characters", MAX_TEXT);
  const text = part.trim();
  if (!text) fail("syntax", "a part is empty", "remove the extra | or comma");
  const member = spellingIndex(definition).exact.get(text);
  if (member !== undefined) return member;
  const literal = readLiteral(text);
  if (literal === undefined) return misspelt(definition, text, ignoreCase);
  // As a number, a negative reads as the 32-bit pattern that `String(mask)` wrote.
  return literal < 0n && literal >= -0x80000000 ? Number(literal) : literal;
}

export function readParts(definition: object, input: unknown, ignoreCase: boolean | undefined): Integer[] {
  let parts = Array.isArray(input) ? input : [input];
  if (typeof input === "string") {
    checkCount(input.length, "characters", MAX_TEXT);
    parts = input.trim() ? input.split(/[|,]/) : [];
  }
  checkCount(parts.length, "parts", MAX_TEXT);
  return Array.from(parts, (part: unknown): Integer => checkMask(readPart(definition, part, ignoreCase)));
}
