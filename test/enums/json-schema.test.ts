import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { defineEnum, defineFlags, defineStringEnum, enumSchema, flagsSchema } from "enumetic";
import { expect, test } from "vitest";
import { memberNames, times } from "../../toolkit/random.js";
import { holds } from "../holds.js";

const Gaps = defineFlags(["Read", "_", "a.b (c)"]);
const SCHEMAS = {
  numbers: enumSchema(defineEnum(["Read", "Write = 4"])),
  strings: enumSchema(defineStringEnum(["Read", "Write"], { case: "lowercase" })),
  "no members": enumSchema({}),
  flags: flagsSchema(defineFlags(["Read", "Write"])),
  "flags with gaps": flagsSchema(Gaps),
  "high flags": flagsSchema(defineFlags(["_", "_", "Read", ...memberNames(20)])),
  "kept bits": flagsSchema(Gaps, { unknownBits: "keep" }),
  "dropped bits": flagsSchema(Gaps, { unknownBits: "drop" }),
};
const BIGINT_SCHEMAS = {
  "bigint enum": enumSchema(defineEnum(["Read", "Write = 1n << 70"])),
  "bigint flags": flagsSchema(defineFlags(["Read", "Write = 1n << 70"])),
};
const TEXTS = ["Read", "Write", "Read | Write", "Read,a.b (c)", "aXb (c)", "Exec", "Read |x"];
const INPUTS = [...times(10, (value) => value), 1.5, null, true, {}, [], ["Read"], ["Exec"], ...TEXTS];

const COMPILERS = { "draft-07": new Ajv(), "openapi-3.0": new Ajv(), "draft-2020-12": new Ajv2020() };

for (const [target, ajv] of Object.entries(COMPILERS)) {
  test.each(Object.entries({ ...SCHEMAS, ...BIGINT_SCHEMAS }))(
    `${target} takes what validate takes: %s`,
    (_, schema) => {
      const { jsonSchema, validate } = schema["~standard"];
      const isDescribed = ajv.compile(JSON.parse(JSON.stringify(jsonSchema.input({ target }))));
      expect(INPUTS.filter((input) => isDescribed(input))).toEqual(INPUTS.filter((input) => !validate(input).issues));
    },
  );

  test.each(Object.entries(SCHEMAS))(`${target} describes just what validate returns: %s`, (_, schema) => {
    const { jsonSchema, validate } = schema["~standard"];
    const isDescribed = ajv.compile(jsonSchema.output({ target }));
    const values = [...INPUTS, "read", "write"];
    expect(values.filter((value) => isDescribed(value))).toEqual(
      values.filter((value) => validate(value).value === value),
    );
  });
}

test("a bigint is described as text on the way in, and refused on the way out", () => {
  for (const { "~standard": schema } of Object.values(BIGINT_SCHEMAS)) {
    expect(new Ajv().validate(schema.jsonSchema.input({ target: "draft-07" }), `${1n << 70n}`)).toBe(true);
    expect(() => schema.jsonSchema.output({ target: "draft-07" })).toThrow("out-of-range: the output is a bigint");
  }
});

holds(
  "schemas meet Standard JSON Schema",
  `
import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
  const { jsonSchema, validate } = (enumSchema(defineEnum(["Off", "On"])) satisfies StandardJSONSchemaV1)["~standard"];
  flagsSchema(defineFlags(["A"])) satisfies StandardJSONSchemaV1<unknown, number>;
  jsonSchema.output({ target: "draft-07" }); // gives { type: "integer", enum: [0, 1] }
  jsonSchema.input({ target: "draft-04" }); // throws unknown-name
  validate("On", { libraryOptions: {} }); // gives { value: 1 }
  `,
);

test.each([11, 14, 53, 64, 531])("the text of %i gapless bigint flags is bounded as validate bounds it", (count) => {
  const Wide = defineFlags({ All: (1n << BigInt(count)) - 1n });
  const { jsonSchema, validate } = flagsSchema(Wide)["~standard"];
  const pattern = new RegExp(jsonSchema.input({ target: "draft-07" }).anyOf.at(-1).pattern);
  const steps = [...`${Wide.All}0`].map((_, place) => 10n ** BigInt(place));
  const near = [0n, Wide.All, ...steps.flatMap((step) => [step, Wide.All + step, Wide.All - step])];
  for (const text of near.filter((value) => value >= 0n).map(String)) {
    expect(pattern.test(text), text).toBe(!validate(text).issues);
  }
});
