// A user's own helper over any definition. Each compiles with its natural return type, and with none its emitted
// declaration is short.
import { expect, test } from "vitest";
import { withImports } from "../toolkit/claims.js";
import { compileTogether } from "../toolkit/compiler.js";
import { mostDeclared, WRAPPERS, wrapperOf } from "./fixtures/wrappers.js";
import { holds } from "./holds.js";

const SOURCES = WRAPPERS.flatMap((wrapper) => [wrapperOf(wrapper, true), wrapperOf(wrapper, false)]);
const SPREAD = 'export const schema = { ...enumSchema(defineEnum(["A"])) };';
const check = compileTogether([...SOURCES, SPREAD].map(withImports), {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

test.each([...SOURCES, SPREAD].map((source, index) => [source, index]))("%s", (_, index) => {
  const { program, source, errors } = check(index);
  let declared;
  const { diagnostics } = program.emit(source, (_, emitted) => (declared = emitted));
  expect([...errors.map(({ message }) => message), ...diagnostics.map(({ messageText }) => messageText)]).toEqual([]);
  expect(declared.length, declared).toBeLessThan(SOURCES[index] ? mostDeclared(SOURCES[index]) : 1500);
});

holds(
  "the constraints take each kind of definition, and the caller gets its own types back",
  `
  enum Native { A, B }
  enum Side { Left = "left" }
  const orElse = <E extends AnyEnum>(it: E, input: unknown, fallback: ValueOf<E>) => (isValue(it, input) ? input : fallback);
  const read = <F extends AnyFlags>(it: F, input: unknown) => parseFlags(it, input);
  orElse(defineStringEnum(["Open", "Done"]), "nope", "Open"); // typed "Open" | "Done"
  orElse(Native, 1, Native.A); // gives 1
  orElse(Side, 1, Side.Left); // gives "left"
  read(Native, "B"); // gives 1
  read({ A: 1n } as const, "A"); // typed bigint
  const check = <F extends AnyFlags>(mask: Mask<F>, flag: ValueOf<F>): Mask<F> => setFlag(union(mask, flag), flag, hasAll(mask, flag));
  check<typeof Native>(0, Native.B); // gives 0
  read(Side, "Left"); // rejected
  `,
);

holds(
  "match gives _ only the values that have no handler",
  `
  const Light = defineEnum(["Red", "Amber", "Green", "Stop = Red"]);
  const light = Light.Amber as ValueOf<typeof Light>;
  match(Light, light, { Stop: () => "red" as const, _: (rest) => rest }); // typed 1 | 2 | "red"
  match(Light, light, { Red: (red) => -red, Green: (green) => -green, _: (rest) => rest satisfies 1 }); // gives 1
  match(Light, 7 as number, { Red: () => null, _: (rest) => rest }); // typed number | null
  match(Light, light, { Amber: light > 5 ? () => null : undefined, _: (rest) => rest }); // gives 1
  match({ A: 1, B: 2 }, 2 as 1 | 2, { A: () => null, _: (rest) => rest }); // gives 2
  match(Light, light, { Green: () => 1, Red: () => 0 }); // barred unknown-name
  `,
);

holds(
  "setFlag works in generic code",
  `
  const Own = defineFlags(["A", "B"], { brand: "Own" });
  setFlag(1, 4, true); // is 5
  setFlag(7n, 4, false); // is 3n
  setFlag(1, 4, Date.now() > 0); // typed 1 | 5
  setFlag(1 << 31, 1, true); // gives 0x80000001
  formatFlags(Own, setFlag(Own.A, Own.B, Date.now() > 0)); // gives "A | B"
  setFlag(Own.A, 2, true); // rejected
  setFlag(1, 2, "false" as never as boolean); // throws out-of-range
  `,
);

holds(
  "a wrapper with its twin as its return type gives the caller a literal",
  `
  function plus<A extends number, B extends number>(a: A, b: B): Add<A, B> { return add(a, b); }
  function bit<N extends number>(index: N): ShiftLeft<1n, N> { return shiftLeft(1n, index); }
  function both<A extends number, B extends number>(a: A, b: B): Union<[A, B]> { return union(a, b); }
  function upTo<N extends number>(end: N): IntRange<0, N> { return intRange(0, end); }
  interface Block<Length> { length: Length }
  const joined = <A extends number, B extends number>(a: Block<A>, b: Block<B>): Block<Add<A, B>> => ({ length: add(a.length, b.length) });
  plus(40, 2); // is 42
  bit(64); // is 18446744073709551616n
  both(1, 4); // is 5
  upTo(3); // is [0, 1, 2]
  joined({ length: 3 as const }, { length: 4 as const }).length; // is 7
  add(1 as 1 | 2, 10); // typed number
  const twice = <A extends number>(a: A) => add(a, a);
  twice(21); // is 42
  twice(1 as 1 | 2); // typed number
  `,
);
