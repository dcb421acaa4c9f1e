// Everyday code, which has to compile under every setting. Annotations hold the literal types.
import {
  add,
  bounded,
  calc,
  defineEnum,
  defineFlags,
  defineRanges,
  defineThresholds,
  defineWeights,
  enumNames,
  flagsSchema,
  formatFlags,
  hasAll,
  isFlags,
  isValue,
  lookup,
  match,
  nameOf,
  nextValue,
  parseEnum,
  parseFlags,
  pick,
  sequence,
  staticAssert,
  union,
  type Between,
  type Mask,
  type ValueOf,
} from "enumetic";

const Perm = defineFlags(["Read", "Write", "_", "Exec", "Edit = Read | Write"], { brand: "Perm" });
const Wide = defineFlags({ Low: 1, High: "1n << 70" });
const Status = defineEnum(["Ok = 200", "Created", "Größe", "🙂", "Moved = Ok + 101"]);
const Plain = defineEnum(["a", "b", "c"]);
const Grade = defineThresholds([
  [60, "pass"],
  [0, "fail"],
]);
const Sign = defineRanges([
  [1, null, "above"],
  [null, -1, "below"],
]);

export const both: 9 = union(Perm.Read, Perm.Exec);
export const high: 1180591620717411303424n = Wide.High;
export const smile: 203 = Status["🙂"];
export const name: "Moved" = nameOf(Status, 301);
export const parsed: 3 = parseFlags(Perm, "Read, Write");
export const member: 2 = parseEnum(Plain, "C", { ignoreCase: true });
export const text: "Exec" = formatFlags(Perm, Perm.Exec);
export const next: 0 | 1 | 2 = nextValue(Plain, Plain.c, { wrap: true });
export const grade: "pass" = lookup(Grade, 99);
// With `strict` off the compiler reads `null` as `any`, so an open end makes the result wide.
export const sign: "above" | "below" | undefined = lookup(Sign, -5);
export const drawn: "x" = pick(defineWeights([[1, "x"]]));
export const terms: readonly [1, 2, 4] = sequence(3, "<<= 1", { start: 1 });
export const minute: Between<0, 59> = bounded(0, 59)(59);
export const names: readonly ("a" | "b" | "c")[] = enumNames(Plain);
export const schema: object = flagsSchema(Perm);
staticAssert(calc("bits <= 32", { bits: 12 }), "it fits a word");

export function grant(mask: Mask<typeof Perm>, input: unknown, mayWrite: boolean): Mask<typeof Perm> {
  if (isFlags(Perm, input)) mask = union(mask, input);
  return hasAll(mask, Perm.Read) ? union(mask, mayWrite ? Perm.Write : 0) : mask;
}

export function describe(input: unknown): string {
  const value: ValueOf<typeof Plain> = isValue(Plain, input) ? input : Plain.a;
  return match(Plain, value, { a: () => "first", b: () => "second", c: () => "third" });
}

export const increment = <Value extends number>(value: Value) => add(value, 1);

// @ts-expect-error a repeated name
defineEnum(["a", "a"]);
// @ts-expect-error a bare number beside a brand
union(Perm.Read, 2);
// @ts-expect-error a wrong literal, which `any` would pass for
export const wrong: 202 = Status.Created;
