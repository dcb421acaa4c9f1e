// Whether the project's code writes to an enum's object, which a definition doesn't allow. The object is followed from
// each use through variables, properties, parameters, results and lists.
import ts from "typescript";
import { addTo } from "../groups.js";
import {
  isAccess,
  isAssignment,
  isWritten,
  nodesIn,
  placeKey,
  targetOf,
  withChoices,
  withWrappers,
} from "../syntax.js";
import type { Enum } from "./enums.js";
import type { Use } from "./uses.js";
import type { Source, Workspace } from "./workspace.js";

/** An expression whose value is the object, or with a `depth` a list that holds it. */
interface Holder {
  readonly source: Source;
  readonly node: ts.Node;
  readonly depth: number;
}

const MOST_DEPTH = 3;
const MUTATORS =
  /^(Object\.(assign|definePropert(y|ies)|setPrototypeOf)|Reflect\.(set|defineProperty|deleteProperty|setPrototypeOf))$/;

function outermost(node: ts.Node): ts.Node {
  const outer = withChoices(withWrappers(node));
  return outer === node ? node : outermost(outer);
}

function isWrittenThrough(node: ts.Node): boolean {
  const { parent } = node;
  if (isAccess(parent)) return parent.expression === node && isWritten(parent);
  return ts.isCallExpression(parent) && parent.arguments[0] === node && MUTATORS.test(parent.expression.getText());
}

/** The parameters that an argument goes to. An overload has no body, so its siblings count too. */
function parametersFor(
  checker: ts.TypeChecker,
  call: ts.CallExpression | ts.NewExpression,
  place: number,
): ts.ParameterDeclaration[] {
  const chosen = checker.getResolvedSignature(call)?.declaration;
  const name = chosen && ts.getNameOfDeclaration(chosen);
  const all = [chosen, ...((name && checker.getSymbolAtLocation(name)?.declarations) || [])];
  return all.flatMap((each) => {
    if (!each || !ts.isFunctionLike(each)) return [];
    const parameters = each.parameters.filter(({ name }) => name.getText() !== "this");
    const last = parameters.at(-1);
    return parameters[place] ?? (last?.dotDotDotToken ? last : []);
  });
}

class Follower {
  #byName: Map<string, [Source, ts.MemberName][]> | undefined;
  readonly #mentions = new Map<string, Omit<Holder, "depth">[]>();

  constructor(private readonly workspace: Workspace) {}

  #named(text: string): [Source, ts.MemberName][] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const source of this.workspace.sources.values()) {
        for (const name of nodesIn(source.file, ts.isMemberName)) addTo(this.#byName, name.text, [source, name]);
      }
    }
    return this.#byName.get(text) ?? [];
  }

  /** Each expression that reads what a declaration holds. */
  #readers(declaration: ts.Node | undefined, depth: number): Holder[] {
    const name = (declaration as ts.NamedDeclaration | undefined)?.name;
    if (!name || !ts.isMemberName(name) || !this.workspace.sources.has(name.getSourceFile().fileName)) return [];
    const key = placeKey(declaration!);
    if (!this.#mentions.has(key)) {
      const means = ([{ checker }, word]: [Source, ts.MemberName]): boolean =>
        !!targetOf(checker, word)?.declarations?.some((each) => placeKey(each) === key);
      const whole = ([source, word]: [Source, ts.MemberName]): Omit<Holder, "depth"> => ({
        source,
        node: ts.isPropertyAccessExpression(word.parent) && word.parent.name === word ? word.parent : word,
      });
      this.#mentions.set(key, this.#named(name.text).filter(means).map(whole));
    }
    return this.#mentions.get(key)!.map((mention) => ({ ...mention, depth }));
  }

  /** The expressions that get the items of a list. */
  #items({ source, node, depth }: Holder): Holder[] {
    const { parent } = node;
    if (ts.isElementAccessExpression(parent)) return [{ source, node: parent, depth }];
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      return this.#readers(parent.initializer.declarations[0], depth);
    }
    const [callback] = isAccess(parent) && ts.isCallExpression(parent.parent) ? parent.parent.arguments : [];
    return callback && ts.isFunctionLike(callback) ? this.#readers(callback.parameters[0], depth) : [];
  }

  /** The expressions that get their value from this one. */
  #next(holder: Holder): Holder[] {
    const { source, node, depth } = holder;
    const { checker } = source;
    const { parent } = node;
    if (ts.isArrayLiteralExpression(parent)) return [{ source, node: parent, depth: depth + 1 }];
    if (ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent)) {
      const wanted = checker.getContextualType(parent.parent)?.getNonNullableType().getProperty(parent.name.getText());
      return [parent, wanted?.valueDeclaration].flatMap((each) => this.#readers(each, depth));
    }
    if ((parent as ts.VariableDeclaration).initializer === node) return this.#readers(parent, depth);
    if (isAssignment(parent) && parent.right === node)
      return this.#readers(targetOf(checker, parent.left)?.valueDeclaration, depth);
    if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node) {
      return parametersFor(checker, parent, parent.arguments!.indexOf(node as ts.Expression)).flatMap((each) =>
        this.#readers(each, each.dotDotDotToken ? depth + 1 : depth),
      );
    }
    if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
      const giver = ts.findAncestor(parent, ts.isFunctionLike);
      const asCall = (each: Holder): Holder =>
        ts.isCallExpression(each.node.parent) ? { ...each, node: each.node.parent } : each;
      return this.#readers(giver?.name ? giver : giver?.parent, depth).map(asCall);
    }
    return depth ? this.#items({ ...holder, depth: depth - 1 }) : [];
  }

  /** The first place that writes to the object which these expressions have. */
  writeFrom(starts: readonly Use[]): ts.Node | undefined {
    const seen = new Set<ts.Node>();
    const queue = starts.map(({ source, node }) => ({ source, node, depth: 0 }));
    for (const holder of queue) {
      const node = outermost(holder.node);
      if (seen.has(node) || holder.depth > MOST_DEPTH) continue;
      seen.add(node);
      if (!holder.depth && isWrittenThrough(node)) return node;
      queue.push(...this.#next({ ...holder, node }));
    }
    return undefined;
  }
}

/** Leaves each enum that is written to. */
export function checkWrites(workspace: Workspace, objects: readonly Use[]): void {
  const follower = new Follower(workspace);
  const byEnum = new Map<Enum, Use[]>();
  for (const use of objects) if (!use.of.reason) addTo(byEnum, use.of, use);
  for (const [found, uses] of byEnum) {
    const write = follower.writeFrom(uses);
    if (write) found.leave("its object is written to, and a definition is frozen", write);
  }
}
