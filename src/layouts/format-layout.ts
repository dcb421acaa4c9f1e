import { findValue } from "../enums/member-index.js";
import { formatFlags } from "../flags/format.js";
import { unsignedMasks } from "../flags/unsigned.js";
import type { Integer, Operand } from "../integers/operand.js";
import { fieldsOf, type ByPattern, type Field, type LayoutLike } from "./field.js";
import { decode } from "./value.js";

function positionsOf({ shift, width }: Field): string {
  return width > 1 ? `${shift + width - 1}-${shift}` : `${shift}`;
}

function valueText(field: Field, pattern: bigint): string {
  const { kind, members, known } = field;
  if (!members) return `${decode(field, pattern)}`;
  if (kind === "flags")
    return pattern ? `${pattern} (${formatFlags(members as Record<string, Integer>, pattern)})` : "0";
  const value = (known as ByPattern)[`${pattern}`];
  return `${value ?? pattern} (${findValue(members, value)?.names[0] ?? "no member"})`;
}

function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_: string, column: number): number =>
    Math.max(...rows.map((row: readonly string[]): number => row[column].length)),
  );
  const line = (row: readonly string[]): string =>
    row.map((cell: string, column: number): string => cell.padEnd(widths[column])).join("  ");
  return rows.map((row: readonly string[]): string => line(row).trimEnd()).join("\n");
}

/**
 * A table for people: each field's bit positions and name and, given a word, its bits and its value. A last row shows
 * any bits that are in no field. The text is not for storage.
 * @example
 * const Pair = defineLayout([{ low: 4 }, { done: "boolean" }]);
 * formatLayout(Pair, 0x15).split("\n")[1]; // gives "3-0   low    0101    5"
 */
export function formatLayout<Fields extends LayoutLike<Fields>>(layout: Fields, word?: Operand): string {
  const fields = fieldsOf(layout);
  if (word === undefined) {
    return aligned([
      ["bits", "field", "kind"],
      ...fields.map((field: Field): string[] => [positionsOf(field), field.name, field.kind]),
    ]);
  }
  const [held, ...masks] = unsignedMasks([word, ...fields.map((field: Field): Integer => field.mask)]);
  const rows = fields.map((field: Field, place: number): string[] => {
    const pattern = (held & masks[place]) >> BigInt(field.shift);
    return [positionsOf(field), field.name, pattern.toString(2).padStart(field.width, "0"), valueText(field, pattern)];
  });
  const left = masks.reduce((bits: bigint, mask: bigint): bigint => bits & ~mask, held);
  if (left) rows.push(["", "(other)", "", `0x${left.toString(16)}`]);
  return aligned([["bits", "field", "binary", "value"], ...rows]);
}
