/** A seeded source of test and benchmark data: a 64-bit linear congruential generator with Knuth's MMIX constants. */
export function seeded(seed) {
  let state = BigInt(seed);
  const fraction = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  const choose = (items) => items[between(0, items.length - 1)];
  return {
    fraction,
    between,
    choose,
    chance: (probability) => fraction() < probability,
    /** A bigint of exactly `count` digits. */
    digits: (count) => BigInt(times(count, (index) => between(index ? 0 : 1, 9)).join("")),
    shuffle: (items) =>
      items
        .map((item) => [fraction(), item])
        .sort(([left], [right]) => left - right)
        .map(([, item]) => item),
  };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** `count` distinct names for members: member0, member1 and so on. */
export const memberNames = (count, prefix = "member") => times(count, (index) => `${prefix}${index}`);
