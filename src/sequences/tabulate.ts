// Runs a rule for a count of terms.
import { checkCount } from "../base/limits.js";
import type { AnyFailure, AsEarlierValue, Located, Stop, ToFault } from "../base/outcome.js";
import type { PlusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { Calling } from "../expressions/link.js";
import { located } from "../fault.js";
import { notBelowZero, type BelowZero, type Negative } from "../integers/exact/arithmetic.js";
import type { Integer, Kind } from "../integers/operand.js";
import { read } from "../integers/read.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import { checkSize, sizeBudget } from "../integers/size.js";
import type { NextTerm, Rule, SharingBudget, Term } from "./rule.js";

/** A frozen tuple of terms, a wide array, or a `Fault`. `Count` is an outcome. */
// prettier-ignore
export type Tabulate<Count extends string, Parsed extends Rule, Kinds extends Kind> =
  Parsed["code"] extends AnyFailure ? ToFault<Parsed["code"]>
  : Count extends AnyFailure ? ToFault<Count>
  : Count extends Negative ? ToFault<BelowZero<"the count">>
  : Count extends Stop ? readonly Wide<Kinds>[]
  : Order<Count, "1000"> extends 1 ? readonly Wide<Kinds>[]
  : ResumeTerms<["0", "0", "0", []], [], Count, Parsed["code"] extends Calling ? SharingBudget<Parsed, Count> : Parsed, Kinds>;

/**
 * Resumes the loop over the terms. Each tuple length is a type of its own to the compiler, so terms gather a hundred at
 * a time.
 */
type ResumeTerms<
  Paused,
  Out extends unknown[],
  Count extends string,
  Parsed extends Rule,
  Kinds extends Kind,
> = Paused extends [
  infer Index extends string,
  infer Prev extends string,
  infer Prev2 extends string,
  infer Batch extends unknown[],
]
  ? Index extends Count
    ? readonly [...Out, ...Batch]
    : ResumeTerms<NextTerms<Index, Prev, Prev2, [], Count, Parsed, Kinds>, [...Out, ...Batch], Count, Parsed, Kinds>
  : ToFault<Paused>;

/**
 * Adds up to a hundred terms to `Batch`. For the rule `prev + prev2`, starting with 2 and 1:
 *
 *     Index "1", Prev "2", Prev2 "0", Batch [2]
 *     Index "2", Prev "1", Prev2 "2", Batch [2, 1]
 *     Index "3", Prev "3", Prev2 "1", Batch [2, 1, 3]
 */
type NextTerms<
  Index extends string,
  Prev extends string,
  Prev2 extends string,
  Batch extends unknown[],
  Count extends string,
  Parsed extends Rule,
  Kinds extends Kind,
> = Index extends Count
  ? [Index, Prev, Prev2, Batch]
  : Batch["length"] extends 100
    ? [Index, Prev, Prev2, Batch]
    : Fit<Term<Parsed, Index, Prev, Prev2>, Kinds> extends infer Outcome extends string
      ? Outcome extends AnyFailure
        ? Located<Outcome, `term ${Index}`>
        : NextTerms<
            PlusOne<Index>,
            AsEarlierValue<Outcome>,
            Prev,
            [...Batch, Literal<Outcome, Kinds>],
            Count,
            Parsed,
            Kinds
          >
      : never;

export function readCount(count: unknown): number {
  const exact = Number(notBelowZero(read(count), "the count"));
  checkCount(exact, "terms");
  return exact;
}

/** Computes the frozen list of terms. It is typed `never`, so that a caller can return it as its twin type. */
export function tabulate(count: unknown, asBigint: boolean, next: NextTerm): never {
  const length = readCount(count);
  const terms: Integer[] = [];
  const spend = sizeBudget();
  const fill = (): void => {
    for (let prev = 0n, prev2 = 0n; terms.length < length;) {
      const term = spend(checkSize(next(terms.length, prev, prev2, !asBigint)));
      terms.push(toResult(term, asBigint));
      prev2 = prev;
      prev = term;
    }
  };
  located(fill, () => `term ${terms.length}`);
  return Object.freeze(terms) as never;
}
