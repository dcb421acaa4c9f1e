// The enumetic that came with this command, as if the project had installed it. The project may have none yet, or an older
// one. Seen where it really lies, as in npx's cache, its types could not be named in the project's declarations.
import { createRequire } from "node:module";
import { dirname, parse } from "node:path";
import ts from "typescript";

const REAL_FOLDER = dirname(createRequire(import.meta.url).resolve("enumetic/package.json")).replaceAll("\\", "/");

/** The library seems to be installed at the root of the disk, so that it is above every file. */
const seemingFolder = ({ configFilePath }: ts.CompilerOptions): string =>
  `${parse(String(configFilePath)).root}node_modules/enumetic`;

/** A host that finds this enumetic and no other copy. Whether an import reaches it is up to the project's settings. */
export function hostWithLibrary(options: ts.CompilerOptions): ts.CompilerHost {
  const folder = seemingFolder(options);
  const real = (path: string): string =>
    `${path}/`.startsWith(`${folder}/`) ? REAL_FOLDER + path.slice(folder.length) : path;
  const isOtherCopy = (path: string): boolean => real(path) === path && `${path}/`.includes("/node_modules/enumetic/");
  // The host's own `getSourceFile` reads through `readFile`.
  return Object.assign(ts.createCompilerHost(options, true), {
    readFile: (path: string): string | undefined => ts.sys.readFile(real(path)),
    fileExists: (path: string): boolean => !isOtherCopy(path) && ts.sys.fileExists(real(path)),
    directoryExists: (path: string): boolean =>
      `${folder}/`.startsWith(`${path}/`) || (!isOtherCopy(path) && ts.sys.directoryExists(real(path))),
    realpath: (path: string): string => (real(path) === path ? ts.sys.realpath!(path) : path),
  });
}
