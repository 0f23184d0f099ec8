/** Finds the C and Fortran compilers. */
import { spawnSync } from "node:child_process";
import { SetupError } from "../../setup-error.js";

export type CompilerName = "cc" | "gfortran";

const DEBIAN_PACKAGES: Readonly<Record<CompilerName, string>> = { cc: "gcc libc6-dev", gfortran: "gfortran" };

/** Only compilers that answered, so that one installed later is found. */
const versions = new Map<CompilerName, string>();

function askVersion(compiler: CompilerName): string | undefined {
  if (!versions.has(compiler)) {
    const { status, stdout } = spawnSync(compiler, ["--version"], { encoding: "utf8" });
    if (status === 0) versions.set(compiler, stdout.split("\n")[0]);
  }
  return versions.get(compiler);
}

function installCommand(missing: readonly CompilerName[]): string {
  if (process.platform === "win32") return "wsl --install, and work in Linux there";
  if (process.platform === "darwin") return missing.includes("cc") ? "xcode-select --install" : "brew install gcc";
  return `sudo apt-get install ${missing.map((compiler) => DEBIAN_PACKAGES[compiler]).join(" ")}`;
}

/** One line that names the compilers that are not on the PATH and the command that installs them, if any is missing. */
export function missingCompilers(compilers: readonly CompilerName[]): string | undefined {
  const missing = compilers.filter((compiler) => askVersion(compiler) === undefined);
  if (missing.length === 0) return undefined;
  return `${missing.join(" and ")} not found on the PATH; install with: ${installCommand(missing)}`;
}

/**
 * The compilers' version lines.
 * @param purpose what they are needed for, as in "the reference library"
 */
export function requireCompilers(compilers: readonly CompilerName[], purpose: string): string[] {
  const problem = missingCompilers(compilers);
  if (problem !== undefined) throw new SetupError(`cannot build ${purpose}: ${problem}`);
  return compilers.map((compiler) => askVersion(compiler) as string);
}
