/**
 * Builds native code on first use. A build's directory is named by a hash of all that went into it, and appears by
 * one rename when it is complete, so it is never stale or half made, and concurrent builds need no lock.
 */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { SetupError } from "../../setup-error.js";
import { type CompilerName, requireCompilers } from "./compilers.js";

export type CompileCommand = readonly [compiler: CompilerName, ...args: string[]];

export interface BuildRecipe {
  /** Starts the directory's name, as in "reference-32". */
  readonly name: string;
  /** For messages, as in "the reference library". */
  readonly purpose: string;
  /** Contents by relative path. They stay in the directory, so headers can be shipped this way. */
  readonly files: Readonly<Record<string, string>>;
  /** More files, which are made only if the build is missing. Their digest stands for them in its name. */
  readonly generated?: { readonly digest: string; files(): Record<string, string> };
  /** Run in order in the directory, with no shell. It is renamed afterwards, so use relative paths. */
  readonly commands: readonly CompileCommand[];
}

/** `NAG_SHIM_CACHE`, else `nag-shim` under `XDG_CACHE_HOME` or `~/.cache`. */
export function cacheDirectory(): string {
  const { NAG_SHIM_CACHE: own, XDG_CACHE_HOME: shared } = process.env;
  if (own) return resolve(own);
  return join(shared && isAbsolute(shared) ? shared : join(homedir(), ".cache"), "nag-shim");
}

function fingerprint({ files, generated, commands, purpose }: BuildRecipe): string {
  const versions = requireCompilers([...new Set(commands.map(([compiler]) => compiler))], purpose);
  const inputs = JSON.stringify([process.platform, process.arch, versions, files, generated?.digest, commands]);
  return createHash("sha256").update(inputs).digest("hex").slice(0, 16);
}

function compile([compiler, ...args]: CompileCommand, directory: string, purpose: string): void {
  const { status, signal, stderr, error } = spawnSync(compiler, args, { cwd: directory, encoding: "utf8" });
  if (status === 0) return;
  const lines = (stderr ?? "").split("\n").filter((line) => line.trim() !== "");
  const reason = error?.message ?? lines.find((line) => /error/i.test(line)) ?? lines[0] ?? signal ?? status;
  throw new SetupError(`cannot build ${purpose}: ${compiler} failed: ${reason}`, { cause: stderr });
}

function build(recipe: BuildRecipe, target: string): void {
  mkdirSync(dirname(target), { recursive: true });
  const draft = mkdtempSync(`${target}.draft-`);
  try {
    for (const [path, contents] of Object.entries({ ...recipe.files, ...recipe.generated?.files() })) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), contents);
    }
    for (const command of recipe.commands) compile(command, draft, recipe.purpose);
    chmodSync(draft, 0o755);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The absolute path of the directory that holds the recipe's files and what its commands made. */
export function cachedBuild(recipe: BuildRecipe): string {
  const target = join(cacheDirectory(), `${recipe.name}-${fingerprint(recipe)}`);
  try {
    if (!existsSync(target)) build(recipe, target);
  } catch (thrown) {
    // Another process got there first, with the same result.
    if (existsSync(target)) return target;
    if (thrown instanceof SetupError) throw thrown;
    const reason = (thrown as Error).message;
    throw new SetupError(`cannot build ${recipe.purpose}: ${reason}; set NAG_SHIM_CACHE to a writable directory`);
  }
  return target;
}
