// One file's tree. It starts with every body empty, and a body is parsed once a question is about a word in it.
import { parseSync, visitorKeys, type BlockStatement, type Node, type Program } from "oxc-parser";
import { unknown } from "../values/unknown.js";
import { bodiesIn, bodyAt, outlineOf, type Body } from "./bodies.js";
import type { Language } from "./language.js";
import { isVariable, type Name } from "./nodes.js";

const TYPE_KEYS = new Set([
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
  "returnType",
  "superTypeArguments",
  "implements",
]);
const TYPE_NODES = new Set([
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSIndexSignature",
]);

const NOTABLE = new Set([
  "Identifier",
  "JSXIdentifier",
  "ThisExpression",
  "Decorator",
  "VariableDeclaration",
  "TSEnumDeclaration",
  "TSModuleDeclaration",
]);

/** A body is parsed on its own after this, where it may `await`, `yield` and `return`. */
const HEAD = "async function*_()";

/** After searches of this many times the file's length, parsing all of it is cheaper than more of them. */
const MOST_SEARCHES = 200;

const WORD_CHARACTER = /[\w$]/;

/** What one parse found. */
interface Part {
  readonly program: Program;
  /** The nodes that questions are about, but for those in types. */
  readonly notable: Node[];
  readonly typeNames: string[];
  /** The empty blocks, by their start. */
  readonly blocks: Map<number, BlockStatement>;
}

/** Gives each node its `parent`, and moves it by `offset`. */
function surveyed(program: Program, offset: number): Part {
  const part: Part = { program, notable: [], typeNames: [], blocks: new Map() };

  function visit(node: Node, parent: Node | undefined, isInType: boolean): void {
    const { type } = node;
    const fields = node as unknown as Record<string, Node | Node[] | null | undefined>;
    const isType = isInType || TYPE_NODES.has(type) || !!fields.declare;
    fields.parent = parent;
    if (offset) {
      node.start += offset;
      node.end += offset;
    }
    if (type === "Identifier" && isType) part.typeNames.push(node.name);
    else if (!isType && NOTABLE.has(type)) part.notable.push(node);
    else if (!isType && type === "BlockStatement" && !node.body.length) part.blocks.set(node.start, node);
    for (const key of visitorKeys[type]) {
      const held = fields[key];
      if (!Array.isArray(held)) {
        if (held) visit(held, node, isType || TYPE_KEYS.has(key));
      } else for (const child of held) if (child) visit(child, node, isType || TYPE_KEYS.has(key));
    }
  }

  visit(program, undefined, false);
  return part;
}

/** Any question may throw `Unknown`, for text that doesn't parse. That is the bundler's to report. */
export class Module {
  readonly program: Program;
  readonly #whole: Body;
  /** The node of each body that is still empty. */
  readonly #unparsed = new Map<Body, BlockStatement>();
  /** The names, by name, and the other notable nodes, by type after a space. */
  readonly #found = new Map<string, Node[]>();
  readonly #typeNames = new Set<string>();
  #searched = 0;

  constructor(
    private readonly code: string,
    private readonly language: Language,
  ) {
    this.#whole = { start: 0, end: code.length, inner: bodiesIn(code, language) };
    this.program = this.#parse(this.#whole, "");
  }

  /** Each place in `scope` where a variable of this name is declared or used, in order. It may be an inner scope's. */
  mentions(name: string, scope: Node = this.program): Name[] {
    const isInScope = ({ start }: Node): boolean => scope.start <= start && start < scope.end;
    const names = this.#nodes(name, name, scope === this.program ? this.#whole : scope) as Name[];
    return names.filter((node: Name): boolean => (scope === this.program || isInScope(node)) && isVariable(node));
  }

  /** Whether an identifier of this name stands in a type. */
  isInType(name: string): boolean {
    this.#reveal(name, this.#whole);
    return this.#typeNames.has(name);
  }

  vars(): Node[] {
    return this.#nodes("var", " VariableDeclaration").filter(
      (node: Node): boolean => "kind" in node && node.kind === "var",
    );
  }

  /** The enums and the namespaces, which merge with others of their name. */
  merging(): Node[] {
    this.#reveal("module", this.#whole);
    return [...this.#nodes("enum", " TSEnumDeclaration"), ...this.#nodes("namespace", " TSModuleDeclaration")];
  }

  decorators(): Node[] {
    return this.#nodes("@", " Decorator");
  }

  thisAndDecorators(): Node[] {
    return [...this.#nodes("this", " ThisExpression"), ...this.decorators()];
  }

  /** The nodes under a key, each of which has `word` in its text. */
  #nodes(word: string, key: string, within: Pick<Body, "start" | "end"> = this.#whole): Node[] {
    this.#reveal(word, within);
    return this.#found.get(key)?.sort((left: Node, right: Node): number => left.start - right.start) ?? [];
  }

  /** Parses each body that has the word in this stretch of the file. */
  #reveal(word: string, { start, end }: Pick<Body, "start" | "end">): void {
    if (!this.#unparsed.size) return;
    this.#searched += end - start;
    if (this.#searched > MOST_SEARCHES * this.code.length) for (const [body] of this.#unparsed) this.#fill(body);
    const text = this.code.slice(start, end);
    const isWordAt = (place: number): boolean => word !== "@" && WORD_CHARACTER.test(text[place] ?? "");
    for (let place = text.indexOf(word); place >= 0; place = text.indexOf(word, place + 1)) {
      if (isWordAt(place - 1) || isWordAt(place + word.length)) continue;
      for (let body: Body | undefined = this.#whole; body; body = bodyAt(body.inner, start + place)) this.#fill(body);
    }
  }

  #fill(body: Body): void {
    const block = this.#unparsed.get(body);
    if (!block) return;
    const [{ body: parsed }] = this.#parse(body, HEAD).body as unknown as [{ body: BlockStatement }];
    block.body = parsed.body;
    for (const statement of block.body) statement.parent = block;
    this.#unparsed.delete(body);
  }

  /** Parses a body with those inside it empty. One that turns out to be no block, such as a class's, is put back. */
  #parse(body: Body, head: string): Program {
    const { language: lang } = this;
    const text = head + outlineOf(this.code, body.inner, body.start, body.end);
    const result = parseSync(`module.${lang}`, text, { lang, sourceType: "module" });
    const part = result.errors.length ? undefined : surveyed(result.program, body.start - head.length);
    const isBlock = ({ start }: Body): boolean => !!part?.blocks.has(start);
    if (!body.inner.every(isBlock)) {
      body.inner = body.inner.flatMap((each: Body): readonly Body[] => (isBlock(each) ? [each] : each.inner));
      return this.#parse(body, head);
    }
    if (!part) unknown("it doesn't parse");
    for (const each of body.inner) this.#unparsed.set(each, part.blocks.get(each.start)!);
    for (const name of part.typeNames) this.#typeNames.add(name);
    for (const node of part.notable) {
      const key = "name" in node ? (node.name as string) : ` ${node.type}`;
      if (node.start >= body.start && !this.#found.get(key)?.push(node)) this.#found.set(key, [node]);
    }
    return part.program;
  }
}
