import type { Argument, Routine } from "./types.js";

/** The C structures whose members routines use, with those members in memory order. */
export const STRUCTURES = {
  Nag_Spline: { doc: "The knots and coefficients", members: ["n", "lamda", "c"] },
  Nag_2dSpline: { doc: "The knots and coefficients", members: ["nx", "lamda", "ny", "mu", "c"] },
  Nag_QuadProgress: {
    doc: "The final subintervals",
    members: ["num_subint", "fun_count", "sub_int_beg_pts", "sub_int_end_pts", "sub_int_result", "sub_int_error"],
  },
  // NAG's has other members too, and its layout is unknown.
  Nag_Comm: { doc: "State for a warm start", members: ["nag_w", "nag_iw"] },
} as const;

export type StructureName = keyof typeof STRUCTURES;

/** The arguments, with each structure replaced by its members. */
export function leafArguments(routine: Pick<Routine, "arguments">): Argument[] {
  return routine.arguments.flatMap((argument) => argument.members ?? [argument]);
}

/** The caller's name for a member of a structure: `n` for `spline.n`. */
export function memberName({ name }: Argument): string {
  return name.slice(name.indexOf(".") + 1);
}
