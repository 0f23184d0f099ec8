import { reportOn } from "./report.js";
import type { ScanReport } from "./types.js";
import { sourcesUnder } from "./walk.js";

export type { ScannedCall, ScannedDefinition, ScannedRoutine, ScanReport, SkippedFile, SourcePlace } from "./types.js";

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
  return reportOn(sourcesUnder(paths));
}
