import { holds } from "../holds.js";

holds(
  "signs, zeros and kinds",
  `
  multiply(-1, 0); // is 0
  remainder(-6, 3); // is 0
  negate(0); // is 0
  add(-0, -0); // is 0
  divide(-1, 2); // is 0
  add(1n, 2); // is 3n
  pow(0, 0); // is 1
  pow(-1, 1000001); // is -1
  pow(1n, 99999999999999999999n); // is 1n
  shiftLeft(0, 9007199254740991); // is 0
  shiftRight(-5, 9007199254740991); // is -1
  popCount(18446744073709551615n); // is 64
  bitLength(0n); // is 0
  nextPowerOfTwo(0); // is 1
  binomial(2, 5); // is 0
  gcd(0, 0); // is 0
  enum Native { Two = 2 }
  add(Native.Two, 1); // is 3
  add(defineFlags(["A"], { brand: "F" }).A, 1); // is 2
  `,
);

holds(
  "a bad operand gives the same fault as a type and at run time",
  `
  add(9007199254740991, 1); // faults overflow
  add(1e21, 1n); // faults overflow
  add(9007199254740992, 0); // faults overflow
  add(1.5, 1); // faults not-integer
  add(1, 1e-7); // faults not-integer
  add(1 as number, 0.5); // faults not-integer
  add(NaN, 1); // throws not-integer
  add(Infinity, 1); // throws not-integer
  add("1" as any, 1); // throws not-integer
  add(null as any, 1); // throws not-integer
  pow(2, 1000000); // faults overflow
  factorial(1000000000); // faults overflow
  shiftLeft(1, -1); // faults negative
  popCount(-1); // faults negative
  nextPowerOfTwo(-1); // faults negative
  compare(0.5, 1); // faults not-integer
  add(divide(1, 0), 1); // faults division-by-zero
  sum(1, divide(1, 0)); // faults division-by-zero
  min(); // faults out-of-range
  multinomial(2, -1); // faults negative
  isPrime(1.5); // faults not-integer
  `,
);

holds(
  "wide operands and unions",
  `
  const [wide, big, either, loose] = [6 as number, 6n as bigint, 1 as 1 | 2, 1 as any];
  add(wide, 1); // typed number
  add(wide, 1n); // typed bigint
  add(big, wide); // typed bigint
  add(loose, 1); // typed number | bigint
  add(loose, 1n); // typed bigint
  add(either, 10); // typed number
  add(1 as 1 | 2n, 10); // typed number | bigint
  compare(wide, 1); // typed -1 | 0 | 1
  popCount(big); // typed number
  isPrime(wide); // typed boolean
  sum(wide, 1n); // typed bigint
  max(...[wide]); // typed number
  max(...[big].slice()); // typed bigint
  sum(...[big].slice(1)); // typed bigint | 0
  sum(...[big].slice(1), 0n); // typed bigint
  type Sums = Add<1 | 2, 10 | 20>; // typed 11 | 12 | 21 | 22
  type Kinds = Add<1 | 2n, 1>; // typed 2 | 3n
  type Signs = Compare<1 | 5, 3>; // typed -1 | 1
  type Counts = PopCount<1 | 3>; // typed 1 | 2
  type Least = Min<[1 | 7, 5]>; // typed 1 | 5
  `,
);

holds(
  "generic code can call the operations, and its callers get literals",
  `
  const next = <N extends number>(n: N) => add(n, 1);
  next(4); // is 5
  const both = <A extends number, B extends number>(a: A, b: B): number => multiply(add(a, b), pow(b, 2));
  both(1, 2); // gives 12
  const total = <N extends bigint>(n: N): bigint => sum(n, n, 1n);
  total(2n); // gives 5n
  const width = <N extends number>(n: N): number => bitLength(n) + compare(n, 0);
  width(4); // gives 4
  `,
);

holds(
  "lists and primes",
  `
  sum(); // is 0
  sum(9007199254740991, 5, -10); // is 9007199254740986
  median(-1, -2); // is -1
  median(9007199254740991, 9007199254740989); // is 9007199254740990
  multinomial(); // is 1
  pyramid(7); // is 7
  isPrime(-7); // is false
  isPrime(994009); // is false
  isPrime(3215031751); // gives false
  isPrime(3825123056546413051n); // gives false
  isPrime(18446744073709551557n); // gives true
  `,
);

holds(
  "toSigned and toUnsigned keep the pattern, and refuse what doesn't fit",
  `
  toSigned(127, 8); // is 127
  toSigned(128, 8); // is -128
  toSigned(-128, 8); // is -128
  toSigned(1, 1); // is -1
  toSigned(1n << 63n, 64); // gives -9223372036854775808n
  toSigned(5, 1e15); // gives 5
  toUnsigned(-128, 8); // is 128
  toUnsigned(255, 8); // is 255
  toUnsigned(-1, 53); // is 9007199254740991
  toUnsigned(1 << 31, 32); // gives 2147483648
  toUnsigned(-1, 64); // faults overflow
  toUnsigned(-1n, 1e15); // throws limit
  toSigned(256, 8); // faults out-of-range
  toUnsigned(-129, 8); // faults out-of-range
  toSigned(0, 0); // faults out-of-range
  toUnsigned(0.5, 8); // faults not-integer
  `,
);
