/** The Toolbox's way of reporting: an exception, or a warning and `ifail`. */
import { explain, type Fault, type Names } from "../runtime/fault.js";
import type { ListeningIfail } from "../runtime/ifail.js";
import { wrongType } from "../runtime/misuse.js";

/** What a Toolbox form throws for a non-zero `ifail`, unless `nag_issue_warnings(true)` is in force. */
export class NagToolboxError extends Error {
  override readonly name: string = "NagToolboxError";
  /** `NAG:error_p2` for `ifail` 2, and `NAG:error_n999` for -999. */
  readonly identifier: string;
  /** The form's short name, such as `e02bc`. */
  readonly routine: string;
  readonly ifail: number;

  constructor(routine: string, ifail: number, message: string) {
    super(message);
    this.identifier = `NAG:error_${ifail < 0 ? "n" : "p"}${Math.abs(ifail)}`;
    this.routine = routine;
    this.ifail = ifail;
  }
}

let errorsAreWarnings = false;

/**
 * Chooses whether an error throws (the default) or only warns and comes back in `ifail`.
 * @param issue leave it out to change nothing
 * @returns the setting now in force
 */
export function nag_issue_warnings(issue?: boolean): boolean {
  if (issue === undefined) return errorsAreWarnings;
  if (typeof issue !== "boolean") throw wrongType("nag_issue_warnings", "issue", "true or false", issue);
  errorsAreWarnings = issue;
  return issue;
}

function message(form: string, ifail: number, fault: Fault, names?: Names): string {
  return `${form}: ifail = ${ifail}. ${explain(fault, names)}`;
}

export function toolboxError(form: string, ifail: number, fault: Fault, names?: Names): NagToolboxError {
  return new NagToolboxError(form, ifail, message(form, ifail, fault, names));
}

/**
 * Throws or warns if the FL routine reported a fault, and returns `ifail`. The faults in `warnings` only ever warn.
 * @param names what to call the arguments that the form hides
 */
export function settle(
  form: string,
  { value, fault }: ListeningIfail,
  warnings: readonly string[],
  names: Names,
): number {
  if (fault === undefined) return value;
  if (!errorsAreWarnings && !warnings.includes(fault.key)) throw toolboxError(form, value, fault, names);
  console.warn(`Warning: ${message(form, value, fault, names)}`);
  return value;
}

/** Puts the form's name on an error of misuse that its FL routine threw. */
export function renamed(thrown: unknown, routine: string, form: string): unknown {
  const isMisuse =
    (thrown instanceof TypeError || thrown instanceof RangeError) && thrown.message.startsWith(`${routine}: `);
  if (!isMisuse) return thrown;
  return new (thrown instanceof TypeError ? TypeError : RangeError)(form + thrown.message.slice(routine.length));
}
