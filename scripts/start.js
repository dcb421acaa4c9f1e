// `npm start`: shows examples/real-tables.ts, and fails if a type, a value and its published source differ.
import { constants, statSync } from "node:fs";
import { STATUS_CODES } from "node:http";
import { pathToFileURL } from "node:url";
import { crc32 } from "node:zlib";
import { PermissionFlagsBits } from "discord-api-types/v10";
import { formatLayout } from "enumetic";
import { compareMembers, inferredTypes } from "../toolkit/compare.js";
import { ROOT } from "../toolkit/compiler.js";
import { exampleText, runnableExample } from "../toolkit/examples.js";

const tables = await import(pathToFileURL(runnableExample("real-tables.ts")).href);
const types = inferredTypes(exampleText("real-tables.ts"));
const fileTypes = Object.entries(constants).filter(([name]) => /^S_IF(?!MT)/.test(name));

/**
 * zlib's own table entry for half a byte. It inverts the checksum before and after, which this undoes.
 * @type {(half: number) => [string, number]}
 */
const zlibEntry = (half) => [String(half), ~crc32(Uint8Array.of(half << 4), 0xffffffff) >>> 0];

/** @type {Record<string, [source: string, members: [string, unknown][]]>} */
const SOURCES = {
  Permission: ["discord-api-types", Object.entries(PermissionFlagsBits)],
  Status: ["http.STATUS_CODES", Object.entries(STATUS_CODES).map(([code, phrase]) => [`${phrase}`, Number(code)])],
  FileType: ["fs.constants >> 12", fileTypes.map(([name, bits]) => [name.slice(2), Number(bits) >> 12])],
  CrcTable: ["node:zlib", Array.from({ length: 16 }, (_, half) => zlibEntry(half))],
};

/** @type {(name: string, cells: string[]) => string} */
const line = (name, cells) => name.padEnd(34) + cells.map((cell) => cell.padStart(20)).join("");

const rows = Object.entries(SOURCES).flatMap(([table, [source, members]]) => {
  const compared = compareMembers(types[table], tables[table], Object.fromEntries(members));
  const stride = Math.ceil(compared.length / 6);
  const shown = compared.filter((row, place) => place % stride === 0 || !row.agrees);
  console.log(line(`${table}, ${shown.length} of ${compared.length}`, ["inferred type", "runtime value", source]));
  for (const { name, cells, agrees } of shown) console.log(line(`  ${name}`, cells) + (agrees ? "" : "  DIFFERS"));
  console.log();
  return compared;
});

const { mode } = statSync(`${ROOT}package.json`);
console.log(`FileMode of package.json, 0o${mode.toString(8)}`);
console.log(formatLayout(tables.FileMode, mode).replace(/^/gm, "  "));

const agreeing = rows.filter((row) => row.agrees).length;
console.log(`\n${agreeing} of ${rows.length} constants agree in type, value and source.`);
if (agreeing < rows.length) process.exitCode = 1;
