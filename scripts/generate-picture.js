// Draws docs/editor.svg, the README's picture. Its colours, hover and error come from the real language service.
// With `--check` it changes nothing, and fails if the picture is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { MAIN, ROOT } from "../toolkit/compiler.js";
import { openEditor } from "../toolkit/editor.js";

/** The blank lines leave room for the hover and the error. */
const CODE = `import { defineFlags, union } from "enumetic";

const Perm = defineFlags(["Read", "Write", "Admin = 1 << 31"]);
const mask = union(Perm.Read, Perm.Admin);



const Role = defineFlags(["Read", "Write", "Edit = Raed | Write"]);`;

/** The sizes of a character's cell and of the margin, in pixels, and the most characters in a line of a tooltip. */
const [CELL_WIDTH, CELL_HEIGHT, MARGIN, COLUMNS] = [8.4, 22, 20, 78];

/** The picture has a dark background of its own, so it reads the same on light and dark pages. */
const COLOURS = { page: "#1f2430", tip: "#2d3444", border: "#566078", text: "#e6e9ef", error: "#ff7b72" };

/** @type {Record<string, string>} */
const TOKEN_COLOURS = { keyword: "#d2a8ff", string: "#a5e0a0", stringLiteral: "#ffd580", number: "#ffd580" };

/** @typedef {{ column: number, row: number }} Cell */
/** @typedef {{ text: string, kind?: string }} Part */

/** @type {(column: number) => number} */
const left = (column) => Math.round((MARGIN + column * CELL_WIDTH) * 10) / 10;
/** @type {(row: number) => number} */
const top = (row) => MARGIN + row * CELL_HEIGHT;

/** @type {(position: number) => Cell} */
function cellAt(position) {
  const lines = CODE.slice(0, position).split("\n");
  return { column: lines[lines.length - 1].length, row: lines.length - 1 };
}

/**
 * `textLength` holds the text to its cells, whichever font the reader has.
 * @type {(part: Part, cell: Cell) => string}
 */
function drawText({ text, kind = "" }, { column, row }) {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const place = `x="${left(column)}" y="${top(row) + 15}" textLength="${(text.length * CELL_WIDTH).toFixed(1)}"`;
  return text.trim() && `<text ${place} fill="${TOKEN_COLOURS[kind] ?? COLOURS.text}">${escaped}</text>`;
}

/** @type {(lines: Part[][], cell: Cell, border: string) => string[]} */
function drawTooltip(lines, { column, row }, border) {
  /** @type {(parts: Part[]) => number} */
  const lengthOf = (parts) => parts.reduce((sum, { text }) => sum + text.length, 0);
  const width = Math.round((Math.max(...lines.map(lengthOf)) + 2) * CELL_WIDTH);
  const box = `x="${left(column)}" y="${top(row) + 4}" width="${width}" height="${lines.length * CELL_HEIGHT + 14}"`;
  const texts = lines.flatMap((parts, line) =>
    parts.map((part, place) =>
      drawText(part, { column: column + 1 + lengthOf(parts.slice(0, place)), row: row + line + 0.5 }),
    ),
  );
  return [`<rect ${box} rx="4" fill="${COLOURS.tip}" stroke="${border}"/>`, ...texts];
}

/** @type {(cell: Cell, length: number) => string} */
function drawSquiggle({ column, row }, length) {
  const waves = " l2 -2 l2 2".repeat(Math.round((length * CELL_WIDTH) / 4));
  return `<path d="M${left(column)} ${top(row + 1) - 1}${waves}" fill="none" stroke="${COLOURS.error}"/>`;
}

const { service } = openEditor(CODE);
const hover = service.getQuickInfoAtPosition(MAIN, CODE.indexOf("mask"));
const [error, ...others] = service.getSemanticDiagnostics(MAIN);
if (!hover?.displayParts || !error?.start || !error.length || others.length) {
  throw new Error("The picture's code must have a hover and exactly one error.");
}

const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
const messageLines = Array.from(message.matchAll(RegExp(`(.{1,${COLUMNS}})(?: |$)`, "g")), ([, text]) => [{ text }]);
const tokens = service.getSyntacticClassifications(MAIN, { start: 0, length: CODE.length });
const [hovered, faulty] = [cellAt(hover.textSpan.start), cellAt(error.start)];
const [width, height] = [Math.round(left(COLUMNS + 2) + MARGIN), top(faulty.row + messageLines.length + 2) + MARGIN];

const picture = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="14">`,
  `<rect width="${width}" height="${height}" rx="8" fill="${COLOURS.page}"/>`,
  ...tokens.map(({ textSpan: { start, length }, classificationType: kind }) =>
    drawText({ text: CODE.slice(start, start + length), kind }, cellAt(start)),
  ),
  ...drawTooltip([hover.displayParts], { ...hovered, row: hovered.row + 1 }, COLOURS.border),
  drawSquiggle(faulty, error.length),
  ...drawTooltip(messageLines, { column: 0, row: faulty.row + 1 }, COLOURS.error),
  "</svg>\n",
]
  .filter(Boolean)
  .join("\n");

const path = `${ROOT}docs/editor.svg`;
if (!process.argv.includes("--check")) writeFileSync(path, picture);
else if (readFileSync(path, "utf8") !== picture) {
  console.error("docs/editor.svg is out of date; run: npm run generate:picture");
  process.exitCode = 1;
}
