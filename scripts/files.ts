import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

/** The files below `folder` whose names end in `suffix`, in a fixed order, with forward slashes on every system. */
export function filesEnding(folder: string, suffix: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(suffix))
    .map((path) => join(folder, path).replaceAll(sep, "/"))
    .sort();
}

/** Leaves an up-to-date file alone, so that watchers and caches see no change. */
export function writeIfChanged(path: string, text: string): void {
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}
