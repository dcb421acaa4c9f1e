import type { InferFrom, OnceKnown, Unless } from "../base/checked.js";
import { quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import { fail } from "../fault.js";
import type { ValueKey } from "../integers/value-key.js";
import type { AnyName, EnumLike, IsExact, MembersOf, MemberValue, NamesByKey, ValueFor } from "./definition.js";
import { findValue } from "./member-index.js";
import { noSuchValue } from "./no-such-value.js";
import type { NameFor } from "./query.js";

/** Any result. Naming `Want`, the type that the caller expects, keeps a handler's literal from being widened. */
type Answer<Want> = Want | Empty | null | undefined | void;

type Handlers<Definition, Value, Want> = {
  readonly [Name in keyof Definition]?: (value: Definition[Name]) => Answer<Want>;
} & { readonly _?: (value: Value) => Answer<Want> };

/** The names that `Value` may have, and that have no handler under any of their aliases. */
// prettier-ignore
type Unhandled<Members, Value, Given> =
  "_" extends keyof Given ? never
  : Members extends unknown
    ? string extends keyof Members ? never
    : Exclude<NameFor<Members, Value>, undefined | AnyName<Given> | HandledAliases<Members, Given>>
  : never;

type HandledAliases<Members, Given, Names = NamesByKey<Members>> =
  IsExact<Members> extends true ? Names[ValueKey<Members[keyof Given & keyof Members]> & keyof Names] : never;

/** The test keeps this alias out of errors. */
type Asking<Names> = [Names] extends [unknown]
  ? { readonly [Name in Names & string]: (value: never) => unknown }
  : never;

/** Asks for each missing handler by name, and refuses one that names no member. A generic value may be any member. */
type Exhaustive<Definition, Value, Given, Members = MembersOf<Definition>> = OnceKnown<
  keyof Definition | keyof Given,
  OnceKnown<Value, Asking<Unhandled<Members, Value, Given>>, Asking<Unhandled<Members, number, Given>>> & {
    readonly [
      Name in Exclude<AnyName<Given>, AnyName<Members> | AnyName<Definition> | "_">
    ]: "unknown-name: no member has this name";
  },
  unknown
>;

/** A message if no handler could be called, or `never`. */
// prettier-ignore
type NoMember<Definition, Value, Given> =
  "_" extends keyof Given ? never
  : [Exclude<NameFor<MembersOf<Definition>, Value>, undefined>] extends [never]
    ? "out-of-range: no member has this value; pass a member's value, not its name"
  : never;

type Returned<Handler> = Handler extends (value: never) => infer Returns ? Returns : never;

type Handler = (value: unknown) => unknown;

/** `hasOwnProperty` takes less time than `Object.hasOwn`. */
function ownHandler(handlers: Readonly<Record<string, unknown>>, name: string): Handler | undefined {
  return (Object.prototype.hasOwnProperty.call(handlers, name) && (handlers[name] as Handler)) || undefined;
}

/**
 * Calls the handler named after the value's member, or else `_`. Without `_`, each member that the value may be needs
 * a handler, and a value that no member has is an `out-of-range` fault. One handler serves all aliases of a value.
 * @example
 * const Light = defineEnum(["Red", "Amber", "Green"]);
 * const light = Light.Green as ValueOf<typeof Light>;
 * match(Light, light, { Green: () => "go", _: () => "stop" }); // gives "go"
 * match(Light, light, { Green: () => "go" }); // rejected
 */
export function match<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  Given extends Handlers<Definition, Value, Want>,
  Want = unknown,
>(
  definition: Definition,
  value: ValueFor<Value, Definition>,
  handlers: Given & NoInfer<Exhaustive<Definition, Value, Given> & Unless<unknown, NoMember<Definition, Value, Given>>>,
): Returned<Given[keyof Given]> | InferFrom<Want>;
export function match(definition: object, value: unknown, handlers: Readonly<Record<string, unknown>>): unknown {
  const names = findValue(definition, value)?.names;
  let handler: Handler | undefined;
  for (let place = 0; names && !handler && place < names.length; place++) handler = ownHandler(handlers, names[place]);
  handler ??= ownHandler(handlers, "_");
  if (handler) return handler.call(handlers, value);
  return names
    ? fail("unknown-name", `${quote(names[0])} has no handler`, "add one, or a handler named _")
    : noSuchValue(value);
}
