// Takes an enum's definition elsewhere: further up in its file, or to a new file.
import ts from "typescript";
import type { Enum } from "../reading/enums.js";
import { hasModifier } from "../syntax.js";
import { endWithComments, internalMarkOf, noticeOf, startWithComments } from "./comments.js";
import { applyEdits, insert, type Edit, type Rewritten } from "./edits.js";
import { importEdit } from "./imports.js";
import type { Style } from "./style.js";

/** An enum's new declaration. */
export interface Declared {
  readonly of: Enum;
  /** The edits that would write it where the enum stands. */
  readonly edits: readonly Edit[];
}

/** An enum's part of the original, with its comments and any stray semicolon. */
function rangeOf({ of, edits }: Declared): [start: number, end: number] {
  return [startWithComments(of.node), Math.max(endWithComments(of.node), ...edits.map(({ end }) => end))];
}

/** The declaration as text for another place. Its errors are reported at the enum's name. */
function topLevelEdit(declared: Declared, at: number, after: string): Edit {
  const { node, source } = declared.of;
  const { text } = source.file;
  const [start, end] = rangeOf(declared);
  const around = [{ start: 0, end: start, text: "" }, ...declared.edits, { start: end, end: text.length, text: "" }];
  return { ...insert(at, applyEdits(text, around).text + after), origin: node.name.getStart() };
}

/** Removes the enum with the blank space after it, or if nothing follows it in its block, before it. */
function removal(declared: Declared): Edit {
  const { node, source } = declared.of;
  const { text } = source.file;
  const [start, end] = rangeOf(declared);
  const isLast = (node.parent as ts.Block).statements.at(-1) === node;
  return isLast
    ? { start: text.slice(0, start).trimEnd().length, end, text: "" }
    : { start, end: text.length - text.slice(end).trimStart().length, text: "" };
}

/** The edits that define an enum above an earlier statement of its file. */
export function liftingEdits(declared: Declared, above: ts.Statement, { lineEnd }: Style): Edit[] {
  return [topLevelEdit(declared, startWithComments(above), lineEnd.repeat(2)), removal(declared)];
}

/** The text of a new file with these enums. */
export function extractedFile(all: readonly Declared[], importLine: string | undefined, { lineEnd }: Style): Rewritten {
  const heading = [noticeOf(all[0].of.source.file), importLine].flatMap((part) =>
    part ? part + lineEnd + lineEnd : [],
  );
  return applyEdits("", [
    { ...insert(0, heading.join("")), origin: all[0].of.node.name.getStart() },
    ...all.map((declared) => topLevelEdit(declared, 0, lineEnd.repeat(declared === all.at(-1) ? 1 : 2))),
  ]);
}

export interface OldFile {
  readonly style: Style;
  /** How it names the new file. */
  readonly specifier: string;
  readonly firstInCycle: ts.Statement | undefined;
  /** Whether its remaining code names an enum. */
  readonly uses: (found: Enum) => boolean;
}

/** The edits that make the old file import the enums from the new one, and export them as before. */
export function extractionEdits(all: readonly Declared[], { style, specifier, firstInCycle, uses }: OldFile): Edit[] {
  const { lineEnd, semicolon, quoted } = style;
  const { file } = all[0].of.source;
  const from = ` from ${quoted(specifier)}${semicolon}`;
  const isExported = ({ of }: Declared): boolean => hasModifier(of.node, ts.ModifierFlags.Export);
  // In a cycle, an export has to be ready early too. An import and a plain export list achieve that.
  const imported = all.filter((declared) => uses(declared.of) || (firstInCycle && isExported(declared)));

  const inPlace = all.flatMap((declared) => {
    if (!isExported(declared)) return [removal(declared)];
    const [start, end] = rangeOf(declared);
    const line = `export { ${declared.of.name} }${imported.includes(declared) ? semicolon : from}`;
    return [{ start, end, text: [...internalMarkOf(declared.of.node), line].join(lineEnd) }];
  });
  if (!imported.length) return inPlace;
  const line = `import { ${imported.map(({ of }) => of.name).join(", ")} }${from}`;
  return [importEdit(file, style, line, (node) => node === firstInCycle), ...inPlace];
}
