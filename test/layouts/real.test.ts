// Layouts of real formats, against code that reads them independently.
import { Buffer } from "node:buffer";
import { execFileSync, spawnSync } from "node:child_process";
import { lstatSync, mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { endianness, tmpdir } from "node:os";
import { DiscordSnowflake } from "@sapphire/snowflake";
import dns from "dns-packet";
import {
  defineEnum,
  defineFlags,
  defineLayout,
  getField,
  nameOf,
  pack,
  packBytes,
  readField,
  unpack,
  unpackBytes,
} from "enumetic";
import * as uuid from "uuid";
import { expect, onTestFinished, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";

const random = seeded(12);

test("IEEE doubles, against DataView", () => {
  const Double = defineLayout([{ negative: "boolean" }, { exponent: 11 }, { fraction: 52 }], {
    order: "high-first",
    bigint: true,
  });
  const view = new DataView(new ArrayBuffer(8));
  const samples = times(500, () => (random.fraction() - 0.5) * 2 ** random.between(-1070, 1023));
  for (const value of [0, -0, 1, Number.MIN_VALUE, -Number.MAX_VALUE, ...samples]) {
    view.setFloat64(0, value);
    const parts = unpack(Double, view.getBigUint64(0));
    const significand = (parts.exponent ? 1 : 0) + parts.fraction / 2 ** 52;
    expect((parts.negative ? -1 : 1) * significand * 2 ** (Math.max(parts.exponent, 1) - 1023)).toBe(value);
    expect(pack(Double, parts)).toBe(view.getBigUint64(0));
  }
});

test("the flags of a DNS header, against dns-packet", () => {
  const Opcode = defineEnum(["QUERY", "IQUERY", "STATUS", "_", "NOTIFY", "UPDATE"]);
  const Rcode = defineEnum(["NOERROR", "FORMERR", "SERVFAIL", "NXDOMAIN", "NOTIMP", "REFUSED"]);
  const bits = (...names) => names.map((name) => ({ [name]: "boolean" }));
  const Header = defineLayout(
    [
      ...bits("flag_qr"),
      { opcode: { width: 4, enum: Opcode } },
      ...bits("flag_aa", "flag_tc", "flag_rd", "flag_ra", "flag_z", "flag_ad", "flag_cd"),
      { rcode: { width: 4, enum: Rcode } },
    ],
    { order: "high-first", width: 16 },
  );
  times(500, () => {
    const values = {
      ...Object.fromEntries(Object.keys(Header).map((name) => [name, random.chance(0.5)])),
      opcode: random.choose(Object.values(Opcode)),
      rcode: random.choose(Object.values(Rcode)),
    };
    const packet = Buffer.alloc(12);
    packet.writeUInt16BE(pack(Header, values), 2);
    const decoded = dns.decode(packet);
    expect(decoded).toMatchObject({
      ...values,
      opcode: nameOf(Opcode, values.opcode),
      rcode: nameOf(Rcode, values.rcode),
    });
    expect(unpack(Header, dns.encode(decoded).readUInt16BE(2))).toEqual(values);
  });
});

test("Discord's IDs, against @sapphire/snowflake", () => {
  const Id = defineLayout([{ increment: 12 }, { processId: 5 }, { workerId: 5 }, { timestamp: 42 }], { bigint: true });
  times(500, () => {
    const values = Object.fromEntries(
      Object.values(Id).map(({ name, width }) => [name, random.between(0, 2 ** width - 1)]),
    );
    const theirs = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, BigInt(value)]));
    theirs.timestamp += DiscordSnowflake.epoch;
    expect(DiscordSnowflake.deconstruct(pack(Id, values))).toMatchObject(theirs);
    expect(unpack(Id, DiscordSnowflake.generate(theirs))).toEqual(values);
  });
});

// Windows has no such modes.
test.skipIf(process.platform === "win32")("file modes, against fs.Stats", () => {
  const Type = defineEnum({ Fifo: 1, Character: 2, Directory: 4, Block: 6, File: 8, SymbolicLink: 10, Socket: 12 });
  const access = { width: 3, flags: defineFlags(["Execute", "Write", "Read"]) };
  const Mode = defineLayout([
    { other: access },
    { group: access },
    { owner: access },
    { _: 3 },
    { type: { width: 4, enum: Type } },
  ]);
  const folder = mkdtempSync(`${tmpdir()}/modes-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/file`, "", { mode: 0o500 });
  symlinkSync("file", `${folder}/link`);

  const stats = [statSync(`${folder}/link`), statSync(folder), lstatSync(`${folder}/link`)];
  const types = stats.map(({ mode }) => nameOf(Type, getField(Mode.type, mode)));
  expect(types).toEqual(["File", "Directory", "SymbolicLink"]);
  expect(stats.map((found, place) => found[`is${types[place]}`]())).toEqual([true, true, true]);
  expect(unpack(Mode, stats[0].mode)).toEqual({ other: 0, group: 0, owner: 5, type: Type.File });
});

