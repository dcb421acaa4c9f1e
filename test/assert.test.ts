import { holds } from "./holds.js";

holds(
  "staticAssert wants exactly true",
  `
  staticAssert(isPrime(7), "7 is prime"); // gives undefined
  staticAssert(calc("1 > 2"), "one is above two"); // barred assertion
  staticAssert(true as boolean, "wide"); // rejected
  staticAssert(true as any, "any"); // rejected
  staticAssert(true as never, "never"); // rejected
  staticAssert(1, "truthy"); // barred assertion
  type Holds = StaticAssert<true>; // is true
  type Fails = StaticAssert<false, "why">; // rejected
  type Wide = StaticAssert<boolean>; // rejected
  type Loose = StaticAssert<any>; // rejected
  type Nothing = StaticAssert<never>; // faults assertion
  `,
);

holds(
  "Requires refuses a caller's argument if the condition is false or a fault",
  `
  const span = <Low extends number, High extends number>(
    low: Low,
    high: Requires<High, Calc<"1 / a < b", { a: Low; b: High }>, "high is above 1 / low">,
  ): High => high;
  span(1, 5); // is 5
  span(1, Number("5")); // gives 5
  span(1, 1); // rejected
  span(0, 5); // rejected
  const wider = <High extends number>(high: High) => span(1, high);
  wider(5); // is 5
  const tag = <Text extends string>(text: Requires<Text, Text extends "" ? false : true, "not empty">) => text.length;
  tag("a"); // gives 1
  tag(""); // rejected
  `,
);
