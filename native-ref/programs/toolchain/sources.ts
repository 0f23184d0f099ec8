import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../package-path.js";

/** The C and Fortran files directly in a directory of the package, by file name, for a recipe's `files`. */
export function shippedSources(...segments: string[]): Record<string, string> {
  const directory = packagePath(...segments);
  const names = readdirSync(directory).filter((name) => /\.(c|h|f90|F90)$/.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(directory, name), "utf8")]));
}
