// Packs both packages once, and installs the library in a folder outside the checkout.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../toolkit/compiler.js";
import { install, output } from "./shell.js";

export default function setup({ provide }) {
  const outside = mkdtempSync(join(tmpdir(), "enumetic-"));
  output(ROOT, "npm", "pack", "--pack-destination", outside);
  const tarball = join(outside, readdirSync(outside)[0]);
  output(ROOT, "npm", "pack", "--workspace", "plugin", "--pack-destination", outside);
  provide(
    "pluginTarball",
    join(
      outside,
      readdirSync(outside).find((name) => name.startsWith("unplugin")),
    ),
  );
  provide("outside", outside);
  provide("tarball", tarball);
  provide("app", install(join(outside, "app"), tarball));
  return () => rmSync(outside, { recursive: true });
}
