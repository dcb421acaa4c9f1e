import type { OnceKnown, Unless } from "../base/checked.js";
import type { Stop } from "../base/outcome.js";
import type { PowerOfTwo } from "../digits/powers.js";
import type { MembersOf, NamesOf, ValueOf } from "../enums/definition.js";
import type { Operand } from "../integers/operand.js";
import { flagIndex } from "./known.js";
import type { FlagsLike, Mismatch } from "./mask.js";
import { unsignedMasks, type ReadMask, type Unsigned } from "./unsigned.js";

/**
 * The type of {@link singleFlags}.
 * @example
 * type Example = SingleFlags<{ None: 0; A: 1; B: 2; Both: 3 }>[number]; // typed "A" | "B"
 */
export type SingleFlags<Definition> = OnceKnown<
  Definition,
  EachSingleName<MembersOf<Definition>>[],
  NamesOf<Definition>[]
>;

type EachSingleName<Members> = Members extends unknown ? SingleName<Members, keyof Members> : never;

/** A member's name, if the member has one bit. A member with a wide value may have, so it counts. */
// prettier-ignore
type SingleName<Members, Name extends keyof Members> =
  Name extends string | number
    ? [Extract<Unsigned<ReadMask<Members[Name]>>, PowerOfTwo | Stop>] extends [never] ? never : `${Name}`
  : never;

/**
 * The first name of each member that has one bit, in declared order, as a row of checkboxes needs. It leaves out empty and
 * combined members.
 * @param definition The set of flags.
 * @param mask If given, only the flags that it has are listed.
 * @example
 * const Perm = defineFlags({ None: 0, All: 7, Read: 1, Write: 2, Exec: 4 });
 * singleFlags(Perm); // gives ["Read", "Write", "Exec"]
 * singleFlags(Perm, 5); // gives ["Read", "Exec"]
 */
export function singleFlags<Definition extends FlagsLike<Definition>>(definition: Definition): SingleFlags<Definition>;
// An optional parameter would make the compiler infer only one side of `number | bigint`, so the mask has a signature of its own.
export function singleFlags<Definition extends FlagsLike<Definition>, Value extends Operand | undefined>(
  definition: Definition,
  mask: Unless<Value, Mismatch<Exclude<Value, undefined> | ValueOf<Definition>>>,
): SingleFlags<Definition>;
export function singleFlags(definition: object, mask?: unknown): unknown {
  const { names, bits, all } = flagIndex(definition);
  let [unlisted] = unsignedMasks([mask === undefined ? all : mask, all]);
  const listed: string[] = [];
  bits.forEach((flag, place) => {
    const isSingle = !(flag & (flag - 1n));
    if (!isSingle || !(flag & unlisted)) return;
    listed.push(names[place]);
    unlisted ^= flag;
  });
  return listed;
}
