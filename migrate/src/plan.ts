// What is to be written: which enums move, in what form, and with which fixes. `render.ts` turns that into text.
import ts from "typescript";
import { moves, type Enum, type Enums } from "./reading/enums.js";
import type { Placement } from "./reading/placement.js";
import { obstacleIn, projectWith, type Workspace } from "./reading/workspace.js";
import type { Fix } from "./writing/fixes.js";
import { asConstOf, definitionOf, type Form } from "./writing/form.js";
import type { Outside } from "./writing/values.js";

export class Plan {
  readonly #forms: Map<Enum, Form> = new Map();
  /** The enums whose type takes any number. A set of flags starts so. */
  readonly #open: Set<Enum> = new Set();
  readonly #closedForGood: Set<Enum> = new Set();
  readonly #fixes: Map<string, Fix> = new Map();
  readonly #takenBack: Set<string> = new Set();

  constructor(
    readonly workspace: Workspace,
    readonly enums: Enums,
    readonly placement: Placement,
    isAsConst: boolean,
  ) {
    for (const found of enums.all.filter(moves)) {
      const form = isAsConst || found.isLocal ? this.#asConstForm(found) : this.#libraryForm(found);
      if (form) this.#forms.set(found, form);
      if (form?.isFlags) this.#open.add(found);
    }
  }

  /** An enum in a function has this form too. It then imports nothing, so it also works in a mock's factory. */
  #asConstForm(found: Enum): Form {
    if (found.reverseUse) found.leave("it needs its reverse keys, which an as const object lacks", found.reverseUse);
    return asConstOf(found, this.enums);
  }

  #libraryForm(found: Enum): Form | undefined {
    const { source } = found;
    const { extracted } = this.placement;
    if (!source.projects.every((project) => project.canResolve("enumetic/mini", source.file))) {
      found.leave(
        'its tsconfig can\'t resolve a package such as enumetic; set "moduleResolution" to "bundler" or "nodenext", or pass --as-const',
      );
    }
    const canName = (outside: Outside): boolean => this.#isInScope(found, outside);
    const definition = definitionOf(found, this.enums, canName);
    // `isolatedDeclarations` would want an exported definition's members a second time, as its type.
    const isTypeNeeded = projectWith("isolatedDeclarations", source) && (found.isExported || extracted.has(found));
    return definition && isTypeNeeded ? asConstOf(found, this.enums) : definition;
  }

  /** Whether an enum's definition can read a name where it is written. One that is moved can only read enums of its file. */
  #isInScope(found: Enum, { of }: Outside): boolean {
    const { extracted, lifted } = this.placement;
    if (!extracted.has(found) && !lifted.has(found)) return true;
    if (of?.source !== found.source || !ts.isSourceFile(of.node.parent)) return false;
    return extracted.has(found) ? extracted.has(of) : of.node.end <= lifted.get(found)!.pos;
  }

  formOf(found: Enum): Form {
    return this.#forms.get(found)!;
  }

  /** Changes an enum's definition to an `as const` object, and says whether it was none before. */
  writeAsConst(found: Enum): boolean {
    if (!this.#forms.get(found)?.definer) return false;
    this.#forms.set(found, asConstOf(found, this.enums));
    return true;
  }

  isOpen(found: Enum): boolean {
    return this.#open.has(found);
  }

  canOpen(found: Enum): boolean {
    return !this.#closedForGood.has(found);
  }

  open(found: Enum): void {
    this.#open.add(found);
  }

  closeForGood(found: Enum): void {
    this.#open.delete(found);
    this.#closedForGood.add(found);
  }

  /** Whether a fix is still untried, is needed, and may be written. */
  isNew({ key, source, of }: Fix): boolean {
    return !this.#fixes.has(key) && !this.#takenBack.has(key) && of.some(moves) && !obstacleIn(source);
  }

  add(fixes: readonly Fix[]): void {
    for (const fix of fixes) if (this.isNew(fix)) this.#fixes.set(fix.key, fix);
  }

  takeBack({ key }: Fix): void {
    this.#fixes.delete(key);
    this.#takenBack.add(key);
  }

  /** The fixes that a moving enum needs. */
  get fixes(): Fix[] {
    return [...this.#fixes.values()].filter(({ of }) => of.some(moves));
  }

  /** The fixes inside a node of the original. */
  fixesIn(holder: ts.Node): Fix[] {
    return this.fixes.filter(
      ({ node, source }) => source.file === holder.getSourceFile() && holder.pos <= node.pos && node.end <= holder.end,
    );
  }

  /** Leaves each enum that a native one takes a value from, since a native enum can only be built on another. */
  keepFoundations(): void {
    const staying = this.enums.all.filter((found) => !moves(found));
    for (const user of staying) {
      for (const found of this.enums.all.filter((each) => moves(each) && each.dependents.has(user))) {
        found.leave(`${user.name} stays an enum, and takes a value from it`, user.node.name);
        staying.push(found);
      }
    }
  }
}
