// Decides which enum stays native when no fix answers a finding.
import ts from "typescript";
import type { Plan } from "../plan.js";
import { moves, type Enum } from "../reading/enums.js";
import { Refusal } from "../refusal.js";
import { isLink, nodeAt, nodesIn, placeOf } from "../syntax.js";
import type { Difference } from "./emitted.js";
import type { NewError } from "./errors.js";
import type { Narrowing } from "./narrowing.js";
import { enumsNamedIn, suspectsAt } from "./suspects.js";

/**
 * Only the first suspects are tried, one at a time. They come from the types at the error, while the list ends with every
 * enum that the file names. Each try costs a round of checks.
 */
const LIKELY_SUSPECTS: number = 4;

/** The summary has one line for each enum that stays, so it quotes only the start of a long error. */
const LONGEST_QUOTE: number = 200;

function refuse(what: string, node: ts.Node, detail: string): never {
  const { file, line } = placeOf(node);
  throw new Refusal(
    `${what}, so nothing was written; pass paths to move fewer enums at once\n${file}:${line}${detail}`,
  );
}

export class Blame {
  /** For each error, by its place, the enums that were left for it so far. */
  readonly #tried: Map<string, Enum[]> = new Map();

  constructor(private readonly plan: Plan) {}

  /** Leaves the next suspect. If the error is back in a later round, that one was innocent, and moves after all. */
  forError(changed: Set<Enum>, { source, start, code, message }: NewError): void {
    const node = nodeAt(source.file, start);
    const all = suspectsAt(this.plan.enums, source, node);
    if (all.slice(0, LIKELY_SUSPECTS).some((each) => changed.has(each))) return;
    const suspects = all.filter(moves).slice(0, LIKELY_SUSPECTS);
    if (!suspects.length) refuse("the result would not compile", node, `: TS${code}: ${message}`);

    // A type that was opened to all numbers may be the cause, as when a `switch` no longer covers it.
    const opened = suspects.find((each) => this.plan.isOpen(each));
    if (opened) {
      this.plan.closeForGood(opened);
      changed.add(opened);
      return;
    }

    const key = `${source.file.fileName}:${start}`;
    const tried = this.#tried.get(key) ?? [];
    const next = tried.length < LIKELY_SUSPECTS ? suspects.find((each) => !tried.includes(each)) : undefined;
    if (next) tried.at(-1)?.moveAfterAll();
    // If no single enum is the cause, all the suspects stay.
    const blamed = next ? [next] : suspects;
    const quote = message.split("\n")[0].slice(0, LONGEST_QUOTE);
    for (const found of blamed) {
      found.leave(`moving it causes an error that the command can't fix: TS${code}: ${quote}`, node);
      changed.add(found);
    }
    this.#tried.set(key, [...tried, ...blamed]);
  }
}

function causeOf(node: ts.Node): string {
  if (isLink(node)) return "moving it would change which modules this import loads; import the enum by its name";
  return nodesIn(node, ts.isDecorator).length
    ? "decorator metadata would record another type"
    : "this code would compile to other JavaScript";
}

export function blameDifference({ enums }: Plan, changed: Set<Enum>, { source, node }: Difference): void {
  const isCandidate = (found: Enum): boolean => moves(found) || changed.has(found);
  const named = enumsNamedIn(enums, source, node).filter(isCandidate);
  const suspects = named.length ? named : suspectsAt(enums, source, node).filter(isCandidate);
  if (!suspects.length) refuse("the result would compile to other JavaScript", node, "");
  for (const found of suspects) {
    found.leave(causeOf(node), node);
    changed.add(found);
  }
}

export function blameNarrowing({ node, of }: Narrowing): void {
  const why =
    "the type of an export or a class member would turn narrow; write that type out, and run the command again";
  for (const found of of) found.leave(why, node);
}
