import type { Violation } from "./types.js";

/** A native routine wrote out of bounds or changed an input. The caller's inputs are intact, and its outputs are set. */
export class NativeWriteError extends Error {
  override readonly name: string = "NativeWriteError";
  /** The routine's short name. */
  readonly routine: string;
  readonly violations: readonly Violation[];

  constructor(routine: string, violations: readonly Violation[]) {
    super(violations.map(({ message }) => message).join("; "));
    this.routine = routine;
    this.violations = violations;
  }
}
