// Each job's term, ours and a rival's, summed over `i`. A rival with no name is written by hand, and checks nothing.
const set = (mask, shift, value) => `((tokens[i] & ~${mask}) | (${value} << ${shift})) >>> 0`;

const keep = (values, name) => `(kept[0] = ${values}).${name}`;

const UNPACK_STREAM = keep("unpackBytes(Stream, stream, i * 4)", "pid");
const UNPACK_IP = keep("unpackBytes(Ip, packets, i * 20)", "id");

/** What the terms name, and the code by hand that is too long for a term. */
export const PRELUDE = `
  const [tokens, cells, longs, ids, clocks, branches] = ["Token", "Cell", "Long", "Id", "Clock", "Branch"].map((name) => samples[name].words);
  const [tokenValues, cellValues] = [samples.Token.values, samples.Cell.values];
  const { bytes: stream, view: streamView, values: streamValues } = samples.Stream;
  const { bytes: packets, view: ipView, values: ipValues } = samples.Ip;
  const [kept, out] = [[], new Uint8Array(20 * 4096)];
  const [outView, bits, CellClass] = [new DataView(out.buffer), new BitView(packets.buffer), classes.Cell];
  bits.bigEndian = true;
  const [streamParser, ipParser] = [parserOf(Stream), parserOf(Ip)];
  const [streamBulk, ipBulk] = [bulkParserOf(Stream), bulkParserOf(Ip)];
  const packToken = (it) =>
    (it.language | (it.kind << 8) | (+it.balanced << 10) | (it.style << 11) | (it.color << 15) | (it.offset << 24)) >>> 0;
  const unpackToken = (it) => ({
    language: it & 255, kind: (it >>> 8) & 3, balanced: (it & 0x400) !== 0,
    style: (it >>> 11) & 15, color: (it >>> 15) & 511, offset: it >> 24,
  });
  const unpackStream = (it) => ({
    sync: it >>> 24, error: (it >>> 23) & 1, start: (it >>> 22) & 1, priority: (it >>> 21) & 1, pid: (it >>> 8) & 8191,
    scrambling: (it >>> 6) & 3, adaptation: (it >>> 4) & 3, counter: it & 15,
  });
  const unpackIp = (view, at) => ({
    version: view.getUint8(at) >> 4, words: view.getUint8(at) & 15, service: view.getUint8(at + 1),
    size: view.getUint16(at + 2), id: view.getUint16(at + 4), flags: view.getUint8(at + 6) >> 5,
    fragment: view.getUint16(at + 6) & 8191, hops: view.getUint8(at + 8), protocol: view.getUint8(at + 9),
    checksum: view.getUint16(at + 10), from: view.getUint32(at + 12), to: view.getUint32(at + 16),
  });
  function packStream(it, view, at) {
    view.setInt32(at, 0x47000000 | (it.error << 23) | (it.start << 22) | (it.priority << 21) | (it.pid << 8) |
      (it.scrambling << 6) | (it.adaptation << 4) | it.counter);
  }
  function packIp(it, view, at) {
    view.setInt32(at, (it.version << 28) | (it.words << 24) | (it.service << 16) | it.size);
    view.setInt32(at + 4, (it.id << 16) | (it.flags << 13) | it.fragment);
    view.setInt32(at + 8, (it.hops << 24) | (it.protocol << 16) | it.checksum);
    view.setUint32(at + 12, it.from);
    view.setUint32(at + 16, it.to);
  }`;

