// The shapes that an argument can have. A slot maps each shape's name to source text, and its first is the plain one.
// `yes` and `no` are booleans that the checker can't see through.
import { sourceOf } from "../../toolkit/source.js";

const NATIVE_NAMES = { 0: "Zero", 1: "One", 2: "Two", 3: "Three", 4: "Four", 8: "Eight" };

/** The argument comes in as a type parameter with this constraint. */
const generic = (constraint, source) => ({ constraint, source });

const narrowed = (source, ...guards) =>
  `((it) => { if (${guards.join(" && ")}) return it; throw new Error("not narrowed"); })(${source})`;

/** An integer of `NATIVE_NAMES`. `without` names the shapes that the function is meant to refuse. */
export function integer(value, without = /^$/) {
  const [wide, big, name] = [`${value} as number`, `${value}n as bigint`, NATIVE_NAMES[value]];
  const shapes = {
    literal: `${value}`,
    "bigint literal": `${value}n`,
    wide,
    "wide bigint": big,
    "number or bigint": `${value}n as number | bigint`,
    any: `${value} as any`,
    "small union": `${value} as ${value} | 9`,
    "union of number and bigint literals": `${value} as ${value} | 9n`,
    "very large union": `${value} as Between<0, 9999>`,
    "our brand": `${value} as ${value} & Brand<"Mine">`,
    "our brand, wide": `${value} as Mask<typeof Mine>`,
    "our brand, filled in a callback": `(() => { let it: Mask<typeof Mine> = 0; [${value} as Mask<typeof Mine>].forEach((bits) => { it = bits; }); const held: typeof it = it; return held; })()`,
    "our brand, on a bigint": `${value}n as bigint & Brand<"Mine">`,
    "a user's brand": `${value} as number & Id`,
    "a user's brand, on a literal": `${value} as ${value} & Id`,
    "a user's brand, on a bigint": `${value}n as bigint & Id`,
    "narrowed by a guard": narrowed(wide, "isBetween(it, 0, 65535)"),
    "bigint narrowed by a guard": narrowed(big, "isFlags({ All: 15n }, it)"),
    "narrowed by two guards": narrowed(wide, "isBetween(it, 0, 65535)", "isFlags({ All: 15 }, it)"),
    "bigint narrowed by two guards": narrowed(big, "isFlags({ All: 15n }, it)", "isBetween(it, 0n, 65535n)"),
    "native member": `Small.${name}`,
    "native type": `Small.${name} as Small`,
    "native flags type": `(${wide}) as Bits`,
    "native computed type": `(${wide}) as Computed`,
    "merged member": `Merged.${name}`,
    "merged type": `Merged.${name} as Merged`,
    "type parameter": generic("number", `${value}`),
    "bigint type parameter": generic("bigint", `${value}n`),
  };
  return Object.fromEntries(Object.entries(shapes).filter(([shape]) => !without.test(shape)));
}

/** A mask beside unbranded flags. */
export const mask = (value) => integer(value, /our brand/);

export function text(value, other = value.toUpperCase()) {
  const source = sourceOf(value);
  return {
    literal: source,
    wide: `${source} as string`,
    any: `${source} as any`,
    "small union": `${source} as ${source} | ${sourceOf(other)}`,
    pattern: `${source} as \`${value[0]}\${string}\``,
    "a user's brand": `${source} as string & Id`,
    "a user's brand, on a literal": `${source} as ${source} & Id`,
    "native member": `(() => { enum Text { It = ${source} } return Text.It; })()`,
    "native type": `(() => { enum Text { It = ${source}, Other = ${sourceOf(other)} } return Text.It as Text; })()`,
    "type parameter": generic("string", source),
  };
}

/** The same slot inside a larger argument. */
export function inside(slot, wrap) {
  const wrapped = (shape) =>
    shape.constraint ? { ...shape, wrap: (source) => wrap(shape.wrap?.(source) ?? source) } : wrap(shape);
  return Object.fromEntries(Object.entries(slot).map(([name, shape]) => [name, wrapped(shape)]));
}

