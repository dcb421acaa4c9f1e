import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import { defineFlags, hasAll, union, type Brand, type Mask } from "../dist/index.js";

const Perm = defineFlags(["Read", "Write", "Edit = Read | Write"]);
expectType<{ readonly Read: 1; readonly Write: 2; readonly Edit: 3 }>(Perm);

declare const stored: Mask<typeof Perm>;
const results = [union(Perm.Read, 4), union(stored, 4), hasAll(Perm.Edit, Perm.Read), hasAll(stored, 1)] as const;
expectType<readonly [5, number, true, boolean]>(results);

const Role = defineFlags(["User", "Admin"], { brand: "Role", bigint: true });
const both = union(Role.User, Role.Admin);
expectType<3n & Brand<"Role">>(both);
expectAssignable<Mask<typeof Role>>(0n as const);
expectNotAssignable<Mask<typeof Role>>(3n as const);
