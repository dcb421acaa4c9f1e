// An object of plain integers is its own definition. Keeping its type costs next to nothing, and unlike a mapped type
// it keeps its doc comments in an emitted declaration file.
import type { Copy } from "../base/table.js";
import type { DecimalText, Integer } from "../integers/operand.js";
import type { RiskyConstant } from "./constant.js";
import type { Numbering } from "./member.js";
import type { BadNames } from "./names.js";

/**
 * Whether every value of an object is a plain literal, tested all at once. That rules out a native enum's member, which
 * takes `number`, and a branded literal, which has no plain text.
 */
// prettier-ignore
export type IsLiteralObject<Members, Settings extends Numbering, Values = Members[keyof Members]> =
  [Values, keyof Members, Settings["brand"]] extends [HeldAs<Settings["kinds"]>, string, never]
    ? [Values] extends [number] | [bigint]
      ? number extends Values ? false
      : AreSound<`${Values & Integer}`, keyof Members, Settings>
    : false
  : false;

// prettier-ignore
type AreSound<Texts, Names, Settings extends Numbering> =
  [Texts, BadNames<Names> | Extract<Texts, RiskyConstant<Settings>>] extends [DecimalText, never] ? true : false;

type HeldAs<Kinds> = "bigint" extends Kinds ? bigint : "either" extends Kinds ? bigint : number | bigint;

/**
 * The members as read-only. A type that is read-only already is kept as it is, which only the compiler's test of
 * identity can tell.
 */
export type ReadonlyMembers<Members> =
  (<Probe>() => Probe extends Members ? 1 : 0) extends <Probe>() => Probe extends Readonly<Members> ? 1 : 0
    ? Members
    : Copy<Members>;
