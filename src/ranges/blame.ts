// Finds the row of a table that is a failure's place, so that the compiler underlines that one.
import type { IsAboutOption, Refused, WithMessageAtOnePlace } from "../base/blame.js";
import type { MessageOf, PlaceOf, Stop } from "../base/outcome.js";
import type { Get } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices } from "../base/unions.js";
import type { LeastIndex } from "../digits/length.js";
import type { BoundsOf } from "./table.js";

// prettier-ignore
export type CheckedRows<Rows, Options, Outcome> =
  Outcome | Stop extends Stop ? Refused<Rows, Outcome, MarkedRows<Rows, Options, Outcome>> : Rows;

interface MarkedRows<Rows, Options, Failed> {
  known: IsAboutOption<Failed, Options> extends true
    ? unknown
    : WithMessageAtOnePlace<Rows, RowAt<Rows, PlaceOf<Failed>>, MessageOf<Failed>>;
}

type RowAt<Rows, At> = At extends `entry ${infer Index}` ? Index : LaterRow<AsText<RowsAt<Rows, Indices<Rows>, At>>>;

/** The rows whose bounds a place lists. A clash is found after sorting, so its failure can't name an index. */
// prettier-ignore
type RowsAt<Rows, Index, At> =
  Index extends unknown ? (At extends `rows ${string}${BoundsOf<Get<Rows, Index>>}${string}` ? Index : never) : never;

/** Of two rows that clash, the one that is written later. */
type LaterRow<Places extends string> = [Places] extends [never] ? never : Exclude<Places, LeastIndex<Places>>;
