// What is to be written: which enums move, in what form, and with which mends.
import type ts from "typescript";
import type { Enum, Enums } from "./reading/enums.js";
import { isUtf8, type Source, type Workspace } from "./reading/project.js";
import { declarationEdits } from "./writing/declaration.js";
import { applyEdits, type Edit, type Rewritten } from "./writing/edits.js";
import { formOf, type Form } from "./writing/form.js";
import { Imports } from "./writing/imports.js";
import type { Mend } from "./writing/mends.js";
import { styleOf } from "./writing/style.js";

export class Plan {
  /** The enums whose type takes any number. A set of flags starts so. */
  readonly open = new Set<Enum>();
  readonly #forms = new Map<Enum, Form>();
  readonly #mends = new Map<string, Mend>();

  constructor(
    readonly workspace: Workspace,
    readonly enums: Enums,
  ) {
    for (const found of enums.all) {
      const form = found.reason ? undefined : formOf(found, enums);
      if (form) this.#forms.set(found, form);
      if (form?.definer === "defineFlags") this.open.add(found);
    }
  }

  readonly isNew = ({ key, source, of }: Mend): boolean =>
    !this.#mends.has(key) && of.some(({ reason }: Enum): boolean => !reason) && isUtf8(source.file);

  /** Whether any of the mends was new. */
  add(mends: readonly Mend[]): boolean {
    const before = this.#mends.size;
    for (const mend of mends) if (this.isNew(mend)) this.#mends.set(mend.key, mend);
    return this.#mends.size > before;
  }

  /** A native enum can only be built on another one. */
  #keepFoundations(): void {
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const found of this.enums.all) {
        const user = !found.reason && [...found.builtOn].find(({ reason }: Enum): unknown => reason);
        if (user) found.leave(`${user.name}, which stays an enum, takes a value from it`, user.node.name);
        isChanged ||= !!user;
      }
    }
  }

  /** The new text of each file that changes. */
  render(): Map<string, Rewritten> {
    this.#keepFoundations();
    const work = new Map<Source, { enums: Enum[]; mends: Mend[] }>();
    const workOn = (source: Source): { enums: Enum[]; mends: Mend[] } =>
      work.get(source) ?? work.set(source, { enums: [], mends: [] }).get(source)!;
    const moves = ({ reason }: Enum): boolean => !reason;
    for (const found of this.enums.all.filter(moves)) workOn(found.source).enums.push(found);
    for (const mend of this.#mends.values()) if (mend.of.some(moves)) workOn(mend.source).mends.push(mend);

    const others = (): ts.SourceFile[] =>
      Array.from(this.workspace.sources.values(), ({ file }: Source): ts.SourceFile => file);
    const rewritten = new Map<string, Rewritten>();
    for (const [source, { enums, mends }] of work) {
      const style = styleOf(source.file, others);
      const imports = new Imports(source, style);
      const { nameFor } = imports;
      const edits = [
        ...enums.flatMap((found: Enum): Edit[] =>
          declarationEdits(found, this.#forms.get(found)!, this.open.has(found), { style, nameFor }),
        ),
        ...mends.flatMap((mend: Mend): Edit[] => mend.edits(nameFor)),
      ];
      rewritten.set(source.file.fileName, applyEdits(source.file.text, [...imports.edits(), ...edits]));
    }
    return rewritten;
  }
}
