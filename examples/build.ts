// A build with the plugin: the bundle has the constants, and not the code that computed them.
import { build, type Plugin } from "esbuild";
import enumetic from "unplugin-enumetic/esbuild";

async function bundledLength(plugins: Plugin[]): Promise<number> {
  const entryPoints = ["examples/real-tables.ts"];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins,
  });
  return outputFiles[0].text.length;
}

console.log(`${await bundledLength([])} characters without the plugin`);
console.log(`${await bundledLength([enumetic({ debug: true })])} with it`);
