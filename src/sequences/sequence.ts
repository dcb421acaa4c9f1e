import type { Checked, KeyOnceKnown, Otherwise } from "../base/checked.js";
import { checkOptions, type Completable, type NoOptions, type Omittable, type StrayOption } from "../base/options.js";
import type { ToFault } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { ResultOf } from "../base/twin.js";
import { environmentOf } from "../expressions/link.js";
import { isBigint, type KindOf, type Operand, type Read, type Single } from "../integers/operand.js";
import {
  compileRule,
  type BigintOption,
  type OptionValues,
  type RuleKinds,
  type RuleOf,
  type SequenceOptions,
} from "./rule.js";
import { tabulate, type Tabulate } from "./tabulate.js";

/**
 * The type of {@link sequence}: exact to 1,000 terms.
 * @example
 * type Example = Sequence<4, "i * i">; // is [0, 1, 4, 9]
 */
export type Sequence<
  Count extends Operand,
  Source extends string,
  Options extends SequenceOptions | undefined = Empty,
> = Count | Source | OptionValues<Options> | 0 extends unknown
  ? Count extends unknown
    ? Source extends unknown
      ? (SequenceOnceKnown<Count, Source, Options> & Otherwise<readonly (number | bigint)[]>)[KeyOnceKnown<
          OptionValues<Options>
        >]
      : never
    : never
  : never;

interface SequenceOnceKnown<Count, Source extends string, Options> {
  known: [StrayOption<Options, SequenceOptions>] extends [never]
    ? Tabulate<Read<Count>, RuleOf<Source, Options>, KindOf<Count> | BigintOption<Options> | RuleKinds<Source, Options>>
    : ToFault<StrayOption<Options, SequenceOptions>>;
}

/**
 * A frozen tuple of `count` terms. The rule is an expression over `i`, `prev`, `prev2` and the scope; `"+= 2"` is short
 * for `"prev + (2)"`. Without `start`, a rule that reads `prev` starts at 0.
 * @param count How many terms.
 * @param rule An expression over `i`, `prev` and `prev2`, or a short form such as `"+= 2"`.
 * @param options `start`, `scope` and `bigint`.
 * @example
 * sequence(5, "i * (i + 1) / 2"); // is [0, 1, 3, 6, 10]
 * sequence(4, "<<= 1", { start: 1 }); // is [1, 2, 4, 8]
 */
export function sequence<
  Count extends Operand,
  Source extends string,
  const Options extends SequenceOptions | undefined = NoOptions,
>(
  count: Count,
  rule: Checked<Source, Sequence<Single<Count>, Source, Options>>,
  options: (Options & Completable<SequenceOptions, Options>) | void,
): ResultOf<Count, Sequence<Single<Count>, Source, Options>, { twin: Sequence<Count, Source, Options> }>;
export function sequence(count: Operand, rule: string, given: Omittable<SequenceOptions>): unknown {
  const options = checkOptions(given, ["start", "scope", "bigint"]);
  const { next, hasBigint } = compileRule(rule, options, environmentOf(options.scope));
  return tabulate(count, hasBigint || isBigint(count) || !!options.bigint, next);
}
