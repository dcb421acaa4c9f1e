// Which comments belong to a statement, and which to its file.
import ts from "typescript";
import { isLink } from "../syntax.js";

/** A comment that tools read as being about the whole file. */
const FILE_PRAGMA: RegExp =
  /^\/\/\/|@(ts-nocheck|ts-check|jsx|license|file|module|packageDocumentation|jest-|vitest-|flow|format)|eslint-disable(?!-)|copyright/i;

/** A comment that tools read as being about the next statement. */
const STATEMENT_PRAGMA: RegExp =
  /@(ts-ignore|ts-expect-error|internal)\b|-next-line|\b(prettier|biome|deno-lint)-ignore(?!-)/;

const commentsAbove = (node: ts.Node): ts.CommentRange[] =>
  ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? [];

const textOf = (node: ts.Node, { pos, end }: ts.CommentRange): string => node.getSourceFile().text.slice(pos, end);

const isDoc = (comment: string): boolean => comment.startsWith("/**") && comment !== "/**/";

/** A file's opening comment has to stay first, unless it documents the declaration below it. */
function isAboutFile(statement: ts.Node, comment: string): boolean {
  if (FILE_PRAGMA.test(comment)) return true;
  if (statement.pos > 0 || STATEMENT_PRAGMA.test(comment)) return false;
  return !isDoc(comment) || isLink(statement) || ts.isExpressionStatement(statement);
}

/** Where a statement starts, with its own comments but without the file's. */
export function startWithComments(statement: ts.Node): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const range of commentsAbove(statement).toReversed()) {
    const comment = textOf(statement, range);
    const isApart = /\n\s*\n/.test(text.slice(range.end, start));
    if (isApart || (ts.isSourceFile(statement.parent) && isAboutFile(statement, comment))) break;
    start = range.pos;
  }
  return start;
}

/** Where a statement ends, with the comments on the rest of its line. */
export function endWithComments(statement: ts.Node): number {
  return ts.getTrailingCommentRanges(statement.getSourceFile().text, statement.end)?.at(-1)?.end ?? statement.end;
}

/** The comments that tools read as a declaration's documentation: its doc comment, and any that says `@internal`. */
export function documentationOf(statement: ts.Node): string[] {
  const start = startWithComments(statement);
  return commentsAbove(statement)
    .filter((range) => range.pos >= start || textOf(statement, range).includes("@internal"))
    .map((range) => textOf(statement, range))
    .filter((comment) => isDoc(comment) || comment.includes("@internal"));
}

/** `stripInternal` drops a marked statement from the declarations, so a re-export of it needs the mark too. */
export function internalMarkOf(statement: ts.Node): string[] {
  return documentationOf(statement).some((comment) => comment.includes("@internal")) ? ["/** @internal */"] : [];
}

/** The notice of copyright or licence at the top of a file, which a new file beside it repeats. */
export function noticeOf(file: ts.SourceFile): string | undefined {
  const [first] = file.statements;
  const header = commentsAbove(first).filter(({ end }) => end <= startWithComments(first));
  const paragraphs = header.length
    ? file.text.slice(header[0].pos, header.at(-1)!.end).split(/(?<=\*\/|^\/\/.*)\r?\n\s*\n/m)
    : [];
  return paragraphs.find((each) => /copyright|licen[sc]e/i.test(each));
}

/** Whether any comment stands between the braces of an enum. */
export function hasInnerComments(node: ts.EnumDeclaration): boolean {
  const body = node.getSourceFile().text.slice(node.members.pos, node.end);
  return commentsIn(body).length > 0;
}

/** The comments in a piece of code that has no regular expression. */
export function commentsIn(code: string): string[] {
  const pieces = code.match(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return pieces.filter((piece) => piece.startsWith("/"));
}
