// A small form with no framework: a menu of roles, checkboxes for a mask, and a round trip through a query string.
import {
  defineFlags,
  defineStringEnum,
  enumSchema,
  enumValues,
  hasAll,
  omitMembers,
  singleFlags,
  tryParseEnum,
  tryParseFlags,
  type Mask,
  type ValueOf,
} from "enumetic";

const Role = defineStringEnum(["Viewer", "Editor", "Owner"], { case: "lowercase" });
const Choice = omitMembers(Role, ["Owner"]);
type Choice = ValueOf<typeof Choice>;

// A new role is a compile error here until it has a label.
const LABELS: Record<Choice, string> = { [Choice.Viewer]: "Can view", [Choice.Editor]: "Can edit" };

const Notify = defineFlags(["None = 0", "Mail", "Text", "Push", "All = Mail | Text | Push"]);

interface Settings {
  role: Choice;
  notify: Mask<typeof Notify>;
}

function render({ role, notify }: Settings): string {
  const options = enumValues(Choice).map(
    (value) => `<option value="${value}"${value === role ? " selected" : ""}>${LABELS[value]}</option>`,
  );
  const boxes = singleFlags(Notify).map(
    (name) =>
      `<label><input type="checkbox" name="notify" value="${name}"${hasAll(notify, Notify[name]) ? " checked" : ""}> ${name}</label>`,
  );
  return ['<select name="role">', ...options, "</select>", ...boxes].join("\n");
}

/** The query string that a browser sends for this form. */
function write({ role, notify }: Settings): URLSearchParams {
  return new URLSearchParams([
    ["role", role],
    ...singleFlags(Notify, notify).map((name): [string, string] => ["notify", name]),
  ]);
}

function read(query: URLSearchParams): Settings {
  return {
    role: tryParseEnum(Choice, query.get("role")) ?? Choice.Viewer,
    notify: tryParseFlags(Notify, query.getAll("notify")) ?? Notify.None,
  };
}

const query = write({ role: Choice.Editor, notify: Notify.Mail | Notify.Push });
console.log(query.toString());
console.log(render(read(query)));
console.log(read(new URLSearchParams("role=owner&notify=Fax")));

// To show an error in place of a default, validate with a schema.
console.log(enumSchema(Choice, { message: "Pick a role" })["~standard"].validate("").issues?.[0].message);
