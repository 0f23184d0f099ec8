/** `NagError` codes. Every export is a code: the C header and `x04ncc` are made from this list. */

// The numbers that NAG has published.
export const NE_NOERROR = 0;
export const NE_BAD_PARAM = 70;
export const NE_INCOMPAT_PARAM = 88;
export const NE_COMPLEX_ZERO = 133;
export const NE_NOT_MONOTONIC = 245;
export const NE_TOO_MANY_ITER = 357;
export const NE_SINGULAR = 366;
export const NE_INITIALIZATION = 2049;

// NAG's numbers for these are unknown, so these are ours. A new code takes the next one.
export const NE_ABSCI_OUTSIDE_KNOT_INTVL = 900001;
export const NE_ALLOC_FAIL = 900002;
export const NE_ARRAY_SIZE = 900003;
export const NE_CONSTRAINT = 900004;
export const NE_DATA_ILL_CONDITIONED = 900005;
export const NE_DIAG_ELEMENTS = 900006;
export const NE_END_KNOTS_CONS = 900007;
export const NE_INT = 900008;
export const NE_INTERNAL_ERROR = 900009;
export const NE_INT_2 = 900010;
export const NE_INT_ARG_LT = 900011;
export const NE_KNOTS_COINCIDE = 900012;
export const NE_KNOTS_CONS = 900013;
export const NE_KNOTS_COORD_CONS = 900014;
export const NE_KNOTS_DISTINCT_ABSCI_CONS = 900015;
export const NE_KNOTS_OUTSIDE_DATA_INTVL = 900016;
export const NE_MAT_NOT_POS_DEF = 900017;
export const NE_NOT_INCREASING = 900018;
export const NE_NOT_NON_DECREASING = 900019;
export const NE_NOT_POS_SEM_DEF = 900020;
export const NE_NOT_STRICTLY_INCREASING = 900021;
export const NE_NO_LICENCE = 900022;
export const NE_PANEL_ORDER = 900023;
export const NE_POINT_OUTSIDE_RECT = 900024;
export const NE_SPLINE_RANGE_INVALID = 900025;
export const NE_SW_COND_FAIL = 900026;
export const NE_WEIGHTS_NOT_POSITIVE = 900027;
export const NE_WEIGHT_ZERO = 900028;
export const NW_IVALID = 900029;
