import type { InferFrom, OnceKnown, Unless } from "../base/checked.js";
import type { OrElse } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Least } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import { fail } from "../fault.js";
import type { AnyName, EnumLike, IsExact, MembersOf, MemberValue, NamesByKey, ValueFor } from "./definition.js";
import { findValue } from "./member-index.js";
import { noSuchValue } from "./no-such-value.js";
import type { NameFor } from "./query.js";

/**
 * The result type that a handler may have, which is any. Naming `Want`, the type that the caller expects, keeps a
 * handler's literal from being widened.
 */
type Answer<Want> = Want | Empty | null | undefined | void;

/**
 * The object of handlers. Mapping over `Named`, as `Pick` does, keeps each handler linked to its member in the editor.
 * It also leaves out a numeric enum's index signature, which no instance of a class could match.
 */
type Handlers<
  Definition,
  Value,
  Want,
  Named extends keyof Definition = keyof Definition & keyof MembersOf<Definition>,
> = {
  readonly [Name in Named]?: (value: NonNullable<Definition[Name]>) => Answer<Want>;
} & { readonly _?: (value: Value) => Answer<Want> };

/**
 * The compiler infers these two before it types any handler's parameter: `Names` from the keys, and `Values` from
 * whatever is no plain function, such as a handler that may be `undefined`. The second part is only there to infer
 * from, and ends as `unknown`: `Values` has an instance's private members too, and would demand them as public ones.
 */
type Seen<Names extends PropertyKey, Values> = { readonly [Name in Names]?: unknown } & ([Values, 0] extends [
  unknown,
  1,
]
  ? { readonly [Name in keyof Values]: Values[Name] }
  : unknown);

/**
 * `Values` misses a handler such as `on ? (value) => … : undefined`, whose function has no type yet. `Gaps` still gets
 * that `undefined`, since the compiler infers to a conditional type in a union from each part alone. This type is only
 * there to infer from, and ends as `unknown`.
 */
type SeenGaps<Names extends PropertyKey, Gaps> = [Gaps, 0] extends [unknown, 1]
  ? { [Name in Names]: InferFrom<Gaps> | 0 }
  : unknown;

/** The handlers that may be `undefined`, or all of them if one may be that `Values` doesn't show. */
// prettier-ignore
type MaybeMissingHandlers<Names, Values, Gaps> =
  [UncertainHandlerNames<Values, keyof Values>] extends [never]
    ? [Extract<Gaps, undefined>] extends [never] ? never : Names
  : UncertainHandlerNames<Values, keyof Values>;

/** The values that the handler `_` may be given: `Value` without the members that surely have a handler. */
// prettier-ignore
type Rest<Definition, Value, Names, Values, Gaps> = Without<
  Value,
  [Exclude<Names, "_">] extends [never] ? never
    : IsExact<MembersOf<Definition>> extends true
      ? ValueKey<Definition[Exclude<Names, MaybeMissingHandlers<Names, Values, Gaps>> & keyof Definition]>
  : never
>;

// prettier-ignore
type UncertainHandlerNames<Values, Name extends keyof Values> =
  Name extends unknown
    ? Values extends Record<Name, unknown>
      ? unknown extends Values[Name] ? never : undefined extends Values[Name] ? Name : never
    : Name
  : never;

// prettier-ignore
type Without<Value, Keys> =
  [Keys] extends [never] ? Value : Value extends unknown ? (ValueKey<Value> extends Keys ? never : Value) : never;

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

/** A message for a handler that is missing, or `never`. A generic value may be any member. */
type Missing<Definition, Value, Given, Members = MembersOf<Definition>> = OnceKnown<
  keyof Definition | keyof Given,
  OnceKnown<Value, NoHandler<Unhandled<Members, Value, Given>>, NoHandler<Unhandled<Members, number, Given>>>,
  never
>;

type NoHandler<Names> = [Names] extends [never]
  ? never
  : `unknown-name: ${AsText<Quote<Least<AsText<Names>>>>} has no handler; add one, or a handler named _`;

/** Refuses a handler that names no member. */
type NoStrays<Definition, Given> = OnceKnown<
  keyof Definition | keyof Given,
  {
    readonly [
      Name in Exclude<AnyName<Given>, AnyName<MembersOf<Definition>> | AnyName<Definition> | "_">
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

/** The handlers to ask for while the enum is a type parameter: one for each name, or one for the rest. */
type InGenericCode<Definition> = OnceKnown<
  Definition,
  never,
  Readonly<Record<keyof Definition, unknown>> | { readonly _: CallableFunction }
>;

type Returned<Handler> = Handler extends (value: never) => infer Returns ? Returns : never;

type Handler = (value: unknown) => unknown;

/** Whether an object's key comes from the language: a class's `constructor`, or the `Object.prototype` of any realm. */
function isBuiltIn(handlers: object, name: string): boolean {
  let holder: object | null = handlers;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  if (!holder || holder === handlers) return false;
  return name === "constructor" || (!Object.getPrototypeOf(holder) && Object.hasOwn(holder, "isPrototypeOf"));
}

function findHandler(handlers: Readonly<Record<string, unknown>>, name: string): Handler | undefined {
  const handler = handlers[name] as Handler | undefined;
  // `hasOwnProperty` takes less time than `Object.hasOwn`.
  return handler && (Object.prototype.hasOwnProperty.call(handlers, name) || !isBuiltIn(handlers, name))
    ? handler
    : undefined;
}

/**
 * Calls the handler named after the value's member, or else `_`. Without `_`, each member that the value may be needs
 * a handler, and a value that no member has is an `out-of-range` fault. One handler serves all aliases of a value.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param value A member's value.
 * @param handlers A function for each member by its name, and `_` for any other value. A class's methods count.
 * @example
 * const Light = defineEnum(["Red", "Amber", "Green"]);
 * const light = Light.Green as ValueOf<typeof Light>;
 * match(Light, light, { Green: () => "go", _: () => "stop" }); // gives "go"
 * match(Light, light, { Green: () => "go" }); // compile error
 */
export function match<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  Given extends Handlers<Definition, Rest<Definition, Value, Names, Values, Gaps>, Want>,
  Want = unknown,
  Names extends PropertyKey = never,
  Values = unknown,
  Gaps = never,
>(
  definition: Definition,
  value: ValueFor<Value, Definition>,
  handlers:
    | Unless<
        Given & Seen<Names, Values> & SeenGaps<Names, Gaps> & NoInfer<NoStrays<Definition, Given>>,
        OrElse<NoMember<Definition, Value, Given>, Missing<Definition, Value, Given>>
      >
    | NoInfer<InGenericCode<Definition>>,
): Returned<Given[keyof Given]> | InferFrom<Want>;
export function match(definition: object, value: unknown, given: unknown): unknown {
  const handlers = given as Readonly<Record<string, unknown>>;
  const member = findValue(definition, value);
  const usual = member?.ownName === undefined ? undefined : (handlers[member.ownName] as Handler | undefined);
  if (usual) return usual.call(handlers, value);
  const names = member?.names;
  let handler: Handler | undefined;
  for (let place = 0; names && !handler && place < names.length; place++) handler = findHandler(handlers, names[place]);
  handler ??= findHandler(handlers, "_");
  if (handler) return handler.call(handlers, value);
  return names
    ? fail("unknown-name", `${quote(names[0])} has no handler`, "add one, or a handler named _")
    : noSuchValue(value);
}
