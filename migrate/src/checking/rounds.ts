// Checks the plan and repairs it, until three things hold in every file: no new error, no type of others' turned narrow,
// and the same JavaScript.
import type ts from "typescript";
import type { Plan } from "../plan.js";
import type { Source } from "../reading/workspace.js";
import type { Rewritten } from "../writing/edits.js";
import { differencesBut } from "./emitted.js";
import { newErrors } from "./errors.js";
import { Narrowings } from "./narrowing.js";
import { Repair, type Findings } from "./repair.js";
import { Result } from "./result.js";

export interface Checking {
  /** The files that name an enum. */
  readonly users: ReadonlySet<Source>;
  /** The imports that `tsc` drops today, and that may load their modules. */
  readonly mayLoad: ReadonlySet<ts.Node>;
  /** Hears of each file that is checked. */
  readonly onFile: (done: number, count: number) => void;
}

/** The new texts. */
export function repaired(plan: Plan, { users, mayLoad, onFile }: Checking): ReadonlyMap<string, Rewritten> {
  const all = [...plan.workspace.sources.values()];
  const narrowings = new Narrowings(plan.enums);
  const repair = new Repair(plan, narrowings);
  const differencesIn = differencesBut(mayLoad);

  function check(result: Result, sources: readonly Source[]): Findings {
    const found: Findings = { errors: [], narrowings: [], differences: [] };
    sources.forEach((source, place) => {
      onFile(place + 1, sources.length);
      const errors = newErrors(result, source);
      found.errors.push(...errors);
      found.narrowings.push(...narrowings.in(result, source));
      const { fileName, text } = source.file;
      const isAffected =
        users.has(source) ||
        result.rewritten.has(fileName) ||
        (source.project.options.emitDecoratorMetadata && text.includes("@"));
      if (isAffected && !errors.length)
        for (const node of differencesIn(result, source)) found.differences.push({ source, node });
    });
    return found;
  }

  for (let sources = all; ;) {
    const result = new Result(plan.render());
    if (!result.rewritten.size) return result.rewritten;
    const found = check(result, sources);
    const troubled = new Set([...found.errors, ...found.narrowings, ...found.differences].map(({ source }) => source));
    if (!troubled.size && sources === all) return result.rewritten;
    repair.round(result, found);
    // Only the files with findings are checked again, until they have none.
    sources = troubled.size ? [...troubled] : all;
  }
}
