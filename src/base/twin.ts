import type { KeyOnceKnown } from "./checked.js";

/**
 * The result of a function that widens its union arguments before it applies its twin type.
 *
 * With concrete `Inputs` this is `Widened`, such as `Add<Single<1 | 2>, Single<10>>`. While `Inputs` has a type parameter,
 * the key is undecided, so the compiler reads the index signature and finds the twin itself, such as `Add<A, B>`. That lets
 * generic code return `add(a, b)` as an `Add<A, B>`.
 *
 * The twin is passed as the member of an object type, which the compiler works out only on demand. A plain argument would
 * make it compute the cross product of the unions that `Widened` avoids.
 */
export type ResultOf<Inputs, Widened, Lazy extends { twin: unknown }> = ({ known: Widened } & {
  // The condition is never true, but generic code can't tell, and so gets the twin. Without `NoInfer`, the
  // compiler would walk the whole twin to infer from the caller's annotation, which is "excessively deep".
  [undecided: string]: NoInfer<Inputs | 0 extends never ? Lazy["twin"] : never>;
})[KeyOnceKnown<Inputs>];
