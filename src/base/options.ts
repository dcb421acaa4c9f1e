import { fail } from "../fault.js";
import type { Failure } from "./outcome.js";
import { quote, type Quote } from "./quote.js";
import type { Least } from "./unions.js";

/** An option's type, or `Default` where it is left out. */
export type Option<Options, Name extends string, Default> = Options extends unknown
  ? Name extends keyof Options
    ? OrDefault<Options[Name], Default>
    : Default
  : never;

// Tests for `undefined` this way round, since without `strictNullChecks` it is assignable to everything.
type OrDefault<Value, Default> = Value extends undefined ? Default : Value;

/** The options of a call that gives none. Beside an interface it vanishes, so that an editor shows the interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type NoOptions = {};

/**
 * `Known`, for a parameter typed `Options & Offered<Known, Options>`, so that an editor completes every option. The idle
 * test hides `Known` until `Options` is inferred. In plain sight it would absorb an argument that is typed `Known`, and
 * nothing would be left to infer `Options` from.
 */
export type Offered<Known, Options> = [Options] extends [never] ? Known : Known;

/** A failure if `Known` lacks an option. A misspelt option would otherwise renumber a definition in silence. */
export type StrayOption<Options, Known> = NoSuchOption<StrayNames<Options, Known>>;

type StrayNames<Options, Known> = Options extends unknown
  ? string extends keyof Options
    ? never
    : Exclude<keyof Options & string, keyof Known>
  : never;

/**
 * A last parameter that may be left out. With `?` the compiler would drop `undefined` from what it infers, and an
 * argument that may be `undefined` would pass for one that is given. A public signature spells it out as `| void`,
 * since an editor would show this name.
 */
export type Omittable<Argument> = Argument | void;

type NoSuchOption<Names extends string> = [Names] extends [never]
  ? never
  : Failure<"unknown-name", `${Quote<Least<Names>>} is not an option`, "check its spelling">;

/** Returns the options, or none for `undefined` and `null`. */
export function checkOptions<Options extends object>(
  given: Omittable<Options | undefined>,
  known: readonly string[],
): Options {
  const options = given ?? {};
  for (const name of Object.keys(options).sort()) {
    if (!known.includes(name)) fail("unknown-name", `${quote(name)} is not an option`, "check its spelling");
  }
  return options as Options;
}
