/** Finds the source files under some paths, and those that they include. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { printable } from "../report/wording.js";
import { SetupError } from "../setup-error.js";
import { decodeEightBit } from "./decode.js";
import { type CandidateFile, isExpectedSource, isNeverBuilt, readSource, type SourceFile } from "./read.js";
import type { SkippedFile } from "./types.js";

/** Folders of tools, which hold copies or other people's code. */
const TOOL_FOLDERS = new Set([".git", ".hg", ".svn", "node_modules"]);

const INCLUDE = /^[ \t]*(?:#[ \t]*)?include[ \t]*["']([^"'\n]+)["']/gim;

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

/** Windows' shells leave `*` and `?` to the program. */
function expandWildcards(path: string): string[] {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (process.platform !== "win32" || !/[*?]/.test(pattern) || !existsSync(folder)) return [path];
  const source = pattern.replace(/\W/g, (sign) => (sign === "*" ? ".*" : sign === "?" ? "." : `\\${sign}`));
  const names = readdirSync(folder).filter((name) => new RegExp(`^${source}$`, "i").test(name));
  return names.length === 0 ? [path] : names.sort().map((name) => join(folder, name));
}

function entriesOf({ path, file }: CandidateFile): CandidateFile[] {
  const prefix = file.endsWith(sep) || file.endsWith("/") ? path : Buffer.concat([path, Buffer.from(sep)]);
  return readdirSync(path, { encoding: "buffer" })
    .filter((name) => !TOOL_FOLDERS.has(name.toString()))
    .sort(Buffer.compare)
    .map((name) => Buffer.concat([prefix, name]))
    .map((inner) => ({ path: inner, file: decodeEightBit(inner), isNamed: false }));
}

/** Those that lie where the source says. The compiler's search path is unknown. */
function includedBy({ file, text, dialect }: SourceFile): CandidateFile[] {
  return [...text.matchAll(INCLUDE)]
    .map(([, name]) => (isAbsolute(name) ? name : join(dirname(file), name.replaceAll("\\", "/"))))
    .filter((name) => existsSync(name) && statSync(name).isFile())
    .map((name) => ({ path: Buffer.from(name), file: name, isNamed: false, includer: dialect }));
}

/** Gives a folder's entries, a file's text, or why it is skipped; nothing for what is no source, or was seen before. */
function visit(candidate: CandidateFile, seen: Set<string>): CandidateFile[] | SourceFile | SkippedFile | undefined {
  const { path, file, isNamed } = candidate;
  const status = statSync(path, { bigint: true });
  // Links may lead to a file or folder again, or in a circle. Some file systems number every file 0.
  const identity = status.ino === 0n ? join(file) : `${status.dev}:${status.ino}`;
  if (seen.has(identity)) return undefined;
  let found: ReturnType<typeof visit>;
  if (status.isDirectory()) found = entriesOf(candidate);
  else if (status.isFile()) found = isNeverBuilt(candidate) ? undefined : readSource(candidate, status.size);
  else if (isExpectedSource(candidate)) found = { file, reason: "it is no regular file", mayHoldCalls: isNamed };
  if (found !== undefined) seen.add(identity);
  return found;
}

function failure(candidate: CandidateFile, thrown: unknown): SkippedFile | undefined {
  const { file, isNamed } = candidate;
  if (isNamed) throw new SetupError(`cannot scan ${printable(file)}: ${reasonFor(thrown)}`);
  if (["ENOENT", "ENOTDIR", "ELOOP"].includes((thrown as NodeJS.ErrnoException).code ?? "")) {
    const reason = "it is a link that leads nowhere";
    return isExpectedSource(candidate) ? { file, reason, mayHoldCalls: false } : undefined;
  }
  return { file, reason: reasonFor(thrown), mayHoldCalls: true };
}

/** In the order of the paths, and by name within a folder. Included files that lie elsewhere come last. */
export function* sourcesUnder(paths: readonly string[]): Generator<SourceFile | SkippedFile> {
  const named = paths.flatMap(expandWildcards).map((file) => ({ path: Buffer.from(file), file, isNamed: true }));
  const pending: CandidateFile[] = named.reverse();
  const included: CandidateFile[] = [];
  const seen = new Set<string>();
  while (pending.length + included.length > 0) {
    const candidate = (pending.pop() ?? included.pop()) as CandidateFile;
    let found: ReturnType<typeof visit>;
    try {
      found = visit(candidate, seen);
    } catch (thrown) {
      found = failure(candidate, thrown);
    }
    if (Array.isArray(found)) {
      for (const inner of found.reverse()) pending.push(inner);
    } else if (found !== undefined) {
      if ("text" in found) for (const inner of includedBy(found)) included.push(inner);
      yield found;
    }
  }
}
