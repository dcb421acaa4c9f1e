import { enumNames } from "enumetic";
import { expect, test } from "vitest";
import { holds } from "../holds.js";

const FIXTURES = `
  const Color = defineEnum(["Red", "Green", "Blue", "Crimson = Red"]);
  const Big = defineEnum(["One = 1n", "Huge = 1n << 70n"]);
  const Wide = { A: 1n as bigint, B: 2n as bigint } as const;
  enum Native { Minus = -1, Zero, One, Uno = 1 }
  enum Side { Left = "left", Right = "to-right" }
  const text = (value: string) => value;
`;

holds(
  "lists leave out reverse keys",
  `${FIXTURES}
  enumNames(Native); // gives ["Minus", "Zero", "One", "Uno"]
  enumValues(Native); // gives [-1, 0, 1]
  enumEntries({ 404: "Missing", a: "b", b: "a" } as const); // gives [["404", "Missing"], ["a", "b"], ["b", "a"]]
  enumNames(Native)[0]; // typed "Minus" | "Zero" | "One" | "Uno"
  enumValues(Color)[0]; // typed 0 | 1 | 2
  [enumNames(Color), enumValues(Color), enumEntries(Color), enumEntries(Color)[0]].every(Object.isFrozen); // gives true
  enumNames(undefined as any); // throws invalid-name
  `,
);

holds(
  "nameOf and neighbours",
  `${FIXTURES}
  nameOf(Color, 0); // typed "Red" | "Crimson"
  nameOf(Color, 1 as ValueOf<typeof Color>); // typed "Red" | "Crimson" | "Green" | "Blue"
  nameOf(Color, 1 as number); // typed "Red" | "Crimson" | "Green" | "Blue" | undefined
  nameOf(Color, 1n); // is undefined
  nameOf(Native, Native.Minus); // is "Minus"
  nameOf(Native, 1); // gives "One"
  nameOf(Native, 7 as number); // gives undefined
  nameOf(Side, "left"); // is "Left"
  nameOf(Wide, 2n); // typed "A" | "B" | undefined
  nextValue(Color, 0); // gives 1
  nextValue(Color, 2, { wrap: true }); // typed 0 | 1 | 2
  nextValue(Color, 9, { wrap: true }); // gives undefined
  previousValue(Color, 0); // gives undefined
  previousValue(Side, Side.Left, { wrap: true }); // gives "to-right"
  `,
);

holds(
  "guards narrow both ways",
  `${FIXTURES}
  const [input, count, big] = ["Red" as unknown, 1 as number, 9n as bigint];
  isName(Color, input) ? input : null; // typed "Red" | "Green" | "Blue" | "Crimson" | null
  isValue(Color, count) ? count : null; // typed 0 | 1 | 2 | null
  isValue(Wide, big) ? null : big; // typed bigint | null
  const side: Side | null = isValue(Side, input) ? input : null; // gives null
  const native: Native | null = isValue(Native, count) ? count : null; // gives 1
  ["", null, undefined, NaN, 1.5, "toString", "__proto__", "0", 0n].some((x) => isName(Color, x) || isValue(Color, x)); // gives false
  `,
);

holds(
  "parseEnum reads a name, a value or an integer as text",
  String.raw`${FIXTURES}
  parseEnum(Color, "\ufeff Green\r\n"); // is 1
  parseEnum(Color, "0X2"); // is 2
  parseEnum(Color, 2n); // is 2
  parseEnum(Color, -0); // is 0
  parseEnum(Big, 1); // is 1n
  parseEnum(Big, "1180591620717411303424"); // is 1180591620717411303424n
  parseEnum(Native, "-1"); // is -1
  parseEnum(Side, " to-right "); // is "to-right"
  parseEnum(Side, "TO-RIGHT", { ignoreCase: true }); // is "to-right"
  parseEnum(Wide, "A"); // typed bigint
  parseEnum(Color, "Red" as unknown); // typed 0 | 1 | 2
  parseEnum(Color, "Blue" as "Blue" | "Pink"); // is 2
  parseEnum(Color, "blue"); // barred unknown-name
  parseEnum(Color, "Geren"); // barred unknown-name
  parseEnum(Color, "toString"); // barred unknown-name
  parseEnum(Color, "__proto__"); // barred unknown-name
  parseEnum(Color, ""); // barred unknown-name
  parseEnum(Color, "3"); // barred out-of-range
  parseEnum(Color, 3); // barred out-of-range
  parseEnum(Color, 1.5); // throws out-of-range
  parseEnum(Color, NaN); // throws out-of-range
  parseEnum(Color, null); // throws out-of-range
  parseEnum(Color, undefined); // throws out-of-range
  parseEnum(Color, ["Red"]); // throws out-of-range
  parseEnum(Color, Symbol()); // throws out-of-range
  parseEnum(Big, 2 ** 70); // throws out-of-range
  const Cased = defineEnum(["Mb", "MB"]);
  parseEnum(Cased, "MB", { ignoreCase: true }); // is 1
  parseEnum(Cased, "mb", { ignoreCase: true }); // barred unknown-name
  const read = <E extends Record<string, number>>(definition: E, input: string): number => parseEnum(definition, input);
  read(Color, "Blue"); // gives 2
  const readValue = <E extends Record<string, number>>(definition: E, input: unknown): ValueOf<E> => parseEnum(definition, input);
  readValue(Color, "Blue"); // gives 2
  `,
);

