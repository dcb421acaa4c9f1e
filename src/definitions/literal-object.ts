// An object of plain integers is its own definition. Its own type costs next to nothing, and unlike a mapped type it
// keeps its doc comments in an emitted declaration file.
import type { Copy } from "../base/table.js";
import type { DecimalText, Integer } from "../integers/operand.js";
import type { RiskyConstant } from "./constant.js";
import type { Numbering } from "./member.js";
import type { BadNames } from "./names.js";

/** All values are tested at once. A native enum's member takes `number`, and a branded literal has no plain text. */
// prettier-ignore
export type IsLiteralObject<Members, How extends Numbering, Values = Members[keyof Members]> =
  [Values, keyof Members, How["brand"]] extends [HeldAs<How["kinds"]>, string, never]
    ? [Values] extends [number] | [bigint]
      ? number extends Values ? false
      : AreSound<`${Values & Integer}`, keyof Members, How>
    : false
  : false;

// prettier-ignore
type AreSound<Texts, Names, How extends Numbering> =
  [Texts, BadNames<Names> | Extract<Texts, RiskyConstant<How>>] extends [DecimalText, never] ? true : false;

type HeldAs<Kinds> = "bigint" extends Kinds ? bigint : "either" extends Kinds ? bigint : number | bigint;

/** The type itself if it is read-only already. Only the compiler's test of identity sees `readonly`. */
export type ReadonlyMembers<Members> =
  (<Probe>() => Probe extends Members ? 1 : 0) extends <Probe>() => Probe extends Readonly<Members> ? 1 : 0
    ? Members
    : Copy<Members>;
