import { sourceOf } from "../../toolkit/source.js";
import { times } from "../../toolkit/random.js";
import { DEFINITIONS } from "../fixtures/definitions.js";
import { holds } from "../holds.js";

const FIXTURES = `
  const F = defineFlags(["None = 0", "A", "B", "AB = A | B", "Old = A", "Top = 1 << 31"]);
  const Big = defineFlags(["Low", "High = 1n << 70n"]);
  enum Native { A = 1, Top = 1 << 31 }
`;

holds(
  "faults that people report against other libraries",
  `${FIXTURES}
  // Bit 31 never compares equal.
  hasAll(F.Top | F.A, F.Top); // gives true
  hasAll(Native.Top, F.Top); // is true
  // A zero flag is listed for every value, and one bit under two aliases.
  flagNames(F, 1); // gives ["A"]
  flagNames(F, 0); // gives []
  // Removing a flag loses unknown bits.
  difference(0x10000000081, F.A); // is 0x10000000080
  // A misspelt flag tests true.
  hasAll(7, (F as any).Misspelt); // throws not-integer
  hasAny(7, (F as any).Misspelt); // throws not-integer
  // A valid combination is rejected.
  isFlags(F, union(F.B, F.Top)); // gives true
  // Bigint breaks JSON.
  parseFlags(Big, JSON.parse(JSON.stringify(String(allFlags(Big))))); // gives 1180591620717411303425n
  // Reverse keys are among the values.
  allFlags(Native); // is 2147483649
  `,
);

holds(
  "a negative 32-bit number stands for its unsigned pattern",
  `${FIXTURES}
  union(-1); // is 4294967295
  toggle(-1, 1n); // is 4294967294n
  complement(Native, 1); // is 2147483648
  isFlags(Native, Native.Top); // gives true
  parseFlags(Native, String(Native.Top | Native.A)); // gives 2147483649
  union(-1n, 1n); // faults negative
  union(-2147483649, 1); // faults negative
  hasAll(-1, 4294967296); // faults negative
  intersection(4294967296, 1, -1); // faults negative
  unknownBits(Big, -1); // faults negative
  formatFlags(Big, -1); // throws negative
  isFlags(Big, -1n); // gives false
  isFlags(Big, 1); // gives false
  isFlags(F, 1n); // gives false
  [NaN, 1.5, 2 ** 60, "1", null].some((input) => isFlags(F, input)); // gives false
  union(1, 0.5); // faults not-integer
  intersection(); // faults out-of-range
  union(); // is 0
  `,
);

holds(
  "everyday code needs no cast",
  `${FIXTURES}
  const Perm = defineFlags(["Read", "Write", "Exec"], { brand: "Perm" });
  const Wide = defineFlags(${sourceOf(times(64, (bit) => `f${bit}`))}, { bigint: true, brand: "Wide" });
  const user: { mask: Mask<typeof Perm>; big: Mask<typeof Big> } = { mask: 0, big: 0n };
  const admin = true as boolean;
  user.mask = union(user.mask, admin ? Perm.Exec : 0); // gives 4
  user.big = union(user.big, admin ? Big.Low : 0); // gives 1n
  user.mask = admin ? Perm.Read : 0; // gives 1
  let mask: Mask<typeof Perm> = 0;
  for (const flag of enumValues(Perm)) mask = union(mask, flag);
  while (hasAny(mask, Perm.Write)) mask = difference(mask, Perm.Write);
  mask; // gives 5
  mask = union(...enumValues(Perm)); // gives 7
  mask = complement(Perm, toggle(mask, Perm.Read)); // gives 1
  mask = enumValues(Perm).reduce<Mask<typeof Perm>>((all, flag) => union(all, flag), 0); // gives 7
  user.big = union(0n, ...enumValues(Big)); // gives 1180591620717411303425n
  union(...enumValues(Big).slice(2)); // typed bigint | 0
  const grant = (held: Mask<typeof Wide>, flag: ValueOf<typeof Wide>): Mask<typeof Wide> => union(held, flag);
  grant(0n, Wide.f63); // gives 9223372036854775808n
  const can = (held: ValueOf<typeof Wide>, flag: ValueOf<typeof Wide>) => hasAll(held, flag);
  can(Wide.f1, Wide.f1); // typed boolean
  type Plain = Mask<typeof F>; // typed number
  type Long = Mask<typeof Big>; // typed bigint
  type OfNative = Mask<typeof Native>; // typed number
  type Either = Union<[1 | 2, 4]>; // typed 5 | 6
  type Shared = Intersection<[3 | 6, 5]>; // typed 1 | 4
  `,
);

