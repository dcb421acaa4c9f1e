// Eight layouts, as a program that reads several formats has them.
import { defineEnum, defineFlags, defineLayout } from "enumetic";

export const Token = defineLayout([
  { language: 8 },
  { kind: { width: 2, enum: defineEnum(["Other", "Comment", "String"]) } },
  { balanced: "boolean" },
  { style: { width: 4, flags: defineFlags(["Italic", "Bold"]) } },
  { color: 9 },
  { offset: { width: 8, signed: true } },
]);
export const Cell = defineLayout([{ glyph: 12 }, { front: 4 }, { back: 4 }, { font: 3 }, { line: 2 }, { link: 5 }]);
export const Long = defineLayout([{ low: 11 }, { middle: 20 }, { high: 22 }]);
export const Id = defineLayout([{ increment: 12 }, { process: 5 }, { worker: 5 }, { time: 42 }], { bigint: true });
export const Clock = defineLayout([{ second: { width: 5, scale: 2 } }, { minute: 6 }, { hour: 5 }]);
export const Branch = defineLayout([
  { source: { bits: "19:15" } },
  { target: { bits: "31, 7, 30:25, 11:8", signed: true, scale: 2 } },
]);
export const Stream = defineLayout(
  [
    { sync: { width: 8, value: 0x47 } },
    { error: 1 },
    { start: 1 },
    { priority: 1 },
    { pid: 13 },
    { scrambling: 2 },
    { adaptation: 2 },
    { counter: 4 },
  ],
  { endian: "big" },
);
export const Ip = defineLayout(
  [
    { version: 4 },
    { words: 4 },
    { service: 8 },
    { size: 16 },
    { id: 16 },
    { flags: 3 },
    { fragment: 13 },
    { hops: 8 },
    { protocol: 8 },
    { checksum: 16 },
    { from: 32 },
    { to: 32 },
  ],
  { endian: "big" },
);
