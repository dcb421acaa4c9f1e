// Joins our source map to the one that an already built file may bring.
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { Folded } from "../fold.js";

type Output = NonNullable<Folded["output"]>;

const COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;

export function chained({ makeMap }: Output, earlier: SourceMapInput | null | undefined): object {
  const map = makeMap();
  return earlier ? remapping([map.toString(), earlier], () => null) : map;
}

/** The map that a file's last comment names, with its sources as absolute paths. */
function mapNamedIn(code: string, path: string): SourceMapInput | undefined {
  const address = COMMENT.exec(code)?.[1];
  if (!address) return undefined;
  try {
    const [, encoding, inline] = /^data:[^,]*?(;base64)?,(.*)/.exec(address) ?? [];
    const url = inline ? pathToFileURL(path) : new URL(address, pathToFileURL(path));
    const text = !inline
      ? readFileSync(url, "utf8")
      : encoding
        ? Buffer.from(inline, "base64").toString()
        : decodeURIComponent(inline);
    const { sourceRoot = "", sources, ...map } = JSON.parse(text);
    const located = (source: string): string => {
      const found = new URL(sourceRoot.replace(/[^/]$/, "$&/") + source, url);
      return found.protocol === "file:" ? fileURLToPath(found) : found.href;
    };
    return { ...map, sources: sources.map(located) };
  } catch {
    // As esbuild does, go on without a map that can't be read.
    return undefined;
  }
}

/** The folded text with its map in a last comment, which is how esbuild takes one. */
export function withInlineMap(output: Output, original: string, path: string): string {
  const map = Buffer.from(JSON.stringify(chained(output, mapNamedIn(original, path)))).toString("base64");
  return `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`;
}
