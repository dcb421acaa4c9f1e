/**
 * A seeded source of test and benchmark data: a 64-bit linear congruential generator with Knuth's MMIX constants.
 * @param {number | string} seed
 */
export function seeded(seed) {
  let state = BigInt(seed);
  const fraction = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
  /** @type {(low: number, high: number) => number} */
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  /** @type {<Item>(items: ArrayLike<Item>) => Item} */
  const choose = (items) => items[between(0, items.length - 1)];
  return {
    fraction,
    between,
    choose,
    /** @param {number} probability */
    chance: (probability) => fraction() < probability,
    /** @param {number} count exactly how many digits the bigint has */
    digits: (count) => BigInt(times(count, (index) => between(index ? 0 : 1, 9)).join("")),
    /** @type {<Item>(items: readonly Item[]) => Item[]} */
    shuffle: (items) =>
      items
        .map((item) => ({ rank: fraction(), item }))
        .sort((left, right) => left.rank - right.rank)
        .map(({ item }) => item),
  };
}

/** @type {<Item>(count: number, make: (index: number) => Item) => Item[]} */
export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/**
 * Distinct names for members: member0, member1 and so on.
 * @param {number} count
 */
export const memberNames = (count, prefix = "member") => times(count, (index) => `${prefix}${index}`);
