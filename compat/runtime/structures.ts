/** Structures with every member present, as a C declaration has them, so that strict TypeScript needs no `!`. */
import type { Nag_2dSpline, Nag_Comm, Nag_QuadProgress, Nag_Spline } from "./types.js";

export type Complete<Structure> = { [Member in keyof Structure]-?: NonNullable<Structure[Member]> };

/** `Nag_Spline spline;` Members that are not given are 0 or empty. */
export function nagSpline(members: Partial<Complete<Nag_Spline>> = {}): Complete<Nag_Spline> {
  return { n: 0, lamda: [], c: [], ...members };
}

/** `Nag_2dSpline spline;` Members that are not given are 0 or empty. */
export function nag2dSpline(members: Partial<Complete<Nag_2dSpline>> = {}): Complete<Nag_2dSpline> {
  return { nx: 0, lamda: [], ny: 0, mu: [], c: [], ...members };
}

/** `Nag_QuadProgress qp;` */
export function nagQuadProgress(): Complete<Nag_QuadProgress> {
  return {
    num_subint: 0,
    fun_count: 0,
    sub_int_beg_pts: [],
    sub_int_end_pts: [],
    sub_int_result: [],
    sub_int_error: [],
  };
}

/** `Nag_Comm warmstartinf;` */
export function nagComm(): Complete<Nag_Comm> {
  return { nag_w: [], nag_iw: [] };
}
