// Runs tsd on type-tests. tsd can succeed having read no file, so the canary has to fail, and nothing else may.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { ROOT } from "../toolkit/compiler.js";

const { default: tsd, formatter } = createRequire(import.meta.url)("tsd");
const testFiles = readdirSync(`${ROOT}type-tests`)
  .filter((name) => name.endsWith(".test-d.ts"))
  .map((name) => `type-tests/${name}`);
/** @type {{ fileName: string }[]} */
const diagnostics = await tsd({ cwd: ROOT, typingsFile: "dist/index.d.ts", testFiles });
const failures = diagnostics.filter(({ fileName }) => !fileName.endsWith("canary.test-d.ts"));

if (failures.length) throw new Error(formatter(failures));
if (diagnostics.length !== 1) throw new Error("The canary did not fail once, so tsd is not checking.");
console.log(`tsd: ${testFiles.length - 1} files pass, and the canary fails.`);
