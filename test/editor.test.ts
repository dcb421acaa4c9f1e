// What a user meets in the editor, through the real language service. `¦` marks the cursor.
import { pow } from "enumetic";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { MAIN } from "../toolkit/compiler.js";
import { openEditor } from "../toolkit/editor.js";
import { withImports } from "../toolkit/claims.js";
import { publicExports } from "../toolkit/exports.js";
import { memberNames } from "../toolkit/random.js";
import { BAD_DEFINITIONS, OPTIONS, SLIPS } from "./fixtures/mistakes.js";

const PRELUDE = withImports(`
  const Perm = defineFlags(["Read", "Write", "Edit = Read | Write"]);
  const Status = defineEnum({ Ok: 200, Fine: "Ok", Created: "Ok + 1" });
  const Cell = defineLayout([{ size: 4 }, { on: "boolean" }, { status: { width: 8, enum: Status } }]);
  declare const stored: number;
  declare const text: string;`);

const editor = openEditor(PRELUDE);
const { service } = editor;

function type(marked) {
  editor.edit(PRELUDE + marked.replace("¦", ""));
  return PRELUDE.length + marked.indexOf("¦");
}

// An empty pair of quotes is itself offered back.
const offered = (marked) =>
  service
    .getCompletionsAtPosition(MAIN, type(marked), {})
    .entries.map((entry) => entry.name)
    .filter(Boolean)
    .sort();

describe("hover shows literals, and no name of our internals", () => {
  test.each([
    ['defineFlags(["A", "B"])', "{ readonly A: 1; readonly B: 2; }"],
    ['defineFlags(["A", "_", "B"], { bigint: true })', "{ readonly A: 1n; readonly B: 4n; }"],
    ['defineFlags(["A"], { brand: "P" })', '{ readonly A: 1 & Brand<"P">; }'],
    ['defineEnum(["a", "b"])', "{ readonly a: 0; readonly b: 1; }"],
    ['defineEnum(["a = 1", "b"], { rule: "<<= 2" })', "{ readonly a: 1; readonly b: 4; }"],
    ['defineEnum({ a: 1, b: "a + 1" })', "{ readonly a: 1; readonly b: 2; }"],
    ['defineEnum(["a", { b: null }])', "{ readonly a: 0; readonly b: 1; }"],
    [
      'defineEnum([{ z: null }, "Read", "_", { a: 5 }, "Ok = 9"])',
      "{ readonly z: 0; readonly Read: 1; readonly a: 5; readonly Ok: 9; }",
    ],
    ['defineStringEnum(["a", "b"])', '{ readonly a: "a"; readonly b: "b"; }'],
    ['defineStringEnum({ aB: null }, { case: "kebab-case" })', '{ readonly aB: "a-b"; }'],
    ["defineStringEnum([text])", "{ readonly [name: string]: string; }"],
    ["valueTuple(Status)", "readonly [200 | 201, 200 | 201]"],
    ["defineEnum([text])", "{ readonly [name: string]: number | bigint; }"],
    ['defineRanges([[0, 9, "a"]])', 'RangeTable<readonly [readonly [0, 9, "a"]]>'],
    ['defineThresholds([[0, "a"]])', 'RangeTable<readonly [readonly [0, null, "a"]]>'],
    ['defineWeights([[2, "a"]])', 'WeightTable<readonly [readonly [0, 1, "a"]], 2>'],
    ["powers(2, 3)", "readonly [1, 2, 4]"],
    ["union(stored, Perm.Read)", "number"],
    ["parseEnum(Status, text)", "200 | 201"],
    ["enumSchema(Status)", "Schema<200 | 201>"],
    ["nextValue(Status, stored)", "200 | 201 | undefined"],
    ["enumValues(Status)", "readonly (200 | 201)[]"],
    ["flagNames({ A: 1 }, 1)", '"A"[]'],
    ["enumNames({ A: 1 })", 'readonly "A"[]'],
    ["enumValues(Status)[0]", "200 | 201"],
    ['defineRanges([[stored, 9, "a"]])', 'RangeTable<readonly (readonly [number, number, "a"])[]>'],
    ['defineThresholds([[stored, "a"]])', 'RangeTable<readonly (readonly [number, number | null, "a"])[]>'],
    ['defineWeights([[stored, "a"]])', 'WeightTable<readonly (readonly [number, number, "a"])[], number>'],
    ['pickMembers(Status, ["Created", "Ok"])', "{ readonly Ok: 200; readonly Created: 201; }"],
    [
      'omitMembers(Perm, [text as "Read" | "Edit"])',
      "{ readonly Read?: 1 | undefined; readonly Write: 2; readonly Edit?: 3 | undefined; }",
    ],
    ["assertUnique(Perm)", "{ readonly Read: 1; readonly Write: 2; readonly Edit: 3; }"],
    ["enumRecord(Status, () => 0)", "Record<200 | 201, number>"],
    ["singleFlags(Perm)", '("Read" | "Write")[]'],
    ["tryParseEnum(Status, text)", "200 | 201 | undefined"],
    ["bounded(0, 9)", "Bounded<0, 9>"],
    [
      "defineLayout([{ _: 4 }, { a: 2 }])",
      '{ readonly a: { readonly name: "a"; readonly kind: "unsigned"; readonly shift: 4; readonly width: 2; readonly mask: 48; }; }',
    ],
    ["getField(Cell.size as Field, stored)", "number | bigint | boolean"],
    ["unpack(Cell, stored)", "{ size: number; on: boolean; status: 200 | 201; }"],
    ["defineLayout([{ [text]: 1 }])", "{ readonly [name: string]: Field; }"],
  ])("%s", (source, shown) => {
    expect(editor.hover(type(`const ¦it = ${source};`)).replace(/\s+/g, " ")).toBe(`const it: ${shown}`);
  });
});

