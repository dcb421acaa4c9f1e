// A CRC-32 table from a function of the scope: the checker's work, and run time beside plain JavaScript.
import { sequence } from "enumetic";
import { compile } from "../toolkit/compiler.js";
import { times } from "../toolkit/random.js";
import { race } from "./race.js";
import { printTable } from "./report.js";

const crc = "(c, n) => n == 0 ? c : crc(c & 1 ? c >> 1 ^ 0xEDB88320 : c >> 1, n - 1)";

/** @type {(entry: number, bits: number) => number} */
const byHand = (entry, bits) =>
  bits ? byHand((entry & 1 ? (entry >>> 1) ^ 0xedb88320 : entry >>> 1) >>> 0, bits - 1) : entry;

/** @type {() => [name: string, instantiations: number, bits: number][]} */
export function tableCosts() {
  const countOf = (/** @type {string} */ text) =>
    compile(`import { sequence } from "enumetic"; ${text}`).instantiations;
  return [4, 8].map((bits) => [
    `CRC-32, ${2 ** bits} entries`,
    countOf(`sequence(${2 ** bits}, "crc(i, ${bits})", { scope: { crc: "${crc}" } });`) - countOf(""),
    bits,
  ]);
}

export function report() {
  const rows = tableCosts().map(([name, instantiations, bits]) => {
    const ours = () => sequence(2 ** bits, `crc(i, ${bits})`, { scope: { crc } }).at(-1);
    const [, time, , rivalTime, ratio] = race(
      name,
      "",
      ours,
      () => times(2 ** bits, (entry) => byHand(entry, bits)).at(-1),
      1,
    );
    return [name, instantiations, time / 1000, rivalTime / 1000, ratio];
  });
  printTable("Computed tables", ["Table", "Instantiations", "Microseconds", "In plain JavaScript", "Ratio"], rows);
}
