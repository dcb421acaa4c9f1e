import { checkOptions } from "../base/options.js";
import type { Empty } from "../base/table.js";
import { fail, FaultError } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import type { EnumLike, ValueOf } from "./definition.js";
import { anyOf, checkTarget, listsOf, refuseBigint, type JsonSchema } from "./json-schema.js";
import { memberIndex } from "./member-index.js";
import { parseEnum } from "./parse-enum.js";
import type { ParseEnumOptions } from "./spelling.js";

/**
 * A validator of one value, as a Standard Schema and a Standard JSON Schema. `validate` returns an issue for bad input, and doesn't throw.
 * @example
 * const schema: Schema<0 | 1> = enumSchema(defineEnum(["Off", "On"]));
 * schema["~standard"].validate("On"); // gives { value: 1 }
 */
export interface Schema<Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "enumetic";
    readonly validate: (
      input: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** `input` describes the plain spellings that `validate` takes, and `output` what it returns. */
    readonly jsonSchema: Readonly<Record<"input" | "output", (options: JsonSchemaOptions) => Record<string, unknown>>>;
    /** The types of the input and the output. They are only there for inference, and are absent at run time. */
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

/** The options of a JSON Schema converter. This is not an interface, which a user's declarations would have to name. */
type JsonSchemaOptions = {
  /** `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. */
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
};

/**
 * The options of {@link enumSchema}.
 * @example
 * const options: EnumSchemaOptions = { message: "Pick a colour" };
 * enumSchema(defineEnum(["Red"]), options)["~standard"].validate(""); // gives { issues: [{ message: "Pick a colour" }] }
 */
export interface EnumSchemaOptions extends ParseEnumOptions {
  /** The text of the issue for input that is refused, or a function that makes it. Without text, it is the fault's message. */
  readonly message?: string | ((fault: FaultError) => string) | undefined;
}

function forTargets(describe: () => JsonSchema): (options: JsonSchemaOptions) => JsonSchema {
  return (options: JsonSchemaOptions): JsonSchema => {
    checkTarget(options?.target);
    return describe();
  };
}

export function schemaOver<Output>(
  parseInput: (input: unknown) => Output,
  message: EnumSchemaOptions["message"],
  describeInput: () => JsonSchema,
  describeOutput: () => JsonSchema,
): Schema<Output> {
  if (!["string", "function", "undefined"].includes(typeof message)) {
    fail("syntax", `the option message is of type ${typeof message}`, "pass text, or a function that gives text");
  }
  const validate: Schema<Output>["~standard"]["validate"] = (input) => {
    try {
      return { value: parseInput(input) };
    } catch (error) {
      // Anything but a fault comes from the input itself, such as a getter that throws.
      const fault = error instanceof FaultError ? error : new FaultError("syntax", "the input can't be read");
      const text = typeof message === "function" ? message(fault) : message;
      return { issues: [{ message: typeof text === "string" ? text : fault.message }] };
    }
  };
  const jsonSchema = { input: forTargets(describeInput), output: forTargets(describeOutput) };
  return { "~standard": { version: 1, vendor: "enumetic", validate, jsonSchema } };
}

/**
 * A Standard Schema over {@link parseEnum}.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param options `ignoreCase` and `message`.
 * @example
 * const schema = enumSchema(defineEnum(["Red", "Green"]), { ignoreCase: true });
 * schema["~standard"].validate("green"); // gives { value: 1 }
 */
export function enumSchema<Definition extends EnumLike<Definition>>(
  definition: Definition,
  options: EnumSchemaOptions = {},
): Schema<ValueOf<Definition>> {
  // A bad definition or option is the caller's fault, and must not come back as an issue with the input.
  const { message, ignoreCase } = checkOptions(options, ["ignoreCase", "message"]);
  const { names, values } = memberIndex(definition);
  return schemaOver(
    (input) => parseEnum(definition as Empty, input, { ignoreCase }) as never,
    message,
    () => anyOf(listsOf([...names, ...values])),
    () => (values.some(isBigint) ? refuseBigint() : anyOf(listsOf(values))),
  );
}
