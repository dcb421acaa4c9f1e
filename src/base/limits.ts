import { fail } from "../fault.js";

/** The most characters of an expression or of `parse*` input. */
export const MAX_TEXT = 65_536;

/** The most flags in a set. That many automatic flags hold 2^27 bits between them. */
export const MAX_FLAGS = 16_384;

/** The most members, rows or terms. */
export const MAX_ITEMS = 1_000_000;

/** Throws a `limit` fault if there are more than `most` of something. */
export function checkCount(count: number, what: string, most: number = MAX_ITEMS): void {
  if (count > most) fail("limit", `there are more than ${most} ${what}`, "use fewer");
}
