// Writes a specialised function for a call on a constant field or layout, as a C++ template would. It takes the other
// arguments, and hands anything unusual to the library, so that every result and every fault stays the same.
import type { Field } from "enumetic";
import { memberText } from "../reading/nodes.js";
import { isObject, unknown } from "../unknown.js";
import { bitsOf, decoding, demand, encoding, joined, piecesOf, type Code, type Piece } from "./bit-code.js";
import { keyText, quoted } from "./source.js";

/** A field, and the text that names it in the program. */
interface Named {
  readonly field: Field;
  readonly path: string;
}

/** A field with the text of an integer to put in it. */
interface Filled {
  readonly field: Field;
  readonly steps: string;
}

/** Where the bits are: a word, or bytes. */
interface Medium {
  readonly guard: string;
  readonly read: (field: Field) => string;
  /** Writes the fields, and keeps the other bits or makes them 0. */
  readonly write: (fields: readonly Filled[], keeps: boolean) => Code;
}

const shifted = (bits: string, shift: number): string => (shift ? `${bits} << ${shift}` : bits);

/** Each piece of each field, with the text of its bits. */
function filledPieces(fields: readonly Filled[], size: number): (Piece & { bits: string })[] {
  return fields.flatMap(({ field, steps }) =>
    piecesOf(field, size).map((piece) => ({
      ...piece,
      bits: bitsOf(steps, piece.from, piece.width),
    })),
  );
}

function inWord(fields: readonly Field[]): Medium {
  if (fields.some(({ mask }) => typeof mask !== "number")) unknown("its word is a bigint");
  const isNarrow = fields.every(({ mask, wordWidth = 0 }) => mask < 2 ** 32 && wordWidth <= 32);
  const pieceIn = ({ shift, width }: Piece): string => bitsOf("word", shift, width);
  return {
    guard: demand(
      isNarrow
        ? 'typeof word === "number" && (word >>> 0 === word || (word | 0) === word)'
        : "Number.isSafeInteger(word) && word >= 0",
    ),
    read: (field: Field): string => joined(field, piecesOf(field, 32), pieceIn),
    write(filled: readonly Filled[], keeps: boolean): Code {
      const terms = filledPieces(filled, 32).map((piece) =>
        isNarrow
          ? shifted(piece.bits, piece.shift)
          : `(${piece.bits}${keeps ? ` - ${pieceIn(piece)}` : ""}) * ${2 ** piece.shift}`,
      );
      const kept = keeps ? (isNarrow ? `word & ${~Number(fields[0].mask)}` : "word") : "0";
      return { lines: [], result: isNarrow ? `(${[kept, ...terms].join(" | ")}) >>> 0` : [kept, ...terms].join(" + ") };
    },
  };
}

function inBytes([{ endian, wordWidth = 0 }]: readonly Field[]): Medium {
  const size = endian ? wordWidth / 8 : unknown("the layout has no endian");
  const byteAt = (place: number): string => `bytes[at + ${endian === "big" ? size - 1 - place : place}]`;
  const pieceIn = ({ shift, width }: Piece): string =>
    width === 8 ? byteAt(shift >> 3) : bitsOf(byteAt(shift >> 3), shift & 7, width);
  return {
    guard: demand(
      `bytes instanceof Uint8Array && typeof at === "number" && at >>> 0 === at && at + ${size} <= bytes.length`,
    ),
    read: (field: Field): string => joined(field, piecesOf(field, 8), pieceIn),
    write(filled: readonly Filled[], keeps: boolean): Code {
      const pieces = filledPieces(filled, 8);
      const lines = Array.from({ length: size }, (_, place) => {
        const here = pieces.filter(({ shift }) => shift >> 3 === place);
        const terms = here.map(({ bits, shift }) => shifted(bits, shift & 7));
        const kept = here.reduce((mask, { shift, width }) => mask & ~((2 ** width - 1) << (shift & 7)), 255);
        if (keeps && !here.length) return "";
        return `${byteAt(place)} = ${[...(keeps && kept ? [`${byteAt(place)} & ${kept}`] : []), ...terms].join(" | ") || 0};`;
      });
      return { lines, result: keeps ? "void 0" : "bytes" };
    },
  };
}

function readOne([{ field, path }]: readonly Named[], medium: Medium): Code {
  const { lines, result } = decoding(field, path, medium.read(field), "value");
  return { lines: [medium.guard, ...lines], result };
}

function writeOne([{ field, path }]: readonly Named[], medium: Medium): Code {
  const input = encoding(field, path, "value");
  const { lines, result } = medium.write([{ field, steps: input.result }], true);
  return { lines: [medium.guard, ...input.lines, ...lines], result };
}

function readAll(fields: readonly Named[], medium: Medium): Code {
  const codes = fields.map(({ field, path }, place) => decoding(field, path, medium.read(field), `value${place}`));
  const properties = codes.map(({ result }, place) => `${keyText(fields[place].field.name)}: ${result}`);
  return {
    lines: [medium.guard, ...codes.flatMap(({ lines }) => lines)],
    result: `{ ${properties.join(", ")} }`,
  };
}

