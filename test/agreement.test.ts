import { asClaims } from "./models/cases.js";
import { generatedCases } from "./models/index.js";
import { holds } from "./holds.js";

for (const [subject, cases] of Object.entries(generatedCases())) {
  holds(`${subject}: type and value equal the model in ${cases.length} cases`, asClaims(cases));
}
