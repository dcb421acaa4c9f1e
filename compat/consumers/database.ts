import { PGlite } from "@electric-sql/pglite";
import { bigint, integer, pgEnum, pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { defineFlags, defineStringEnum, formatFlags, nameOf, toSigned, toUnsigned, union, valueTuple } from "enumetic";

const Status = defineStringEnum(["InProgress", "Done"], { case: "snake_case" });
const Small = defineFlags(["Low", "Top = 1 << 31"]);
const Large = defineFlags(["Low", "Top = 1n << 63"]);

const status = pgEnum("status", valueTuple(Status));
const jobs = pgTable("jobs", {
  status: status().notNull(),
  small: integer().notNull(),
  large: bigint({ mode: "bigint" }).notNull(),
});

const client = new PGlite();
await client.exec(`
  create type status as enum (${status.enumValues.map((value) => `'${value}'`)});
  create table jobs (status status, small integer, large bigint);`);
const database = drizzle(client);

await database.insert(jobs).values({
  status: Status.InProgress,
  small: toSigned(union(Small.Low, Small.Top), 32),
  large: toSigned(union(Large.Low, Large.Top), 64),
});
const [row] = await database.select().from(jobs);
await client.close();

const name: "InProgress" | "Done" = nameOf(Status, row.status);
// @ts-expect-error the column takes the enum's values alone
({ status: "InProgress", small: 0, large: 0n }) satisfies typeof jobs.$inferInsert;

export const readBack = [
  name,
  row.small,
  formatFlags(Small, toUnsigned(row.small, 32)),
  row.large,
  formatFlags(Large, toUnsigned(row.large, 64)),
];
