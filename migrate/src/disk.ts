// Writing all the files, or none.
import { spawnSync } from "node:child_process";
import { accessSync, constants, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Refusal } from "./refusal.js";

export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** The compiler reads a file without its byte-order mark. */
export function changeOf(file: string, text: string): Change {
  const before = readFileSync(file, "utf8");
  return { file, before, after: (before.startsWith("\ufeff") ? "\ufeff" : "") + text };
}

const listed = (files: readonly string[]): string => files.map((file) => `\n  ${relative("", file)}`).join("");

function git(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}

/** Refuses unless git has each file as it is now. */
export function checkRestorable(folder: string, changes: readonly Change[]): void {
  const root = git(folder, "rev-parse", "--show-toplevel")?.trim();
  if (root === undefined)
    throw new Refusal(
      "the project is not in a git repository, so nothing could restore its files; commit them, or pass --force",
    );
  // The native call also settles letter case, and Windows' short names.
  const realRoot = realpathSync.native(root);
  const paths = (...args: string[]): Set<string> =>
    new Set(
      git(root, ...args)
        ?.split("\0")
        .map((name) => join(realRoot, name)),
    );
  const [committed, changed] = [
    paths("ls-tree", "-r", "-z", "--name-only", "HEAD"),
    paths("diff", "-z", "--name-only", "HEAD"),
  ];
  const unsafe = changes
    .map(({ file }) => realpathSync.native(file))
    .filter((file) => !committed.has(file) || changed.has(file));
  if (unsafe.length)
    throw new Refusal(
      `these files have uncommitted changes, or git doesn't track them; commit them, or pass --force:${listed(unsafe)}`,
    );
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    // A read-only file is meant to stay as it is, even for a user who could write it.
    return (statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

export function writeAll(changes: readonly Change[]): void {
  const locked = changes.map(({ file }) => file).filter((file) => !isWritable(file));
  if (locked.length) throw new Refusal(`these files can't be written, so nothing was changed:${listed(locked)}`);
  changes.forEach(({ file, after }, place) => {
    try {
      writeFileSync(file, after);
    } catch (error) {
      for (const { file: done, before } of changes.slice(0, place + 1))
        if (readFileSync(done, "utf8") !== before) writeFileSync(done, before);
      throw new Refusal(
        `${relative("", file)} can't be written, so every file was put back: ${(error as Error).message}`,
      );
    }
  });
}
