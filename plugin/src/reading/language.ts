export type Language = "ts" | "tsx" | "jsx";

/**
 * The language to parse a module as. A script inside another file has an id such as `App.vue?vue&lang.ts`. JSX is a
 * superset of JavaScript.
 */
export function languageOf(id: string): Language {
  const extension = /(?:\.[cm]?|&lang=)(tsx?)([?&]|$)/.exec(id)?.[1];
  return (extension as Language | undefined) ?? "jsx";
}
