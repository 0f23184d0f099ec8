/** The families spelled out: what the generator, the loader, the link library and the comparisons read. */
import type { EnumerationName } from "../runtime/enumerations.js";
import type { ErrorName } from "../runtime/error-names.js";
import type { StructureName } from "./structures.js";

/** Arithmetic and logic in doubles on a routine's scalars, as they are on entry. See `expression.ts`. */
export type Expression = string;

export type ArgumentType =
  | "integer" // NAG's Integer: 32 or 64 bits
  | "real"
  | "character" // Character(1), with a hidden length
  | "string" // Character(*) with a hidden length, or const char *
  | "logical" // Fortran's LOGICAL
  | "boolean" // Nag_Boolean: a C int
  | "enum" // a C int
  | "int" // a C int
  | "size" // size_t
  | "opaque" // a pointer that is only handed on to callbacks
  | "callback"
  | StructureName
  | "ifail"
  | "info" // LAPACK's status: an output, and the program stops if it is negative
  | "fail";

/** A `state` array carries an implementation's own data between calls. A `work` array carries nothing. */
export type Intent = "in" | "out" | "inout" | "state" | "work";

/** Only a routine that a user declares returns a logical. */
export type Returned = "real" | "integer" | "int" | "string" | "logical";

/** Whether NAG's documents state a fact, we inferred it, or we chose it. */
export type Evidence = "documented" | "inferred" | "ours";

export interface MatrixShape {
  readonly rows: Expression;
  readonly columns: Expression;
  /** The distance between columns, or between rows where `rowMajor` holds. */
  readonly leading: Expression;
  readonly rowMajor?: Expression;
}

export interface Argument {
  /** As this form calls it, and as its expressions refer to it: `pdx`, or `spline.n` for a member. */
  readonly name: string;
  /** The family's name for it, which twins share: `ldx`, `ncap7`. */
  readonly key: string;
  readonly type: ArgumentType;
  readonly intent: Intent;
  readonly doc: string;
  /**
   * Present for an array: the count of elements up to the last one addressed; for a workspace, its stated size. Only
   * that of an `allocated` array may mention an output.
   */
  readonly extent?: Expression;
  /** The length that NAG declares, where that is more than `extent`. A native library may use all of it. */
  readonly declared?: Expression;
  /** Only in a routine that a user declares: the array's own length counts, and `extent` is a lower bound. */
  readonly assumedSize?: true;
  /** Only in a routine that a user declares: the fixed length of a string. */
  readonly length?: number;
  readonly matrix?: MatrixShape;
  /** Which elements count on entry, by row or position I and column J, both from 1. By default all. */
  readonly reads?: Expression;
  /** Which elements are results. It may mention output scalars. */
  readonly writes?: Expression;
  /** Pairs of real and imaginary parts; `extent` counts the parts. */
  readonly complex?: true;
  readonly enumeration?: EnumerationName;
  /** The enum member for each FL value of an option, which is a capital letter or an integer. */
  readonly choices?: Readonly<Record<string, string>>;
  /** A member that the routine allocates: always, if the caller left it null, or where `allocatedWhen` holds. */
  readonly allocated?: "always" | "if missing" | "sometimes";
  readonly allocatedWhen?: Expression;
  /** May be a null pointer. */
  readonly nullable?: true;
  /** Another correct method need not give the same value: a count, an error estimate. */
  readonly algorithmic?: true;
  /** Only states the length of a workspace, or a length beyond the extent. */
  readonly sizeOnly?: true;
  /** NAG may overwrite it, but we never do. */
  readonly unchanged?: true;
  /** The body checks the elements that it visits, since a full check would cost more than the call. */
  readonly lazy?: true;
  /** User data in which the routine also sets members, so the body gets it. */
  readonly shared?: true;
  /** A TypeScript type of its own, which the body checks. */
  readonly typeScript?: string;
  /** What an opaque pointer points to in C: `Integer`, `double`, `Nag_Comm` or `Nag_User`. */
  readonly pointee?: string;
  /** For an argument that the FL form lacks: its value in an FL call's terms. */
  readonly fromFl?: Expression;
  /** A structure's members, in memory order. */
  readonly members?: readonly Argument[];
  /** A callback's arguments, absent if it only selects one of `dummies`. Extents may use the routine's scalars. */
  readonly parameters?: readonly Argument[];
  /** A callback's parameter that is the routine's own argument, handed on. */
  readonly handedOn?: true;
  /** A callback's result. Only a routine that a user declares has other than a real one. */
  readonly returns?: "real" | "integer" | "logical";
  /** Library routines that may stand for a callback. A CL form takes null instead. */
  readonly dummies?: readonly string[];
}

