/** The TypeScript forms of NAG's argument types. */

/** Flat, and column-major if it is a matrix. `subarray` stands for an element used as an array start. */
export type RealArray = Float64Array | number[];
export type RealInput = Float64Array | readonly number[];
export type IntegerArray = Int32Array | number[];
export type IntegerInput = Int32Array | readonly number[];

/** A string with one letter an element, or an array of strings. Case does not matter. */
export type CharacterInput = string | readonly string[];

/** We never touch a workspace, so an empty array will do. */
export type WorkArray = RealInput | IntegerInput;

export interface Ref {
  value: number;
}

/** An output scalar: `ref(0)`, or an array whose element 0 is the cell. */
export type RealCell = Ref | RealArray;
export type IntegerCell = Ref | IntegerArray | Float64Array;

/** A LOGICAL that a routine writes: `ref(false)`. */
export interface LogicalCell {
  value: boolean;
}

/** `Nag_TRUE`, `Nag_FALSE` or a boolean. */
export type Nag_Boolean = boolean | number;

/** A cubic spline: `n` knots and `n - 4` coefficients. Members that a routine sets may start out missing. */
export interface Nag_Spline {
  n?: number;
  lamda?: RealArray | null;
  c?: RealArray | null;
}

/** A bicubic spline: `nx` and `ny` knots, and `(nx - 4)(ny - 4)` coefficients with y varying fastest. */
export interface Nag_2dSpline {
  nx?: number;
  lamda?: RealArray | null;
  ny?: number;
  mu?: RealArray | null;
  c?: RealArray | null;
}

/** The subintervals of an adaptive quadrature. The routine sets every member. */
export interface Nag_QuadProgress {
  num_subint?: number;
  fun_count?: number;
  sub_int_beg_pts?: RealArray | null;
  sub_int_end_pts?: RealArray | null;
  sub_int_result?: RealArray | null;
  sub_int_error?: RealArray | null;
}

/** The state of a warm start, which a cold start creates. */
export interface Nag_Comm {
  nag_w?: RealArray | null;
  nag_iw?: IntegerArray | null;
}
