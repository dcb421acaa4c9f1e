// Packs the packages once, and installs them in folders outside the checkout.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { workshop } from "../toolkit/bundling.js";
import { ROOT } from "../toolkit/compiler.js";
import { install, output } from "./shell.js";

export default function setup({ provide }) {
  const outside = mkdtempSync(join(tmpdir(), "enumetic-"));
  const packed = (...args) =>
    join(
      outside,
      output(ROOT, "npm", "pack", "--silent", "--pack-destination", outside, ...args)
        .split("\n")
        .at(-1),
    );
  const [tarball, pluginTarball] = [packed(), packed("--workspace", "plugin")];
  const migrator = install(join(outside, "migrator"), tarball, packed("--workspace", "migrate"));
  provide("migrate", join(migrator, "node_modules/.bin/enumetic-migrate"));
  provide("outside", outside);
  provide("tarball", tarball);
  provide("pluginTarball", pluginTarball);
  provide("app", install(join(outside, "app"), tarball));
  provide("workshop", workshop(install(join(outside, "workshop"), tarball, pluginTarball), true));
  return () => rmSync(outside, { recursive: true });
}
