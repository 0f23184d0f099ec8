/** What a family's file holds. docs/families.md gives the syntax of the strings, and what a body receives. */
import type { Calls, Results } from "../calls.generated.js";
import type { Evidence, Expression, Returned } from "./types.js";

/** The checked arguments of a family, by their FL names. */
export type CallOf<Name extends keyof Calls> = Calls[Name];

/** One of the family's faults, or else a FUNCTION's value. */
export type ResultOf<Name extends keyof Results> = Results[Name];

/** `[intent] type[shape] modifiers: meaning`, as in `"out real[n] declared[lda]: Eigenvalues"`. */
export type ArgumentText = string;

/** `[ifail] [code] modifiers[: when]`, as in `"1 NE_INT require[n >= 1]"`. */
export type ErrorText = string;

export interface CallbackSpec {
  readonly doc: string;
  /** What the body passes. The wrapper adds the routine's own arguments that a form's list names. */
  readonly parameters?: Readonly<Record<string, ArgumentText>>;
  /** The names in NAG's order, if that is not `parameters` and then the user data. */
  readonly fl?: string;
  readonly cl?: string;
  readonly returns?: "real";
  /** Library routines that turn the callback off: the body gets undefined. Without `parameters`, it gets the name. */
  readonly dummies?: string;
}

export type Arguments = Readonly<Record<string, ArgumentText | CallbackSpec>>;

export interface FormSpec {
  readonly name?: string;
  /** Long names besides the one that the current stem gives. */
  readonly oldNames?: string;
  /** Replaces all the long names. */
  readonly longNames?: string;
  /** Names that compat exports and the link library does not, such as LAPACK's. */
  readonly aliases?: string;
  /** The arguments before the status: `m weights=w spline=Nag_Spline(ncap7,lamda,c)`. */
  readonly call?: string;
  readonly status?: "none" | "info";
  /** Of the codes that carry no mark of their own. */
  readonly evidence?: Evidence;
  /** Replacements and additions. */
  readonly arguments?: Arguments;
  /** Values for the arguments that this form lacks. */
  readonly derived?: Readonly<Record<string, Expression>>;
  /** When its matrices are stored by rows. */
  readonly rowMajor?: Expression;
  /** Compat also takes the first two arguments, a number and an array, the other way round. */
  readonly eitherOrder?: true;
}

export interface ToolboxSpec {
  /** If it is not the family's. */
  readonly name?: string;
  /** `outputs = inputs; options`, without `result` and `ifail`. */
  readonly call?: string;
  readonly longNames?: string;
  /** Of the signature. */
  readonly evidence?: Evidence;
  /** Inputs that the FL form lacks. */
  readonly arguments?: Arguments;
  /** Values of hidden arguments, and defaults of options. They may use `x.length`, `a.rows` and `a.columns`. */
  readonly derived?: Readonly<Record<string, Expression>>;
  /** It takes and returns matrices as the flat arrays of the FL form. */
  readonly flat?: true;
  /** Keys of warnings that throw all the same. */
  readonly throws?: string;
}

export interface Family {
  readonly purpose: string;
  /** Further sentences for the doc comments and the reference. */
  readonly notes?: string;
  /** The export of `nag-shim` that does the same job. */
  readonly core?: string;
  /** Of the long names, without `nagf_` or `nag_`: the current one, then older ones. */
  readonly stems?: string;
  /** In the FL form's order. */
  readonly arguments?: Arguments;
  readonly returns?: Returned;
  /** In the order of the checks. */
  readonly errors?: Readonly<Record<string, ErrorText>>;
  /** The relative accuracy that NAG states, where that is less than full precision. */
  readonly tolerance?: number;
  /** Names under which compat and the C headers define the result as a constant. */
  readonly macros?: string;
  /** The FL and Toolbox forms exist unless they are `false`, and the CL form only if it is given. */
  readonly fl?: FormSpec | false;
  readonly cl?: FormSpec;
  readonly toolbox?: ToolboxSpec | false;
}
