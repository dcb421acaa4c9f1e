/**
 * Anything that type-level code indexes by text. `any` lets `State[A][B]["out"]` compile with no test of the keys,
 * which would cost instantiations on every step.
 */
export interface Table {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [key: string]: any;
}