describe("completion", () => {
  test.each([
    ["Perm.¦", ["Edit", "Read", "Write"]],
    ["match(Status, stored, { ¦ });", ["Created", "Fine", "Ok", "_"]],
    ["match(Status, stored, { Ok: () => 1, ¦ });", ["Created", "Fine", "_"]],
    ['parseFlags(Perm, ["Read", "¦"]);', ["Edit", "Read", "Write"]],
    ['parseFlags(Perm, "¦");', ["Edit", "Read", "Write"]],
    ['pickMembers(Status, ["¦"]);', ["Created", "Fine", "Ok"]],
    ['omitMembers(Status, ["Ok", "Cr¦"]);', ["Created", "Fine", "Ok"]],
    ['tryParseEnum(Status, "¦");', ["Created", "Fine", "Ok"]],
    ['tryParseFlags(Perm, ["¦"]);', ["Edit", "Read", "Write"]],
    ['parseEnum(Status, "¦");', ["Created", "Fine", "Ok"]],
    ['defineFlags(["Read", "Write", "Edit = Read | ¦", "Later"]);', ["Edit = Read | Read", "Edit = Read | Write"]],
    ['defineEnum(["a-b", "Next = ¦"], { scope: { k: 1 } });', ["Next = 'a-b'", "Next = k"]],
    [
      'defineEnum({ Next: "1 + St¦" }, { scope: { Status } });',
      ["1 + Status.Created", "1 + Status.Fine", "1 + Status.Ok"],
    ],
    ['defineFlags(["Read", "Edit = Re¦"]);', ["Edit = Read"]],
    ['calc("2 * (¦", { size: 1 });', ["2 * (size"]],
    ['calc("1 + ¦", { sizes: [1], twice: "x => x * 2" });', ["1 + sizes", "1 + sizes.length", "1 + twice"]],
    ['calc("sizes[tw¦", { sizes: [1], twice: "x => x * 2" });', ["sizes[twice"]],
    ['defineEnum(["A = tw¦"], { scope: { twice: "x => x * 2" } });', ["A = twice"]],
    [
      "defineLayout([{ a: { width: 1, ¦ } }]);",
      ["bits", "boolean", "enum", "flags", "offset", "open", "scale", "signed", "value"],
    ],
    ["pack(Cell, { size: 1, ¦ });", ["on", "status"]],
    ["setFields(Cell, 0, { size: 1, ¦ });", ["on", "status"]],
    ['parseFlags(Perm, text, { unknownBits: "¦" });', ["drop", "keep", "reject"]],
  ])("%s", (marked, names) => {
    expect(offered(marked)).toEqual(names);
  });
});

test("an unfinished entry shows its message beside many completions", () => {
  type(`defineFlags([${memberNames(40).map((name) => `"${name}"`)}, "All = mem"]);`);
  const [error] = service.getSemanticDiagnostics(MAIN);
  expect(ts.flattenDiagnosticMessageText(error.messageText, "\n")).toContain("'mem' is not defined");
});

