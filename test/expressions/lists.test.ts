import { holds } from "../holds.js";

holds(
  "a list gives its items and its length, wherever an expression stands",
  `
  const sizes = [4, 2, 8] as const;
  calc("sizes[sizes[1]] + sizes.length", { sizes }); // is 11
  calc("Row.sizes[0] + Row.sizes.length", { Row: { sizes } }); // is 7
  calc("grid[1][2] + grid[1].length + grid.length", { grid: [[1], [1, 2, 30]] }); // is 35
  calc("'field sizes'[0]", { "field sizes": sizes }); // is 4
  calc("sizes[0]--1", { sizes }); // is 5
  sequence(3, "sizes[i] * 2", { scope: { sizes } }); // is [8, 4, 16]
  defineEnum(["Id", "Kind", "End"], { rule: "+= sizes[i - 1]", scope: { sizes } }); // is { Id: 0, Kind: 4, End: 6 }
  defineEnum(["A", { B: "sizes[A]" }], { scope: { sizes } }); // is { A: 0, B: 4 }
  defineFlags({ Wide: "1 << sizes[2]" }, { scope: { sizes } }); // is { Wide: 256 }
  `,
);

holds(
  "one bigint in a list that is indexed makes the result a bigint",
  `
  calc("list[0]", { list: [1, 2n] }); // is 1n
  calc("list[0][0]", { list: [[1], [2n]] }); // is 1n
  calc("list.length", { list: [1n] }); // is 1
  calc("list[0]", { list: [1n] as bigint[] }); // typed bigint
  calc("list[0]", { list: BigInt64Array.of(1n) }); // typed bigint
  calc("list.length ? list[0] : 0", { list: [] as bigint[] }); // typed number | bigint
  calc("1 + 1", {} as Record<string, bigint>); // is 2
  `,
);

holds(
  "a list of any shape gives an exact or a wide type",
  `
  calc("list[1]", { list: [1, 2] as number[] }); // typed number
  calc("list[0]", { list: [1, 2] as [1, ...number[]] }); // is 1
  calc("list[1]", { list: [1, 2] as [1, ...number[]] }); // typed number
  calc("list[1]", { list: [1, 2] as [1, 2?] }); // gives 2
  calc("list[1]", { list: [1, 2] as [1] | [1, 2] }); // gives 2
  calc("list[0]", { list: [1] as any }); // typed number | bigint
  calc("list[0]", { list: [1] as Iterable<number> }); // gives 1
  calc("list[0]", { list: [1] } as object); // gives 1
  calc("bytes[1] + bytes.length", { bytes: Uint8Array.of(7, 9) }); // gives 11
  const ring: unknown[] = [1];
  ring.push(ring);
  calc("ring[1][1][0]", { ring }); // gives 1
  const first = <List extends readonly number[]>(list: List) => calc("list[0] + 1", { list });
  first([5] as const); // is 6
  `,
);

holds(
  "a bad index, or an index into something else, is a fault",
  `
  const list = [4, 2] as const;
  calc("0 ? list[9] : 1", { list }); // is 1
  calc("list[2]", { list }); // barred out-of-range
  calc("list[-1]", { list }); // barred out-of-range
  calc("list[10n ** 50]", { list }); // barred out-of-range
  calc("list[2]", { list: [1, 2] as number[] }); // throws out-of-range
  calc("list[1 < 2]", { list }); // barred not-integer
  calc("list + 1", { list }); // barred not-integer
  calc("list[0]", { list: [0.5] }); // barred not-integer
  calc("list[0][0]", { list }); // barred syntax
  calc("list[0].length", { list }); // barred syntax
  calc("list[]", { list }); // barred syntax
  calc("list[0, 1]", { list }); // barred syntax
  calc("(list)[0]", { list }); // barred syntax
  calc("other[0]", { other: { a: 1 } }); // barred syntax
  calc("view[0]", { view: new DataView(new ArrayBuffer(1)) }); // barred syntax
  calc("missing[0]"); // barred unknown-name
  sequence(2, "prev[0]"); // barred syntax
  defineEnum({ list: 1, B: "list[0]" }, { scope: { list } }); // barred syntax
  `,
);
