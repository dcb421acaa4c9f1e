export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const shown = (cell) =>
    typeof cell === "number" ? cell.toLocaleString("en", { maximumFractionDigits: cell < 100 ? 1 : 0 }) : (cell ?? "-");
  console.log(
    [
      "",
      `## ${title}`,
      "",
      line(header),
      line(header.map(() => "---")),
      ...rows.map((row) => line(row.map(shown))),
    ].join("\n"),
  );
}

export function median(values) {
  return [...values].sort((left, right) => left - right)[values.length >> 1];
}

export const ratio = (ours, theirs) => `${(ours / theirs).toFixed(ours / theirs < 0.01 ? 3 : 2)}×`;
