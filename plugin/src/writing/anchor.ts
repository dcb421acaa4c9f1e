// An import whose every read is folded would be dropped, with its module's side effects and the link that confirms the
// fold. So the file still names it, in code that never runs and that the bundler shakes out.

/** By this text the anchor can be found again, after any compiler. */
export const ANCHOR_MARK = "unplugin-enumetic:anchor";

/** An arrow outlives plugins that remove unused declarations. But webpack sees only that a declaration is unused. */
export function anchorText(paths: Iterable<string>, functionName: string | undefined): string {
  const list = `["${ANCHOR_MARK}", ${[...paths].join(", ")}]`;
  return functionName ? `function ${functionName}() { return ${list}; }` : `;() => ${list};`;
}
