// Changes to a file's text. Each is made at a position of the original, so that any can be taken back alone.
import MagicString from "magic-string";
import type ts from "typescript";

export interface Edit {
  readonly start: number;
  /** The same as `start` for an insertion. */
  readonly end: number;
  readonly text: string;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replace = (node: ts.Node, text: string): Edit => ({ start: node.getStart(), end: node.end, text });

export interface Rewritten {
  readonly text: string;
  /** Where a position of the new text was in the old. */
  readonly originOf: (position: number) => number;
}

export function applyEdits(original: string, edits: readonly Edit[]): Rewritten {
  const sorted = edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
  const edited = new MagicString(original);
  for (const { start, end, text } of sorted) {
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
  }
  function originOf(position: number): number {
    let growth = 0;
    for (const { start, end, text } of sorted) {
      if (position < start + growth) break;
      if (position < start + growth + text.length) return start;
      growth += text.length - (end - start);
    }
    return position - growth;
  }
  return { text: edited.toString(), originOf };
}
