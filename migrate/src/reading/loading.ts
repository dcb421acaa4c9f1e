// What the move does to the order in which code runs: a definition has to have run before it is read, and an import that
// `tsc` drops today then loads its module.
import ts from "typescript";
import { addTo } from "../groups.js";
import type { Enum, Enums } from "./enums.js";
import { Graph, isFile, isOld, type Edge, type Loaded } from "./graph.js";
import { isFreeOfEffects } from "./packages.js";
import { earlyRead } from "./timing.js";
import type { Uses } from "./uses.js";
import type { Source, Workspace } from "./workspace.js";

/** The first effect that would run, or run sooner, if an import that `tsc` drops today loaded its module. */
function newEffect(graph: Graph, source: Source, edge: Edge): ts.Node | undefined {
  const edges = graph.edges(source);
  const earlier = edges.slice(0, edges.indexOf(edge)).filter(isOld);
  const already = graph
    .from(
      earlier.map(({ to }) => to),
      isOld,
    )
    .add(source);
  const loadsPackage = ({ node, to }: Edge): boolean =>
    !isFile(to) && !already.has(to) && !isFreeOfEffects(node.getSourceFile().fileName, to);
  for (const other of [...graph.from([edge.to], ({ to }) => !already.has(to))].filter(isFile)) {
    const effect = already.has(other)
      ? undefined
      : (graph.edges(other).find(loadsPackage)?.node ?? graph.effect(other));
    if (effect) return effect;
  }
  return undefined;
}

/** Whether each program with this file runs the modules that matter in the same order, once these imports load theirs. */
function keepsOrder(
  graph: Graph,
  source: Source,
  loading: ReadonlySet<ts.Node>,
  matters: (module: Loaded) => boolean,
): boolean {
  return graph.starts.every((start) => {
    if (!graph.reached(start).has(source)) return true;
    const before = graph.order(start, isOld).filter(matters);
    const after = graph.order(start, (edge) => isOld(edge) || loading.has(edge.node)).filter(matters);
    return before.length === after.length && before.every((module, place) => module === after[place]);
  });
}

/** Whether some program runs `reader` before `home`, with the imports of today or with all. */
function mayRunFirst(graph: Graph, reader: Source, home: Source): boolean {
  return graph.starts.some((start) =>
    [isOld, Boolean].some((isFollowed) => {
      const order = graph.order(start, isFollowed);
      return order.includes(reader) && order.indexOf(reader) < order.indexOf(home);
    }),
  );
}

/** What goes wrong if such an import loads its module, beside those that were found `harmless`. */
function harmOf(
  graph: Graph,
  source: Source,
  edge: Edge,
  harmless: ReadonlySet<ts.Node>,
): [why: string, at: ts.Node] | undefined {
  const loading = new Set([...harmless, edge.node]);
  const mayAct = (module: Loaded): boolean => !isFile(module) || !!graph.effect(module);
  const effect = newEffect(graph, source, edge);
  if (effect && !keepsOrder(graph, source, loading, mayAct))
    return ["its import is dropped today, and would now run what may be a side effect, or run it sooner", effect];
  if (!graph.reached(edge.to).has(source)) return undefined;
  const cycle = new Set([...graph.reached(edge.to)].filter((other) => graph.reached(other).has(source)));
  if (keepsOrder(graph, source, loading, (module) => cycle.has(module))) return undefined;
  for (const other of [...cycle].filter(isFile)) {
    const reads = graph.edges(other).flatMap(({ to, reads }) => (cycle.has(to) ? reads : []));
    const read = earlyRead(reads, other.file, Infinity);
    if (read) return ["its import is dropped today, and would now close a cycle of imports with a read at load", read];
  }
  return undefined;
}

/** A bundler writes the members of any enum in place, as `tsc` does those of a `const enum`. So none is read too early today. */
function checkEarlyReads(graph: Graph, of: Enum, source: Source, nodes: readonly ts.Node[]): void {
  if (source === of.source) {
    const scope = of.node.parent;
    const isInScope = (node: ts.Node): boolean =>
      scope.pos <= node.pos && node.end <= scope.end && ts.findAncestor(node, ts.isEnumDeclaration) !== of.node;
    const early = earlyRead(nodes.filter(isInScope), scope, of.node.pos);
    if (early) of.leave("it may be read before its declaration has run", early);
  } else if (graph.reached(of.source).has(source)) {
    const early = earlyRead(nodes, source.file, Infinity);
    if (early && mayRunFirst(graph, source, of.source))
      of.leave("it may be read before its declaration has run, in a cycle of imports", early);
  }
}

/**
 * Leaves each enum that may be read before its definition has run, or whose import would change what loads. It returns
 * the imports that were found harmless to load.
 */
export function checkLoading(workspace: Workspace, uses: Uses, enums: Enums): Set<ts.Node> {
  const graph = new Graph(workspace);
  const byEnum = new Map<Enum, Map<Source, ts.Node[]>>();
  for (const { of, source, node } of uses.objects) {
    const bySource = byEnum.get(of) ?? new Map<Source, ts.Node[]>();
    addTo(bySource, source, node);
    if (!of.reason) byEnum.set(of, bySource);
  }
  for (const [of, bySource] of byEnum)
    for (const [source, nodes] of bySource) checkEarlyReads(graph, of, source, nodes);

  const harmless = new Set<ts.Node>();
  for (const source of enums.all.some(({ isConst }) => isConst) ? uses.sources : []) {
    for (const edge of graph.edges(source).filter((each) => !isOld(each))) {
      const harm = harmOf(graph, source, edge, harmless);
      if (harm) for (const symbol of edge.onlyFor) enums.of(symbol)?.leave(...harm);
      else harmless.add(edge.node);
    }
  }
  return harmless;
}
