// Timing two ways to do one job. Each contender is a loop of its own, so that no call site is shared, and returns a
// checksum, which must equal its rival's.
import { Bench } from "tinybench";
import { times } from "../toolkit/random.js";
import { ratio } from "./report.js";

/** @typedef {[name: string, time: number, rivalName: string, rivalTime: number, ratio: string]} Row */

export const COUNT = 4096;

/**
 * A row of `HEADER`, with times in nanoseconds for each of the `count` calls that a contender makes.
 * @type {(name: string, rivalName: string, ours: () => unknown, rival: () => unknown, count?: number) => Row}
 */
export function race(name, rivalName, ours, rival, count = COUNT) {
  const expected = rival();
  const checked = (work) => () => {
    if (work() !== expected) throw new Error(`${name}: the answers differ`);
  };
  // The two take turns, and each keeps its best median, so that a busy spell of the machine counts against neither.
  const rounds = times(7, () => {
    const bench = new Bench({ time: 30, warmupTime: 10, warmupIterations: 1, iterations: 5, throws: true });
    return bench.add("ours", checked(ours)).add("rival", checked(rival)).runSync();
  });
  const [ourTime, rivalTime] = [0, 1].map(
    (side) =>
      (Math.min(
        ...rounds.map(
          (tasks) => /** @type {import("tinybench").TaskResultCompleted} */ (tasks[side].result).latency.p50,
        ),
      ) *
        1e6) /
      count,
  );
  return [name, ourTime, rivalName, rivalTime, ratio(ourTime, rivalTime)];
}

let loops = 0;

/**
 * Compiles `term`, summed over `i`, into a loop. It sees `values` as V8 sees imports: as variables that may change. Each
 * loop gets a number, since V8 would share the code of equal texts.
 * @type {(term: string, values: object) => () => number}
 */
export function loop(term, values) {
  const body = `/* ${loops++} */ let ${Object.keys(values)}; ({ ${Object.keys(values)} } = values); return () => { let sum = 0; for (let i = 0; i < ${COUNT}; i++) sum = (sum + (${term})) | 0; return sum; };`;
  return new Function("values", body)(values);
}

export const HEADER = ["Work", "enumetic", "Rival", "Its time", "Ratio"];
