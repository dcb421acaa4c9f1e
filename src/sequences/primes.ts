import type { Stop, Unknown } from "../base/outcome.js";
import type { ResultOf } from "../base/twin.js";
import type { Plus } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { Product } from "../digits/multiply.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import { isBigint, type Kind, type KindOf, type Operand, type Read, type Single } from "../integers/operand.js";
import type { Literal, Wide } from "../integers/result.js";
import type { Rule } from "./rule.js";
import { readCount, tabulate, type Tabulate } from "./tabulate.js";

/**
 * The type of {@link primes}: exact to 200 primes.
 * @example
 * type Example = Primes<5>; // is [2, 3, 5, 7, 11]
 */
export type Primes<Count extends Operand> = Count extends unknown ? FirstPrimes<Read<Count>, KindOf<Count>> : never;

// prettier-ignore
type FirstPrimes<Count extends string, Kinds extends Kind> =
  Count extends Stop | Negative | "0" ? Tabulate<Count, Rule<Unknown, []>, Kinds>
  : Order<Count, "200"> extends 1 ? readonly Wide<Kinds>[]
  : Sieve<"3", never, [Literal<"2", Kinds>], Count, Kinds>;

/**
 * The sieve of Eratosthenes, one odd candidate at a time. `Marks` has `multiple+stride` for each prime that strikes
 * out. The 200th prime is below 37 * 37, so no prime past 31 has to.
 *
 *     Candidate "3", no marks                 a prime, which marks its square
 *     Candidate "5", Marks "9+6"              a prime
 *     Candidate "7", Marks "9+6" | "25+10"    a prime
 *     Candidate "9", Marks "9+6" | …          struck out, and that mark moves on to "15+6"
 */
// prettier-ignore
type Sieve<
  Candidate extends string, Marks extends string, Out extends unknown[], Count extends string, Kinds extends Kind,
> =
  `${Out["length"]}` extends Count ? readonly [...Out]
  : [Extract<Marks, `${Candidate}+${string}`>] extends [never]
    ? Sieve<Plus<Candidate, "2">, Marks | FirstMark<Candidate>, [...Out, Literal<Candidate, Kinds>], Count, Kinds>
    : Sieve<Plus<Candidate, "2">, NextCandidate<Marks, Candidate>, Out, Count, Kinds>;

type FirstMark<Prime extends string> =
  Order<Prime, "31"> extends 1 ? never : `${Product<Prime, Prime>}+${Plus<Prime, Prime>}`;

type NextCandidate<
  CheckedTag extends string,
  Candidate extends string,
> = CheckedTag extends `${Candidate}+${infer Stride}` ? `${Plus<Candidate, Stride>}+${Stride}` : CheckedTag;

/**
 * The first `count` primes.
 * @param count How many terms.
 * @example
 * primes(5); // is [2, 3, 5, 7, 11]
 */
export function primes<Count extends Operand>(
  count: Count,
): ResultOf<Count, Primes<Single<Count>>, { twin: Primes<Count> }> {
  // From the sixth on, the nth prime is below n (ln n + ln ln n).
  const enough = readCount(count) + 6;
  const struck = new Uint8Array(enough * Math.log(enough * Math.log(enough)));
  return tabulate(count, isBigint(count), (_, prev) => {
    let prime = Number(prev || 1n) + 1;
    while (struck[prime]) prime++;
    for (let multiple = prime * prime; multiple < struck.length; multiple += prime) struck[multiple] = 1;
    return BigInt(prime);
  });
}
