// Checks the plan and repairs it, until three things hold in every file: no new error, no visible type that turned narrow,
// and the same JavaScript.
import type { Plan } from "../plan.js";
import type { Graph } from "../reading/graph.js";
import type { Source } from "../reading/workspace.js";
import { render, type Rendering } from "../render.js";
import { Blame } from "./blame.js";
import { EmitComparison } from "./emitted.js";
import { newErrors } from "./errors.js";
import { Narrowings } from "./narrowing.js";
import { repair, Round, type Findings } from "./repair.js";
import { Result } from "./result.js";

export interface Checking {
  readonly graph: Graph;
  /** The files that name an enum. */
  readonly users: ReadonlySet<Source>;
  /** Is called before each file is checked. */
  readonly onFile: (done: number, count: number) => void;
}

/** The new texts, once they pass every check. */
export function renderChecked(plan: Plan, { graph, users, onFile }: Checking): Rendering {
  const all = [...plan.workspace.sources.values()];
  const narrowings = new Narrowings(plan.enums);
  const comparison = new EmitComparison(graph);
  const blame = new Blame(plan);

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
        result.rendering.rewritten.has(fileName) ||
        (source.project.options.emitDecoratorMetadata && text.includes("@"));
      if (isAffected && !errors.length) found.differences.push(...comparison.differencesIn(result, source));
    });
    return found;
  }

  for (let sources = all; ;) {
    plan.keepFoundations();
    const result = new Result(render(plan, graph));
    if (!result.rendering.rewritten.size) return result.rendering;
    const found = check(result, sources);
    const troubled = new Set([...found.errors, ...found.narrowings, ...found.differences].map(({ source }) => source));
    if (!troubled.size && sources === all) return result.rendering;
    repair(new Round(plan, (source, node) => narrowings.lostBy(result, source, node)), blame, found);
    // Only the files with findings are checked again, until they have none.
    sources = troubled.size ? [...troubled] : all;
  }
}
