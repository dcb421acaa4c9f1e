import { checkOptions } from "../base/options.js";
import type { Empty } from "../base/table.js";
import { anyOf, listsOf, refuseBigint, type JsonSchema } from "../enums/json-schema.js";
import { schemaOver, type EnumSchemaOptions, type Schema } from "../enums/schema.js";
import { isBigint, type Integer } from "../integers/operand.js";
import { flagIndex } from "./known.js";
import type { FlagsLike, Mask } from "./mask.js";
import { checkParseOptions, parseFlags, type ParseFlagsOptions } from "./parse-flags.js";

/**
 * The options of {@link flagsSchema}.
 * @example
 * const options: FlagsSchemaOptions = { message: (fault) => fault.code };
 * flagsSchema(defineFlags(["A"]), options)["~standard"].validate(2); // gives { issues: [{ message: "unknown-bits" }] }
 */
export interface FlagsSchemaOptions extends ParseFlagsOptions, EnumSchemaOptions {}

const MOST_LISTED = 1024;

/** Every mask within `known` in ascending order, unless there are too many to list. */
function masksWithin(known: bigint): bigint[] | undefined {
  const masks = [0n];
  // Subtracting `known` carries across its gaps, as adding 1 does across ones.
  for (let mask = 0n; mask !== known; masks.push(mask)) {
    if (masks.length === MOST_LISTED) return undefined;
    mask = (mask - known) & known;
  }
  return masks;
}

/** The most digits for which a bound is exact. A longer pattern would be too deep for some validators. */
const MOST_DIGITS = 160;

/** A pattern for the decimal texts from 0 to `most`: the shorter ones, and those that first differ by a lower digit. */
function decimalsUpTo(most: string): string {
  if (most.length > MOST_DIGITS) return `0|[1-9][0-9]{0,${most.length - 1}}`;
  const sameLength = [...most].reduceRight((rest, digit, place) => {
    const lowest = place ? 0 : 1;
    const lower = +digit > lowest ? `[${lowest}-${+digit - 1}][0-9]{${most.length - place - 1}}|` : "";
    return `(${lower}${digit}${rest})`;
  }, "");
  return `0|[1-9][0-9]{0,${most.length - 2}}|${sameLength}`;
}

/**
 * The schema of the masks within `all`, or of any mask. JSON Schema can't test a bit, so a large set with gaps gets a
 * range.
 */
function describeMasks(all: Integer, isAny: boolean): JsonSchema[] {
  const known = BigInt(all);
  const lowest = known & -known;
  const hasGaps = ((known + lowest) & known) !== 0n;
  const listed = !isAny && (hasGaps || isBigint(all)) && masksWithin(known);
  if (listed) return listsOf(isBigint(all) ? listed : listed.map(Number));
  const note = isAny ? {} : { description: `A mask with no bit outside 0x${known.toString(16)}` };
  const maximum = Math.min(isAny ? Infinity : Number(known), Number.MAX_SAFE_INTEGER);
  const step = !isAny && lowest > 1n && lowest <= maximum ? { multipleOf: Number(lowest) } : {};
  const range = { type: "integer", minimum: 0, maximum, ...step, ...note };
  if (!isBigint(all)) return [range];
  return [range, { type: "string", pattern: `^(${isAny ? "0|[1-9][0-9]*" : decimalsUpTo(`${known}`)})$`, ...note }];
}

/** The schemas of a list of names, and of the text that `formatFlags` writes. */
function describeNames(names: readonly string[]): JsonSchema[] {
  if (!names.length) return [];
  const name = `(${names.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|")})`;
  return [
    { type: "array", items: { type: "string", enum: [...names] } },
    { type: "string", pattern: `^(${name}( *[|,] *${name})*)?$` },
  ];
}

function describeAnyNames(): JsonSchema[] {
  return [{ type: "array", items: { type: "string" } }, { type: "string" }];
}

/**
 * A Standard Schema over {@link parseFlags}.
 * @param definition The set of flags.
 * @param options `ignoreCase`, `unknownBits`, `unknownNames` and `message`.
 * @example
 * const schema = flagsSchema(defineFlags(["A", "B"]));
 * schema["~standard"].validate("A | B"); // gives { value: 3 }
 */
export function flagsSchema<Definition extends FlagsLike<Definition>>(
  definition: Definition,
  options: FlagsSchemaOptions = {},
): Schema<Mask<Definition>> {
  // A bad definition or option is the caller's fault, and must not come back as an issue with the input.
  const {
    message,
    ignoreCase,
    unknownBits = "reject",
    unknownNames,
  } = checkOptions(options, ["ignoreCase", "unknownBits", "unknownNames", "message"]);
  const parseOptions = checkParseOptions({ ignoreCase, unknownBits, unknownNames });
  const { all, names } = flagIndex(definition);
  return schemaOver(
    (input) => parseFlags(definition as Empty, input, parseOptions) as never,
    message,
    () =>
      anyOf([
        ...(unknownNames === "drop" ? describeAnyNames() : describeNames(names)),
        ...describeMasks(all, unknownBits !== "reject"),
      ]),
    () => (isBigint(all) ? refuseBigint() : anyOf(describeMasks(all, unknownBits === "keep"))),
  );
}
