// The edits that turn an `enum` into a definition and a type. The members are edited where they stand, so that comments
// and line breaks stay.
import type ts from "typescript";
import type { Enum, Member } from "../reading/enums.js";
import { isName } from "../syntax.js";
import { insert, replace, type Edit } from "./edits.js";
import { commentsIn, documentationOf } from "./comments.js";
import { outsideOf, type Form } from "./form.js";
import type { Imports } from "./imports.js";
import { indentAt, type Style } from "./style.js";
import type { Outside, Value } from "./values.js";

export interface Writing {
  readonly style: Style;
  readonly imports: Imports;
  readonly isExported: boolean;
  /** `open` takes any number, as a native enum's type does. With `none`, nothing needs the type. */
  readonly type: "closed" | "open" | "none";
}

function literalOf({ value }: Member, { quoted }: Style): string {
  return typeof value === "string" ? quoted(value) : String(value);
}

/** A member's value as it is written in the object form. */
function valueText(member: Member, value: Value, style: Style): string {
  if (value.kind === "automatic") return "null";
  if (value.kind === "code") return value.text;
  if (value.kind === "expression") return style.quoted(value.text);
  return (
    literalOf(member, style) +
    (value.was && value.was !== literalOf(member, style) && !value.was.includes("*/") ? ` /* ${value.was} */` : "")
  );
}

/** The comments inside a member, which its new text has no place for. */
function innerComments({ node }: Member, value: Value, { lineEnd }: Style): string {
  const { text } = node.getSourceFile();
  const end = value.kind === "code" ? node.initializer!.getStart() : node.end;
  return commentsIn(text.slice(node.name.end, end))
    .map((comment) => comment + (comment.startsWith("//") ? lineEnd + indentAt(text, node.getStart()) : " "))
    .join("");
}

function memberEdit(member: Member, value: Value, isList: boolean, style: Style): Edit {
  const { node, name } = member;
  const property = `${innerComments(member, value, style)}${node.name.getText()}: ${valueText(member, value, style)}`;
  if (!isList) return replace(node, property);
  if (value.kind === "automatic") return replace(node, style.quoted(name));
  const isText =
    value.kind === "expression" ||
    (value.kind === "code" && /^-?(0|[1-9]\d*|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(value.text));
  return replace(node, isText ? style.quoted(`${name} = ${value.text}`) : `{ ${property} }`);
}

/** The option `scope` as text. A `const enum` that stays has no object, so the scope lists the members that are read. */
function scopeText(outside: readonly Outside[], { quoted }: Style): string {
  const entries = outside.map(({ name, text, of }) => {
    if (of && !(of.reason && of.isConst)) return name === text ? name : `${name}: ${text}`;
    const keys = new Set(outside.flatMap((other) => (other.name === name ? (other.key ?? []) : [])));
    const read = (key: string): string =>
      isName(key) ? `${key}: ${text}.${key}` : `${quoted(key)}: ${text}[${quoted(key)}]`;
    return keys.size ? `${name}: { ${Array.from(keys, read).join(", ")} }` : name === text ? name : `${name}: ${text}`;
  });
  return `, { scope: { ${[...new Set(entries)].join(", ")} } }`;
}

/** Schema generators such as tsoa can follow both spellings, and neither needs an import. */
function typeText({ name }: Enum, { type }: Writing): string {
  return type === "open" ? "number" : `(typeof ${name})[keyof typeof ${name}]`;
}

/** The enum's doc comment and tags, for a second declaration. Tools such as `stripInternal` read each one's own. */
function repeatedDocumentation(node: ts.Node, lineStart: string): string {
  return documentationOf(node)
    .map((comment) => comment + lineStart)
    .join("");
}

/** The text before and after the brackets of the members. */
function frameOf(
  found: Enum,
  form: Form,
  { style, imports, isExported }: Writing,
  lineStart: string,
): [head: string, tail: string] {
  const { node, name, reverseUse } = found;
  const declared = `${isExported ? "export " : ""}const ${name}`;
  const reversed = reverseUse && imports.nameFor("withReverseKeys");
  if (form.definer) {
    const outside = outsideOf(form);
    const [head, tail] = [`${imports.nameFor(form.definer)}(`, `${outside.length ? scopeText(outside, style) : ""})`];
    return reversed ? [`${declared} = ${reversed}(${head}`, `${tail})`] : [`${declared} = ${head}`, tail];
  }
  if (!reversed) return [`${declared} = `, " as const"];
  // `isolatedDeclarations` wants the type of a call written out, and this way the members still stand once.
  const members = imports.freeName(`${name}Members`);
  const type = `${imports.nameFor("WithReverseKeys")}<typeof ${members}>`;
  const repeated = repeatedDocumentation(node, lineStart);
  return [
    `const ${members} = `,
    ` as const${style.semicolon}${lineStart}${repeated}${declared}: ${type} = ${reversed}(${members})`,
  ];
}

export function declarationEdits(found: Enum, form: Form, writing: Writing): Edit[] {
  const { node, name, members, source } = found;
  const { text } = source.file;
  const { style } = writing;
  const exported = writing.isExported ? "export " : "";
  const lineStart = style.lineEnd + indentAt(text, node.getStart());
  const [head, tail] = frameOf(found, form, writing, lineStart);
  const comments = text.slice(node.name.end, node.members.pos - 1).trim();
  const isOneLine = form.isList && !/[\n/]/.test(text.slice(node.members.pos, node.end));
  // A comment after the closing brace stays on the definition's line, and a stray semicolon there is taken in.
  const [after, stray] = /^(;?)([ \t]*(\/\/.*|\/\*.*?\*\/(?=[ \t]*\r?\n)))?/.exec(
    text.slice(node.end, node.end + 500),
  )!;
  const isLastOnLine = /^[ \t]*(\r?\n|$)/.test(text.slice(node.end + after.length, node.end + after.length + 200));
  const alias = (): string =>
    `${lineStart}${repeatedDocumentation(node, lineStart)}${exported}type ${name} = ${typeText(found, writing)}${isLastOnLine ? style.semicolon : ";"}`;
  return [
    {
      start: node.getStart(),
      end: isOneLine ? members[0].node.getStart() : node.members.pos,
      text: head + (form.isList ? "[" : "{") + (comments && ` ${comments}${comments.includes("//") ? lineStart : ""}`),
    },
    ...members.map((member, place) => memberEdit(member, form.values[place], form.isList, style)),
    {
      start: isOneLine ? members.at(-1)!.node.end : node.end - 1,
      end: node.end + stray.length,
      text: `${form.isList ? "]" : "}"}${tail}${isLastOnLine ? style.semicolon : ";"}`,
    },
    ...(writing.type === "none" ? [] : [insert(node.end + after.length, alias())]),
  ];
}
