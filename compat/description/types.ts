/**
 * The shape of the table of routines. A `Family` is what is written; a `Routine` is one FL or CL form of it,
 * which is what the loader, the link library and the reference pages read.
 */
import type { EnumerationName } from "../runtime/enumerations.js";
import type { ErrorName } from "../runtime/error-names.js";

/**
 * Integer arithmetic on a routine's input scalars, in the syntax that C and JavaScript share, plus `max`, `min`
 * and enum constants. See `expression.ts`.
 */
export type Expression = string;

export type ArgumentType =
  | "integer" // NAG's Integer: 32 or 64 bits
  | "real"
  | "character" // Character(1), with a hidden length
  | "boolean" // Nag_Boolean: a C int
  | "enum" // a C int
  | "int" // a C int
  | "string" // const char *
  | "callback"
  | "Nag_Spline"
  | "Nag_2dSpline"
  | "ifail"
  | "fail";

export type Intent = "in" | "out" | "inout" | "work";

/** Whether NAG's documents state a code, we inferred it, or we chose it. */
export type Evidence = "documented" | "inferred" | "ours";

export interface ArgumentSpec {
  readonly type: ArgumentType;
  readonly intent: Intent;
  readonly doc: string;
  /** Present for an array: the count of elements up to the last one addressed. For a workspace, its stated size. */
  readonly extent?: Expression;
  /** The length that NAG declares, where that is more than `extent`. A native library may use all of it. */
  readonly declared?: Expression;
  readonly enumeration?: EnumerationName;
  /** A member that the routine allocates: always, or only if the caller left it null. */
  readonly allocated?: "always" | "if missing";
  /** A callback's own arguments, in order. */
  readonly parameters?: Readonly<Record<string, ArgumentSpec>>;
}

export interface ErrorSpec {
  /** Absent if only the CL form can fail so. */
  readonly ifail?: number;
  /** Absent if only the FL form can fail so. */
  readonly code?: ErrorName;
  readonly when: string;
  /** Present for a check on scalars alone, which is made before any array is touched: true when it fails. */
  readonly violated?: Expression;
  /** Replaces `violated` in the CL form. */
  readonly clViolated?: Expression;
  /** The outputs are usable. */
  readonly warning?: true;
  /** These replace the form's evidence for this one code. */
  readonly ifailEvidence?: Evidence;
  readonly codeEvidence?: Evidence;
}

export interface FormSpec {
  readonly name: string;
  /** The current one first. */
  readonly longNames: readonly string[];
  /** Keys of the family's `arguments` in calling order, with `spline`, `ifail` and `fail`. */
  readonly order: readonly string[];
  readonly returns?: "real" | "integer" | "int" | "string";
  /** Of its error codes. */
  readonly evidence?: Evidence;
  /** Arguments that this form calls otherwise. The target `spline.n` makes one a member of the structure. */
  readonly rename?: Readonly<Record<string, string>>;
  readonly overrides?: Readonly<Record<string, Partial<ArgumentSpec>>>;
}

export interface ToolboxSpec {
  readonly name: string;
  readonly longName: string;
  /** Of the signature. */
  readonly evidence: Evidence;
  /** Before `ifail`, which is always last. */
  readonly outputs: readonly string[];
  readonly inputs: readonly string[];
  /** Name/value options, each with the sizes that it defaults to: `x` is a length, `x.rows` or `x.columns` a dimension. */
  readonly options: Readonly<Record<string, readonly string[]>>;
  /** The FL arguments that the Toolbox hides, in order of evaluation. */
  readonly derived?: Readonly<Record<string, Expression>>;
  /** Inputs given as arrays of rows, each with the number of columns that the FL routine reads. */
  readonly matrices?: Readonly<Record<string, Expression>>;
}

export interface Family {
  readonly name: string;
  readonly purpose: string;
  readonly arguments: Readonly<Record<string, ArgumentSpec>>;
  /** In the order of the checks. */
  readonly errors: Readonly<Record<string, ErrorSpec>>;
  readonly fl?: FormSpec;
  readonly cl?: FormSpec;
  readonly toolbox?: ToolboxSpec;
}

export interface Argument extends Omit<ArgumentSpec, "parameters"> {
  /** As this form calls it, and as its expressions refer to it: `pdx`, or `spline.n` for a member. */
  readonly name: string;
  /** The family's name for it, which twins share: `ldx`, `ncap7`. */
  readonly key: string;
  /** A structure's members, in memory order. */
  readonly members?: readonly Argument[];
  readonly parameters?: readonly Argument[];
}

export interface RoutineError {
  /** Its key in the family's `errors`, which twins share. */
  readonly key: string;
  /** The value of `ifail`, or the name of the `NagError` code. */
  readonly status: number | ErrorName;
  readonly when: string;
  readonly violated?: Expression;
  readonly warning: boolean;
  readonly evidence: Evidence;
}

export interface Routine {
  readonly name: string;
  readonly longNames: readonly string[];
  readonly family: string;
  readonly form: "fl" | "cl";
  readonly purpose: string;
  readonly arguments: readonly Argument[];
  readonly returns?: FormSpec["returns"];
  /** Without the allocation failure, which any routine may report. */
  readonly errors: readonly RoutineError[];
}
