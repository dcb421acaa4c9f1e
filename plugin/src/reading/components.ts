// The scripts of a Vue or a Svelte component.
import { languageOf, type Language } from "./language.js";

/** A part of a file that is code. */
export interface Block {
  /** The file's text, with all but this block made blank, so that each position stays what it is. */
  readonly code: string;
  readonly language: Language;
  /** The rest of the file, if there is any. */
  readonly outside: string;
}

/** A comment, or a script at the start of a line. An attribute's value may hold `>`, as `generic` does. */
const SCRIPT = /<!--[^]*?-->|^[ \t]*<script((?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?)(?<!\/)>([^]*?)<\/script\s*>/dgm;

/** A script in one of these belongs to the page, and not to the component. */
const MARKUP = /^<template\b[^]*^<\/template>|<svelte:head\b[^]*?<\/svelte:head>/gm;

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

export function blocksOf(code: string, id: string): Block[] {
  // Another plugin may have taken the script out of the component already.
  if (!/\.(vue|svelte)(\?|$)/.test(id) || !/^\s*</.test(code)) return [{ code, language: languageOf(id), outside: "" }];
  return [...code.replace(MARKUP, blank).matchAll(SCRIPT)].flatMap((found) => {
    if (!found[2]) return [];
    const [start, end] = found.indices![2]!;
    const language = (/\blang\s*=\s*["']?(tsx?)\b/.exec(found[1])?.[1] as Language | undefined) ?? "jsx";
    const [before, after] = [code.slice(0, start), code.slice(end)];
    return [{ code: blank(before) + code.slice(start, end), language, outside: before + after }];
  });
}
