// Tokens to a program, in the checker. `parse.ts` is the runtime twin, and reports the same faults.
//
// A program is postfix steps, each with a space on both sides: `a * (2 + b)` is ` $a #2 $b + * `. `if:L` pops a
// condition and, if it is false, skips to `else:L`; reaching `else:L` skips to `end:L`. A step `bigint` marks a
// bigint literal. Being flat, a program runs in a loop, and nesting costs none of the compiler's 100 levels.
//
// A step for a list or a function starts with `@`, and has a dot for each operand. `grid[r][c]` is
// ` $r $c @item.. $grid `, and `f(a, 1)` is ` $a , #1 , @call..:0:f) `, where the label 0 tells this call from others.
//
// Operators wait in `Pending` until one that binds less tightly arrives (Dijkstra's shunting yard). Each is a line
// `level;steps`. A level is a run of dots, so "at least as tight" is a prefix test. `(` and `?` wait with no dots.
import type { Failure, FailureOf, Stop, Unknown } from "../base/outcome.js";
import type { Quote } from "../base/quote.js";
import type { AsText, Digit, IsReadable, Pause, Swapped } from "../base/text.js";
import type { Least } from "../base/unions.js";
import type { PlusOne } from "../digits/add.js";
import type { Capped } from "../integers/exact/arithmetic.js";
import type { BadLiteral, ReadLiteral } from "./literal.js";
import type { BuiltInName, OfMany, OfOne, OfTwo } from "./operators.js";
import type { DoubledSign, NotName, Punctuation, Tokens, WithSpaces } from "./tokens.js";

// prettier-ignore
interface Levels {
  "?": ".."; "||": ".."; "&&": "..."; "|": "...."; "^": "....."; "&": "......";
  "==": "......."; "===": "......."; "!=": "......."; "!==": ".......";
  "<": "........"; "<=": "........"; ">": "........"; ">=": "........";
  "<<": "........."; ">>": "........."; ">>>": "........."; "+": ".........."; "-": "..........";
  "*": "..........."; "/": "..........."; "%": "..........."; "**": "............";
}

type UnaryLevel = `${Levels["**"]}.`;

interface UnarySteps {
  "-": "negate";
  "+": "plus";
  "~": "~";
  "!": "!";
}

/**
 * The program for a source, or a stop. `Hidden` has the built-in functions that the scope replaces. Plain decimal text,
 * the usual member value, needs no parser.
 */
// prettier-ignore
export type Parse<Source extends string, Hidden extends string = never> = AsText<
  IsReadable<Source> extends true
    ? Source extends `${infer Plain extends bigint}`
      ? bigint extends Plain ? ParseTokens<Tokens<Source>, Hidden> : ` #${Capped<Source>} `
    : ParseTokens<Tokens<Source>, Hidden>
  : Unknown>;

/** A name in quotes is never a built-in function, so quoting the calls of a hidden one hands them to the scope. */
// prettier-ignore
type ParseTokens<All extends string, Hidden extends string> =
  All extends Unknown ? Unknown
  : [Hidden] extends [never] ? Resume<["value", All, " ", "", "0"]>
  : Swapped<` ${All}`, ` ${Least<Hidden>} (`, ` '${Least<Hidden>}' (`> extends ` ${infer Quoted}`
    ? ParseTokens<Quoted, Exclude<Hidden, Least<Hidden>>>
  : never;

type Resume<Paused> = Paused extends [
  infer Wanted,
  infer Rest extends string,
  infer Code extends string,
  infer Pending extends string,
  infer Label extends string,
]
  ? Resume<
      Wanted extends "value" ? WantValue<Rest, Code, Pending, Label, ""> : WantOperator<Rest, Code, Pending, Label, "">
    >
  : Paused;

type Expected<What extends string, Token extends string> = Failure<
  "syntax",
  `expected ${What} but found ${Token extends "" ? "the end" : Quote<WithSpaces<Token>>}`,
  "check the expression"
>;

/**
 * Reads where a value must come, and takes turns with `WantOperator`. `Label` numbers the next branch. For `a + 2 * b`,
 * with the levels left out of `Pending`:
 *
 *     WantValue     All "a + 2 * b "   Code " "            Pending empty
 *     WantOperator  All "+ 2 * b "     Code " $a "         Pending empty
 *     WantValue     All "2 * b "       Code " $a "         Pending +
 *     WantOperator  All "* b "         Code " $a #2 "      Pending +
 *     WantValue     All "b "           Code " $a #2 "      Pending * +
 *     WantOperator  All ""             Code " $a #2 $b "   Pending * +     the end sends both: " $a #2 $b * + "
 */
// prettier-ignore
type WantValue<
  All extends string, Code extends string, Pending extends string, Label extends string, Steps extends string,
