import { fail } from "../fault.js";

/** The most members, ranges or terms that the runtime takes. */
const MAX_COUNT = 1_000_000;

/** The most characters of an expression or of `parse*` input. */
export const MAX_TEXT = 65_536;

export function checkCount(count: number, what: string, most: number = MAX_COUNT): void {
  if (count > most) fail("limit", `there are more than ${most} ${what}`, "use fewer");
}
