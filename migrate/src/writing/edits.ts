// Changes to a file's text. Each is made at a position of the original, so that any can be taken back alone.
import type ts from "typescript";

export interface Edit {
  readonly start: number;
  /** The same as `start` for an insertion. */
  readonly end: number;
  readonly text: string;
  /** For text that is moved here, where it was in the original. */
  readonly origin?: number;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replace = (node: ts.Node, text: string): Edit => ({ start: node.getStart(), end: node.end, text });

export interface Rewritten {
  readonly text: string;
  /** Where a position of the new text was in the old. */
  readonly originOf: (position: number) => number;
}

/** Insertions at one position keep their order. One inside a replaced range comes after the replacement. */
export function applyEdits(original: string, edits: readonly Edit[]): Rewritten {
  const pieces: { at: number; origin: number; isCopy: boolean }[] = [];
  let text = "";
  let copied = 0;
  function append(piece: string, origin: number, isCopy: boolean): void {
    pieces.push({ at: text.length, origin, isCopy });
    text += piece;
  }
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    append(original.slice(copied, edit.start), copied, true);
    append(edit.text, edit.origin ?? edit.start, false);
    copied = Math.max(copied, edit.end);
  }
  append(original.slice(copied), copied, true);

  function originOf(position: number): number {
    const { at, origin, isCopy } = pieces.findLast((piece) => piece.at <= position)!;
    return isCopy ? origin + position - at : origin;
  }
  return { text, originOf };
}
