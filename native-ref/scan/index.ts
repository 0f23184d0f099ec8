import { RoutineTally } from "./tally.js";
import type { Language, ScanReport, SkippedFile } from "./types.js";
import { sourcesUnder } from "./walk.js";

export type { ScannedCall, ScannedRoutine, ScanReport, SkippedFile, SourcePlace } from "./types.js";

/**
 * Lists the NAG routines that the Fortran, C, C++ and MATLAB sources in these files and folders call, and which of them
 * we cover. Its time is linear in the size of the sources.
 *
 * @throws SetupError if one of the paths cannot be read. Trouble further down goes into `skipped`.
 */
export function scanSources(paths: readonly string[]): ScanReport {
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== "string")) {
    throw new TypeError("scanSources: paths must be an array of strings");
  }
  const files: { file: string; language: Language }[] = [];
  const skipped: SkippedFile[] = [];
  const tally = new RoutineTally();
  for (const source of sourcesUnder(paths)) {
    if ("reason" in source) {
      skipped.push(source);
    } else {
      const { file, text, dialect } = source;
      files.push({ file, language: dialect.language });
      tally.add(file, dialect.language, dialect.scan(text));
    }
  }
  return { format: "nag-shim-scan", version: 1, files, skipped, routines: tally.routines() };
}
