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
