// The edits that turn an `enum` into a definition and a type. The members are edited where they stand, so that comments
// and line breaks stay.
import ts from "typescript";
import type { Enum, Member } from "../reading/enums.js";
import { hasModifier, isName } from "../syntax.js";
import { insert, replace, type Edit } from "./edits.js";
import { docOf, outsideOf, type Form } from "./form.js";
import { indentAt, type Style } from "./style.js";
import type { Outside, Value } from "./values.js";

export interface Writing {
  readonly style: Style;
  readonly nameFor: (name: string) => string;
}

function literalOf({ value }: Member, { quoted }: Style): string {
  return typeof value === "string" ? quoted(value) : String(value);
}

/** A value as an object's member has it. */
function valueText(member: Member, value: Value, style: Style): string {
  if (value.kind === "automatic") return "null";
  if (value.kind === "code") return value.text;
  if (value.kind === "expression") return style.quoted(value.text);
  return literalOf(member, style) + (value.was && !value.was.includes("*/") ? ` /* ${value.was} */` : "");
}

/** The comments inside a member, which its new text has no place for. */
function innerComments({ node }: Member, value: Value, { lineEnd }: Style): string {
  const { text } = node.getSourceFile();
  const end = value.kind === "code" ? node.initializer!.getStart() : node.end;
  const found = text.slice(node.name.end, end).match(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return found
    .filter((piece: string): boolean => piece.startsWith("/"))
    .map(
      (comment: string): string =>
        comment + (comment.startsWith("//") ? lineEnd + indentAt(text, node.getStart()) : " "),
    )
    .join("");
}

function memberEdit(member: Member, value: Value, isList: boolean, style: Style): Edit {
  const { node, name } = member;
  const { text } = node.getSourceFile();
  const comments = innerComments(member, value, style);
  const property = `${comments}${node.name.getText()}: ${valueText(member, value, style)}`;
  const doc = docOf(member);
  if (!isList) return replace(node, property);
  if (doc) {
    const outer = style.lineEnd + indentAt(text, node.getStart());
    const comment = text.slice(doc.pos, doc.end).replaceAll("\n", `\n${style.step}`);
    return {
      start: doc.pos,
      end: node.end,
      text: `{${outer}${style.step}${comment}${outer}${style.step}${property},${outer}}`,
    };
  }
  if (value.kind === "automatic") return replace(node, comments + style.quoted(name));
  const isText =
    value.kind === "expression" ||
    (value.kind === "code" && /^-?(0|[1-9]\d*|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(value.text));
  return replace(node, isText ? comments + style.quoted(`${name} = ${value.text}`) : `{ ${property} }`);
}

/** A `const enum` that stays has no object, so the scope lists the members that are read. */
function scopeText(outside: readonly Outside[], { quoted }: Style): string {
  const entries = outside.map(({ name, text, of }: Outside): string => {
    if (of && !(of.reason && of.isConst)) return name === text ? name : `${name}: ${text}`;
    const keys = new Set(
      outside.flatMap((other: Outside): string | [] => (other.name === name ? (other.key ?? []) : [])),
    );
    const read = (key: string): string =>
      isName(key) ? `${key}: ${text}.${key}` : `${quoted(key)}: ${text}[${quoted(key)}]`;
    return keys.size ? `${name}: { ${Array.from(keys, read).join(", ")} }` : name === text ? name : `${name}: ${text}`;
  });
  return `, { scope: { ${[...new Set(entries)].join(", ")} } }`;
}

/** `isolatedDeclarations` wants the type written out. The doc comments go there too, to reach the `.d.ts`. */
function annotationOf({ node, members }: Enum, style: Style): string {
  const { text } = node.getSourceFile();
  const outer = style.lineEnd + indentAt(text, node.getStart());
  const lines = members.flatMap((member: Member): string[] => {
    const doc = docOf(member);
    const line = `readonly ${member.node.name.getText()}: ${literalOf(member, style)}${style.semicolon}`;
    return doc ? [text.slice(doc.pos, doc.end), line] : [line];
  });
  return `: {${lines.map((line: string): string => outer + style.step + line).join("")}${outer}}`;
}

/** With `isOpen` the type takes any number, as a native enum's does. */
export function declarationEdits(found: Enum, form: Form, isOpen: boolean, { style, nameFor }: Writing): Edit[] {
  const { node, name, members, source } = found;
  const { text } = source.file;
  const exported = hasModifier(node, ts.ModifierFlags.Export) ? "export " : "";
  const isAnnotated = source.project.options.isolatedDeclarations && !ts.findAncestor(node, ts.isFunctionLike);
  const outside = outsideOf(form);
  const options = form.letterCase
    ? `, { case: ${style.quoted(form.letterCase)} }`
    : outside.length
      ? scopeText(outside, style)
      : "";
  const type = !isOpen
    ? `${nameFor("ValueOf")}<typeof ${name}>`
    : form.definer === "defineFlags"
      ? `${nameFor("Mask")}<typeof ${name}>`
      : "number";

  const comments = text.slice(node.name.end, node.members.pos - 1).trim();
  const head = `${exported}const ${name}${isAnnotated ? annotationOf(found, style) : ""} = ${nameFor(form.definer)}(${form.isList ? "[" : "{"}`;
  const isOneLine = form.isList && !/[\n/]/.test(text.slice(node.members.pos, node.end));
  const deprecation = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.map(({ pos, end }: ts.CommentRange): string => text.slice(pos, end))
    .at(-1);
  const lineStart = style.lineEnd + indentAt(text, node.getStart());
  const notice = /^\/\*\*[^]*@deprecated/.test(deprecation ?? "") ? `/** @deprecated */${lineStart}` : "";
  // A comment after the closing brace stays on the definition's line, and a stray semicolon there is taken in.
  const [after, stray] = /^(;?)([ \t]*(\/\/.*|\/\*.*?\*\/(?=[ \t]*\r?\n)))?/.exec(
    text.slice(node.end, node.end + 500),
  )!;
  const isLastOnLine = /^[ \t]*(\r?\n|$)/.test(text.slice(node.end + after.length, node.end + after.length + 200));
  return [
    {
      start: node.getStart(),
      end: isOneLine ? members[0].node.getStart() : node.members.pos,
      text: head + (comments && ` ${comments}${comments.includes("//") ? lineStart : ""}`),
    },
    ...members.map((member: Member, place: number): Edit => memberEdit(member, form.values[place], form.isList, style)),
    {
      start: isOneLine ? members.at(-1)!.node.end : node.end - 1,
      end: node.end + stray.length,
      text: `${form.isList ? "]" : "}"}${options})${style.semicolon}`,
    },
    insert(
      node.end + after.length,
      `${lineStart}${notice}${exported}type ${name} = ${type}${isLastOnLine ? style.semicolon : ";"}`,
    ),
  ];
}
