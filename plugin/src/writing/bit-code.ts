// Source text that reads and writes one field, with its shifts and masks as literals. The text never trusts its input:
// each piece comes with the tests that must hold, and the caller hands anything else to the library.
import type { Field } from "enumetic";
import { unknown } from "../unknown.js";

/** Some bits of a field: `width` of them, from bit `from` of its pattern, which lie at `shift` in the word. */
export interface Piece {
  readonly shift: number;
  readonly width: number;
  readonly from: number;
}

/** Statements to run in order, each of which may hand over, and the expression that they lead to. */
export interface Code {
  readonly lines: readonly string[];
  readonly result: string;
}

/** A statement that leaves the block named `quick`, unless `test` holds. */
export const demand = (test: string): string => `if (!(${test})) break quick;`;

const ones = (width: number): number => 2 ** width - 1;

/** The field's bits in pieces that end at each multiple of `size`, so that each lies in one byte or one half. */
export function piecesOf({ shift, width, coding }: Field, size: number): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const [low, count] of (coding?.parts ?? [[shift, width]]).toReversed()) {
    for (let bit = low; bit < low + count; bit += pieces.at(-1)!.width) {
      pieces.push({ shift: bit, width: Math.min(low + count - bit, size - (bit % size)), from: from + bit - low });
    }
    from += count;
  }
  return pieces;
}

/** `width` bits of a safe integer, from `shift` up, as an unsigned number of at most 32 bits. */
export function bitsOf(value: string, shift: number, width: number): string {
  const above = shift + width <= 32 ? (shift ? `${value} >> ${shift}` : value) : `Math.floor(${value} / ${2 ** shift})`;
  return width < 32 ? `(${above} & ${ones(width)})` : `(${above} >>> 0)`;
}

/** The pattern that the pieces make, given the text of each one's bits. */
export function joined(field: Field, pieces: readonly Piece[], bits: (piece: Piece) => string): string {
  const isWord = field.width <= 32;
  const placed = (piece: Piece): string =>
    bits(piece) + (piece.from ? (isWord ? ` << ${piece.from}` : ` * ${2 ** piece.from}`) : "");
  const text = `(${pieces.map(placed).join(isWord ? " | " : " + ")})`;
  return field.width === 32 ? `(${text} >>> 0)` : text;
}

/** How a field's bits count, if all its values are safe numbers. */
function scalingOf(field: Field): { signed: boolean; scale: number; offset: number } {
  const { kind, width, known, coding } = field;
  const { scale = 1, offset = 0 } = coding ?? {};
  const values = kind === "enum" ? Object.values(known!) : [known];
  const hasBigint = coding?.bigint || values.some((value) => typeof value === "bigint");
  if (width > 53 || hasBigint || !Number.isSafeInteger(ones(width) * Number(scale) + Math.abs(Number(offset)))) {
    unknown("a field's value may be a bigint");
  }
  return { signed: coding?.signed ?? kind === "signed", scale: scale as number, offset: offset as number };
}

/** For an enum whose values are 0 to some number, how many there are. */
function gaplessCount({ known }: Field): number | undefined {
  const entries = Object.entries(known!);
  const isGapless = entries.every(([key, value], place) => +key === place && value === place);
  return isGapless ? entries.length : undefined;
}

const isListed = ({ kind, coding }: Field): boolean => kind === "enum" && !coding?.open;

/**
 * The code that turns a pattern into a value. `name` is free for a variable, and `path` names the field in the program.
 */
export function decoding(field: Field, path: string, pattern: string, name: string): Code {
  const { kind, width, coding } = field;
  const { signed, scale, offset } = scalingOf(field);
  const count = isListed(field) ? gaplessCount(field) : undefined;
  const tests: string[] = [];
  let value = pattern;
  if (kind === "boolean") value = `${pattern} > 0`;
  else if (count !== undefined) tests.push(`${name} < ${count}`);
  else if (isListed(field)) {
    value = `${path}.known[${pattern}]`;
    tests.push(`${name} !== void 0`);
  } else {
    if (signed && width <= 32) value = `(${value} << ${32 - width} >> ${32 - width})`;
    else if (signed) value = `(${value} - (${value} < ${2 ** (width - 1)} ? 0 : ${2 ** width}))`;
    value += (scale === 1 ? "" : ` * ${scale}`) + (offset ? ` + ${offset}` : "");
  }
  if (coding && coding.value !== null) tests.push(`${name} === ${coding.value}`);
  if (!tests.length) return { lines: [], result: value };
  return { lines: [`const ${name} = ${value};`, demand(tests.join(" && "))], result: name };
}

/** The code that turns the variable `name` into an integer that fits the field, with a sign if the field has one. */
export function encoding(field: Field, path: string, name: string): Code {
  const { kind, width, coding } = field;
  const { signed, scale, offset } = scalingOf(field);
  const constant = coding?.value ?? undefined;
  if (constant !== undefined) {
    return { lines: [demand(`${name} === ${constant}`)], result: `(${(Number(constant) - offset) / scale})` };
  }
  if (kind === "boolean") return { lines: [demand(`${name} === true || ${name} === false`)], result: `(+${name})` };
  const isNumber = demand(`typeof ${name} === "number"`);
  if (isListed(field)) {
    const count = gaplessCount(field);
    const test =
      count === undefined ? `${path}.known[${name}] === ${name}` : `${name} >>> 0 === ${name} && ${name} < ${count}`;
    return { lines: [isNumber, demand(test)], result: name };
  }
  const exact = scale === 1 && !offset ? name : `((${name} - ${offset}) / ${scale})`;
  const end = 2 ** (width - +signed);
  const steps =
    width <= 32
      ? `${exact} << ${32 - width} ${signed ? ">>" : ">>>"} ${32 - width}`
      : `Math.min(Math.max(Math.floor(${exact}), ${signed ? -end : 0}), ${end - 1})`;
  const back = `${name}s${scale === 1 ? "" : ` * ${scale}`}${offset ? ` + ${offset}` : ""}`;
  return { lines: [isNumber, `const ${name}s = ${steps};`, demand(`${back} === ${name}`)], result: `${name}s` };
}
