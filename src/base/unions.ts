export type IsUnion<Value, Whole = Value> = Value extends unknown ? ([Whole] extends [Value] ? false : true) : never;

/** Printable ASCII, in the order that `Array.prototype.sort` gives. */
export type Alphabet =
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/** The text that sorts first, found a character at a time. Texts that differ only outside `Alphabet` all stay. */
export type Least<Texts extends string, Prefix extends string = ""> = "" extends Texts
  ? Prefix
  : true extends IsUnion<Texts>
    ? LeastOf<FirstCharacter<Texts>> extends infer First extends string
      ? Least<TextAfter<Texts, First>, `${Prefix}${First}`>
      : never
    : `${Prefix}${Texts}`;

type LeastOf<Characters extends string, Order extends string = Alphabet> = Order extends `${infer First}${infer Rest}`
  ? First extends Characters
    ? First
    : LeastOf<Characters, Rest>
  : Characters;

/** The keys of a tuple's elements: "0", "1" and so on. */
export type Indices<List> = Extract<keyof List, `${number}`>;

export type FirstCharacter<Text> = Text extends `${infer First}${string}` ? First : never;

type TextAfter<Text, Prefix extends string> = Text extends `${Prefix}${infer Rest}` ? Rest : never;

/** A result that includes `true` if a union has several literals. It costs less than `IsUnion`. */
export type HasSeveral<Value, Whole = Value> = Value extends unknown ? (Whole extends Value ? false : true) : never;

/**
 * The intersection of a union's members, which the compiler makes when it infers from parameters. `object` cuts short
 * the test that follows, which is quadratic.
 */
export type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends
  ((part: infer All) => void) | object
  ? All
  : never;
