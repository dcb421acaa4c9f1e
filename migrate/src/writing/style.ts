// How a file is written, so that what we add looks like the rest.
import ts from "typescript";
import { nodesIn } from "../syntax.js";

export interface Style {
  readonly lineEnd: string;
  readonly semicolon: string;
  /** One level of indentation. */
  readonly step: string;
  readonly quoted: (text: string) => string;
}

const styles = new WeakMap<ts.SourceFile, Style>();

/** How many more vote for a thing than against it. */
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

/** A file with no string or no statement follows the first twenty of `others`. */
export function styleOf(file: ts.SourceFile, others: () => readonly ts.SourceFile[]): Style {
  if (styles.has(file)) return styles.get(file)!;
  const own = votesIn(file);
  const votes = own.single && own.semicolon ? [] : others().slice(0, 20).map(votesIn);
  const [single, semicolon] = (["single", "semicolon"] as const).map(
    (key) => own[key] || votes.reduce((total, each) => total + each[key], 0),
  );
  const style: Style = {
    lineEnd: /\r?\n/.exec(file.text)?.[0] ?? "\n",
    semicolon: semicolon < 0 ? "" : ";",
    step: /^(\t| {2,})(?=[^\s*])/m.exec(file.text)?.[1] ?? "  ",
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
