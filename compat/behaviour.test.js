// The packed plugin changes no program, in any bundler.
import { inject } from "vitest";
import { sameBehaviour } from "../plugin/test/suite.js";
import { BUNDLERS } from "../toolkit/bundling.js";

sameBehaviour(inject("workshop"), BUNDLERS, { positions: Infinity, projects: 20 });
