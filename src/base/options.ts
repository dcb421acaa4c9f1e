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

// A value's type with `Default` in place of `undefined`. The test runs this way round because, without
// `strictNullChecks`, `undefined` is assignable to everything.
type OrDefault<Value, Default> = Value extends undefined ? Default : Value;

/**
 * The options of a call that gives none. In an intersection with an interface this type vanishes, so that an editor
 * shows the interface.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type NoOptions = {};

/**
 * Makes an editor complete every option, in a parameter typed `Options & Completable<Known, Options>`. The always-true test
 * hides `Known` until `Options` is inferred. Otherwise `Known` would absorb an argument of that very type, and nothing
 * would be left to infer `Options` from.
 */
export type Completable<Known, Options> = [Options] extends [never] ? Known : Known;

export const CHECK_SPELLING = "check its spelling";

/**
 * A failure for an option that `Known` lacks, or `never`. A misspelt option would otherwise renumber a definition in
 * silence.
 */
export type StrayOption<Options, Known> = NoSuchOption<StrayNames<Options, Known>, typeof CHECK_SPELLING>;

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

export type NoSuchOption<Names extends string, How extends string> = [Names] extends [never]
  ? never
  : Failure<"unknown-name", `${Quote<Least<Names>>} is not an option`, How, `option ${Least<Names>}`>;

/** Refuses an unknown option, and returns the options. `undefined` and `null` give an empty object. */
export function checkOptions<Options extends object>(
  given: Omittable<Options | undefined>,
  known: readonly string[],
): Options {
  const options = given ?? {};
  for (const name of Object.keys(options).sort()) {
    if (!known.includes(name)) fail("unknown-name", `${quote(name)} is not an option`, CHECK_SPELLING);
  }
  return options as Options;
}
