// Answers what a round of checks found. Each round fixes something, takes a fix back or leaves an enum, so they end.
import ts from "typescript";
import type { Plan } from "../plan.js";
import { moves, type Enum } from "../reading/enums.js";
import type { Source } from "../reading/workspace.js";
import { Refusal } from "../refusal.js";
import { nodeAt, nodesIn, placeOf, targetOf } from "../syntax.js";
import type { Fix } from "../writing/fixes.js";
import type { NewError } from "./errors.js";
import type { Narrowing, Narrowings } from "./narrowing.js";
import { castsAround, definiteField, heldBy, numberCast, restorations, widenings } from "./remedies.js";
import type { Result } from "./result.js";
import { enumAround, enumsIn, flowAt, suspectsAt } from "./suspects.js";

export interface Findings {
  readonly errors: NewError[];
  readonly narrowings: Narrowing[];
  /** The parts whose JavaScript would differ. */
  readonly differences: { readonly source: Source; readonly node: ts.Node }[];
}

/** The errors of `isolatedDeclarations`. */
const isAboutDeclarations = (code: number): boolean => code >= 9007 && code < 9100;

const NOT_SET = [2564, 2565];

/** The compiler found a number where it wanted some numbers only. */
const NUMBER_FLOWS =
  /[Tt]ype '(number|-?\d+)( \| \w+)*' is not (assignable|comparable) to (parameter of )?type '(?!never|string')/;

export class Repair {
  /** The enums whose open type brought an error of its own. */
  readonly #closed = new Set<Enum>();
  /** For each error that an enum was left for, the enums tried so far. */
  readonly #blamed = new Map<string, Enum[]>();
  /** What this round has changed. Other errors about these enums may be gone with it. */
  #touched = new Set<Enum>();