/** @type {[name: string, ours: string, rival: string, rivalName?: string][]} */
export const JOBS = [
  ["getField, unsigned", "getField(Token.color, tokens[i])", "(tokens[i] >>> 15) & 511"],
  ["getField, signed", "getField(Token.offset, tokens[i])", "tokens[i] >> 24"],
  ["getField, boolean", "+getField(Token.balanced, tokens[i])", "+((tokens[i] & 0x400) !== 0)"],
  ["getField, enum", "getField(Token.kind, tokens[i])", "(tokens[i] >>> 8) & 3"],
  ["getField, scaled", "getField(Clock.second, clocks[i])", "(clocks[i] & 31) * 2"],
  [
    "getField, split",
    "getField(Branch.target, branches[i])",
    "((branches[i] >> 31) << 12) | ((branches[i] & 0x80) << 4) | ((branches[i] >> 20) & 0x7e0) | ((branches[i] >> 7) & 30)",
  ],
  [
    "getField, four fields",
    "getField(Token.language, tokens[i]) + getField(Token.kind, tokens[i]) + getField(Token.color, tokens[i]) + getField(Token.offset, tokens[i])",
    "(tokens[i] & 255) + ((tokens[i] >>> 8) & 3) + ((tokens[i] >>> 15) & 511) + (tokens[i] >> 24)",
  ],
  ["getField, 53 bits", "getField(Long.high, longs[i])", "Math.floor(longs[i] / 2 ** 31)"],
  ["getField, bigint", "getField(Id.worker, ids[i])", "Number((ids[i] >> 17n) & 31n)"],
  ["setField, unsigned", "setField(Token.color, tokens[i], i & 511)", set("0xff8000", 15, "(i & 511)")],
  ["setField, signed", "setField(Token.offset, tokens[i], i | -128)", set("0xff000000", 24, "(i | -128)")],
  ["setField, scaled", "setField(Clock.second, clocks[i], i & 62)", "((clocks[i] & ~31) | ((i & 62) >> 1)) >>> 0"],
  ["setField, enum", "setField(Token.kind, tokens[i], i & 1)", set("0x300", 8, "(i & 1)")],
  [
    "setField, 53 bits",
    "+(setField(Long.high, longs[i], i * 1024) > longs[i])",
    "+(longs[i] + (i * 1024 - Math.floor(longs[i] / 2 ** 31)) * 2 ** 31 > longs[i])",
  ],
  [
    "setField, bigint",
    "+(setField(Id.worker, ids[i], i & 31) > ids[i])",
    "+(((ids[i] & ~0x3e0000n) | (BigInt(i & 31) << 17n)) > ids[i])",
  ],
  ["unpack", keep("unpack(Token, tokens[i])", "color"), keep("unpackToken(tokens[i])", "color")],
  ["unpack", keep("unpack(Cell, cells[i])", "font"), keep("CellClass.decode(cells[i])", "font"), "structurae"],
  ["pack", "pack(Token, tokenValues[i])", "packToken(tokenValues[i])"],
  ["pack", "pack(Cell, cellValues[i])", "CellClass.encode(cellValues[i])", "structurae"],
  ["readField, 13 bits", "readField(Stream.pid, stream, i * 4)", "streamView.getUint16(i * 4 + 1) & 8191"],
  ["readField, 32 bits", "readField(Ip.to, packets, i * 20)", "ipView.getUint32(i * 20 + 16)"],
  ["readField, 13 bits", "readField(Ip.fragment, packets, i * 20)", "bits.getBits(i * 160 + 51, 13)", "bit-buffer"],
  [
    "writeField, 13 bits",
    "(writeField(Stream.pid, out, i, i * 4), out[i * 4 + 2])",
    "(outView.setUint16(i * 4 + 1, (outView.getUint16(i * 4 + 1) & 0xe000) | i), out[i * 4 + 2])",
  ],
  ["unpackBytes, MPEG-TS", UNPACK_STREAM, keep("unpackStream(streamView.getUint32(i * 4))", "pid")],
  ["unpackBytes, IPv4", UNPACK_IP, keep("unpackIp(ipView, i * 20)", "id")],
  ["unpackBytes, MPEG-TS", UNPACK_STREAM, keep("streamParser.parse(stream.subarray(i * 4))", "pid"), "binary-parser"],
  ["unpackBytes, IPv4", UNPACK_IP, keep("ipParser.parse(packets.subarray(i * 20))", "id"), "binary-parser"],
  [
    "unpackBytes, MPEG-TS",
    UNPACK_STREAM,
    "(i ? kept[1] : (kept[1] = streamBulk.parse(stream).all))[i].pid",
    "binary-parser, in bulk",
  ],
  [
    "unpackBytes, IPv4",
    UNPACK_IP,
    "(i ? kept[1] : (kept[1] = ipBulk.parse(packets).all))[i].id",
    "binary-parser, in bulk",
  ],
  [
    "packBytes, MPEG-TS",
    "packBytes(Stream, streamValues[i], out, i * 4)[i * 4 + 2]",
    "(packStream(streamValues[i], outView, i * 4), out[i * 4 + 2])",
  ],
  [
    "packBytes, IPv4",
    "packBytes(Ip, ipValues[i], out, i * 20)[i * 20 + 5]",
    "(packIp(ipValues[i], outView, i * 20), out[i * 20 + 5])",
  ],
];
