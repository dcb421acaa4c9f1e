import { times } from "../../toolkit/random.js";
import { anyKind, call, caseOf, isBigint, refuse, toKind } from "./cases.js";

function unsigned(masks) {
  const isWide = masks.some((mask) => mask >= 2 ** 32);
  return masks.map((mask) => {
    if (mask < 0 && (isWide || isBigint(mask) || mask < -(2 ** 31))) refuse("negative");
    return BigInt(mask < 0 ? mask + 2 ** 32 : mask);
  });
}

const or = (masks) => masks.reduce((all, mask) => all | mask, 0n);

export const MASK_MODELS = {
  union: (...masks) => or(masks),
  intersection: (...masks) => masks.reduce((all, mask) => all & mask),
  difference: (value, mask) => value & ~mask,
  toggle: (value, mask) => value ^ mask,
  hasAll: (value, mask) => (value & mask) === mask,
  hasAny: (value, mask) => (value & mask) !== 0n,
};

export const SET_MODELS = {
  complement: (all, value) => all & ~value,
  unknownBits: (all, value) => value & ~all,
};

function randomMask(random, width) {
  const bits = or(times(random.choose([0, 1, 1, 1, 3, 20]), () => 1n << BigInt(random.between(0, width - 1))));
  return random.chance(0.06) ? Number(BigInt.asIntN(32, bits | (1n << 31n))) : anyKind(random, bits, 0.1);
}

export function maskCases(random, count) {
  const names = [...Object.keys(MASK_MODELS), ...Object.keys(SET_MODELS)];
  return times(count, (index) => {
    const name = names[index % names.length];
    const width = random.choose([4, 4, 32, 53, 130]);
    const masks = times(MASK_MODELS[name]?.length || random.between(2, 4), () => randomMask(random, width));
    const inKind = (result) => (isBigint(result) ? toKind(result, masks.some(isBigint)) : result);
    if (name in MASK_MODELS) return caseOf(call(name, ...masks), () => inKind(MASK_MODELS[name](...unsigned(masks))));
    const flags = unsigned(masks.slice(1).filter((mask) => mask >= 0));
    const set = Object.fromEntries(flags.map((flag, place) => [`f${place}`, toKind(flag, width > 53)]));
    const source = call(name, set, masks[0]).replace("}", "} as const");
    return caseOf(source, () => {
      const asBigint = isBigint(masks[0]) || (width > 53 && flags.length > 0);
      return toKind(SET_MODELS[name](...unsigned([or(flags), masks[0]])), asBigint);
    });
  }).flat();
}
