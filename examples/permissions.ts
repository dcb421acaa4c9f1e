// Permissions in an API: read from a request, checked, stored in an integer column, and shown to a person.
import {
  defineFlags,
  defineStringEnum,
  FaultError,
  formatFlags,
  hasAll,
  match,
  parseEnum,
  parseFlags,
  toSigned,
  toUnsigned,
  union,
  type Mask,
  type ValueOf,
} from "enumetic";

const Perm = defineFlags(["Read", "Write", "Delete", "Edit = Read | Write", "Admin = 1 << 31"], { brand: "Perm" });
type Perms = Mask<typeof Perm>;

const Role = defineStringEnum(["Viewer", "Editor", "SiteOwner"], { case: "kebab-case" });
type Role = ValueOf<typeof Role>;

function permsOf(role: Role): Perms {
  // A new role is a compile error here until it has a handler.
  return match(Role, role, {
    Viewer: () => Perm.Read,
    Editor: () => Perm.Edit,
    SiteOwner: () => union(Perm.Edit, Perm.Delete, Perm.Admin),
  });
}

function answer(query: string): string {
  const request = new URLSearchParams(query);
  try {
    const held = permsOf(parseEnum(Role, request.get("role")));
    const wanted = parseFlags(Perm, request.getAll("scope"));
    return hasAll(held, wanted) ? `200 ${formatFlags(Perm, wanted)}` : "403";
  } catch (error) {
    if (error instanceof FaultError) return `400 ${error.message}`;
    throw error;
  }
}

console.log(answer("role=editor&scope=Read+Write"));
console.log(answer("role=viewer&scope=Delete"));
console.log(answer("role=editor&scope=Wirte"));

const column = toSigned(permsOf(Role.SiteOwner), 32);
console.log(column, formatFlags(Perm, parseFlags(Perm, toUnsigned(column, 32))));
