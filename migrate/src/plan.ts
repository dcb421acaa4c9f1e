// What is to be written: which enums move, in what form, and with which fixes.
import type ts from "typescript";
import { moves, type Enum, type Enums } from "./reading/enums.js";
import { obstacleIn, projectWith, type Source, type Workspace } from "./reading/workspace.js";
import { declarationEdits, type Writing } from "./writing/declaration.js";
import { applyEdits, type Rewritten } from "./writing/edits.js";
import { asConstOf, definitionOf, fitsMini, type Form } from "./writing/form.js";
import { Imports } from "./writing/imports.js";
import { withoutNeedlessCasts, type Fix } from "./writing/fixes.js";
import { styleOf } from "./writing/style.js";

export class Plan {
  /** The enums whose type takes any number. A set of flags starts so. */
  readonly open = new Set<Enum>();
  readonly #forms = new Map<Enum, Form>();
  /** The files that the last rendering gave an import of enumetic. */
  readonly importers = new Set<string>();
  readonly #fixes = new Map<string, Fix>();
  readonly #takenBack = new Set<string>();

  constructor(
    readonly workspace: Workspace,
    readonly enums: Enums,
    isAsConst: boolean,
  ) {
    for (const found of enums.all) {
      if (isAsConst && found.reverseUse)
        found.leave("it needs its reverse keys, which an as const object lacks", found.reverseUse);
      if (found.reason) continue;
      const isIsolated = !!projectWith("isolatedDeclarations", found.source);
      const definition = isAsConst ? undefined : definitionOf(found, enums);
      const form = isAsConst || (definition && isIsolated && found.isExported) ? asConstOf(found, enums) : definition;
      if (form) this.#forms.set(found, form);
      if (form?.isFlags) this.open.add(found);
    }
  }

  /** For an enum whose type has to be seen without a checker. It says whether that is a change. */
  writeAsConst(found: Enum): boolean {
    return !!this.#forms.get(found)?.definer && !!this.#forms.set(found, asConstOf(found, this.enums));
  }

  readonly isNew = ({ key, source, of }: Fix): boolean =>
    !this.#fixes.has(key) && !this.#takenBack.has(key) && of.some(moves) && !obstacleIn(source);

  /** The fixes inside a node of the original. */
  fixesIn(holder: ts.Node): Fix[] {
    return [...this.#fixes.values()].filter(
      ({ node, source, of }) =>
        source.file === holder.getSourceFile() && holder.pos <= node.pos && node.end <= holder.end && of.some(moves),
    );
  }

  takeBack({ key }: Fix): void {
    this.#fixes.delete(key);
    this.#takenBack.add(key);
  }

  /** Whether any of the fixes was new. */
  add(fixes: readonly Fix[]): boolean {
    const before = this.#fixes.size;
    for (const fix of fixes) if (this.isNew(fix)) this.#fixes.set(fix.key, fix);
    return this.#fixes.size > before;
  }

  /** A native enum can only be built on another one. */
  #keepFoundations(): void {
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const found of this.enums.all) {
        const user = !found.reason && [...found.builtOn].find(({ reason }) => reason);
        if (user) found.leave(`${user.name}, which stays an enum, takes a value from it`, user.node.name);
        isChanged ||= !!user;
      }
    }
  }

  /** The new text of each file that changes. */
  render(): Map<string, Rewritten> {
    this.#keepFoundations();
    const work = new Map<Source, { enums: Enum[]; fixes: Fix[] }>();
    const workOn = (source: Source): { enums: Enum[]; fixes: Fix[] } =>
      work.get(source) ?? work.set(source, { enums: [], fixes: [] }).get(source)!;
    for (const found of this.enums.all.filter(moves)) workOn(found.source).enums.push(found);
    for (const fix of this.#fixes.values()) if (fix.of.some(moves)) workOn(fix.source).fixes.push(fix);

    const others = (): ts.SourceFile[] => Array.from(this.workspace.sources.values(), ({ file }) => file);
    const rewritten = new Map<string, Rewritten>();
    this.importers.clear();
    for (const [source, { enums, fixes }] of work) {
      const { fileName, text } = source.file;
      const style = styleOf(source.file, others);
      const isSmall = enums.every((found) => fitsMini(found, this.#forms.get(found)!));
      const imports = new Imports(source, style, isSmall ? "enumetic/mini" : "enumetic");
      const edits = [
        ...enums.flatMap((found) =>
          declarationEdits(found, this.#forms.get(found)!, { style, imports, type: this.#typeOf(found, fixes) }),
        ),
        ...withoutNeedlessCasts(fixes).flatMap((fix) => fix.edits),
      ];
      if (imports.isNeeded) this.importers.add(fileName);
      rewritten.set(fileName, applyEdits(text, [...imports.edits(), ...edits]));
    }
    return rewritten;
  }

  #typeOf(found: Enum, fixesOfFile: readonly Fix[]): Writing["type"] {
    const namesIt = ({ edits }: Fix): boolean =>
      edits.some(({ text }) => text.split(/[^\p{ID_Continue}$]/u).includes(found.name));
    if (!found.isExported && !found.isUsedAsType && !fixesOfFile.some(namesIt)) return "none";
    return this.open.has(found) ? "open" : "closed";
  }
}