describe("options", () => {
  const FUNCTIONS = publicExports().filter(({ declarations }) => ts.isFunctionDeclaration(declarations[0]));

  test("every function that has some is listed", () => {
    const hasOptions = ({ declarations }) => declarations[0].parameters.some(({ name }) => name.text === "options");
    expect(FUNCTIONS.filter(hasOptions).map(({ name }) => name)).toEqual(Object.keys(OPTIONS).sort());
  });

  test.each(Object.entries(OPTIONS))("those of %s complete in each position", (name, [first, options]) => {
    const names = Object.keys(options);
    expect(offered(`${name}(${first}, { ¦ });`)).toEqual(names);
    for (const given of names.length > 1 ? names : []) {
      const others = names.filter((other) => other !== given);
      expect(offered(`${name}(${first}, { ${given}: ${options[given]}, ¦ });`)).toEqual(others);
      expect(offered(`${name}(${first}, { ${others[0][0]}¦, ${given}: ${options[given]} });`)).toEqual(others);
    }
    const { items } = service.getSignatureHelpItems(MAIN, type(`${name}(${first}, ¦);`), {});
    expect(ts.displayPartsToString(items[0].parameters.at(-1).displayParts)).toMatch(
      /^options\??: (void \| )?[A-Z]\w+Options( \| undefined)?$/,
    );
  });

  test("every parameter of every function has a description", () => {
    const bare = FUNCTIONS.flatMap(({ name, declarations }) =>
      declarations[0].parameters
        .filter((each) => !ts.getJSDocParameterTags(each)[0]?.comment)
        .map((each) => `${name}: ${each.name.text}`),
    );
    expect(bare).toEqual([]);
  });
});

const messageOf = (error) => ts.flattenDiagnosticMessageText(error.messageText, "\n");

test.each(BAD_DEFINITIONS)("the one error is on the part at fault: %s", (marked) => {
  const start = type(marked.replace("«", "¦").replace("»", ""));
  const errors = service.getSemanticDiagnostics(MAIN);
  expect(errors.map((error) => [error.start - start, error.length])).toEqual([
    [0, marked.indexOf("»") - marked.indexOf("«") - 1],
  ]);
  expect(messageOf(errors[0]).length).toBeLessThan(300);
});

test.each(SLIPS)("%s says why in its first line", (call, cause) => {
  type(call);
  const messages = service.getSemanticDiagnostics(MAIN).map(messageOf);
  expect(messages.map((message) => message.split("\n")[0])).toEqual([expect.stringContaining(cause)]);
  expect(messages[0].length).toBeLessThan(300);
});

const FORMS = {
  "an object with expressions": (ok, fine) => `defineEnum({ ${ok}: 200, ${fine}: "Good" })`,
  "an object of integers": (ok, fine) => `defineEnum({ ${ok}: 200, ${fine}: 200 })`,
  "an object of shifts": (ok, fine) => `defineFlags({ ${ok}: "1 << 0", ${fine}: "1 << 1" })`,
  "an object of strings": (ok, fine) => `defineStringEnum({ ${ok}: "ok", ${fine}: "fine" })`,
  "an object of automatic strings": (ok, fine) => `defineStringEnum({ ${ok}: null, ${fine}: null })`,
  "a layout": (ok, fine) => `defineLayout([{ ${ok}: 4 }, { _: 1 }, { ${fine}: "boolean" }])`,
  "an enum's list": (ok, fine) => `defineEnum(["Bare", { ${ok}: null }, { ${fine}: 7 }])`,
  "a list of flags": (ok, fine) => `defineFlags([{ ${ok}: null }, "Bare", { ${fine}: "Bare" }])`,
  "a list of strings": (ok, fine) => `defineStringEnum([{ ${ok}: null }, { ${fine}: "a" }], { case: "lowercase" })`,
};

describe.each(Object.entries(FORMS))("a member of %s", (_, write) => {
  const definition = `const It = ${write("\n/** All went well. */\nGood", "\n/** @deprecated */\nOld")};`;
  const declared = PRELUDE.length + definition.indexOf("Good");
  const use = (marked) => type(definition + marked);

  test("shows its doc comment", () => {
    const { documentation } = service.getQuickInfoAtPosition(MAIN, use("It.¦Good;"));
    expect(ts.displayPartsToString(documentation)).toBe("All went well.");
  });

  test("shows that it is deprecated", () => {
    const position = use("It.Good; It.¦Old;");
    expect(service.getQuickInfoAtPosition(MAIN, position).tags.map((tag) => tag.name)).toEqual(["deprecated"]);
    const struckOut = service.getSuggestionDiagnostics(MAIN).filter((hint) => hint.reportsDeprecated);
    expect(struckOut.map((hint) => hint.start)).toEqual([position]);
  });

  test("leads to its definition", () => {
    const found = service.getDefinitionAtPosition(MAIN, use("It.¦Good;"));
    expect(found.map(({ textSpan }) => textSpan.start)).toEqual([declared]);
  });

  test("is found and renamed from either end, and no member of a look-alike is", () => {
    const alike = `${definition.replace("It", "Same")} Same.Good; const Near = ${write("Good", "Other")}; Near.Good;`;
    const used = use(`It.¦Good; ${alike}`);
    const starts = (found) => found.map(({ textSpan }) => textSpan.start).sort((left, right) => left - right);
    expect(starts(service.getDefinitionAtPosition(MAIN, used))).toEqual([declared]);
    for (const from of [used, declared]) {
      expect(starts(service.findRenameLocations(MAIN, from, false, false, {}))).toEqual([declared, used]);
      expect(starts(service.getReferencesAtPosition(MAIN, from))).toEqual([declared, used]);
    }
  });
});

