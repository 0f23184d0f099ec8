export type Language = "fortran" | "c" | "matlab";

/** What a language's scanner finds. */
export interface Mention {
  /** In lower case, as the source spells it. */
  readonly name: string;
  readonly line: number;
  /** A reference names a routine without calling it there. A shared variable is visible to other files. */
  readonly kind: "call" | "reference" | "definition" | "private definition" | "shared variable";
}

export interface SourcePlace {
  readonly file: string;
  /** From 1: the line on which the name starts. */
  readonly line: number;
}

export interface ScannedCall extends SourcePlace {
  /** In lower case, as the source spells it: the short or the long name. */
  readonly name: string;
  /** A reference passes the routine on, as an argument, a pointer, a handle or an alias. */
  readonly kind: "call" | "reference";
}

export interface ScannedRoutine {
  /** The short name where we know it, else the long one. */
  readonly routine: string;
  /** "defined in the sources" if that accounts for every call, so that the program needs no library for it. */
  readonly status: "covered" | "not covered" | "defined in the sources";
  readonly calls: readonly ScannedCall[];
  readonly definitions: readonly SourcePlace[];
}

export interface SkippedFile {
  readonly file: string;
  readonly reason: string;
  /** False for what cannot be source text, such as a binary file. */
  readonly mayHoldCalls: boolean;
}

export interface ScanReport {
  readonly format: "nag-shim-scan";
  readonly version: 1;
  /** The sources that were read. */
  readonly files: readonly { readonly file: string; readonly language: Language }[];
  readonly skipped: readonly SkippedFile[];
  /** In the order of their names. */
  readonly routines: readonly ScannedRoutine[];
}
