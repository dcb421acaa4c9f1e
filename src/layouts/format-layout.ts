import { findValue } from "../enums/member-index.js";
import { formatFlags } from "../flags/format.js";
import { unsignedMasks } from "../flags/unsigned.js";
import type { Integer, Operand } from "../integers/operand.js";
import { memberAt, valueOfPattern } from "./codec/bigint.js";
import { partsOf, type Field, type LayoutLike } from "./field.js";
import { patternIn } from "./in-word.js";
import { prepareLayout, type PreparedLayout } from "./prepared-layout.js";

function positionsOf(field: Field): string {
  return partsOf(field)
    .map(([shift, width]) => (width > 1 ? `${shift + width - 1}-${shift}` : `${shift}`))
    .join(",");
}

function kindText({ kind, coding }: Field): string {
  if (!coding) return kind;
  const { open, scale, offset, value } = coding;
  return [
    open && "open",
    kind,
    scale > 1 && `× ${scale}`,
    offset && (offset < 0 ? `- ${-offset}` : `+ ${offset}`),
    value !== null && `= ${value}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A field's value as text, with any remark on it in brackets. No pattern makes it throw. */
function valueText(field: Field, pattern: bigint): string {
  const { kind, members, coding } = field;
  const value = valueOfPattern(field, pattern);
  const wanted = coding?.value ?? value;
  const notes = [
    kind === "enum" && (findValue(members!, memberAt(field, pattern))?.names[0] ?? "no member"),
    kind === "flags" && formatFlags(members as Record<string, Integer>, pattern),
    `${wanted}` !== `${value}` && `not ${wanted}`,
  ].filter(Boolean);
  return notes.length ? `${value} (${notes.join(", ")})` : `${value}`;
}

function byteOrderText({ fields, size }: PreparedLayout): string {
  const orders = new Set(fields.map(({ endian }) => `${endian}-endian`));
  return size ? `\n${size} byte${size > 1 ? "s" : ""}, ${[...orders].join(" and ")}` : "";
}

function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: readonly string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

/**
 * A table for people: each field's bit positions and name and, given a word, its bits and its value. A last row shows
 * any bits that are in no field. The text is not for storage.
 * @param layout The result of `defineLayout`.
 * @param word A word whose values to show.
 * @example
 * const Pair = defineLayout([{ low: 4 }, { done: "boolean" }]);
 * formatLayout(Pair, 0x15).split("\n")[1]; // gives "3-0   low    0101    5"
 */
export function formatLayout<Fields extends LayoutLike<Fields>>(layout: Fields, word?: Operand): string {
  const whole = prepareLayout(layout);
  const { fields } = whole;
  if (word === undefined) {
    return (
      aligned([
        ["bits", "field", "kind"],
        ...fields.map((field) => [positionsOf(field), field.name, kindText(field)]),
      ]) + byteOrderText(whole)
    );
  }
  const [held, ...masks] = unsignedMasks([word, ...fields.map((field) => field.mask)]);
  const rows = fields.map((field) => {
    const pattern = BigInt(patternIn(field, held));
    return [positionsOf(field), field.name, pattern.toString(2).padStart(field.width, "0"), valueText(field, pattern)];
  });
  const left = masks.reduce((bits, mask) => bits & ~mask, held);
  if (left) rows.push(["", "(other)", "", `0x${left.toString(16)}`]);
  return aligned([["bits", "field", "binary", "value"], ...rows]) + byteOrderText(whole);
}