holds(
  "functions generic over the definition",
  `${FIXTURES}
  const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
  function grant<Set extends Record<string, number>>(set: Set, mask: Mask<Set>, name: keyof Set): Mask<Set> {
    return hasAll(mask, set[name]) ? mask : union(mask, set[name]);
  }
  const granted: Mask<typeof Perm> = grant(Perm, Perm.Read, "Write"); // gives 3
  function invert<Set extends Record<string, number | bigint>>(set: Set, text: string): Mask<Set> {
    return complement(set, intersection(parseFlags(set, text), allFlags(set)));
  }
  invert(Big, "High"); // gives 1n
  function describe<Set extends Record<string, bigint>>(set: Set, mask: Mask<Set>): string {
    const names: string[] = flagNames(set, mask);
    const cleared: Mask<Set> = difference(mask, unknownBits(set, mask));
    const text: string = formatFlags(set, cleared);
    return text + names.length;
  }
  describe(Big, 3n); // gives "Low1"
  function nested<Set extends Record<string, number>>(set: Set, mask: Mask<Set>): Mask<Set> {
    const none = unknownBits(set, complement(set, union(union(mask, mask), mask)));
    return toggle(difference(union(none, mask), none), none);
  }
  nested(F, 3); // gives 3
  const readable = <Held extends Mask<typeof Perm>>(held: Held): Mask<typeof Perm> => union(held, Perm.Read);
  readable(Perm.Write); // gives 3
  const hidden = <Held extends Mask<typeof Perm>>(held: Held): Mask<typeof Perm> => difference(held, Perm.Read);
  hidden(Perm.Read); // gives 0
  `,
);

holds(
  "brands keep sets apart",
  `${FIXTURES}
  const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
  const Mode = defineFlags({ Fast: 1 }, { brand: "Mode" });
  const count = 3 as number;
  union(Perm.Read, 0, Perm.Write); // typed 3 & Brand<"Perm">
  allFlags(Perm); // typed 3 & Brand<"Perm">
  parseFlags(Perm, count); // typed number & Brand<"Perm">
  nameOf(Perm, Perm.Write); // is "Write"
  formatFlags(Perm, 0); // is ""
  const checked: Mask<typeof Perm> = isFlags(Perm, count) ? count : 0; // gives 3
  isFlags(F, count) ? null : count; // typed number | null
  union(Perm.Read, 2); // rejected
  union(count, Perm.Read); // rejected
  intersection(Perm.Read, F.A); // rejected
  hasAny(count, Perm.Read); // rejected
  toggle(Perm.Read, Mode.Fast); // rejected
  complement(Perm, Mode.Fast); // rejected
  formatFlags(Perm, count); // rejected
  flagNames(F, Perm.Read); // rejected
  parseFlags(Perm, Mode.Fast); // rejected
  const other: Mask<typeof Perm> = Mode.Fast; // rejected
  `,
);

holds(
  "Discord's permissions, typed only bigint",
  `
import { PermissionFlagsBits as Bits } from "discord-api-types/v10";
  const mask: Mask<typeof Bits> = union(Bits.KickMembers, Bits.SendPolls);
  formatFlags(Bits, mask); // gives "KickMembers | SendPolls"
  parseFlags(Bits, "Administrator"); // typed bigint
  parseFlags(Bits, "administrator"); // barred unknown-name
  nameOf(Bits, 8n); // gives "Administrator"
  hasAll(allFlags(Bits), mask); // gives true
  `,
);

holds(
  "a result fits the native enum that is expected, and is a literal elsewhere",
  `
import { ChannelFlags, MessageFlags, type RESTPostAPIChannelMessageJSONBody as Body } from "discord-api-types/v10";
  const body: Body = { flags: union(MessageFlags.Ephemeral, MessageFlags.SuppressEmbeds) };
  Number(body.flags); // gives 68
  enum Bits { A = 1, B = 2, C = 4 }
  const take = (mask: Bits): number => mask;
  take(union(Bits.A, Bits.B)); // gives 3
  take(toggle(difference(allFlags(Bits), Bits.A), Bits.A)); // gives 7
  take(complement(Bits, Bits.A)); // gives 6
  take(intersection(7 as Bits | number, Bits.B)); // gives 2
  take(parseFlags(Bits, "A | B")); // gives 3
  take(bitOr(Bits.A, Bits.C)); // gives 5
  union(Bits.A, Bits.B); // is 3
  take(union(8, 16)); // rejected
  const other: Body = { flags: union(ChannelFlags.Pinned, ChannelFlags.RequireTag) }; // rejected
  `,
);

holds(
  "another set's brand is refused wherever a flag goes in",
  `${DEFINITIONS}
  nameOf(Mine, Yours.X); // rejected
  nextValue(Mine, Yours.X); // rejected
  parseEnum(Mine, Yours.X); // rejected
  match(Mine, Yours.X, { _: () => 0 }); // rejected
  parseFlags(Mine, [Yours.X]); // rejected
  parseFlags(Mine, new Set([Yours.X])); // rejected
  nameOf(Mine, 1); // is "Read"
  parseFlags(Mine, [Mine.Read, 2]); // gives 3
  `,
);

holds(
  "a branded mask that starts at 0 and is filled in a callback is wide",
  `
  const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
  const Big = defineFlags(["Read"], { brand: "Big", bigint: true });
  let granted: Mask<typeof Perm> = 0;
  let big: Mask<typeof Big> = 0n;
  enumValues(Perm).forEach((flag) => { granted = union(granted, flag); big = Big.Read; });
  hasAll(granted, Perm.Write); // typed boolean
  hasAny(big, Big.Read); // typed boolean
  formatFlags(Perm, granted); // typed string
  nameOf(Big, big); // gives "Read"
  popCount(granted); // typed number
  formatFlags(Perm, 0); // is ""
  const both: Mask<typeof Perm> = intersection(granted, granted); // gives 3
  const three: Mask<typeof Perm> = 3; // rejected
  `,
);
