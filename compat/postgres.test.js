// Runs docs/stored.md from top to bottom on a real Postgres, which `compat/run` starts and names in the PG variables.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { problemsIn } from "../toolkit/claims.js";
import { ROOT } from "../toolkit/compiler.js";
import { TOOLS } from "../toolkit/compilers.js";

const { Client } = createRequire(`${TOOLS}/`)("pg");
const AsyncFunction = (async () => {}).constructor;
const BLOCKS = [...readFileSync(`${ROOT}docs/stored.md`, "utf8").matchAll(/^```(\w+)\n(.*?)^```$/gms)];

/** A statement as JavaScript. A claim after it is about the one value that it selects. */
function fromSql(line) {
  const [statement, claimed] = line.split(" -- gives ");
  const query = `(await db.query(${JSON.stringify(statement)}))`;
  return claimed ? `expect(${query}.rows.flatMap(Object.values).join()).toBe("${claimed}");` : `${query};`;
}

const AS_SCRIPT = {
  sql: (text) => text.trim().split("\n").map(fromSql).join("\n"),
  js: (text) => text.replace(/^(.*); \/\/ gives (.*)$/gm, "expect($1).toEqual($2);"),
  ts: (text) => `expect(problemsIn(${JSON.stringify(text)})).toEqual([]);`,
};

async function inTransaction(work) {
  if (!process.env.PGPORT) throw new Error("Start this test with compat/run, which starts Postgres.");
  const db = new Client();
  await db.connect();
  try {
    await db.query("begin");
    await work(db);
  } finally {
    await db.end();
  }
}

test("every example and every statement of the page on stored enums holds", async () => {
  const script = BLOCKS.map(([, language, text]) => AS_SCRIPT[language](text)).join("\n");
  expect.assertions(script.match(/^expect\(/gm).length);
  await inTransaction((db) => {
    const names = { ...enumetic, db, expect, problemsIn };
    return new AsyncFunction(...Object.keys(names), script)(...Object.values(names));
  });
});

test("plain widening gives a row with bit 31 every higher flag, as the page warns", () =>
  inTransaction(async (db) => {
    await db.query("create table plain (perm integer)");
    await db.query("insert into plain values ($1)", [enumetic.toSigned(2 ** 31, 32)]);
    await db.query("alter table plain alter perm type bigint");
    expect((await db.query("select 1 from plain where perm & $1 <> 0", [2 ** 40])).rowCount).toBe(1);
  }));
