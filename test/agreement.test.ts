import { asClaims } from "./models/cases.js";
import { generatedCases } from "./models/index.js";
import { holds } from "./holds.js";

// `npm run test:limits` checks every case, and `npm test` the first seventh.
const SHARE = import.meta.env.MODE === "limits" ? 1 : 7;

for (const [subject, all] of Object.entries(generatedCases())) {
  const cases = all.slice(0, Math.ceil(all.length / SHARE));
  holds(`${subject}: type and value equal the model in ${cases.length} cases`, asClaims(cases));
}
