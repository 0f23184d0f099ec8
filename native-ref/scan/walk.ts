/** Finds and reads the source files under some paths. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, sep } from "node:path";
import { printable } from "../report/wording.js";
import { SetupError } from "../setup-error.js";
import { decode, decodeEightBit } from "./decode.js";
import { type Dialect, dialectOf } from "./dialects.js";
import type { SkippedFile } from "./types.js";

const MAX_SOURCE_MEBIBYTES = 16;

/** Folders of tools, which hold copies or other people's code. */
const TOOL_FOLDERS = new Set([".git", ".hg", ".svn", "node_modules"]);

export interface SourceFile {
  readonly file: string;
  readonly text: string;
  readonly dialect: Dialect;
}

interface Entry {
  /** As bytes, since a name on disk need not be UTF-8. */
  readonly path: Buffer;
  /** Whether the user named it. */
  readonly isNamed: boolean;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  ELOOP: "a loop of symbolic links",
};

function reasonFor(thrown: unknown): string {
  const { code = "an unknown error" } = thrown as NodeJS.ErrnoException;
  return REASONS[code] ?? `it cannot be read (${code})`;
}

/** Last first, for a stack. */
function entriesOf(folder: Buffer): Entry[] {
  const prefix = decodeEightBit(folder).endsWith(sep) ? folder : Buffer.concat([folder, Buffer.from(sep)]);
  return readdirSync(folder, { encoding: "buffer" })
    .filter((name) => !TOOL_FOLDERS.has(name.toString()))
    .sort((a, b) => Buffer.compare(b, a))
    .map((name) => ({ path: Buffer.concat([prefix, name]), isNamed: false }));
}

function read(path: Buffer, file: string, size: bigint, dialect: Dialect): SourceFile | SkippedFile {
  if (size > MAX_SOURCE_MEBIBYTES * 1024 * 1024) {
    return { file, reason: `it is larger than ${MAX_SOURCE_MEBIBYTES} MiB`, mayHoldCalls: true };
  }
  const text = decode(readFileSync(path));
  return text === undefined ? { file, reason: "it is binary", mayHoldCalls: false } : { file, text, dialect };
}

/** Gives a folder's entries, a file's text, or why it is skipped. What is no source, or was seen before, has no entries. */
function visit({ path, isNamed }: Entry, file: string, seen: Set<string>): Entry[] | SourceFile | SkippedFile {
  const status = statSync(path, { bigint: true });
  const dialect = dialectOf(file);
  if (!status.isDirectory() && dialect === undefined) {
    const reason = `${extname(file) || "a name without an extension"} is no Fortran, C, C++ or MATLAB file type`;
    return isNamed ? { file, reason, mayHoldCalls: true } : [];
  }
  // Links may lead to a file or folder again, or in a circle. Some file systems number every file 0.
  const identity = status.ino === 0n ? file : `${status.dev}:${status.ino}`;
  if (seen.has(identity)) return [];
  seen.add(identity);
  if (status.isDirectory()) return entriesOf(path);
  return status.isFile() && dialect
    ? read(path, file, status.size, dialect)
    : { file, reason: "it is no regular file", mayHoldCalls: isNamed };
}

/** In the order of the paths, and by name within a folder. */
export function* sourcesUnder(paths: readonly string[]): Generator<SourceFile | SkippedFile> {
  const pending: Entry[] = paths.map((path) => ({ path: Buffer.from(path), isNamed: true })).reverse();
  const seen = new Set<string>();
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const file = decodeEightBit(entry.path);
    try {
      const found = visit(entry, file, seen);
      if (Array.isArray(found)) for (const inner of found) pending.push(inner);
      else yield found;
    } catch (thrown) {
      if (entry.isNamed) throw new SetupError(`cannot scan ${printable(file)}: ${reasonFor(thrown)}`);
      const isBrokenLink = ["ENOENT", "ENOTDIR", "ELOOP"].includes((thrown as NodeJS.ErrnoException).code ?? "");
      yield {
        file,
        reason: isBrokenLink ? "it is a link that leads nowhere" : reasonFor(thrown),
        mayHoldCalls: !isBrokenLink,
      };
    }
  }
}