> =
  Steps extends Pause ? ["value", All, Code, Pending, Label]
  : All extends `${infer Token} ${infer Rest}`
    ? Token extends `${Digit}${string}`
      ? LiteralStep<Token> extends infer Step extends string
        ? Step extends Stop ? Step : WantOperator<Rest, `${Code}${Step} `, Pending, Label, `${Steps}.`>
        : never
    : Token extends keyof UnarySteps
      ? WantValue<Rest, Code, `${UnaryLevel};${UnarySteps[Token]}\n${Pending}`, Label, `${Steps}.`>
    : Token extends "(" ? WantValue<Rest, Code, `;(\n${Pending}`, Label, `${Steps}.`>
    : Token extends `${Punctuation}${string}`
      ? [Token, Rest] extends [DoubledSign, NotName] ? WantValue<Apart<Token, Rest>, Code, Pending, Label, `${Steps}.`>
      : Token extends `'${infer Name}'`
        ? Name extends `${string}\n${string}` ? Unknown // it would split a line of `Pending`
        : AfterName<Name, Rest, Code, Pending, Label, `${Steps}.`>
      : Expected<"a value", Token>
    : Rest extends `( ${infer Arguments}`
      ? Token extends BuiltInName ? WantValue<Arguments, Code, `;(${Token}\n${Pending}`, Label, `${Steps}.`>
      : AfterName<Token, Rest, Code, Pending, Label, `${Steps}.`>
    : Rest extends `${"." | "["} ${string}` ? AfterName<Token, Rest, Code, Pending, Label, `${Steps}.`>
    : WantOperator<Rest, `${Code}$${Token} `, Pending, Label, `${Steps}.`>
  : Expected<"a value", "">;

/** Reads the `(` of a call, or the dot and the member of `Outer.Member`. Without a member, `WantOperator` refuses the dot. */
// prettier-ignore
type AfterName<
  Name extends string, All extends string, Code extends string, Pending extends string, Label extends string,
  Steps extends string,
> =
  All extends `. ${infer Member} ${infer Rest}`
    ? Member extends NotName
      ? Member extends `'${infer Quoted}'`
        ? Quoted extends `${string}\n${string}` ? Unknown : WantIndex<`${Name}.${Quoted}`, "", Rest, Code, Pending, Label, Steps>
      : WantOperator<All, Code, Pending, Label, Steps>
    : WantIndex<`${Name}.${Member}`, "", Rest, Code, Pending, Label, Steps>
  : All extends `( ) ${infer Rest}` ? WantOperator<Rest, `${Code}@call:${Label}:${Name}) `, Pending, PlusOne<Label>, Steps>
  : All extends `( ${infer Rest}` ? WantValue<Rest, Code, `;{.:${Name}\n${Pending}`, Label, Steps>
  : WantIndex<Name, "", All, Code, Pending, Label, Steps>;

/** Reads on after a name and its indices so far, of which `Count` has a dot for each. */
// prettier-ignore
type WantIndex<
  Name extends string, Count extends string, All extends string, Code extends string, Pending extends string,
  Label extends string, Steps extends string,
> =
  All extends `[ ${infer Rest}` ? WantValue<Rest, Code, `;[${Count}.:${Name}\n${Pending}`, Label, Steps>
  : All extends `. length ${infer Rest}` ? WantOperator<Rest, `${Code}@length${Count} $${Name} `, Pending, Label, Steps>
  : WantOperator<All, Count extends "" ? `${Code}$${Name} ` : `${Code}@item${Count} $${Name} `, Pending, Label, Steps>;

type Apart<Signs, Rest extends string> = Signs extends "++" ? `+ + ${Rest}` : `- - ${Rest}`;

// prettier-ignore
type LiteralStep<Word extends string, Outcome extends string = ReadLiteral<Word>> =
  [Outcome] extends [never] ? BadLiteral<Word>
  : Outcome extends Unknown ? Unknown
  : Word extends `${string}${"n" | "N"}` ? `bigint #${Outcome}`
  : `#${Outcome}`;

/** The loosest waiting operator that `Token` sends to the program. `**` groups to the right, so it sends none. */
type Releases<Token> = Token extends "**"
  ? `${UnaryLevel}.`
  : Token extends keyof Levels
    ? Levels[Token]
    : Token extends DoubledSign
      ? Levels["+"]
      : ".";

/**
 * Reads where an operator or the end must come. First it sends on each waiting operator that binds at least as
 * tightly as `Token`. For `a * 2 + b`, at the plus:
 *
 *     All "+ b "   Code " $a #2 "     Pending *       `*` binds more tightly, so it is sent
 *     All "+ b "   Code " $a #2 * "   Pending empty   `+` now waits, and `WantValue` reads on
 */
