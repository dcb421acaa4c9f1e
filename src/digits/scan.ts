import type { Table } from "../base/table.js";

/** Feeds digits to a machine that multiplies or divides by one digit, three a step, and appends its `end`. */
export type Scan<
  State extends Table,
  Digits extends string,
  Out extends string = "",
> = Digits extends `${infer D1}${infer D2}${infer D3}${infer Rest}`
  ? Scan<
      State[D1]["next"][D2]["next"][D3]["next"],
      Rest,
      `${Out}${State[D1]["out"]}${State[D1]["next"][D2]["out"]}${State[D1]["next"][D2]["next"][D3]["out"]}`
    >
  : Digits extends ""
    ? `${Out}${State["end"]}`
    : Digits extends `${infer D1}${infer D2}`
      ? D2 extends ""
        ? `${Out}${State[D1]["out"]}${State[D1]["next"]["end"]}`
        : `${Out}${State[D1]["out"]}${State[D1]["next"][D2]["out"]}${State[D1]["next"][D2]["next"]["end"]}`
      : never;
