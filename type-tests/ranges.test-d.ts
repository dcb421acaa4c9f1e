import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import { bounded, defineRanges, defineThresholds, defineWeights, isBetween, lookup, pick } from "../dist/index.js";
import { input, of, text, wide } from "./given.js";

const Size = defineRanges([
  [10, null, "many"],
  [0, 9, "few"],
]);
const Coin = defineWeights([
  [3, "heads"],
  [1, "tails"],
]);

const defineRangesResults = [
  defineRanges([[0, 9, "a"]]),
  of<E.Ranges<[readonly [0, 9, "a"]]>>(),
  defineRanges([[wide, 9, "a"]]),
  of<E.Ranges<[[number, 9, "a"]]>>(),
] as const;
expectType<
  readonly [
    E.RangeTable<readonly [readonly [0, 9, "a"]]>,
    E.RangeTable<readonly [readonly [0, 9, "a"]]>,
    E.RangeTable<readonly (readonly [number, number, "a"])[]>,
    E.RangeTable<readonly (readonly [number, number, "a"])[]>,
  ]
>(defineRangesResults);
expectError(defineRanges([[9, 0, "a"]]));
expectError(of<E.Ranges<[["0", 9, "a"]]>>());

expectError<E.RangeTable>({});

const defineThresholdsResults = [
  defineThresholds([[0, "a"]], { last: 9 }),
  of<E.Thresholds<[[0, "a"]], { last: 9 }>>(),
  defineThresholds([[wide, "a"]]),
  of<E.Thresholds<[[number, "a"]]>>(),
] as const;
expectType<
  readonly [
    E.RangeTable<readonly [readonly [0, 9, "a"]]>,
    E.RangeTable<readonly [readonly [0, 9, "a"]]>,
    E.RangeTable<readonly (readonly [number, number | null, "a"])[]>,
    E.RangeTable<readonly (readonly [number, number | null, "a"])[]>,
  ]
>(defineThresholdsResults);
expectError(
  defineThresholds([
    [0, "a"],
    [0, "b"],
  ]),
);
expectError(of<E.Thresholds<[["0", "a"]]>>());

expectAssignable<E.ThresholdsOptions>({ last: 9n });
expectError<E.ThresholdsOptions>({ last: "9" });

const defineWeightsResults = [
  defineWeights([[2, "a"]]),
  of<E.Weights<[[2, "a"]]>>(),
  defineWeights([[wide, "a"]]),
  of<E.Weights<[[number, "a"]]>>(),
] as const;
expectType<
  readonly [
    E.WeightTable<readonly [readonly [0, 1, "a"]], 2>,
    E.WeightTable<readonly [readonly [0, 1, "a"]], 2>,
    E.WeightTable<readonly (readonly [number, number, "a"])[], number>,
    E.WeightTable<readonly (readonly [number, number, "a"])[], number>,
  ]
>(defineWeightsResults);
expectError(defineWeights([[-1, "a"]]));
expectError(of<E.Weights<[["2", "a"]]>>());

expectError<E.WeightTable>(Size);

const lookupResults = [
  lookup(Size, 10),
  of<E.Lookup<typeof Size, 10>>(),
  lookup(Size, wide),
  of<E.Lookup<typeof Size, number>>(),
] as const;
expectType<readonly ["many", "many", "few" | "many" | undefined, "few" | "many" | undefined]>(lookupResults);
expectError(lookup(Size, "10"));
expectError(of<E.Lookup<typeof Size, "10">>());

const drawn = [pick(Coin), pick(defineWeights([[wide, text]]))] as const;
expectType<readonly ["heads" | "tails", string]>(drawn);
expectError(pick(Size));

const spans = [of<E.Between<-1, 1>>(), of<E.Between<0, number>>()] as const;
expectType<readonly [-1 | 0 | 1, number]>(spans);
expectError(of<E.Between<"0", 1>>());

if (isBetween(input, -1, 1)) expectType<-1 | 0 | 1>(input);
if (isBetween(input, 0, wide)) expectType<number>(input);
expectError(isBetween(input, "0", 1));

const checked = [bounded(0, 9), bounded(0, 9)(5), bounded(0, 9)(wide)] as const;
expectType<readonly [E.Bounded<0, 9>, 5, number]>(checked);
expectError(bounded(0, 9)(10));
expectError(of<E.Bounded<"0", 9>>());