test("a whole DNS header with an opcode that the enum lacks, against dns-packet", () => {
  const Header = defineLayout(
    [{ id: 16 }, { qr: "boolean" }, { opcode: { width: 4, enum: { Query: 0 }, open: true } }, { rest: 11 }].concat([
      { questions: 16 },
      { _: 48 },
    ]),
    { endian: "big" },
  );
  times(200, () => {
    const values = { id: random.between(0, 65535), qr: true, opcode: random.between(0, 15), rest: 0, questions: 1 };
    const questions = [{ type: "A", name: "example.org" }];
    const packet = dns.encode({ type: "response", id: values.id, flags: values.opcode << 11, questions });
    expect(unpackBytes(Header, packet)).toEqual(values);
    expect(packBytes(Header, values, Buffer.from(packet).fill(255, 0, 12))).toEqual(packet);
  });
});

test("UUIDs of versions 1 and 7, against uuid", () => {
  const variant = { variant: { bits: "63:62", value: 2 } };
  const options = { width: 128, endian: "big" };
  const First = defineLayout(
    [
      { time: { bits: "75:64, 95:80, 127:96", offset: -122192928000000000n } },
      { version: { bits: "79:76", value: 1 } },
      variant,
    ],
    options,
  );
  const Seventh = defineLayout(
    [{ time: { bits: "127:80" } }, { version: { bits: "79:76", value: 7 } }, variant],
    options,
  );
  times(200, () => {
    const msecs = random.between(0, 2 ** 41);
    expect(unpackBytes(First, uuid.parse(uuid.v1({ msecs, nsecs: 5 }))).time).toBe(BigInt(msecs) * 10000n + 5n);
    expect(readField(Seventh.time, uuid.parse(uuid.v7({ msecs })))).toBe(msecs);
    expect(uuid.version(uuid.stringify(packBytes(Seventh, { time: msecs })))).toBe(7);
  });
});

test.each(["big", "little"])("whole integers in %s-endian bytes, against DataView", (endian) => {
  const Words = defineLayout([{ a: { width: 16, signed: true } }, { b: 32 }, { c: { width: 64, signed: true } }], {
    endian,
  });
  times(200, () => {
    const bytes = Uint8Array.from(times(14, () => random.between(0, 255)));
    const [view, isLittle] = [new DataView(bytes.buffer), endian === "little"];
    const values = { a: view.getInt16(0, isLittle), b: view.getUint32(2, isLittle), c: view.getBigInt64(6, isLittle) };
    expect(unpackBytes(Words, bytes)).toEqual(values);
    expect(packBytes(Words, values)).toEqual(bytes);
  });
});

// Another system's compiler may pack bit fields in another way.
const hasGcc = process.platform === "linux" && endianness() === "LE" && spawnSync("gcc", ["--version"]).status === 0;

test.runIf(hasGcc)("packed bit-fields, against gcc", () => {
  const structs = times(40, () =>
    times(random.between(1, 6), (place) => {
      const [width, signed] = [random.between(1, 53), random.chance(0.5)];
      const value = random.between(0, 2 ** width - 1) - (signed ? 2 ** (width - 1) : 0);
      return { name: `f${place}`, width, signed, value };
    }),
  );
  const member = ({ name, width, signed }) => `${signed ? "signed" : "unsigned"} long long ${name}:${width};`;
  const print = (fields) => `{
    static struct __attribute__((packed)) { ${fields.map(member).join(" ")} } it = { ${fields.map(({ value }) => `${value}LL`)} };
    for (unsigned at = 0; at < sizeof it; at++) printf("%02x", ((unsigned char *)&it)[at]);
    puts(""); }`;
  const folder = mkdtempSync(`${tmpdir()}/fields-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const input = `#include <stdio.h>\nint main(void) { ${structs.map(print).join("\n")} }`;
  execFileSync("gcc", ["-xc", "-", "-o", `${folder}/print`], { input });
  const lines = execFileSync(`${folder}/print`, { encoding: "utf8" }).split("\n");
  structs.forEach((fields, index) => {
    const spare = -fields.reduce((total, { width }) => total + width, 0) & 7;
    const entries = fields.map(({ name, width, signed }) => ({ [name]: { width, signed } }));
    const layout = defineLayout(spare ? [...entries, { _: spare }] : entries, { endian: "little" });
    const values = Object.fromEntries(fields.map(({ name, value }) => [name, value]));
    expect(unpackBytes(layout, Buffer.from(lines[index], "hex"))).toEqual(values);
    expect(Buffer.from(packBytes(layout, values)).toString("hex")).toBe(lines[index]);
  });
});
