// Real projects, copied from their published sources with a tsconfig under which they have no error.
import { cpSync, rmSync } from "node:fs";
import { link } from "./bundling.js";
import { TOOLS, writeFiles } from "./compilers.js";

const COMMON = {
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
  types: [],
  useDefineForClassFields: false,
  noEmit: true,
};

const HLS_FEATURES =
  "ALT_AUDIO CMCD CONTENT_STEERING EME_DRM IFRAMES INTERSTITIALS M2TS_ADVANCED_CODECS MEDIA_CAPABILITIES SUBTITLES VARIABLE_SUBSTITUTION";

const XTERM_PARSER = `
  import { CoreTerminal } from "common/CoreTerminal";
  class Headless extends CoreTerminal { constructor() { super({ cols: 120, rows: 40, scrollback: 2000, logLevel: "off" }); } }
  let state = 7;
  const below = (end: number) => (state = (Math.imul(state, 1103515245) + 12345) >>> 0) % 65521 % end;
  const PIECES = [
    () => "word".repeat(below(9)), () => "é😀漢", () => "\\r\\n", () => "\\t", () => \`\\x1b[\${below(108)}m\`, () => \`\\x1b[38;5;\${below(256)}m\`,
    () => \`\\x1b[\${below(40)};\${below(120)}H\`, () => \`\\x1b[\${below(3)}K\`, () => \`\\x1b[\${below(5)}\${"ABCDLMP@X"[below(9)]}\`, () => "\\x1b]0;title\\x07",
  ];
  const stream = Array.from({ length: 100_000 }, () => PIECES[below(PIECES.length)]()).join("");
  /** A hash of every cell after the stream. */
  export function parse(): number {
    const terminal = new Headless();
    (terminal as any)._inputHandler.parse(stream);
    const { lines } = terminal.buffers.active;
    let hash = lines.length;
    for (let row = 0; row < lines.length; row++) for (const word of (lines.get(row) as any)._data) hash = (Math.imul(hash, 31) + word) | 0;
    return hash;
  }`;

const GRPC_CALLS = `
  import * as grpc from "./src/index";
  const asIs = (bytes: Buffer) => bytes;
  const method = (path: string) => ({ path, requestStream: false, responseStream: false, requestSerialize: asIs, requestDeserialize: asIs, responseSerialize: asIs, responseDeserialize: asIs });
  const server = new grpc.Server();
  server.addService({ echo: method("/test/echo"), fail: method("/test/fail") }, {
    echo: (call: any, answer: any) => answer(null, call.request),
    fail: (_: any, answer: any) => answer({ code: grpc.status.NOT_FOUND, details: "no such thing" }),
  });
  server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), async (_, port) => {
    const client = new grpc.Client("127.0.0.1:" + port, grpc.credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
    for (const path of ["/test/echo", "/test/fail"]) {
      await new Promise((done) => client.makeUnaryRequest(path, asIs, asIs, Buffer.from("hello"), (error, reply) => done(console.log(error?.message ?? String(reply)))));
    }
    client.close();
    server.forceShutdown();
  });`;

/** @type {Record<string, { folders: string[], entry: string, options: object, needs: string[], files?: Record<string, string>, alias?: Record<string, string>, define?: Record<string, string> }>} */
export const PROJECTS = {
  "@xterm/xterm": {
    folders: ["src", "typings"],
    entry: "src/browser/public/Terminal.ts",
    options: {
      strict: true,
      target: "es2021",
      lib: ["es2022", "dom", "dom.iterable"],
      experimentalDecorators: true,
      useUnknownInCatchVariables: false,
      paths: {
        "common/*": ["./src/common/*"],
        "browser/*": ["./src/browser/*"],
        "vs/nls": ["./src/vs/patches/nls"],
        "vs/*": ["./src/vs/*"],
      },
    },
    needs: [],
    files: { "parser.ts": XTERM_PARSER },
    alias: { common: "src/common", browser: "src/browser", "vs/nls": "src/vs/patches/nls", vs: "src/vs" },
  },
  "hls.js": {
    folders: ["src"],
    entry: "src/exports-named.ts",
    options: { strict: false, strictNullChecks: true, target: "es2020", lib: ["es2020", "dom"] },
    needs: ["eventemitter3", "url-toolkit", "@svta"],
    define: {
      ...Object.fromEntries(HLS_FEATURES.split(" ").map((name) => [`__USE_${name}__`, "true"])),
      __VERSION__: '"1.7.5"',
      __IN_WORKER__: "false",
    },
  },
  "@grpc/grpc-js": {
    folders: ["src", "proto", "package.json"],
    entry: "calls.ts",
    options: { strict: true, target: "es2020", lib: ["es2022"], types: ["node"], useUnknownInCatchVariables: false },
    needs: ["@grpc/proto-loader", "@js-sdsl", "@types/node", "long", "protobufjs"],
    files: { "calls.ts": GRPC_CALLS },
  },
};

/**
 * Copies a project into `folder`, and returns the job that bundles it.
 * @type {(name: string, folder: string) => { folder: string, entry: string }}
 */
export function copyProject(name, folder) {
  const { folders, entry, options, needs, files, alias, define } = PROJECTS[name];
  rmSync(folder, { recursive: true, force: true });
  const config = {
    compilerOptions: { ...COMMON, ...options },
    include: folders.filter((each) => /src|typings/.test(each)),
  };
  writeFiles(folder, { ...files, "tsconfig.json": JSON.stringify(config), "package.json": "{}" });
  for (const each of folders) cpSync(`${TOOLS}/${name}/${each}`, `${folder}/${each}`, { recursive: true });
  link(folder, needs);
  const paths = alias && Object.fromEntries(Object.entries(alias).map(([key, path]) => [key, `${folder}/${path}`]));
  return { folder, entry, ...(paths && { alias: paths }), ...(define && { define }) };
}
