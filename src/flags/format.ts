// From a mask to names and text. The text is a stored format: what `formatFlags` writes, `parseFlags` must always read.
import type { OnceKnown } from "../base/checked.js";
import type { ResultOf } from "../base/twin.js";
import type { PowerOfTwo } from "../digits/powers.js";
import type { NamesOf, ValueOf } from "../enums/definition.js";
import type { NameOf } from "../enums/query.js";
import type { Integer, Operand, Read, Single } from "../integers/operand.js";
import { fromHalves, highHalf } from "../integers/quick.js";
import { flagIndex } from "./known.js";
import type { MixableWith, FlagsLike } from "./mask.js";
import { isMaskLike } from "./quick.js";
import { unsignedMasks } from "./unsigned.js";

/**
 * The type of {@link flagNames}. An object type has no key order, so it is an array, not a tuple.
 * @example
 * type Example = FlagNames<{ A: 1; B: 2 }>[number]; // typed "A" | "B"
 */
export type FlagNames<Definition> = OnceKnown<Definition, NamesOf<Definition>[], NamesOf<Definition>[]>;

/** Adds the names to `listed`, and returns the bits that they don't cover. */
function listNames(definition: object, value: unknown, listed: string[]): Integer {
  const { names, bits, halves, all } = flagIndex(definition);
  if (halves && isMaskLike(all, value) && typeof value === "number") {
    const [lows, highs] = halves;
    const high = value > 0 ? highHalf(value) : 0;
    let lowLeft = value | 0;
    let highLeft = high;
    for (let index = 0; lowLeft | highLeft && index < lows.length; index++) {
      if ((lowLeft & lows[index]) | (highLeft & highs[index]) && !((~value & lows[index]) | (~high & highs[index]))) {
        listed.push(names[index]);
        lowLeft &= ~lows[index];
        highLeft &= ~highs[index];
      }
    }
    return fromHalves(highLeft, lowLeft);
  }
  const [held] = unsignedMasks([value, all]);
  let left = held;
  for (let index = 0; left && index < bits.length; index++) {
    const flag = bits[index];
    const added = left & flag;
    if (added && (added === flag || (held & flag) === flag)) {
      listed.push(names[index]);
      left ^= added;
    }
  }
  return left;
}

/**
 * In declared order, each member that `value` contains and that adds a bit not yet listed. So it lists no zero member
 * and no second alias.
 * @param definition The set of flags.
 * @param value A flag, or a combination of flags.
 * @example
 * flagNames(defineFlags(["None = 0", "A", "B", "Both = A | B"]), 3); // gives ["A", "B"]
 */
export function flagNames<Definition extends FlagsLike<Definition>, Value extends Operand>(
  definition: Definition,
  value: MixableWith<Value, ValueOf<Definition>>,
): FlagNames<Definition> {
  const listed: string[] = [];
  listNames(definition, value, listed);
  return listed as never;
}

/**
 * The type of {@link formatFlags}. It is a literal where the members' order can't matter: for 0 and a single flag.
 * @example
 * type Example = FormatFlags<{ A: 1; B: 2 }, 2>; // is "B"
 */
// prettier-ignore
export type FormatFlags<Definition, Value extends Operand> =
  Value extends unknown
    ? Read<Value> extends "0" ? ""
    : Read<Value> extends PowerOfTwo ? NameOrText<NameOf<Definition, Value>>
    : string
  : never;

// The text for a mask: its name if it has one, or else `string`. The test runs this way round because, without
// `strictNullChecks`, `undefined` is assignable to a name.
type NameOrText<Name> = Name extends undefined ? string : Extract<Name, string>;

/**
 * The names of {@link flagNames} joined by `" | "`, then any bits left in hexadecimal. 0 is `""`.
 * @param definition The set of flags.
 * @param value A flag, or a combination of flags.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Exec"]);
 * formatFlags(Perm, 5); // gives "Read | Exec"
 * formatFlags(Perm, 0x81); // gives "Read | 0x80"
 */
export function formatFlags<Definition extends FlagsLike<Definition>, Value extends Operand>(
  definition: Definition,
  value: MixableWith<Value, ValueOf<Definition>>,
): ResultOf<Value, FormatFlags<Definition, Single<Value>>, { twin: FormatFlags<Definition, Value> }> {
  const parts: string[] = [];
  const left = listNames(definition, value, parts);
  if (left) parts.push(`0x${left.toString(16)}`);
  return parts.join(" | ") as never;
}
