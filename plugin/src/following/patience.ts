// Bounds each wait for the bundler, since any other plugin may be waiting for this one.
import { Unknown } from "../unknown.js";

/** Time is counted in ticks of 100 ms, so that a long spell of other work counts as one. */
const MOST_TICKS: number = 20;

export class Patience {
  readonly #waiting: Set<(stalled: Unknown) => void> = new Set();
  #timer: NodeJS.Timeout | undefined;
  #ticks: number = 0;

  /** The answer, or `Unknown` once the bundler has answered no question at all for two seconds. */
  waitFor<Value>(answer: Promise<Value>): Promise<Value | Unknown> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(resolve);
      this.#timer ??= setInterval(() => this.#tick(), 100);
      answer.then(resolve, reject).finally(() => this.#end(resolve));
    });
  }

  #tick(): void {
    for (const resolve of ++this.#ticks < MOST_TICKS ? [] : this.#waiting) {
      resolve(
        new Unknown("the bundler gave no answer about its module, perhaps since another plugin waits for this file"),
      );
      this.#end(resolve);
    }
  }

  #end(resolve: (stalled: Unknown) => void): void {
    this.#waiting.delete(resolve);
    this.#ticks = 0;
    if (this.#waiting.size) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
