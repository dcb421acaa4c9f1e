import { expectType } from "tsd";
import { defineRanges, defineWeights, isBetween, lookup, pick } from "../dist/index.js";

declare const wide: number;
declare const input: unknown;

const Size = defineRanges([
  [10, null, "many"],
  [0, 9, "few"],
]);
expectType<readonly [readonly [0, 9, "few"], readonly [10, null, "many"]]>(Size.ranges);

const found = [lookup(Size, 10), lookup(Size, -1), lookup(Size, wide)] as const;
expectType<readonly ["many", undefined, "few" | "many" | undefined]>(found);

const Coin = defineWeights([
  [3, "heads"],
  [1, "tails"],
]);
const drawn = [Coin.total, pick(Coin)] as const;
expectType<readonly [4, "heads" | "tails"]>(drawn);

if (isBetween(input, -1, 1)) expectType<-1 | 0 | 1>(input);
