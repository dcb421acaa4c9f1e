// The type of an expression whose value the checker doesn't know: an integer, a boolean, or either.
import type { Unbranded } from "../base/brand.js";
import type { Stop } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { Integer, KindOf, Widened } from "../integers/operand.js";
import type { Wide } from "../integers/result.js";
import type { Parse } from "./grammar.js";
import type { BodyOf, Calling } from "./link.js";
import type { MarkedKind, NamesIn } from "./names.js";
import type { Comparison } from "./operators.js";
import type { ScopeValue } from "./scope.js";

type BooleanStep = Comparison | "!" | "isPrime";

/** Matches code in which a step's value goes on unchanged: as the result, as that of a branch of `?:`, or as an argument. */
type PassingOn<Step extends string> = `${string}${Step} ${"" | `${"," | "else:?" | "end:?"}${string}`}`;

/** The wide type of a program's result. Its last step says whether it is a boolean, unless that is a call or ends a `?:`. */
// prettier-ignore
export type WideResult<Code extends string, Integers, Scope> =
  Code extends Stop ? number | bigint | boolean
  : Code extends `${string} ${BooleanStep} ` ? boolean
  : Code extends Calling ? WideResultOfCalls<Code, Integers, Scope>
  : Code extends PassingOn<` ${BooleanStep}`> ? Integers | boolean
  : Integers;

// prettier-ignore
type WideResultOfCalls<Code extends string, Integers, Scope> =
  true extends EndsInPredicate<Code, PassedCalls<Code>, Scope> ? boolean
  : Code extends PassingOn<")" | ` ${BooleanStep}`> ? (PassesBoolean<Code, Scope> extends true ? Integers | boolean : Integers)
  : Integers;

/** Includes `true` if the last step calls a function whose own last step gives a boolean. */
// prettier-ignore
type EndsInPredicate<Code extends string, Name extends string, Scope> =
  Name extends unknown
    ? BodyOf<Name, Scope> extends infer Body
      ? Body extends `${string} ${BooleanStep} ` ? (Code extends `${string}:${Name}) ` ? true : false) : false
    : never
  : never;

/** Whether these programs pass a boolean on, or pass on the result of a function that does. */
// prettier-ignore
type PassesBoolean<Codes extends string, Scope, Seen = never, Next extends string = Exclude<PassedCalls<Codes>, Seen>> =
  [Extract<Codes, PassingOn<` ${BooleanStep}`>>] extends [never]
    ? [Next] extends [never] ? false : PassesBoolean<BodyOf<Next, Scope>, Scope, Seen | Next>
  : true;

/** The functions whose results a program passes on. */
// prettier-ignore
type PassedCalls<Code extends string, Found extends string = never> =
  Code extends `${string} @call${string}:${string}:${infer Name}) ${infer Rest}`
    ? PassedCalls<` ${Rest}`, Rest extends "" | `${"," | "else:?" | "end:?"}${string}` ? Found | Name : Found>
  : Found;

/** "bigint" for a program with no branch that reads an item of a list of bigints. Had it none, the program would throw. */
// prettier-ignore
export type SureKinds<Code extends string, Scope, Name = NamesIn<Code>> =
  Code extends `${string} ${"if:" | "@length"}${string}` ? never
  : Name extends unknown ? (KindOf<ItemOf<ScopeValue<Scope, Name>>> extends "bigint" ? "bigint" : never)
  : never;

type ItemOf<Value> = Value extends ArrayLike<infer Item> ? Item : unknown;

/** What a value of the scope can make of a result, in generic code. `Depth` ends the walk into lists and objects. */
// prettier-ignore
export type Contribution<Value, Depth extends string = ""> =
  Value extends Integer ? Unbranded<Widened<Value>>
  : Value extends `${string}=>${infer Body}` ? WideResult<Parse<Body>, Wide<MarkedKind<Parse<Body>>>, Empty> | number
  : Value extends string ? number | bigint | boolean
  : Depth extends "..." ? number | bigint
  : Value extends ArrayLike<infer Item> ? number | Contribution<Item, `${Depth}.`>
  : Contribution<Value[keyof Value], `${Depth}.`>;
