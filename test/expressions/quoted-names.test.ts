import { holds } from "../holds.js";

holds(
  "a name in single quotes is that member or scope entry",
  `
  defineFlags(["admin", "user", "user-admin", "Staff = 'user-admin'"]).Staff; // is 4
  defineFlags(["read-only", "write:user", "All = 'read-only' | 'write:user'"]).All; // is 3
  defineFlags(["read only", "2fa", "*", "All = 'read only'|'2fa'|('*')"]).All; // is 7
  defineEnum({ "text/plain": 4, Default: "'text/plain'", "a b": "-'text/plain'--'Default'" })["a b"]; // is 0
  defineEnum({ "a b": "'c d' + 1", "c d": "1 + 1" })["a b"]; // is 3
  defineEnum([{ "a-b": 5 }, { c: "'a-b' * 2" }]).c; // is 10
  calc("'page size' * 2", { "page size": 4096 }); // is 8192
  calc("'page size'", { "page size": 1n }); // is 1n
  calc("Scope.'read-only' + 'my set'.A + 'v1.2'", { Scope: { "read-only": 1 }, "my set": { A: 2 }, "v1.2": 4 }); // is 7
  calc("'a=b' + 'a|b'", { "a=b": 1, "a|b": 2 }); // gives 3
  sequence(2, "+= 'the step'", { scope: { "the step": 3 } }); // is [0, 3]
  defineFlags(["Read", "All = 'Raed'"]); // barred unknown-name
  calc("'a b' + 'c d'", { "a b": 1 }); // barred unknown-name
  calc("''"); // barred unknown-name
  calc("'a", { a: 1 }); // barred syntax
  calc("1 'a b'"); // barred syntax
  calc("'abs'(1)", { abs: 1 }); // barred unknown-name
  `,
);

holds(
  "such a name without quotes is refused",
  `
  defineFlags(["admin", "user", "user-admin", "Staff = user-admin"]); // barred syntax
  defineFlags(["admin", "user", "Staff = 4 & ~(user-admin)", "user-admin"]); // barred syntax
  defineFlags(["admin", "user", "user-admin", "Staff = 'user-admin' | user-admin"]); // barred syntax
  defineFlags(["write:user", "read only", "All = write:user | read only"]); // barred syntax
  defineEnum(["a", "b", "a-b", "c = a-b"], { rule: "+= 2" }); // barred syntax
  defineEnum([{ "a-b": null }, { c: "a-b" }]); // barred syntax
  defineEnum({ "text/plain": 4, Default: "text/plain" }); // barred syntax
  defineEnum(["a = k-1"], { scope: { k: 1, "k-1": 5 } }); // barred syntax
  defineFlags({ a: "Other.b-c" }, { scope: { Other: { b: 3, "b-c": 4 }, c: 1 } }); // barred syntax
  calc("page-size", { page: 1, size: 2, "page-size": 3 }); // barred syntax
  sequence(2, "i-1", { scope: { "i-1": 5 } }); // barred syntax
  const said = (work: () => unknown) => { try { work(); } catch (error) { return (error as FaultError).what; } };
  said(() => defineFlags(["read-only", "Safe = read-only" as string])); // gives "the name 'read-only' has no quotes in member 'Safe'"
  `,
);

holds(
  "an expression that only looks like such a name keeps its value",
  `
  defineFlags(["admin", "user", "user-admin", "Less = user - admin"]).Less; // is 1
  defineEnum(["a = 5", "b = 2", "c = a-b"]).c; // is 3
  defineEnum(["a = 5", "b = 2", "a+b = a+b"])["a+b"]; // is 7
  defineEnum(["aa = 5", "b = 2", "a-b", "c = aa-b"]).c; // is 3
  defineEnum(["*", "a = 3", "b = a * 2"]).b; // is 6
  defineEnum(["a.b = 3", "c = a.b + 1"]).c; // is 4
  `,
);
