// `npm start`: prints the tables of tables.js, and fails if a type, a value and its published source differ.
import { constants, readFileSync } from "node:fs";
import { STATUS_CODES } from "node:http";
import { PermissionFlagsBits } from "discord-api-types/v10";
import { compareMembers, inferredTypes } from "./compare.js";
import * as tables from "./tables.js";

const SOURCES = {
  Permission: ["discord-api-types", Object.entries(PermissionFlagsBits)],
  FileMode: ["fs.constants", Object.entries(constants).filter(([name]) => name.startsWith("S_"))],
  Status: ["http.STATUS_CODES", Object.entries(STATUS_CODES).map(([code, phrase]) => [phrase, Number(code)])],
};

const line = (name, cells) => name.padEnd(34) + cells.map((cell) => cell.padStart(20)).join("");
const types = inferredTypes(readFileSync(new URL("tables.js", import.meta.url), "utf8"));

const rows = Object.entries(SOURCES).flatMap(([table, [source, entries]]) => {
  const compared = compareMembers(types[table], tables[table], Object.fromEntries(entries));
  console.log(line(table, ["inferred type", "runtime value", source]));
  for (const { name, cells, agrees } of compared) console.log(line(`  ${name}`, cells) + (agrees ? "" : "  DIFFERS"));
  console.log();
  return compared;
});

const agreeing = rows.filter((row) => row.agrees).length;
console.log(`${agreeing} of ${rows.length} constants agree in type, value and source.`);
if (agreeing < rows.length) process.exitCode = 1;
