import { times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { holds } from "../holds.js";

holds(
  "a list and an object both give named strings",
  `
  defineStringEnum(["InProgress", "Done"]); // is { InProgress: "InProgress", Done: "Done" }
  defineStringEnum(["A", "_", "B"], { prefix: "x." }); // is { A: "x.A", B: "x.B" }
  defineStringEnum(["InProgress", " Sms = pay/sms = 1 "], { case: "kebab-case", prefix: "job." }); // is { InProgress: "job.in-progress", Sms: "pay/sms = 1" }
  defineStringEnum({ Red: "#f00", DarkBlue: null, Sum: "1 + 1", None: "" }, { case: "snake_case" }); // is { Red: "#f00", DarkBlue: "dark_blue", Sum: "1 + 1", None: "" }
  defineStringEnum({ Get: "get", Fetch: "get" }); // is { Get: "get", Fetch: "get" }
  Object.keys(defineStringEnum(["__proto__", "constructor"])); // gives ["__proto__", "constructor"]
  Object.isFrozen(defineStringEnum(["A"])); // gives true
  `,
);

holds(
  "a name outside ASCII is exact as it is, and wide in another case",
  `
  defineStringEnum(["Größe"]); // is { Größe: "Größe" }
  const Cased = defineStringEnum(["ÜberGröße", "PlainName"], { case: "snake_case" });
  Cased.ÜberGröße; // typed string
  Cased.ÜberGröße; // gives "über_größe"
  Cased.PlainName; // is "plain_name"
  `,
);

holds(
  "a bad name or a repeated value is refused",
  `
  defineStringEnum(["A", "A"]); // barred duplicate
  defineStringEnum(["FooBar", "foo_bar"], { case: "snake_case" }); // barred duplicate
  defineStringEnum({ A: null, B: "A" }); // barred duplicate
  defineStringEnum(["404"]); // barred invalid-name
  defineStringEnum(["A"], { prefix: "x", cas: "lowercase" }); // barred unknown-name
  defineStringEnum(["A"], { case: "Train-Case" as "lowercase" }); // throws unknown-name
  defineStringEnum({ A: 1 as unknown as string }); // throws syntax
  defineStringEnum({ A: 1 }); // rejected
  `,
);

holds(
  "defineEnum points the way",
  `
  const advises = (define: () => unknown) => {
    try { define(); } catch (error) { return (error as FaultError).how; }
  };
  defineEnum({ Get: "Get" }); // barred cycle
  defineEnum({ Get: "GET" }); // barred unknown-name
  defineEnum(["Red = #f00"]); // barred syntax
  ["Get", "GET", "#f00", "pay/sms"].map((value) => advises(() => defineEnum({ Get: value }))); // gives Array(4).fill("for text, use defineStringEnum")
  advises(() => defineEnum({ Get: "Put + 1" as string })); // gives "name a member or the scope"
  `,
);

holds(
  "every enum helper takes one",
  `
  const Job = defineStringEnum(["InProgress", "Done"], { case: "kebab-case" });
  nameOf(Job, "done"); // is "Done"
  parseEnum(Job, "InProgress"); // is "in-progress"
  parseEnum(Job, "done"); // is "done"
  enumValues(Job); // gives ["in-progress", "done"]
  nextValue(Job, Job.InProgress); // gives "done"
  isValue(Job, "Done"); // gives false
  match(Job, Job.Done as ValueOf<typeof Job>, { InProgress: () => 1, Done: () => 2 }); // gives 2
  enumSchema(Job)["~standard"].validate("done"); // gives { value: "done" }
  `,
);

holds(
  "in a list, an explicit value may repeat an earlier automatic one",
  `
  defineStringEnum(["Light", "Dark", "Default = Light"]); // is { Light: "Light", Dark: "Dark", Default: "Light" }
  defineStringEnum([{ OnHold: null }, { Paused: "on_hold" }], { case: "snake_case" }).Paused; // is "on_hold"
  defineStringEnum(["Default = Light", "Light"]); // barred duplicate
  defineStringEnum(["aB", "a_b"], { case: "snake_case" }); // barred duplicate
  defineStringEnum({ Light: null, Default: "Light" }); // barred duplicate
  `,
);

holds(
  "an operator is no entry",
  `
  defineStringEnum([">=", "<="]); // barred invalid-name
  defineStringEnum(["<", "!=="]); // barred invalid-name
  defineStringEnum([{ a: null }, "+="]); // barred invalid-name
  defineStringEnum(["None =", "Nil=", "Ge = >=", "c++=cpp"]); // is { None: "", Nil: "", Ge: ">=", "c++": "cpp" }
  defineStringEnum({ AtLeast: ">=" }); // is { AtLeast: ">=" }
  `,
);

const PRINTABLE = times(95, (place) => String.fromCharCode(32 + place)).filter((char) => !"=|,".includes(char));

holds(
  "a case is exact for every printable character and every length, and wide for any other",
  `
  const Snake = defineStringEnum(["a", "abcDef", "abcdeFG", "ABCDEFgHIJKL", "HTTP_2_OK", "a1B2c", "x--Y"], { case: "snake_case" });
  Snake; // is { a: "a", abcDef: "abc_def", abcdeFG: "abcde_fg", ABCDEFgHIJKL: "abcde_fg_hijkl", HTTP_2_OK: "http_2_ok", a1B2c: "a1_b2c", "x--Y": "x_y" }
  defineStringEnum(["XMLHttpRequest", "A1B2", "toXML"], { case: "camelCase" }); // is { XMLHttpRequest: "xmlHttpRequest", A1B2: "a1b2", toXML: "toXml" }
  defineStringEnum([${sourceOf(`a${PRINTABLE.join("")}`)}], { case: "UPPERCASE" })[${sourceOf(`a${PRINTABLE.join("")}`)}]; // is ${sourceOf(`a${PRINTABLE.join("")}`.toUpperCase())}
  defineStringEnum(["${"aB".repeat(80)}"], { case: "kebab-case" }).${"aB".repeat(80)}; // is "a${"-ba".repeat(79)}-b"
  defineStringEnum(["${"A".repeat(159)}b"], { case: "kebab-case" }).${"A".repeat(159)}b; // is "${"a".repeat(158)}-ab"
  ${["a\0b", "a\nB", "a\tb", "a😀B", "ÉA"].map((name) => `defineStringEnum([${sourceOf(name)}], { case: "snake_case" })[${sourceOf(name)}]; // typed string`).join("\n")}
  `,
);
