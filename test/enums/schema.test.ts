import { sValidator } from "@hono/standard-validator";
import { defineEnum, defineFlags, enumSchema, flagsSchema, parseEnum } from "enumetic";
import { Hono } from "hono";
import { expect, test } from "vitest";
import { holds } from "../holds.js";

const Perm = defineFlags(["Read", "Write"]);
const Color = defineEnum(["Red", "Green"]);

holds(
  "schemas meet Standard Schema, and zod takes a definition",
  `
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { z } from "zod";
  const Color = defineEnum(["Red", "Green"]);
  const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
  const colors = enumSchema(Color) satisfies StandardSchemaV1<unknown, 0 | 1>;
  const masks = flagsSchema(Perm, { unknownBits: "drop" }) satisfies StandardSchemaV1<unknown, Mask<typeof Perm>>;
  type Output = StandardSchemaV1.InferOutput<typeof colors>; // typed 0 | 1
  masks["~standard"].validate(7); // gives { value: 3 }
  z.enum(Color).parse(1); // typed 0 | 1
  z.enum(Color).safeParse(2).success; // gives false
  flagsSchema(Perm, { unknownBits: "skip" as "drop" }); // throws unknown-name
  `,
);

test("a Hono route validates with a schema", async () => {
  const app = new Hono().put("/", sValidator("json", flagsSchema(Perm)), (context) =>
    context.json(context.req.valid("json")),
  );
  const put = (body) =>
    app.request("/", { method: "PUT", body: JSON.stringify(body), headers: { "content-type": "application/json" } });
  expect(await (await put(["Read", "Write"])).json()).toBe(3);
  const refused = await put("Read | Wirte");
  expect(refused.status).toBe(400);
  expect(await refused.text()).toContain("did you mean 'Write'?");
});

test("schemas return issues and never throw", () => {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  for (const input of [
    null,
    undefined,
    NaN,
    1.5,
    {},
    Object.create(null),
    Symbol(),
    () => 1,
    [[]],
    "x".repeat(70_000),
    proxy,
  ]) {
    for (const schema of [enumSchema(Color), flagsSchema(Perm)]) {
      expect(schema["~standard"].validate(input)).toEqual({ issues: [{ message: expect.any(String) }] });
    }
  }
});

test("a message quotes a short, escaped piece of the input", () => {
  expect(() => parseEnum(Color, `a\u001b[2J\n${"x".repeat(500)}`)).toThrow(
    `unknown-name: 'a\\u001b[2J\\u000a${"x".repeat(16)}…' is not a member; check its spelling`,
  );
});
