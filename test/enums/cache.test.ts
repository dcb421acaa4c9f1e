import { execFileSync } from "node:child_process";
import { allFlags, enumNames, flagNames, nameOf, parseEnum, parseFlags } from "enumetic";
import { expect, test } from "vitest";
import { ROOT } from "../../toolkit/compiler.js";

test("helpers read a definition once, however often they are called", () => {
  let reads = 0;
  const definition = {
    get A() {
      reads++;
      return 1;
    },
  };
  const useAll = () =>
    [allFlags, enumNames]
      .map((helper) => helper(definition))
      .concat(
        [flagNames, nameOf].map((helper) => helper(definition, 1)),
        [parseEnum, parseFlags].map((helper) => helper(definition, "A")),
      );
  expect(useAll()).toEqual([1, ["A"], ["A"], "A", 1, 1]);
  const readsAtFirst = reads;
  useAll();
  expect(reads).toBe(readsAtFirst);
});

test("what helpers derive does not keep a definition alive", () => {
  const script = `
    import { defineFlags, formatFlags, nameOf, parseFlags } from "enumetic";
    const use = (set) => (nameOf(set, 1), parseFlags(set, formatFlags(set, 1)), new WeakRef(set));
    globalThis.kept = defineFlags(["A"]);
    const references = [use(kept), use(defineFlags(["A"]))];
    await new Promise(setImmediate);
    gc();
    console.log(references.map((reference) => !!reference.deref()).join());`;
  const printed = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: ROOT });
  expect(String(printed).trim()).toBe("true,false");
});
