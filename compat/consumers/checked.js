import { defineFlags, union } from "enumetic";

const Perm = defineFlags(["Read", "Write", "Exec"]);

/** @type {5} */
export const both = union(Perm.Read, Perm.Exec);

/** @type {import("enumetic").Mask<typeof Perm>} */
export const stored = union(both, Perm.Write);

// @ts-expect-error a repeated name
defineFlags(["Read", "Read"]);
