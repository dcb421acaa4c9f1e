import { link, workshop } from "../../toolkit/bundling.js";
import { ROOT } from "../../toolkit/compiler.js";
import { sameBehaviour } from "./suite.js";

const folder = workshop(`${ROOT}.work/bundled`, false);
link(folder, ["enumetic"], `${ROOT}node_modules`);
// The esbuild that tsup brings has no `type: "text"`.
sameBehaviour(folder, ["esbuild", "vite"], { positions: 400, projects: 6, without: "a file imported as text" });