  #result!: Result;
  /** The fixes that this round has added. What they answer is not tried in a second way before the next. */
  #added = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly narrowings: Narrowings,
  ) {}

  round(result: Result, { errors, narrowings, differences }: Findings): void {
    this.#result = result;
    this.#touched = new Set();
    this.#added = new Set();
    for (const { source, node } of differences) this.#undo(source, node);
    // One finding may follow from another. So a type that has a member written in it is restored before one that only
    // gets it from elsewhere, and no enum is blamed while a fix is untried.
    const atSource = narrowings.filter(({ source, node, of }) =>
      this.#namedIn(source, node).some((each) => of.includes(each)),
    );
    const restored = atSource.filter((each) => this.#restore(each));
    const fixed = errors.filter((error) => this.#fix(error));
    if (differences.length || restored.length || fixed.length) return;
    if (
      narrowings.filter(
        (each) => this.#widen(each.source, (each.node as ts.NamedDeclaration).name ?? each.node) || this.#restore(each),
      ).length
    )
      return;
    for (const error of errors) this.#blame(error);
    for (const { node, of } of errors.length ? [] : narrowings) {
      for (const found of of)
        found.leave("the type of an export or a class member would turn narrow, and can't be written out", node);
    }
  }

  readonly #isUntried = (fix: Fix): boolean => this.plan.isNew(fix) || this.#added.has(fix.key);

  /** Whether any of the fixes is new in this round. */
  #add(fixes: readonly Fix[]): boolean {
    const untried = fixes.filter(this.#isUntried);
    for (const { key } of untried) this.#added.add(key);
    this.plan.add(untried);
    return untried.length > 0;
  }

  #namedIn({ checker }: Source, node: ts.Node): Enum[] {
    return nodesIn(node, ts.isIdentifier).flatMap((name) => this.plan.enums.of(targetOf(checker, name)) ?? []);
  }

  #restore({ source, node, of }: Narrowing): boolean {
    return this.#add(restorations(this.plan.enums, source, node, of, this.#isUntried));
  }

  /** Fixes the declarations behind a place: those that have turned narrow, or else any that has an enum. */
  #widen(source: Source, node: ts.Node): boolean {
    const { workspace, enums } = this.plan;
    const narrowed = (home: Source, each: ts.Node): Enum[] => this.narrowings.lostBy(this.#result, home, each);
    const held = (home: Source, each: ts.Node): Enum[] => heldBy(enums, home, each);
    return [narrowed, held].some((affecting) =>
      this.#add(widenings(workspace, enums, source, node, this.#isUntried, affecting)),
    );
  }

  /** Takes back the types that were written in a part whose JavaScript differs. With none, its enums stay. */
  #undo(source: Source, node: ts.Node): void {
    const written = this.plan.fixesIn(node).filter(({ kind }) => kind === "annotation" || kind === "cast");
    for (const fix of written) this.plan.takeBack(fix);
    if (written.length) return;
    const named = this.#namedIn(source, node);
    const suspects = named.length ? named : suspectsAt(this.plan.enums, source, node);
    if (!suspects.some((each) => !each.reason || this.#touched.has(each))) {
      const { file, line } = placeOf(node);
      throw new Refusal(`the result would compile to other JavaScript, so nothing was written\n${file}:${line}`);
    }
    const why = nodesIn(node, ts.isDecorator).length
      ? "decorator metadata would record another type"
      : "this code would compile to other JavaScript";
    for (const found of suspects) {
      found.leave(why, node);
      this.#touched.add(found);
    }
  }

  #fix({ source, start, length, code, message }: NewError): boolean {
    const { plan } = this;
    const { enums } = plan;
    const node = nodeAt(source.file, start);
    const declared = enumAround(enums, source, node);
    if (declared && isAboutDeclarations(code)) return plan.writeAsConst(declared);
    if (NOT_SET.includes(code)) return plan.add(definiteField(enums, source, node));
    const flow = flowAt(node, length);
    const isNumberFlow = flow && NUMBER_FLOWS.test(message);
    if (isNumberFlow && message.includes("'number") && this.#open(source, flow)) return true;
    if (this.#widen(source, node) || this.#add(castsAround(enums, source, node))) return true;
    return !!isNumberFlow && this.#open(source, flow);
  }

  /** Lets numbers into the type that `flow` goes to, or else casts this one. */
  #open(source: Source, flow: Parameters<typeof numberCast>[1]): boolean {
    const { checker } = source;
    const { enums, open } = this.plan;
    const wanted = checker.getContextualType(flow);
    const movingIn = (depth: number): Enum[] =>
      enumsIn(enums, checker, wanted, depth).filter(({ reason, isNumeric }) => !reason && isNumeric);
    const targets = [0, 1, 2, 3].map(movingIn).find(({ length }) => length) ?? [];
    if (targets.some((target) => this.#touched.has(target))) return true;
    const target = targets.find((each) => !open.has(each) && !this.#closed.has(each));
    if (!target) return targets.some((each) => !open.has(each)) && this.plan.add(numberCast(source, flow, targets));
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
    if (all.slice(0, 3).some((each) => this.#touched.has(each))) return;
    const suspects = all.filter(moves);
    const opened = /\bnumber\b|return|used before/.test(message) && suspects.slice(0, 2).find((each) => open.has(each));
    if (opened) {
      open.delete(opened);
      this.#closed.add(opened);
      return void this.#touched.add(opened);
    }
    const next = tried.length < 4 ? suspects.find((each) => !tried.includes(each)) : undefined;
    const place = placeOf(node);
    if (!suspects.length)
      throw new Refusal(
        `the result would not compile, so nothing was written\n${place.file}:${place.line}: TS${code}: ${message}`,
      );
    if (next && tried.length) tried.at(-1)!.reason = undefined;
    for (const found of next ? [next] : suspects.slice(0, 4)) {
      found.leave(
        `moving it brings an error that can't be fixed, TS${code}: ${message.split("\n")[0].slice(0, 200)}`,
        place,
      );
      this.#touched.add(found);
      tried.push(found);
    }
  }
}
