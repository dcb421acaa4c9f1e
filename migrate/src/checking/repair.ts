// Answers what one round of checks found. Each answer adds a fix, takes one back or leaves an enum, so the rounds end.
import ts from "typescript";
import type { Plan } from "../plan.js";
import type { Enum } from "../reading/enums.js";
import type { Source } from "../reading/workspace.js";
import { nodeAt } from "../syntax.js";
import type { Fix } from "../writing/fixes.js";
import { blameDifference, blameNarrowing, type Blame } from "./blame.js";
import type { Difference } from "./emitted.js";
import type { NewError } from "./errors.js";
import type { Narrowing } from "./narrowing.js";
import { enumsTakingNumbers } from "./numbers.js";
import { castsAround, definiteField, heldBy, numberCast, restorations, widenings } from "./remedies.js";
import { enumAround, enumsNamedIn, flowAt } from "./suspects.js";

export interface Findings {
  readonly errors: NewError[];
  readonly narrowings: Narrowing[];
  readonly differences: Difference[];
}

/** One round's changes to the plan. A finding may be gone with an earlier change, so it waits for the next round. */
export class Round {
  /** The enums whose form or type this round has changed, or that it has left. */
  readonly changed: Set<Enum> = new Set();
  readonly #addedKeys: Set<string> = new Set();

  constructor(
    readonly plan: Plan,
    /** The enums of which a declaration's type has lost a value, in the result that was checked. */
    readonly lostBy: (source: Source, declaration: ts.Node) => Enum[],
  ) {}

  /** Whether a fix was missing from the result that was checked. */
  readonly isUntried = (fix: Fix): boolean => this.plan.isNew(fix) || this.#addedKeys.has(fix.key);

  /** Adds the fixes, and says whether any of them is untried. */
  add(fixes: readonly Fix[]): boolean {
    const untried = fixes.filter(this.isUntried);
    for (const { key } of untried) this.#addedKeys.add(key);
    this.plan.add(untried);
    return untried.length > 0;
  }
}

/** A way to answer a finding. It returns whether the finding may be gone in the next round. */
type Answer<Finding> = (round: Round, finding: Finding) => boolean;

const nodeOf = ({ source, start }: NewError): ts.Node => nodeAt(source.file, start);

/**
 * Writes an enum as `as const` if `isolatedDeclarations`, whose errors are TS9007 to TS9099, can't see the type of its
 * call.
 */
function writeAsConst({ plan, changed }: Round, error: NewError): boolean {
  const declared = enumAround(plan.enums, error.source, nodeOf(error));
  if (!declared || error.code < 9007 || error.code > 9099) return false;
  if (plan.writeAsConst(declared)) changed.add(declared);
  return changed.has(declared);
}

/** TS2564 and TS2565 say that a field is not set. `this[Key.Name] = …` only counts with a native enum. */
function markFieldAsSet(round: Round, error: NewError): boolean {
  return [2564, 2565].includes(error.code) && round.add(definiteField(round.plan.enums, error.source, nodeOf(error)));
}

/**
 * A native enum's type takes any `number`. The number is cast if the type is exported and no mask, and otherwise the
 * type is opened to all numbers. If the one fails, the other is tried.
 */
function admitNumber(round: Round, error: NewError): boolean {
  const { plan, changed } = round;
  const value = flowAt(nodeOf(error), error.length);
  if (!value) return false;
  const targets = enumsTakingNumbers(plan.enums, error.source, value);
  if (targets.some((target) => changed.has(target))) return true;
  const closed = targets.filter((target) => !plan.isOpen(target));
  const openable = closed.find((target) => plan.canOpen(target));
  const prefersCast = !openable || (openable.isExported && !openable.isCombined);
  if (prefersCast && round.add(numberCast(error.source, value, closed))) return true;
  if (!openable) return false;
  plan.open(openable);
  changed.add(openable);
  return true;
}

/** Writes the old types of the declarations behind a place: of those that turned narrow, or else of any that has an enum. */
function widenBehind(round: Round, source: Source, place: ts.Node): boolean {
  const { workspace, enums } = round.plan;
  const held = (home: Source, declaration: ts.Node): Enum[] => heldBy(enums, home, declaration);
  return [round.lostBy, held].some((affecting) =>
    round.add(widenings(workspace, enums, source, place, round.isUntried, affecting)),
  );
}

function widenDeclarations(round: Round, error: NewError): boolean {
  return widenBehind(round, error.source, nodeOf(error));
}

function castMembersNearby(round: Round, error: NewError): boolean {
  return round.add(castsAround(round.plan.enums, error.source, nodeOf(error)));
}

/** The fixes for a new error, in the order in which they are tried: from the most specific to the most general. */
const ERROR_FIXES: readonly Answer<NewError>[] = [
  writeAsConst,
  markFieldAsSet,
  admitNumber,
  widenDeclarations,
  castMembersNearby,
];

function fixError(round: Round, error: NewError): boolean {
  return ERROR_FIXES.some((fix) => fix(round, error));
}

function restoreType(round: Round, { source, node, of }: Narrowing): boolean {
  return round.add(restorations(round.plan.enums, source, node, of, round.isUntried));
}

/** Restores a type that has one of the enum's members written in it. Other narrow types may only follow from such a one. */
function restoreOrigin(round: Round, narrowing: Narrowing): boolean {
  const { source, node, of } = narrowing;
  const isOrigin = enumsNamedIn(round.plan.enums, source, node).some((named) => of.includes(named));
  return isOrigin && restoreType(round, narrowing);
}

function restoreFollower(round: Round, narrowing: Narrowing): boolean {
  const { source, node } = narrowing;
  return widenBehind(round, source, (node as ts.NamedDeclaration).name ?? node) || restoreType(round, narrowing);
}

/** A written type can change the JavaScript, as in decorator metadata. If none was written there, the enums stay. */
function undoDifference({ plan, changed }: Round, difference: Difference): boolean {
  const written = plan.fixesIn(difference.node).filter(({ kind }) => kind === "annotation" || kind === "cast");
  for (const fix of written) plan.takeBack(fix);
  if (!written.length) blameDifference(plan, changed, difference);
  return true;
}

/** Answers every finding, and says whether any answer helped. */
function answerAll<Finding>(round: Round, findings: readonly Finding[], answer: Answer<Finding>): boolean {
  return findings.map((finding) => answer(round, finding)).includes(true);
}

/** No enum is left for an error or a narrow type while any fix is untried, since one finding may follow from another. */
export function repair(round: Round, blame: Blame, { errors, narrowings, differences }: Findings): void {
  const firstAnswers = [
    answerAll(round, differences, undoDifference),
    answerAll(round, narrowings, restoreOrigin),
    answerAll(round, errors, fixError),
  ];
  if (firstAnswers.includes(true) || answerAll(round, narrowings, restoreFollower)) return;
  for (const error of errors) blame.forError(round.changed, error);
  if (!errors.length) narrowings.forEach(blameNarrowing);
}
