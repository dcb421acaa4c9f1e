// Turns the plan into the text of each file that changes, and of each new file.
import ts from "typescript";
import { groupBy } from "./groups.js";
import type { Plan } from "./plan.js";
import { moves, type Enum } from "./reading/enums.js";
import type { Graph } from "./reading/graph.js";
import { cycleAround } from "./reading/placement.js";
import type { Source } from "./reading/workspace.js";
import { hasModifier, nodesIn } from "./syntax.js";
import { declarationEdits } from "./writing/declaration.js";
import { applyEdits, type Edit, type Rewritten } from "./writing/edits.js";
import { withoutNeedlessCasts, type Fix } from "./writing/fixes.js";
import { fitsMini } from "./writing/form.js";
import { Imports } from "./writing/imports.js";
import { newFileBeside, specifierFor } from "./writing/names.js";
import { redirectEdits } from "./writing/redirects.js";
import { extractedFile, extractionEdits, liftingEdits, type Declared } from "./writing/relocation.js";
import { styleOf, type Style } from "./writing/style.js";

export interface Rendering {
  /** The new text of each file, by its path. The positions in a new file lead back to the old one beside it. */
  readonly rewritten: Map<string, Rewritten>;
  /** The path of the new file beside an old one. */
  readonly newFiles: Map<Source, string>;
  /** The paths of the files that gain an import of enumetic. */
  readonly importers: Set<string>;
}

function isNamedBy(fixes: readonly Fix[], { name }: Enum): boolean {
  return fixes.some(({ edits }) => edits.some(({ text }) => text.split(/[^\p{ID_Continue}$]/u).includes(name)));
}

/** Writes one file, and the new file beside it. */
class FileWriter {
  readonly style: Style;

  constructor(
    private readonly plan: Plan,
    private readonly rendering: Rendering,
    private readonly source: Source,
    private readonly fixes: readonly Fix[],
  ) {
    this.style = styleOf(source.file, () => Array.from(plan.workspace.sources.values(), ({ file }) => file));
  }

  #importsFor(enums: readonly Enum[], statements: readonly ts.Statement[]): Imports {
    const isSmall = enums.every((found) => fitsMini(found, this.plan.formOf(found)));
    return new Imports(this.source, this.style, isSmall ? "enumetic/mini" : "enumetic", statements);
  }

  #declare(found: Enum, imports: Imports, isExported: boolean): Declared {
    const hasType = found.isExported || found.isUsedAsType || isNamedBy(this.fixes, found);
    const type = !hasType ? "none" : this.plan.isOpen(found) ? "open" : "closed";
    const edits = declarationEdits(found, this.plan.formOf(found), { style: this.style, imports, isExported, type });
    return { of: found, edits };
  }

  /** The edits for the enums that stay in the file. */
  define(enums: readonly Enum[]): Edit[] {
    const imports = this.#importsFor(enums, this.source.file.statements);
    const edits = enums.flatMap((found) => {
      const declared = this.#declare(found, imports, hasModifier(found.node, ts.ModifierFlags.Export));
      const above = this.plan.placement.lifted.get(found);
      return above ? liftingEdits(declared, above, this.style) : declared.edits;
    });
    if (imports.isNeeded) this.rendering.importers.add(this.source.file.fileName);
    return [...imports.edits(), ...edits];
  }

  /** Writes the new file, and returns the edits of the old one. */
  extract(enums: readonly Enum[], graph: Graph): Edit[] {
    const { source, style, rendering } = this;
    const path = rendering.newFiles.get(source);
    if (!path) return [];
    const imports = this.#importsFor(enums, []);
    const all = enums.map((found) => this.#declare(found, imports, true));
    rendering.rewritten.set(path, extractedFile(all, imports.isNeeded ? imports.statement() : undefined, style));
    if (imports.isNeeded) rendering.importers.add(path);

    const isLeftBehind = (word: ts.Node): boolean =>
      !enums.some(({ node }) => node.pos <= word.pos && word.end <= node.end);
    const remaining = new Set(
      nodesIn(source.file, ts.isIdentifier)
        .filter(isLeftBehind)
        .map(({ text }) => text),
    );
    const uses = (found: Enum): boolean => remaining.has(found.name) || isNamedBy(this.fixes, found);
    const firstInCycle = cycleAround(graph, source).firstImport;
    return extractionEdits(all, { style, specifier: specifierFor(source, path), firstInCycle, uses });
  }
}

export function render(plan: Plan, graph: Graph): Rendering {
  const { workspace, placement } = plan;
  const rendering: Rendering = { rewritten: new Map(), newFiles: new Map(), importers: new Set() };
  const { rewritten, newFiles } = rendering;
  const bySource = <Item extends { source: Source }>(items: readonly Item[]): Map<Source, Item[]> =>
    groupBy(items, ({ source }) => source);
  const moving = plan.enums.all.filter(moves);
  const extracted = bySource(moving.filter((found) => placement.extracted.has(found)));
  const inPlace = bySource(moving.filter((found) => !placement.extracted.has(found)));
  const redirected = bySource(placement.redirected.filter(({ of }) => moves(of)));
  const fixes = bySource(plan.fixes);

  for (const source of extracted.keys())
    newFiles.set(source, newFileBeside(source.file.fileName, workspace, [...newFiles.values()]));
  const homeOf = (found: Enum): string =>
    placement.extracted.has(found) ? newFiles.get(found.source)! : found.source.file.fileName;

  for (const source of workspace.sources.values()) {
    if (![extracted, inPlace, redirected, fixes].some((work) => work.has(source))) continue;
    const writer = new FileWriter(plan, rendering, source, fixes.get(source) ?? []);
    const edits = [
      ...writer.define(inPlace.get(source) ?? []),
      ...writer.extract(extracted.get(source) ?? [], graph),
      ...redirectEdits(redirected.get(source) ?? [], { graph, style: writer.style, homeOf }),
      ...withoutNeedlessCasts(fixes.get(source) ?? []).flatMap((fix) => fix.edits),
    ];
    rewritten.set(source.file.fileName, applyEdits(source.file.text, edits));
  }
  return rendering;
}
