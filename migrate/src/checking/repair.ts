// Checks the plan and repairs it, until it brings no new error. Each round mends something or leaves an enum, so it ends.
import type { Plan } from "../plan.js";
import type { Enum } from "../reading/enums.js";
import type { Source } from "../reading/project.js";
import { Refusal } from "../refusal.js";
import { nodeAt, placeOf } from "../syntax.js";
import type { Rewritten } from "../writing/edits.js";
import { newErrors, type NewError } from "./errors.js";
import { definiteField, numberCast, widenings } from "./remedies.js";
import { enumsIn, flowAt, suspectsAt } from "./suspects.js";

const NOT_SET = [2564, 2565];

/** The compiler found a number where it wanted some numbers only. */
const NUMBER_FLOWS =
  /[Tt]ype '(number|-?\d+)( \| \w+)*' is not (assignable|comparable) to (parameter of )?type '(?!never|string')/;

class Repair {
  /** The enums whose open type brought an error of its own. */
  readonly #closed = new Set<Enum>();
  /** For each error that an enum was left for, the enums tried so far. */
  readonly #blamed = new Map<string, Enum[]>();
  /** What this round has changed. Other errors about these enums may be gone with it. */
  #touched = new Set<Enum>();

  constructor(private readonly plan: Plan) {}

  round(errors: readonly NewError[]): void {
    this.#touched = new Set();
    const unmended = errors.filter((error: NewError): boolean => !this.#mend(error));
    // An error may follow from another, so none is blamed on an enum while a mend is untried.
    if (unmended.length === errors.length) for (const error of unmended) this.#blame(error);
  }

  #mend({ source, start, length, code, message }: NewError): boolean {
    const { plan } = this;
    const { workspace, enums } = plan;
    const node = nodeAt(source.file, start);
    if (NOT_SET.includes(code)) return plan.add(definiteField(enums, source, node));
    const flow = flowAt(node, length);
    const isNumberFlow = flow && NUMBER_FLOWS.test(message);
    if (isNumberFlow && message.includes("'number") && this.#open(source, flow)) return true;
    if (plan.add(widenings(workspace, enums, source, node, plan.isNew))) return true;
    return !!isNumberFlow && this.#open(source, flow);
  }

  /** Lets numbers into the type that `flow` goes to, or else casts this one. */
  #open(source: Source, flow: Parameters<typeof numberCast>[1]): boolean {
    const { checker } = source;
    const { enums, open } = this.plan;
    const wanted = checker.getContextualType(flow);
    const movingIn = (depth: number): Enum[] =>
      enumsIn(enums, checker, wanted, depth).filter(({ reason, isNumeric }: Enum): boolean => !reason && isNumeric);
    const targets = [0, 1, 2, 3].map(movingIn).find(({ length }: Enum[]): number => length) ?? [];
    if (targets.some((target: Enum): boolean => this.#touched.has(target))) return true;
    const target = targets.find((each: Enum): boolean => !open.has(each) && !this.#closed.has(each));
    if (!target)
      return targets.some((each: Enum): boolean => !open.has(each)) && this.plan.add(numberCast(source, flow, targets));
    open.add(target);
    this.#touched.add(target);
    return true;
  }

  /** Leaves one suspect at a time, and lets the last one move again if the error is still there. Then all stay. */
  #blame({ source, start, code, message }: NewError): void {
    const { enums, open } = this.plan;
    const node = nodeAt(source.file, start);
    const tried = this.#blamed.get(`${source.file.fileName}:${start}`) ?? [];
    this.#blamed.set(`${source.file.fileName}:${start}`, tried);
    const all = suspectsAt(enums, source, node);
    if (all.slice(0, 3).some((each: Enum): boolean => this.#touched.has(each))) return;
    const suspects = all.filter(({ reason }: Enum): boolean => !reason);
    const opened =
      /\bnumber\b|return|used before/.test(message) &&
      suspects.slice(0, 2).find((each: Enum): boolean => open.has(each));
    if (opened) {
      open.delete(opened);
      this.#closed.add(opened);
      return void this.#touched.add(opened);
    }
    const next = tried.length < 4 ? suspects.find((each: Enum): boolean => !tried.includes(each)) : undefined;
    const place = placeOf(node);
    if (!suspects.length)
      throw new Refusal(
        `the result would not compile, so nothing was written\n${place.file}:${place.line}: TS${code}: ${message}`,
      );
    if (next && tried.length) tried.at(-1)!.reason = undefined;
    for (const found of next ? [next] : suspects.slice(0, 4)) {
      found.leave(
        `moving it brings an error that can't be mended, TS${code}: ${message.split("\n")[0].slice(0, 200)}`,
        place,
      );
      this.#touched.add(found);
      tried.push(found);
    }
  }
}

/** The new texts, once a check of every file finds no new error. `onFile` hears of each file that is checked. */
export function repaired(plan: Plan, onFile: (done: number, count: number) => void): Map<string, Rewritten> {
  const all = [...plan.workspace.sources.values()];
  const repair = new Repair(plan);
  for (let sources = all; ;) {
    const rewritten = plan.render();
    let done = 0;
    const errors = rewritten.size ? newErrors(sources, rewritten, (): void => onFile(++done, sources.length)) : [];
    if (!errors.length && (sources === all || !rewritten.size)) return rewritten;
    repair.round(errors);
    // Only the files with errors are checked again, until they have none.
    sources = errors.length ? [...new Set(errors.map(({ source }: NewError): Source => source))] : all;
  }
}
