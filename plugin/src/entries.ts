// The specifiers by which a program imports enumetic.

export const isEntry = (specifier: string): boolean => specifier === "enumetic" || specifier === "enumetic/mini";

/** Matches text that may import one of them. */
export const NAMES_AN_ENTRY: RegExp = /["']enumetic(\/mini)?["']/;
