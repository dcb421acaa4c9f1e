// Runs a module's text with and without folding.
import * as enumetic from "enumetic";
import * as mini from "enumetic/mini";
import { transformSync } from "esbuild";
import { createRequire } from "node:module";
import { fold } from "../dist/fold.js";
import { Project } from "../dist/following/project.js";
import { Unknown } from "../dist/unknown.js";

const ENTRIES = { enumetic, "enumetic/mini": mini };

export const folding = (code, id = "/app/main.ts", entries = ENTRIES) =>
  fold(
    { id, code, isTypeScript: true },
    new Project({ includes: () => true, library: (entry) => entries[entry] }),
    new Unknown("it stands alone"),
  ).then((result) => ({ ...result, notes: result.notes() }));

export const folded = async (code, id) => (await folding(code, id)).output?.code ?? code;

/** A value with all that a program could tell about it: order of keys, prototypes, freezing and shared objects. */
function described(value, seen) {
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return value;
  if (seen.includes(value)) return { sameAs: seen.indexOf(value) };
  seen.push(value);
  return {
    isFrozen: Object.isFrozen(value),
    prototype: [Object.prototype, Array.prototype].indexOf(Object.getPrototypeOf(value)),
    entries: Reflect.ownKeys(value).map((key) => [key, described(value[key], seen)]),
  };
}

/** What the module passes to `log` and `attempt`, what it exports, and what it throws. */
export function behaviourOf(code, loader = "ts") {
  const [logged, seen, module] = [[], [], { exports: {} }];
  const log = (...values) => void logged.push(values.map((value) => described(value, seen)));
  const attempt = (work) => {
    try {
      log(work());
    } catch (error) {
      log(error.name, error.code && error.message);
    }
  };
  const script = transformSync(code, { loader, format: "cjs", jsxFactory: "log" }).code;
  const require = (name) => ENTRIES[name] ?? createRequire(import.meta.url)(name);
  attempt(() => {
    new Function("require", "module", "log", "attempt", `"use strict";${script}`)(require, module, log, attempt);
    return { ...module.exports };
  });
  return logged;
}
