import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { asClaims } from "./models/cases.js";
import { generatedCases } from "./models/index.js";
import { holds } from "./holds.js";

// `npm run test:limits` checks every case, and `npm test` the first seventh.
const SHARE = import.meta.env.MODE === "limits" ? 1 : 7;

const CASES = generatedCases();

// The tests in these functions' own folders check them, most of them against a model.
const TESTED_ELSEWHERE = `staticAssert FaultError nameTuple valueTuple enumEntries enumNames enumValues match
  nextValue previousValue parseEnum isName isValue nameOf withReverseKeys enumSchema flagsSchema flagNames formatFlags
  allFlags isFlags setFlag parseFlags formatLayout packBytes readField unpackBytes writeField writeFields pick`;

test("each function is set against a naive model", () => {
  const called = new Set(asClaims(Object.values(CASES).flat()).match(/\w+(?=\()/g));
  const exempt = TESTED_ELSEWHERE.split(/\s+/);
  expect(Object.keys(enumetic).filter((name) => !called.has(name) && !exempt.includes(name))).toEqual([]);
});

for (const [subject, all] of Object.entries(CASES)) {
  const cases = all.slice(0, Math.ceil(all.length / SHARE));
  holds(`${subject}: type and value equal the model in ${cases.length} cases`, asClaims(cases));
}
