// How a file is written, so that what we add looks like the rest.
import ts from "typescript";
import { nodesIn, specifierOf } from "../syntax.js";

export interface Style {
  readonly lineEnd: string;
  readonly semicolon: string;
  /** One level of indentation. */
  readonly step: string;
  /** Whether a blank line separates the imports of packages from those of the project's own files, as is usual. */
  readonly groupsImports: boolean;
  readonly quoted: (text: string) => string;
}

/** How many of a project's files are asked about its style. */
const SAMPLE_FILES: number = 50;

const styles = new WeakMap<ts.SourceFile, Style>();

/** The count of votes for a thing, minus those against it. */
const lead = (votes: readonly boolean[]): number => votes.reduce((total, vote) => total + (vote ? 1 : -1), 0);

const ENDED = [
  ts.isImportDeclaration,
  ts.isVariableStatement,
  ts.isExpressionStatement,
  ts.isReturnStatement,
  ts.isTypeAliasDeclaration,
];

interface Votes {
  readonly single: number;
  readonly semicolon: number;
}

const votesByFile = new WeakMap<ts.SourceFile, Votes>();

function votesIn(file: ts.SourceFile): Votes {
  if (!votesByFile.has(file)) votesByFile.set(file, count(file));
  return votesByFile.get(file)!;
}

function count(file: ts.SourceFile): Votes {
  const isEnded = (node: ts.Node): node is ts.Node => ENDED.some((is) => is(node));
  const strings = nodesIn(file, ts.isStringLiteral).filter(({ parent }) => !ts.isJsxAttribute(parent));
  return {
    single: lead(strings.map(({ end }) => file.text[end - 1] === "'")),
    semicolon: lead(nodesIn(file, isEnded).map(({ end }) => file.text[end - 1] === ";")),
  };
}

/** A vote for each place where an import of the project's own files follows one of a package. */
function groupVotes({ statements, text }: ts.SourceFile): boolean[] {
  const imports = statements.filter(ts.isImportDeclaration);
  return imports.flatMap((node, place) =>
    place && isOwnImport(node) && !isOwnImport(imports[place - 1])
      ? /\n\s*\n/.test(text.slice(node.pos, node.getStart()))
      : [],
  );
}

export const isOwnImport = (node: ts.ImportDeclaration): boolean => /^([.~#]|@\/)/.test(specifierOf(node)!);

/** A file's style. One with no string or no statement follows `others`. */
export function styleOf(file: ts.SourceFile, others: () => readonly ts.SourceFile[]): Style {
  if (styles.has(file)) return styles.get(file)!;
  const own = votesIn(file);
  const votes = own.single && own.semicolon ? [] : others().slice(0, SAMPLE_FILES).map(votesIn);
  const [single, semicolon] = (["single", "semicolon"] as const).map(
    (key) => own[key] || votes.reduce((total, each) => total + each[key], 0),
  );
  const style: Style = {
    lineEnd: /\r?\n/.exec(file.text)?.[0] ?? "\n",
    semicolon: semicolon < 0 ? "" : ";",
    step: /^(\t| {2,})(?=[^\s*])/m.exec(file.text)?.[1] ?? "  ",
    groupsImports: lead(others().slice(0, SAMPLE_FILES).flatMap(groupVotes)) >= 0,
    quoted(text: string): string {
      const double = JSON.stringify(text);
      return single > 0 && !text.includes("'")
        ? `'${double.slice(1, -1).replace(/\\(["\\])/g, (all, one) => (one === '"' ? one : all))}'`
        : double;
    },
  };
  styles.set(file, style);
  return style;
}

/** The white space that starts the line of a position. */
export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", position - 1) + 1, position))![0];
}
