// Writes all the files, or none.
import { spawnSync } from "node:child_process";
import {
  accessSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { Refusal } from "./refusal.js";

export interface Change {
  readonly file: string;
  /** The file's text today, or `undefined` for a new file. */
  readonly before: string | undefined;
  readonly after: string;
}

/** The compiler reads a file without its byte-order mark, so this puts the mark back. */
export function changeOf(file: string, text: string): Change {
  const before = existsSync(file) ? readFileSync(file, "utf8") : undefined;
  return { file, before, after: (before?.startsWith("\ufeff") ? "\ufeff" : "") + text };
}

const listed = (files: readonly string[]): string => files.map((file) => `\n  ${relative("", file)}`).join("");

/** What a git command prints. If it fails, nothing is known about the files, so the command refuses to write. */
function git(folder: string, args: readonly string[], failure: string): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status === 0) return stdout;
  throw new Refusal(`${failure}; commit the files, or pass --force\n${error?.message ?? stderr.trim()}`);
}

/** Refuses unless git has each existing file as it is now. */
export function checkRestorable(folder: string, changes: readonly Change[]): void {
  const notTracked = "the project is not in a git repository, so nothing could restore its files";
  const root = git(folder, ["rev-parse", "--show-toplevel"], notTracked).trim();
  // The native call also settles letter case, and Windows' short names.
  const realRoot = realpathSync.native(root);
  const paths = (...args: string[]): Set<string> =>
    new Set(
      git(root, args, `git ${args[0]} failed, so the files may have uncommitted changes`)
        .split("\0")
        .map((name) => join(realRoot, name)),
    );
  const [committed, changed] = [
    paths("ls-tree", "-r", "-z", "--name-only", "HEAD"),
    paths("diff", "-z", "--name-only", "HEAD"),
  ];
  const unsafe = changes
    .filter(({ before }) => before !== undefined)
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

function restore({ file, before }: Change): void {
  if (before === undefined) rmSync(file, { force: true });
  else if (readFileSync(file, "utf8") !== before) writeFileSync(file, before);
}

export function writeAll(changes: readonly Change[]): void {
  const locked = changes.filter(({ file, before }) => !isWritable(before === undefined ? dirname(file) : file));
  if (locked.length)
    throw new Refusal(`these files can't be written, so nothing was changed:${listed(locked.map(({ file }) => file))}`);
  changes.forEach(({ file, before, after }, place) => {
    try {
      // With `wx`, a new file never takes the place of one that has appeared since.
      writeFileSync(file, after, { flag: before === undefined ? "wx" : "w" });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      changes.slice(0, code === "EEXIST" ? place : place + 1).forEach(restore);
      throw new Refusal(`${relative("", file)} can't be written, so every file was put back: ${message}`);
    }
  });
}
