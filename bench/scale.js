// Large tables, and how long a refusal takes. Needs --expose-gc.
import { defineRanges, FaultError, lookup } from "enumetic";
import { times } from "../toolkit/random.js";
import { REFUSALS } from "../toolkit/refusals.js";
import { median, printTable } from "./report.js";

function memoryInUse() {
  /** @type {() => void} */ (globalThis.gc)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function buildTable(count) {
  /** @type {[number, number, number][]} */
  const rows = times(count, (index) => [index * 3, index * 3 + 1, index]);
  // Every table is kept to the end, so that none is freed while another is measured.
  const runs = times(5, () => {
    const before = memoryInUse();
    const started = performance.now();
    const table = defineRanges(rows);
    return { table, milliseconds: performance.now() - started, megabytes: (memoryInUse() - before) / 2 ** 20 };
  });
  if (runs.some(({ table }) => lookup(table, 3 * count - 2) !== count - 1)) throw new Error("a wrong value was found");
  return [count, median(runs.map((run) => run.milliseconds)), median(runs.map((run) => run.megabytes))];
}

function timeRefusal([name, attempt]) {
  const started = performance.now();
  try {
    attempt();
  } catch (error) {
    if (error instanceof FaultError && error.code === "limit") return [name, performance.now() - started];
  }
  throw new Error(`${name} was not refused`);
}

export function report() {
  const refusals = Object.entries(REFUSALS).map(timeRefusal);
  printTable("The slowest refusals", ["Input", "ms"], refusals.sort((left, right) => right[1] - left[1]).slice(0, 3));
  printTable("Building a table from sorted rows", ["Ranges", "ms", "MB"], [100_000, 1_000_000].map(buildTable));
}
