// What the type tests share. A result goes through a const, since `expectType<X>(f())` lets X steer the inference.

/** A value of a type, so that a type can be asserted as a call is. */
export declare function of<Type>(): Type;

export declare const wide: number;
export declare const text: string;
export declare const input: unknown;
