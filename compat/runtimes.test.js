import { createServer } from "node:http";
import { createRequire } from "node:module";
import { buildSync, transformSync } from "esbuild";
import { expect, inject, onTestFinished, test } from "vitest";
import { TOOLS, writeFiles } from "../toolkit/compilers.js";
import { consumer, output } from "./shell.js";

const PRINTED = "6442450945; Read | Top | Above; unknown-name; c; 4095; 2880067194370816120; 2,3,5,7; Top; low";
const app = inject("app");
const program = consumer("program.ts");
writeFiles(app, { "program.ts": program, "program.js": transformSync(program, { loader: "ts" }).code });

test.each([
  [`Node ${process.version}`, process.execPath, "program.js"],
  ["Node 24, by type stripping", `${TOOLS}/.bin/node`, "program.ts"],
  ["Bun", `${TOOLS}/.bin/bun`, "program.ts"],
  ["Deno", `${TOOLS}/.bin/deno`, "run", "--check", "program.ts"],
])("it runs on %s", (_, ...command) => {
  expect(output(app, ...command)).toBe(PRINTED);
});

test("it runs in Chromium under a policy that forbids eval", async () => {
  const files = {
    "/": '<script src="/program.js"></script><script src="/eval.js"></script>',
    "/program.js": buildSync({ entryPoints: [`${app}/program.ts`], bundle: true, write: false }).outputFiles[0].text,
    // Shows that the policy is in force.
    "/eval.js": 'try { eval("1"); } catch (error) { console.log(error.name); }',
  };
  const server = createServer(({ url }, response) => {
    const type = url === "/" ? "text/html" : "text/javascript";
    response.writeHead(200, { "content-type": type, "content-security-policy": "default-src 'self'" });
    response.end(files[url]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const { chromium } = createRequire(`${TOOLS}/`)("playwright-core");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const logged = [];
  page.on("console", (message) => message.type() === "log" && logged.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await expect.poll(() => logged, { timeout: 60_000 }).toEqual([PRINTED, "EvalError"]);
});
