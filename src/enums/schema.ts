import { checkOptions } from "../base/options.js";
import type { Empty } from "../base/table.js";
import { FaultError } from "../fault.js";
import type { EnumLike, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";
import { parseEnum } from "./parse-enum.js";
import type { ParseEnumOptions } from "./spelling.js";

/**
 * A validator in the shape of Standard Schema v1, which Hono, tRPC and others accept. It never throws.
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
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** Only for inference; absent at run time. */
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

export function schemaOver<Output>(parseInput: (input: unknown) => Output): Schema<Output> {
  const validate: Schema<Output>["~standard"]["validate"] = (input: unknown): ReturnType<typeof validate> => {
    try {
      return { value: parseInput(input) };
    } catch (error) {
      // Anything but a fault comes from the input itself, such as a getter that throws.
      return { issues: [{ message: error instanceof FaultError ? error.message : "syntax: the input can't be read" }] };
    }
  };
  return { "~standard": { version: 1, vendor: "enumetic", validate } };
}

/**
 * A Standard Schema over {@link parseEnum}.
 * @example
 * const schema = enumSchema(defineEnum(["Red", "Green"]), { ignoreCase: true });
 * schema["~standard"].validate("green"); // gives { value: 1 }
 */
export function enumSchema<Definition extends EnumLike<Definition>>(
  definition: Definition,
  options: ParseEnumOptions = {},
): Schema<ValueOf<Definition>> {
  // A bad definition or option is the caller's fault, and must not come back as an issue with the input.
  checkOptions(options, ["ignoreCase"]);
  memberIndex(definition);
  return schemaOver((input: unknown): ValueOf<Definition> => parseEnum(definition as Empty, input, options) as never);
}