function writeAll(fields: readonly Named[], medium: Medium, guards: readonly string[]): Code {
  const isField = fields.map(({ field }) => `key === ${quoted(field.name)}`).join(" || ");
  const lines = [
    ...guards,
    demand('typeof values === "object" && values'),
    `for (const key in values) ${demand(isField)}`,
  ];
  const filled = fields.map(({ field, path }, place) => {
    const constant = field.coding?.value ?? undefined;
    const input = encoding(field, path, `value${place}`);
    lines.push(
      `const { ${keyText(field.name)}: value${place}${constant === undefined ? "" : ` = ${constant}`} } = values;`,
      ...input.lines,
    );
    return { field, steps: input.result };
  });
  const written = medium.write(filled, false);
  return { lines: [...lines, ...written.lines], result: written.result };
}

interface Accessor {
  /** The parameters after the field or the layout. */
  readonly parameters: string;
  readonly isOfField: boolean;
  readonly medium: (fields: readonly Field[]) => Medium;
  readonly body: (fields: readonly Named[], medium: Medium) => Code;
}

const packWord = (fields: readonly Named[], medium: Medium): Code => writeAll(fields, medium, []);

function packInBytes(fields: readonly Named[], medium: Medium): Code {
  return writeAll(fields, medium, [
    `if (bytes === void 0) bytes = new Uint8Array(${fields[0].field.wordWidth! / 8});`,
    medium.guard,
  ]);
}

const ACCESSORS: ReadonlyMap<string, Accessor> = new Map([
  ["getField", { parameters: "word", isOfField: true, medium: inWord, body: readOne }],
  ["setField", { parameters: "word, value", isOfField: true, medium: inWord, body: writeOne }],
  ["unpack", { parameters: "word", isOfField: false, medium: inWord, body: readAll }],
  ["pack", { parameters: "values", isOfField: false, medium: inWord, body: packWord }],
  ["readField", { parameters: "bytes, at = 0", isOfField: true, medium: inBytes, body: readOne }],
  ["writeField", { parameters: "bytes, value, at = 0", isOfField: true, medium: inBytes, body: writeOne }],
  ["unpackBytes", { parameters: "bytes, at = 0", isOfField: false, medium: inBytes, body: readAll }],
  ["packBytes", { parameters: "values, bytes, at = 0", isOfField: false, medium: inBytes, body: packInBytes }],
]);

export const hasAccessor = (name: string): boolean => ACCESSORS.has(name);

/** The names that an accessor's text takes from the global scope, and those that it declares. */
export const GLOBALS: readonly string[] = ["Math", "Number", "Uint8Array"];
export const LOCALS = /^(word|bytes|at|key|values|value\d*s?)$/;

const MOST_FIELDS = 64;

const isField = (value: unknown): value is Field =>
  isObject(value) && "kind" in value && typeof value.width === "number";

/** The keys that this plugin can read. A later enumetic may add one that changes what the bits mean. */
const FIELD_KEYS = new Set("name kind shift width mask members known wordWidth endian coding".split(" "));
const CODING_KEYS = new Set("parts scale offset value open signed bigint".split(" "));

function isKnownField(field: Field): boolean {
  const hasOnly = (keys: ReadonlySet<string>, holder: object): boolean =>
    Object.keys(holder).every((key) => keys.has(key));
  const isKnownKind = /^(unsigned|signed|boolean|enum|flags)$/.test(field.kind);
  return isKnownKind && hasOnly(FIELD_KEYS, field) && hasOnly(CODING_KEYS, field.coding ?? {});
}

/** Whether the fields have their own names, lie in one word and share no bit, as those of `defineLayout` do. */
function isOneLayout(layout: Readonly<Record<string, Field>>): boolean {
  const [first] = Object.values(layout);
  let taken = 0n;
  return Object.entries(layout).every(([key, { name, mask, endian, wordWidth }]) => {
    const isFree = !(taken & BigInt(mask));
    taken |= BigInt(mask);
    return (
      key === name &&
      isFree &&
      (endian ?? null) === (first.endian ?? null) &&
      (!endian || wordWidth === first.wordWidth)
    );
  });
}

/** The parameters and the body of the function for `name`. `callee` and `path` are how the program names the two. */
export function accessorText(name: string, callee: string, subject: object, path: string): string {
  const { parameters, isOfField, medium, body } = ACCESSORS.get(name)!;
  const fields = isOfField ? [subject] : Object.values(subject);
  if (!fields.length || fields.length > MOST_FIELDS || !fields.every(isField))
    unknown("its first argument is not a small layout or a field");
  if (!fields.every(isKnownField)) unknown("a field is of a kind that this plugin doesn't know");
  if (!isOfField && !isOneLayout(subject as Record<string, Field>)) unknown("its fields come from several layouts");
  const named = fields.map((field) => ({
    field,
    path: isOfField ? path : path + memberText(field.name),
  }));
  const { lines, result } = body(named, medium(fields));
  const general = `${callee}(${path}, ${parameters.replace(" = 0", "")})`;
  return `(${parameters}) { quick: { ${lines.filter(Boolean).join(" ")} return ${result}; } return ${general}; }`;
}