holds(
  "match calls the handler of the member, and needs one for each",
  `${FIXTURES}
  const color = 0 as ValueOf<typeof Color>;
  match(Color, color, { Red: (value) => value, Green: () => "g", Blue: () => null }); // typed 0 | string | null
  match(Color, color, { Crimson: () => 1, Green: () => 2, Blue: () => 3 }); // gives 1
  match(Color, 7 as number, { Red: () => 0, _: (value) => value }); // gives 7
  match(Native, Native.Uno as Native, { Minus: () => 1, Zero: () => 2, One: () => 3 }); // gives 3
  match(Color, 7 as number, { Red: () => 1, Green: () => 2, Blue: () => 3 }); // throws out-of-range
  match(Color, color, { Red: () => 1, Green: () => 2 }); // rejected
  match(Color, color, { Red: () => 1, Gren: () => 2, _: () => 3 }); // rejected
  match(defineEnum(["toString"]), 0, { _: () => "fallback" } as any) as string; // gives "fallback"
  function exhaustive(value: ValueOf<typeof Color>): string {
    switch (value) {
      case Color.Red: return "r";
      case Color.Green: return "g";
      case Color.Blue: return "b";
    }
  }
  exhaustive(2); // gives "b"
  `,
);

test("a definition is read once", () => {
  let reads = 0;
  const definition = Object.defineProperty({}, "a", { enumerable: true, get: () => ++reads });
  expect(enumNames(definition)).toBe(enumNames(definition));
  expect(reads).toBe(1);
});

holds(
  "match follows the types around it",
  `${FIXTURES}
  const signal = (color: ValueOf<typeof Color>): "go" | "stop" => match(Color, color, { Red: () => "stop", _: () => "go" });
  signal(0); // gives "stop"
  const shape: { kind: "a" } = match(Color, 1, { _: () => ({ kind: "a" }) }); // gives { kind: "a" }
  match(Color, 1 as 0 | 1, { Red: () => "r", Green: () => "g" }); // gives "g"
  match(Color, 1 as 0 | 1, { Green: () => "g" }); // rejected
  match(Color, "Red", { Red: () => 1, Green: () => 2, Blue: () => 3 }); // rejected
  const wrong: "go" = match(Color, 1, { _: () => "stop" }); // rejected
  `,
);

holds(
  "a list or a string is no definition",
  `
  enumNames(["a"]); // rejected
  enumNames("abc"); // rejected
  `,
);

holds(
  "match calls inherited handlers, but not those of Object.prototype",
  `const Light = defineEnum(["Red", "Amber", "Green"]);
  const light = (value: 0 | 1 | 2) => value;
  class Some { Red() { return this instanceof Some ? "stop" : "lost"; } _ = (value: 1 | 2) => value; }
  class More extends Some { Amber() { return "wait"; } }
  match(Light, light(0), new Some()); // gives "stop"
  match(Light, light(1), new Some()); // gives 1
  match(Light, light(0), new More()); // gives "stop"
  const Odd: Record<string, number> = defineEnum(["toString", "constructor", "__proto__"]);
  class Fallback { _() { return "other"; } }
  [0, 1, 2].map((value) => match(Odd, value, { _: () => "other" })); // gives ["other", "other", "other"]
  [0, 1, 2].map((value) => match(Odd, value, new Fallback() as { _(): string })); // gives ["other", "other", "other"]
  match(Odd, Number(0), { toString: () => "own", _: () => "other" }); // gives "own"`,
);

holds(
  "match takes a handler that may be undefined, and serves generic code",
  `const Light = defineEnum(["Red", "Amber", "Green"]);
  const light = (value: 0 | 1 | 2) => value;
  match(Light, light(0), { Red: Date.now() > 0 ? (value) => value : undefined, _: (value) => value }); // gives 0
  match(Light, light(0), { Red: Date.now() < 0 ? () => 7 : undefined, _: (value) => value }); // gives 0
  const label = <E extends AnyEnum>(it: E, value: ValueOf<E>, handlers: Record<keyof E, () => string>) => match(it, value, handlers);
  label(Light, 1, { Red: () => "r", Amber: () => "a", Green: () => "g" }); // gives "a"`,
);
