import type { OnceKnown } from "../base/checked.js";
import { quote } from "../base/quote.js";
import { fail } from "../fault.js";
import {
  findValue,
  noSuchValue,
  type EnumLike,
  type IsExact,
  type MemberValue,
  type NamesByKey,
  type ValueKey,
} from "./members.js";

type Handlers<Definition, Value> = {
  readonly [Name in keyof Definition]?: (value: Definition[Name]) => unknown;
} & { readonly _?: (value: Value) => unknown };

/** The names whose value has no handler under any of its aliases. */
type Unhandled<Definition, Given> = "_" extends keyof Given
  ? never
  : string extends keyof Definition
    ? never
    : IsExact<Definition> extends true
      ? Exclude<
          keyof Definition,
          keyof Given | Aliases<NamesByKey<Definition>, Definition[keyof Given & keyof Definition]>
        >
      : Exclude<keyof Definition, keyof Given>;

type Aliases<Names, Value> = Names[ValueKey<Value> & keyof Names];

/** Asks for each missing handler by name, and refuses one that names no member. */
type Exhaustive<Definition, Given> = OnceKnown<
  keyof Definition | keyof Given,
  { readonly [Name in Unhandled<Definition, Given>]: (value: never) => unknown } & {
    readonly [Name in Exclude<keyof Given, keyof Definition | "_">]: "unknown-name: no member has this name";
  },
  unknown
>;

type Returned<Handler> = Handler extends (value: never) => infer Returns ? Returns : never;

/**
 * Calls the handler named after the value's member, or else `_`. Without `_`, a missing handler is a compile error,
 * and a value that no member has is an `out-of-range` fault. One handler serves all aliases of a value.
 * @example
 * const Light = defineEnum(["Red", "Amber", "Green"]);
 * match(Light, Light.Green, { Green: () => "go", _: () => "stop" }); // gives "go"
 * match(Light, Light.Green, { Green: () => "go" }); // rejected
 */
export function match<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  Given extends Handlers<Definition, Value>,
>(
  definition: Definition,
  value: Value,
  handlers: Given & NoInfer<Exhaustive<Definition, Given>>,
): Returned<Given[keyof Given]>;
export function match(definition: object, value: unknown, handlers: Readonly<Record<string, unknown>>): unknown {
  const names = findValue(definition, value)?.names;
  const chosen = [...(names ?? []), "_"].find(
    (name: string): unknown => Object.hasOwn(handlers, name) && handlers[name],
  );
  if (chosen !== undefined) return (handlers[chosen] as (value: unknown) => unknown)(value);
  return names
    ? fail("unknown-name", `${quote(names[0])} has no handler`, "add one, or a handler named _")
    : noSuchValue(value);
}
