// A protocol header: the flags word of a DNS message, as RFC 1035 draws it in section 4.1.1.
import { defineEnum, defineLayout, formatLayout, getField, nameOf, pack, setField } from "enumetic";

const Opcode = defineEnum(["Query", "InverseQuery", "Status"]);
const Rcode = defineEnum(["NoError", "FormatError", "ServerFailure", "NameError", "NotImplemented", "Refused"]);

const Flags = defineLayout(
  [
    { response: "boolean" },
    { opcode: { width: 4, enum: Opcode } },
    { authoritative: "boolean" },
    { truncated: "boolean" },
    { recursionDesired: "boolean" },
    { recursionAvailable: "boolean" },
    { _: 3 },
    { rcode: { width: 4, enum: Rcode } },
  ],
  { order: "high-first", width: 16 },
);

const QUERY: 0x0100 = pack(Flags, {
  response: false,
  opcode: Opcode.Query,
  authoritative: false,
  truncated: false,
  recursionDesired: true,
  recursionAvailable: false,
  rcode: Rcode.NoError,
});

const header = new DataView(new ArrayBuffer(12));
header.setUint16(2, setField(Flags.rcode, setField(Flags.response, QUERY, true), Rcode.NameError));

const received = header.getUint16(2);
console.log(nameOf(Rcode, getField(Flags.rcode, received)));
console.log(formatLayout(Flags, received));
