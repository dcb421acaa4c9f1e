import type { AsText } from "../base/text.js";
import type { PlusOne } from "./add.js";
import type { Order } from "./compare.js";
import type { LengthOf } from "./length.js";
import type { PowersOfTwo } from "./powers.generated.js";
import type { FirstExponent } from "./tables.generated.js";

export type PowerOfTwo = PowersOfTwo[keyof PowersOfTwo];

export type Exponents = { [Exponent in keyof PowersOfTwo as PowersOfTwo[Exponent]]: Exponent };

/** The bit length: the first exponent whose power is larger. At most four powers have as many digits as `Text`. */
export type Width<Text extends string> = Text extends "0"
  ? "0"
  : Text extends PowerOfTwo
    ? PlusOne<Exponents[Text]>
    : AsText<Climb<Text, FirstExponent[LengthOf<Text>]>>;

type Climb<Text extends string, Exponent extends string> = Exponent extends keyof PowersOfTwo
  ? Order<PowersOfTwo[Exponent], Text> extends 1
    ? Exponent
    : Climb<Text, PlusOne<Exponent>>
  : Exponent;