test.each(['pickMembers(Base, ["Good"])', 'omitMembers(Base, ["Other"])', "assertUnique(Base)"])(
  "a member of %s keeps its doc comment and its definition",
  (call) => {
    const definition = "const Base = defineEnum([{\n/** All went well. */\nGood: null }, 'Other']);";
    const position = type(`${definition} const It = ${call}; It.¦Good;`);
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(MAIN, position).documentation)).toBe(
      "All went well.",
    );
    expect(service.getDefinitionAtPosition(MAIN, position).map(({ textSpan }) => textSpan.start)).toEqual([
      PRELUDE.length + definition.indexOf("Good"),
    ]);
  },
);

const MISTAKES = {
  "not-integer": ["defineEnum({ Half: 0.5 })", 'calc("a & 1 == 1", { a: 3 })'],
  overflow: ['defineFlags(["Last = 1 << 52", "Next"])', 'sequence(60, "<<= 1", { start: 1 })'],
  "division-by-zero": ['defineEnum(["Share = total / parts"], { scope: { total: 6, parts: 0 } })'],
  negative: ['defineFlags(["Read", "Others = ~Read"])', 'calc("2 ** -1")'],
  syntax: ['defineFlags(["Read", "Edit = Read |"])', 'calc("0755")', 'parseFlags(Perm, "Read || Write")'],
  "unknown-name": [
    'defineFlags(["Read", "Edit = Raed"])',
    'parseFlags(Perm, ["read"])',
    'defineEnum(["a"], { start: 1, rul: "+= 2" })',
  ],
  "invalid-name": ['defineEnum(["404"])', 'defineFlags(["Read, Write"])'],
  duplicate: ['defineEnum(["Red", "Red"])', 'defineEnum(["One = 1", "Zero = 0", "Next"])'],
  cycle: ['defineEnum({ Hen: "Egg + 1", Egg: "Hen - 1" })'],
  overlap: ['defineRanges([[0, 10, "low"], [10, 20, "high"]])'],
  "out-of-range": ["bounded(0, 65535)(70000)", 'defineRanges([[9, 0, "digit"]])', "parseEnum(Status, 404)"],
  "unknown-bits": ["parseFlags(Perm, 0x81)"],
  assertion: ['staticAssert(isPrime(25), "the table size must be prime")'],
};

describe("a mistake is one error, in the call, that gives the whole message", () => {
  test.each(Object.entries(MISTAKES))("%s", (code, calls) => {
    for (const call of calls) {
      const start = type(`const it = ¦${call};`);
      const errors = service.getSemanticDiagnostics(MAIN);
      expect(errors).toHaveLength(1);
      expect(errors[0].start - start).toBeGreaterThan(0);
      expect(errors[0].start - start).toBeLessThan(call.length);
      const shown = ts.flattenDiagnosticMessageText(errors[0].messageText, "\n");
      expect(shown).toMatch(new RegExp(`type '(Fault<)?"${code}: [^"]+">?'\\.$`));
      expect(`${call}\n${shown}`).toMatchSnapshot();
    }
  });

  test("flags of two sets, a bare number and a missing handler", () => {
    type(`
      const [Role, Mode] = [defineFlags(["Admin"], { brand: "Role" }), defineFlags(["Fast"], { brand: "Mode" })];
      union(Role.Admin, Mode.Fast);
      hasAll(stored, Role.Admin);
      match(Status, stored, { Ok: () => 1 });`);
    const errors = service.getSemanticDiagnostics(MAIN);
    expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"))).toMatchSnapshot();
  });
});

// The checker widens where the runtime refuses, so this code shows only as a thrown error.
test("a result past the limit is wide in the editor, and throws", () => {
  expect(editor.hover(type("const ¦it = pow(3n, 1000000);"))).toBe("const it: bigint");
  expect(() => pow(3n, 1000000)).toThrowErrorMatchingSnapshot();
});
