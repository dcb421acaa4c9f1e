import { fileURLToPath } from "node:url";

/** The source file that stands for each entry of the package, where tests run with no build. */
export const SOURCE_ENTRIES = {
  enumetic: fileURLToPath(new URL("../src/index.ts", import.meta.url)),
  "enumetic/mini": fileURLToPath(new URL("../test/fixtures/mini-entry.ts", import.meta.url)),
};
