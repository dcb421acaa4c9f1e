// Layouts of real formats, against code that reads them independently.
import { Buffer } from "node:buffer";
import { lstatSync, mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { DiscordSnowflake } from "@sapphire/snowflake";
import dns from "dns-packet";
import { defineEnum, defineFlags, defineLayout, getField, nameOf, pack, unpack } from "enumetic";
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

test("file modes, against fs.Stats", () => {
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
