// Decodes the header of a real file: the gzip of this project's README, as Node's zlib writes it.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  byteLength,
  defineEnum,
  defineFlags,
  defineLayout,
  formatFlags,
  nameOf,
  readField,
  unpackBytes,
} from "enumetic";

const Extra = defineFlags(["Text", "HeaderChecksum", "Fields", "Name", "Comment"]);
const System = defineEnum({ Fat: 0, Unix: 3, Ntfs: 11, Unknown: 255 });

// The layouts of RFC 1952.
const Header = defineLayout(
  [
    { magic: { width: 16, value: 0x8b1f } },
    { method: { width: 8, value: 8 } },
    { extra: { width: 8, flags: Extra } },
    { modified: 32 },
    { effort: 8 },
    { system: { width: 8, enum: System, open: true } },
  ],
  { endian: "little" },
);
const Trailer = defineLayout([{ checksum: 32 }, { size: 32 }], { endian: "little" });

const original = readFileSync("README.md");
const file = gzipSync(original);

const { extra, system } = unpackBytes(Header, file);
const size = readField(Trailer.size, file, file.length - byteLength(Trailer));
console.log(
  `made on ${nameOf(System, system) ?? `system ${system}`}, with ${formatFlags(Extra, extra) || "no extras"}`,
);
console.log(size === original.length ? "the stated size is right" : "the stated size is wrong");
