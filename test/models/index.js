import { seeded } from "../../toolkit/random.js";
import { definitionCases, sequenceCases } from "./definitions.js";
import { expressionCases } from "./expressions.js";
import { formatCases } from "./formats.js";
import { helperCases } from "./helpers.js";
import { integerCases } from "./integers.js";
import { layoutCases } from "./layouts.js";
import { maskCases } from "./masks.js";
import { programCases } from "./programs.js";
import { rangeCases } from "./ranges.js";
import { reflectionCases } from "./reflection.js";
import { strictCases } from "./strict.js";
import { stringCases } from "./strings.js";

/** The seeded cases, by subject. `SEED=7 npx vitest run --mode limits agreement` tries others. */
export function generatedCases(seed = process.env.SEED ?? 1) {
  return {
    integers: integerCases(seeded(seed), 2000),
    expressions: expressionCases(seeded(seed), 900),
    programs: programCases(seeded(seed), 350),
    definitions: definitionCases(seeded(seed), 300),
    "strict definitions": strictCases(seeded(seed), 300),
    "string enums": stringCases(seeded(seed), 250),
    sequences: sequenceCases(seeded(seed), 120),
    masks: maskCases(seeded(seed), 400),
    helpers: helperCases(seeded(seed), 210),
    reflection: reflectionCases(seeded(seed), 300),
    layouts: layoutCases(seeded(seed), 50),
    formats: formatCases(seeded(seed), 24),
    ranges: rangeCases(seeded(seed), 150),
  };
}
