// Which row of a table a fault's message is about, so that the compiler underlines that one.
import type { IsAboutOption, WithMessageAtOnePlace, Refused } from "../base/blame.js";
import type { Problem } from "../base/checked.js";
import type { Get } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices } from "../base/unions.js";
import type { LeastIndex } from "../digits/length.js";
import type { ReadBound, ShowBound, ShowRange } from "./table.js";

// prettier-ignore
export type CheckedRows<Rows, Options, Result, Message = Problem<Result>> =
  [Message] extends [never] ? Rows : Refused<Rows, Message, MarkedRows<Rows, Options, Message>>;

// prettier-ignore
interface MarkedRows<Rows, Options, Message> {
  known:
    IsAboutOption<Message, Options> extends true ? unknown
    : Message extends `${string} in row ${infer Index}; ${string}` ? WithMessageAtOnePlace<Rows, Index, Message>
    : WithMessageAtOnePlace<Rows, LaterRow<AsText<RowsInMessage<Rows, Indices<Rows>, Message>>>, Message>;
}

/** The rows that a message shows. */
// prettier-ignore
type RowsInMessage<Rows, Index, Message> =
  Index extends unknown
    ? Get<Rows, Index> extends readonly [infer Low, infer High, unknown]
      ? Message extends `overlap:${string} ${ShowRange<ReadBound<Low, "-">, ReadBound<High, "+">>} ${string}` ? Index : never
    : Get<Rows, Index> extends readonly [infer From, unknown]
      ? Message extends `${string} start at ${ShowBound<ReadBound<From, "-">>}; ${string}` ? Index : never
    : never
  : never;

/** Of two rows that clash, the one that is written later. */
type LaterRow<Places extends string> = [Places] extends [never] ? never : Exclude<Places, LeastIndex<Places>>;
