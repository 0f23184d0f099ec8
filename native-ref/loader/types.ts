import type * as routines from "../../compat/routines.generated.js";

/** The bits in NAG's `Integer`. */
export type IntegerWidth = 32 | 64;

export interface LoadOptions {
  /** Needed only if the width cannot be detected. One that contradicts the library is refused. */
  readonly integer?: IntegerWidth;
  /** The seconds that loading, or any one of the first calls, may take. By default 60, since a licence server may be slow. */
  readonly timeout?: number;
}

/** The routines of `nag-shim/compat`, under their short and long names. */
export type Routines = typeof routines;

/** It takes NAG's arguments in NAG's order, and returns a FUNCTION's value. */
export type DeclaredRoutine = (...args: unknown[]) => number | boolean | undefined;

/** A write that a library had no right to make, or an allocation that it failed to make. */
export interface Violation {
  /** A guard zone around the argument changed; an input changed; or a success left an array of a spline null. */
  readonly kind: "outOfBounds" | "inputChanged" | "notAllocated";
  /** As the routine calls it: `pdf`, `spline.c`, `fail`. */
  readonly argument: string;
  /** The first element that changed, from 0; negative before the start. */
  readonly index: number;
  /** One line that names the routine, the argument and the place. */
  readonly message: string;
}

/** What the library itself said in a raw call. */
export interface RawOutcome {
  /** A function's result. */
  readonly returned: number | string | null | undefined;
  /** `ifail` on exit, or the library's own number in `fail.code`. Absent with a null `fail`, or no status at all. */
  readonly code: number | undefined;
  /** The name of a CL code, `NE_NOERROR` included: from x04ndc, or else the start of the message. */
  readonly codeName: string | undefined;
  readonly violations: readonly Violation[];
}

/** What a library says of itself, through a00adc or a00adf. It is the library's text: escape it. */
export interface ProductDetails {
  /** The release, such as "30.2". */
  readonly mark?: string;
  /** Such as "NLL6I302BL". */
  readonly productCode?: string;
  /** Where its BLAS and LAPACK come from, such as "(self-contained)". */
  readonly vendorLibrary?: string;
}

export interface NativeLibrary extends ProductDetails {
  /** What the library calls itself, or else its file name. NAG's title holds only the system and the compiler. */
  readonly title: string;
  /** As it was opened. */
  readonly path: string;
  readonly integer: IntegerWidth;
  /** The routine whose answer showed the width, or "stated". */
  readonly integerEvidence: string;
  /** The short names of our routines that the library has, and lacks. */
  readonly present: readonly string[];
  readonly absent: readonly string[];
  /**
   * They behave as those of `nag-shim/compat`. An absent one throws `SetupError`, and one that writes where it must
   * not throws `NativeWriteError`.
   */
  readonly routines: Routines;
  /**
   * Makes a function for any FL routine of the library, with compat's conventions and checks for misuse.
   * @param text its Fortran specification, as NAG's page gives it, and then those of its callbacks
   * @throws SyntaxError that names the line that cannot be read, or SetupError if the library lacks the routine
   */
  declare<Signature extends (...args: never[]) => unknown = DeclaredRoutine>(text: string): Signature;
  /**
   * Calls a routine with the same arguments, but leaves error handling to the library. The entry value of `ifail`,
   * `fail.print`, `fail.handler` and a null `fail` reach it unchanged, so **it may print, or end the process**, and
   * `fail.code` gets its own number. Violations are returned, not thrown. Misuse still throws.
   */
  callRaw(name: string, args: readonly unknown[]): RawOutcome;
}
