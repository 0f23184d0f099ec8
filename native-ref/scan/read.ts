/** Decides whether a file is source, and reads it. */
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { extname } from "node:path";
import { mentionsNag, seemsToCallUncovered } from "./content.js";
import { decode } from "./decode.js";
import { type Dialect, dialectOf, judgeDialect } from "./dialects.js";
import type { SkippedFile } from "./types.js";

const MAX_SOURCE_MEBIBYTES = 16;
const SAMPLE_BYTES = 1 << 16;

/** Documents, data, listings, editors' copies and ports, which may quote calls but are never built. */
const NEVER_BUILT =
  /(?:\.(?:md|rst|tex|html?|xml|json|ya?ml|csv|pdf|ps|rtf|log|lst|out|trace|patch|diff|bak|orig|[cm]?[jt]sx?|map)|~)$/i;

/** MATLAB's live scripts and apps are zip archives. */
const PACKED_SOURCE = /\.(?:mlx|mlapp)$/i;

export interface SourceFile {
  readonly file: string;
  readonly text: string;
  readonly dialect: Dialect;
}

export interface CandidateFile {
  /** As bytes, since a name on disk need not be UTF-8. */
  readonly path: Buffer;
  readonly file: string;
  /** Whether the user named it. */
  readonly isNamed: boolean;
  /** The dialect of a source that includes it. */
  readonly includer?: Dialect;
}

/** Whether its name, or the way that we came to it, says that it is source. */
export function isExpectedSource({ file, isNamed, includer }: CandidateFile): boolean {
  return isNamed || includer !== undefined || dialectOf(file) !== undefined;
}

export function isNeverBuilt(candidate: CandidateFile): boolean {
  return !isExpectedSource(candidate) && NEVER_BUILT.test(candidate.file);
}

function sampleOf(path: Buffer): Buffer {
  const bytes = Buffer.alloc(SAMPLE_BYTES);
  const descriptor = openSync(path, "r");
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** Nothing for a file that has no bearing on the report. */
export function readSource(candidate: CandidateFile, size: bigint): SourceFile | SkippedFile | undefined {
  const { path, file, isNamed, includer } = candidate;
  const isExpected = isExpectedSource(candidate);
  const skipped = (reason: string, mayHoldCalls = true): SkippedFile => ({ file, reason, mayHoldCalls });
  if (PACKED_SOURCE.test(file)) return skipped("it is packed; save it as a .m file");

  const start = sampleOf(path);
  const sample = decode(start);
  if (size > MAX_SOURCE_MEBIBYTES * 1024 * 1024) {
    const isSource = isExpected || (sample !== undefined && judgeDialect(file, sample) !== undefined);
    return isSource ? skipped(`it is larger than ${MAX_SOURCE_MEBIBYTES} MiB`) : undefined;
  }
  const text = sample !== undefined && size > SAMPLE_BYTES ? decode(readFileSync(path)) : sample;
  if (text === undefined) {
    if (!isExpected) return undefined;
    // Source in UTF-32, or with the record lengths of VMS, looks binary.
    const letters = start.toString("latin1").replaceAll("\0", "");
    return skipped("it is binary", (isNamed && !dialectOf(file)) || seemsToCallUncovered(letters));
  }
  if (!isExpected && !mentionsNag(text)) return undefined;

  const dialect = judgeDialect(file, text, includer);
  if (dialect !== undefined) return { file, text, dialect };
  if (seemsToCallUncovered(text)) return skipped("it seems to call NAG, but not from Fortran, C, C++ or MATLAB");
  const type = extname(file) || "a name without an extension";
  return isNamed ? skipped(`${type} is no Fortran, C, C++ or MATLAB file type, nor is its content`) : undefined;
}