export interface RoutineError {
  /** Its key in the family's `errors`, which twins share. */
  readonly key: string;
  /** The value of `ifail` or `info`, or the name of the `NagError` code. */
  readonly status: number | ErrorName;
  /** `status` stands for a range of values, which `when` describes. */
  readonly varies?: true;
  readonly when: string;
  /** Present for a check on scalars alone, which is made before any array is touched: true when it fails. */
  readonly violated?: Expression;
  /** The outputs are usable. */
  readonly warning: boolean;
  readonly evidence: Evidence;
  /** What a FUNCTION returns. */
  readonly gives?: Expression;
  /** Keys of the output scalars that a failed check on scalars sets to 0. */
  readonly zeroes?: readonly string[];
}

/** A check on scalars: where `guard` holds, so must `require`. */
export interface ScalarConstraint {
  /** That of its error. If the routine has none, a violation is misuse, and throws a `RangeError`. */
  readonly key: string;
  readonly require: Expression;
  readonly guard?: Expression;
  /** The option, if `require` only lists its values. */
  readonly choice?: string;
}

export interface Routine {
  readonly name: string;
  readonly longNames: readonly string[];
  /** Exported by compat, but not by the link library. */
  readonly aliases?: readonly string[];
  readonly family: string;
  readonly form: "fl" | "cl";
  readonly purpose: string;
  readonly arguments: readonly Argument[];
  readonly returns?: Returned;
  /** Without the allocation failure, which any routine may report. */
  readonly errors: readonly RoutineError[];
  /** In the order of the checks. */
  readonly constraints: readonly ScalarConstraint[];
  /** By key, the values of the family's arguments that this form lacks. */
  readonly derived?: Readonly<Record<string, Expression>>;
  readonly rowMajor?: Expression;
  /** Compat also takes the first two arguments the other way round. */
  readonly eitherOrder?: true;
}

/** A scalar of the FL form that the Toolbox form works out. */
export interface ToolboxScalar {
  readonly key: string;
  /** Its name as an option, if it is one. */
  readonly option?: string;
  /** The sizes that give it, which must agree: `x` is a length, `a.rows` a dimension, `z.pairs` a complex length. */
  readonly sources?: readonly string[];
  readonly value?: Expression;
}

export interface ToolboxForm {
  readonly name: string;
  readonly longNames: readonly string[];
  /** Of the signature. */
  readonly evidence: Evidence;
  /** With `result` first for a FUNCTION, and the status last if there is one. */
  readonly outputs: readonly string[];
  readonly inputs: readonly Argument[];
  /** It takes and returns matrices as the flat arrays of the FL form. */
  readonly flat?: true;
  readonly options: readonly string[];
  /** In the order of evaluation. */
  readonly scalars: readonly ToolboxScalar[];
  /** Keys of the errors that only warn. */
  readonly warnings: readonly string[];
}

export interface FamilyDescription {
  readonly name: string;
  /** `e02`, `s`. */
  readonly chapter: string;
  readonly purpose: string;
  readonly notes?: string;
  readonly core?: string;
  readonly tolerance?: number;
  readonly macros?: readonly string[];
  /** The keys of its errors. One that a form has no code for throws a `RangeError` there. */
  readonly faults: readonly string[];
  /** FL, then CL. */
  readonly routines: readonly Routine[];
  readonly toolbox?: ToolboxForm;
}