/** Several slots for one argument. */
export function either(slots) {
  const labelled = ([label, slot]) => Object.entries(slot).map(([name, shape]) => [`${label}, ${name}`, shape]);
  return Object.fromEntries(Object.entries(slots).flatMap(labelled));
}

export function optional(source) {
  return {
    given: source,
    undefined: "undefined",
    "perhaps undefined, and given": `yes ? ${source} : undefined`,
    "perhaps undefined, and left out": `no ? ${source} : undefined`,
  };
}

export function options(ourInterface, source, other = "{}") {
  return {
    ...optional(source),
    "our interface": `${source} as ${ourInterface}`,
    "our interface, or undefined": `${source} as ${ourInterface} | undefined`,
    "our interface, empty": `{} as ${ourInterface}`,
    "union, the first": `yes ? ${source} as const : ${other} as const`,
    "union, the second": `no ? ${source} as const : ${other} as const`,
    "type parameter": generic(ourInterface, source),
  };
}

/** A list of `first` and perhaps `second`. */
export function list(first, second, elementType) {
  return {
    literal: `[${first}, ${second}] as const`,
    array: `[${first}, ${second}] as ${elementType}[]`,
    "union of tuples, the longer": `yes ? [${first}, ${second}] as const : [${first}] as const`,
    "union of tuples, the shorter": `no ? [${first}, ${second}] as const : [${first}] as const`,
    "tuple with a rest": `[${first}, ...([] as ${elementType}[])] as const`,
    "type parameter": generic(`readonly ${elementType}[]`, `[${first}, ${second}]`),
  };
}

export const spread = (slot) => inside(slot, (source) => `...(${source})`);

/** Sets of flags in which 1 is a member's value. */
export const FLAGS = {
  ours: "Perm",
  bigint: "Big",
  "as const": "{ A: 1, B: 2 } as const",
  "wide values": "{ A: 1, B: 2 }",
  "wide bigint values": "Wide",
  "a user's brand": "{ A: 1n as bigint & Id }",
  record: "Perm as Record<string, number>",
  interface: "Perm as Rights",
  "class instance": "new (class { readonly A = 1; readonly B = 2 })()",
  Proxy: "new Proxy(Perm, {})",
  native: "Small",
  "native flags": "Bits",
  "native computed": "Computed",
  merged: "Merged",
  "with reverse keys": "withReverseKeys(Perm)",
  "a member dropped": "Dropped",
  "a member dropped, with reverse keys": "Granted",
  "a member replaced": "{ ...Small, Eight: 16 } as const",
  "optional members": 'pickMembers(Perm, ["Read"] as ("Read" | "Write")[])',
  "an undefined member": "{ A: 1, B: undefined } as const",
  "a member that may be undefined, and is": "{ A: 1, B: no ? 2 : undefined } as const",
  "a member that may be undefined, and is not": "{ A: 1, B: yes ? 2 : undefined } as const",
  "an optional member that is absent": "{ A: 1 } as { readonly A: 1; readonly B?: 2 }",
  "reverse keys by hand": '{ 1: "A", 2: "B", A: 1, B: 2 } as const',
  "a stale reverse key": '{ 1: "Gone", A: 1 } as const',
  "a numeric name": "{ 404: 2, A: 1 } as const",
  "two enums in one": "{ ...Small, ...Computed }",
  "union of definitions, the first": "yes ? Color : Perm",
  "union of definitions, the second": "no ? Color : Perm",
  "union of kinds": "no ? Big : Perm",
  object: "Perm as object",
  any: "Perm as any",
  "type parameter": generic("Record<string, number>", "Perm"),
};

export const ENUMS = {
  ...FLAGS,
  branded: "Mine",
  aliased: "Color",
  "native, with a negative": "Native",
  "native strings": "Side",
  "text at a number": '{ 404: "Missing", A: 1 } as const',
  "wide text at a number": '{ 404: "Missing", A: 1 }',
  "wide reverse keys": '{ 1: "A", A: 1 }',
  "a native enum spread beside a number": '{ ...Small, 404: "Missing" } as const',
  "mixed kinds": '{ A: 1, B: "b", C: 3n } as const',
  "union with strings": "yes ? Side : Perm",
};

export const only = (source) => ({ literal: source });
