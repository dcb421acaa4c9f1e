import { test } from "vitest";
import { seeded } from "../../toolkit/random.js";
import { projects } from "./project.js";
import { checkSeeded } from "./seeded.js";

const project = projects();

test("seeded enums and uses print the same before and after", () => checkSeeded(project, seeded(18), 30));
