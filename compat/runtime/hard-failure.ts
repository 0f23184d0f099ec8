/** Thrown where NAG would stop the program: `ifail` was 0 on entry, or `fail` is `NAGERR_DEFAULT`. */
export class NagHardFailure extends Error {
  override readonly name: string = "NagHardFailure";
  /** The routine's short name. */
  readonly routine: string;
  /** The value of `ifail`, or the `NagError` code. */
  readonly code: number;

  constructor(routine: string, code: number, message: string) {
    super(message);
    this.routine = routine;
    this.code = code;
  }
}
