import type { OnceKnown } from "../base/checked.js";
import { quote } from "../base/quote.js";
import { readEntries } from "../definitions/entries.js";
import { freezeMembers } from "../definitions/form.js";
import { fail } from "../fault.js";
import type { MembersOf } from "./definition.js";

/** An empty native enum. Only its type has an index signature for numbers that `keyof` passes over. */
declare enum ReverseKeys {} // eslint-disable-line @typescript-eslint/no-unused-vars -- only its type is wanted

/**
 * The type of {@link withReverseKeys}. As with a native enum, any number indexes it, and `keyof` has the names alone.
 * @example
 * type Example = keyof WithReverseKeys<{ Draft: 0; Live: 1 }>; // typed "Draft" | "Live"
 */
export type WithReverseKeys<Definition> = OnceKnown<Definition, Readonly<MembersOf<Definition>>, Readonly<Definition>> &
  typeof ReverseKeys;

/**
 * A frozen copy that also maps each value back to its name, key for key as `tsc` emits a numeric `enum`. Of two names
 * for one value the last wins. Every helper still sees the members alone.
 * @param definition An enum or a set of flags whose values are numbers.
 * @example
 * const Status = withReverseKeys(defineEnum(["Draft", "Live"]));
 * Status[Status.Live]; // gives "Live"
 * Object.keys(Status); // gives ["0", "1", "Draft", "Live"]
 */
export function withReverseKeys<
  const Definition extends Readonly<Partial<Record<keyof Definition & string, number | undefined>>>,
>(definition: Definition): WithReverseKeys<Definition>;
export function withReverseKeys(definition: object): unknown {
  return freezeMembers(
    readEntries(definition).flatMap(([name, value]) => {
      if (typeof value !== "number")
        fail("not-integer", `${quote(name)} is not a number`, "only numbers have reverse keys");
      if (`${+name}` === name && isFinite(+name))
        fail("invalid-name", `the name ${quote(name)} is a number`, "rename the member");
      return [
        [name, value],
        [`${value}`, name],
      ];
    }),
  );
}
