export type Language = "fortran" | "c" | "matlab";

/** What a language's scanner finds. */
export interface Mention {
  /** In lower case, as the source spells it. */
  readonly name: string;
  readonly line: number;
  /**
   * A reference names a routine without calling it there. A shared variable is visible to other files. An import is a
   * name that Fortran expects from NAG's module; a prototype is the sources' own declaration.
   */
  readonly kind:
    | "call"
    | "reference"
    | "definition"
    | "private definition"
    | "shared variable"
    | "import"
    | "prototype";
  /** Of a definition. */
  readonly isStub?: boolean;
  /** Of a definition, that it is a module procedure. Of a call, that it may mean one, as its unit uses a module. */
  readonly viaModule?: boolean;
  /** Of an import that a USE statement lists: the name that it gets there. */
  readonly local?: string;
  /** The language whose name it is, if not the file's. */
  readonly language?: Language;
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

export interface ScannedDefinition extends SourcePlace {
  /** It only stops the program or prints a message, so it accounts for no call. */
  readonly isStub?: boolean;
}

export interface ScannedRoutine {
  /** The short name where we know it, else the long one. */
  readonly routine: string;
  /** "defined in the sources" if that accounts for every call, so that the program needs no library for it. */
  readonly status: "covered" | "not covered" | "defined in the sources";
  readonly calls: readonly ScannedCall[];
  readonly definitions: readonly ScannedDefinition[];
  /** If it is not covered: its chapter, such as `e04` or `s`, where the name shows it. */
  readonly chapter?: string;
  /** If it is not covered: a covered routine for the same job, where we know one. */
  readonly alternative?: string;
  /** If it is not covered: what to do, in one sentence. */
  readonly wayRound?: string;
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
  /** Present if C sources seem to read or print `Integer` with `%ld`, and so need `--integer 64`: the first place in each. */
  readonly longFormats?: readonly SourcePlace[];
}
