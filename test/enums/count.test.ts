import { memberNames, times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { DEFINITIONS } from "../fixtures/definitions.js";
import { holds } from "../holds.js";

holds(
  "enumCount counts names",
  `${DEFINITIONS}
  [enumCount(Color), enumCount(Big), enumCount(Mine), enumCount(Wide)] as const; // is [4, 2, 2, 2]
  [enumCount(Native), enumCount(Side), enumCount(Merged)] as const; // is [4, 2, 6]
  enumCount(defineEnum([])); // is 0
  enumCount(defineEnum(["a", "ab", "abc", "b", "é", "😀", "😁"])); // is 7
  enumCount(defineEnum(${sourceOf(memberNames(123))})); // is 123
  enumCount(defineEnum(${sourceOf(times(40, (place) => String.fromCharCode(0x4e00 + place)).concat("a", "一二"))})); // is 42
    enumCount(defineEnum(${sourceOf(times(128, (place) => String.fromCharCode(0x4e00 + place)))})); // is 128
  enumCount(defineEnum(${sourceOf(times(129, (place) => String.fromCharCode(0x4e00 + place)))})); // typed number
  enumCount(Date.now() ? Color : Perm); // typed 3 | 4
  enumCount(defineEnum([text("a")])); // typed number
  `,
);

holds(
  "a tuple has the length of its array, and each element may be any member",
  `${DEFINITIONS}
  nameTuple(Color).length; // is 4
  valueTuple(Color).length; // is 3
  valueTuple(Color)[2]; // typed 0 | 1 | 2
  nameTuple(Side)[0]; // typed "Left" | "Right"
  valueTuple(Color)[3]; // rejected
  valueTuple(defineEnum([])); // is []
  valueTuple(Wide).length; // typed number
  nameTuple(Color) === enumNames(Color) && valueTuple(Color) === enumValues(Color); // gives true
  valueTuple(Side) satisfies readonly [string, ...string[]]; // gives ["left", "to-right"]
  `,
);
