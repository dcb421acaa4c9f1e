// Runs each call, and writes a line that compiles only if the call does and its value belongs to its type. The line
// needs no compiler API, so every supported compiler can judge it.
import * as enumetic from "enumetic";
import { transformSync } from "esbuild";
import { withImports } from "../../toolkit/claims.js";
import { sourceOf } from "../../toolkit/source.js";
import { DEFINITIONS } from "../fixtures/definitions.js";
import { FUNCTIONS, GUARDS, METHODS } from "./functions.js";

const FIXTURES = `${DEFINITIONS}
  const no = Date.now() < 0, yes = !no;
  interface Id { readonly __brand: "Id" }
  interface Rights { Read: 1; Write: 2; Exec: 4 }`;

// An intersection sees through any brand, and text sees through a native enum's member.
const ADMITS = `
  type Primitive = string | number | bigint | boolean | null | undefined;
  type Key<Value> = Value extends string ? \`'\${Value}\` : Value extends number ? \`\${Value}\` : never;
  type ByIndex<Type, Name> = Name extends \`\${number}\` ? Type extends { readonly [key: number]: infer Item } ? unknown extends Item ? never : Item : never : never;
  type AdmitsEach<Type, Value> = false extends { [Name in keyof Value]-?: Admits<
    Name extends keyof Type ? Type[Name] : Type extends readonly unknown[] ? Type[number] : ByIndex<Type, Name>, Value[Name]
  > }[(Value extends unknown[] ? number : keyof Value) & keyof Value] ? false : true;
  type TextKey<Name> = Name extends string | number ? \`\${number}\` extends \`\${Name}\` ? Name : \`\${Name}\` : Name;
  type TextKeys<Type> = { [Name in keyof Type as TextKey<Name>]: Type[Name] };
  type AdmitsOne<Type, Value> = Type extends unknown
    ? Value extends "a function" ? Type extends Function ? true : false
    : Value extends "bytes" ? Type extends Uint8Array ? true : false
    : Value extends undefined ? undefined extends Type ? true : false
    : Value extends Primitive
      ? Type extends Primitive ? [Type & Value] extends [never] ? [Type] extends [Value] ? true : [Key<Value>] extends [never] ? false
        : Key<Value> extends Key<Type> ? true : false : true : false
    : Value extends unknown[]
      ? Type extends readonly unknown[] ? Value["length"] extends Type["length"] ? AdmitsEach<Type, Value> : false : false
    : Type extends Primitive ? false
    : [keyof Type, 0 extends Type ? 0 : 1] extends [never, 1] ? true // \`object\`
    : {} extends Omit<TextKeys<Type>, keyof Value> ? AdmitsEach<TextKeys<Type>, Value> : false
    : never;
  type Admits<Type, Value> = unknown extends Type ? true : true extends AdmitsOne<Type, Value> ? true : false;
  type Sound<Type, Value> = 0 extends 1 & Type ? "any" : Admits<Type, Value> extends true ? true : { wrong: Type };`;

export const PRELUDE = withImports(FIXTURES + ADMITS);

/** Each shape of each slot, with the plain shape in the others. */
function* variations(slots) {
  const shapesOf = (slot) => Object.entries(slot.guarded ?? slot);
  const plain = slots.map((slot) => shapesOf(slot)[0][1]);
  for (const [place, slot] of slots.entries()) {
    for (const [name, shape] of shapesOf(slot).slice(place ? 1 : 0)) {
      yield { label: `argument ${place + 1}, ${name}`, shapes: plain.with(place, shape) };
    }
  }
}

/** `body` of the arguments, inside a generic function if one of them is a type parameter. */
function applied(shapes, body) {
  const generic = shapes.find((shape) => shape.constraint);
  const source = body(shapes.map((shape) => (shape === generic ? (shape.wrap?.("given") ?? "given") : shape)));
  return generic
    ? `(<const Given extends ${generic.constraint},>(given: Given) => ${source})(${generic.source})`
    : source;
}

/** A guard's call gives its input as each branch sees it. */
function branches(name, place) {
  return (sources) =>
    `((input) => { const one = ${name}(${sources.with(place, "input")}) ? { passed: input } : { failed: input }; return one; })((() => { const it = ${sources[place]}; return it as typeof it; })())`;
}

function callsOf(name, slots) {
  const place = slots.findIndex((slot) => slot.guarded);
  const body = place < 0 ? (sources) => `${name}(${sources.join(", ")})` : branches(name, place);
  // A guard and a checker hand on their argument's own type, which a stale narrowing has already made untrue.
  const handsOn = place >= 0 || name in METHODS;
  const sound = [...variations(slots)].filter(({ label }) => !(handsOn && label.endsWith("filled in a callback")));
  return sound.map(({ label, shapes }) => ({ name, label, source: applied(shapes, body) }));
}

/** A value as a type. */
function typeOf(value) {
  if (typeof value === "function") return '"a function"';
  if (value instanceof Uint8Array) return '"bytes"';
  if (Array.isArray(value)) return `[${value.map(typeOf).join(", ")}]`;
  if (Object(value) !== value) return sourceOf(value);
  return `{ ${Object.entries(value).map(([key, field]) => `${sourceOf(key)}: ${typeOf(field)}`)} }`;
}

/** A function for each call, which runs it. */
export function valuesOf(calls) {
  const { code } = transformSync(`${FIXTURES}\nreturn [${calls.map(({ source }) => `() => (${source})`)}];`, {
    loader: "ts",
  });
  return new Function(...Object.keys(enumetic), code)(...Object.values(enumetic));
}

/** Adds to each call the `line` that checks it, or the `error` that it threw. */
export function withLines(calls) {
  const thunks = valuesOf(calls);
  return calls.map((call, index) => {
    // An argument typed `any` may give `any`.
    const verdict = /\bas any\b/.test(call.source) ? "Admits" : "Sound";
    try {
      const check = `const sound: true = null! as ${verdict}<typeof got, ${typeOf(thunks[index]())}>;`;
      return { ...call, line: `{ const got = ${call.source}; ${check} }` };
    } catch (error) {
      return { ...call, line: "", error };
    }
  });
}

export const LISTED = { ...FUNCTIONS, ...METHODS, ...GUARDS };

/** A function's call with the plainest arguments. */
export function plainCall(name) {
  if (!LISTED[name]) throw new Error(`${name} has no row in test/shapes/functions.js; add one`);
  return callsOf(name, LISTED[name][0])[0];
}

export function shapeCases(names = Object.keys(LISTED)) {
  return withLines(names.flatMap((name) => LISTED[name].flatMap((slots) => callsOf(name, slots))));
}

/** A union of 10,000 members is a limit of `Between`, and each call on one takes about a second to check. */
export const isAtLimit = ({ source }) => /Between<0, 9999>|,0,9999\)/.test(source);

export const programOf = (cases) => PRELUDE + cases.map(({ line }) => line).join("\n");

/** What is wrong with the cases, given the compiler's errors in their program. `line` counts from 0. */
export function problemsOf(cases, errors) {
  const first = PRELUDE.split("\n").length - 1;
  const byLine = new Map(errors.toReversed().map(({ line, message }) => [line - first, message]));
  const stray = errors.filter(({ line }) => !(line >= first)).map(({ message }) => message);
  return stray.concat(
    cases.flatMap(({ name, label, source, error }, index) => {
      const problem = error ?? byLine.get(index);
      return problem ? [`${name}, ${label}: ${source} => ${String(problem).slice(0, 600)}`] : [];
    }),
  );
}