// prettier-ignore
type WantOperator<
  All extends string, Code extends string, Pending extends string, Label extends string, Steps extends string,
  Token extends string = All extends `${infer First} ${string}` ? First : "",
> =
  Steps extends Pause ? ["operator", All, Code, Pending, Label]
  : Pending extends `${Releases<Token>}${string};${infer Ready}\n${infer Outer}`
    ? WantOperator<All, `${Code}${Ready} `, Outer, Label, `${Steps}.`, Token>
  : All extends `${string} ${infer Rest}`
    ? Token extends keyof Levels
      ? Infix<Token, Rest, Code, Pending, Label, `${Steps}.`>
      : Token extends DoubledSign ? WantOperator<Apart<Token, Rest>, Code, Pending, Label, `${Steps}.`>
      : Separator<Token, Rest, Code, Pending, Label, `${Steps}.`>
  : Pending extends "" ? Code
  : UnclosedGroup<Pending, "">;

export const AMBIGUOUS_POWER = [
  "syntax",
  "a unary operator before ** is ambiguous",
  "write (-2) ** 2 or -(2 ** 2)",
] as const;

/** `a && b` runs as `!!(a ? b : false)`, and `a || b` as `!!(a ? true : b)`. Only the labels of `?:` start with `?`. */
// prettier-ignore
type Infix<
  Token extends keyof Levels, Rest extends string, Code extends string, Pending extends string, Label extends string,
  Steps extends string,
> =
  Token extends "?" ? WantValue<Rest, `${Code}if:?${Label} `, `;?${Label}\n${Pending}`, PlusOne<Label>, Steps>
  : Token extends "&&"
    ? WantValue<
        Rest, `${Code}if:${Label} `, `${Levels["&&"]};else:${Label} #false end:${Label} ! !\n${Pending}`,
        PlusOne<Label>, Steps
      >
  : Token extends "||"
    ? WantValue<
        Rest, `${Code}if:${Label} #true else:${Label} `, `${Levels["||"]};end:${Label} ! !\n${Pending}`,
        PlusOne<Label>, Steps
      >
  : Pending extends `${UnaryLevel}${string}` // still waiting only before `**`
    ? FailureOf<typeof AMBIGUOUS_POWER>
  : WantValue<Rest, Code, `${Levels[Token]};${Token}\n${Pending}`, Label, Steps>;

/**
 * Handles a `:`, a `,`, a `)` or a `]`. A built-in call waits as `(name`, and as `(name,` after its first comma. A call
 * of the scope's function waits as `{..:name`, and an index as `[..:name`.
 */
// prettier-ignore
type Separator<
  Token extends string, Rest extends string, Code extends string, Pending extends string, Label extends string,
  Steps extends string,
> =
  Pending extends `;${infer Open}\n${infer Outer}`
    ? `${Open} ${Token}` extends `?${infer Branch} :`
      ? WantValue<Rest, `${Code}else:?${Branch} `, `.;end:?${Branch}\n${Outer}`, Label, Steps>
    : `${Open} ${Token}` extends `(${OfTwo | OfMany} ,` ? WantValue<Rest, Code, `;${Open},\n${Outer}`, Label, Steps>
    : `${Open} ${Token}` extends `(${OfMany}, ,` ? WantValue<Rest, `${Code}${CallStep<Open>}`, Pending, Label, Steps>
    : `${Open} ${Token}` extends `(${"" | OfOne | OfMany | `${OfTwo | OfMany},`} )`
      ? WantOperator<Rest, `${Code}${CallStep<Open>}`, Outer, Label, Steps>
    : `${Token}${Open}` extends `][${infer Count}:${infer Name}` ? WantIndex<Name, Count, Rest, Code, Outer, Label, Steps>
    : `${Token}${Open}` extends `,{${infer Call}` ? WantValue<Rest, `${Code}, `, `;{.${Call}\n${Outer}`, Label, Steps>
    : `${Token}${Open}` extends `){${infer Count}:${infer Name}`
      ? WantOperator<Rest, `${Code}, @call${Count}:${Label}:${Name}) `, Outer, PlusOne<Label>, Steps>
    : UnclosedGroup<Pending, Token>
  : Expected<"an operator", Token>;

// prettier-ignore
type CallStep<Open extends string> =
  Open extends "(" ? ""
  : Open extends `(${OfMany}` ? "plus "
  : Open extends `(${infer Name},` ? `${Name} `
  : Open extends `(${infer Name}` ? `${Name} `
  : never;

type UnclosedGroup<Pending extends string, Token extends string> = Expected<
  Pending extends `;?${string}`
    ? "':'"
    : Pending extends `;[${string}`
      ? "']'"
      : Pending extends `;(${OfTwo}\n${string}`
        ? "','"
        : "')'",
  Token
>;
