// Plain literals only, so that a bundler can drop the families that a program does not call.
import type { Family } from "./types.js";

export const E01BA = {
  name: "e01ba",
  purpose: "Cubic spline through given points",
  arguments: {
    m: { type: "integer", intent: "in", doc: "Number of points" },
    x: { type: "real", intent: "in", extent: "m", doc: "Abscissae, strictly increasing" },
    y: { type: "real", intent: "in", extent: "m", doc: "Ordinates" },
    ncap7: { type: "integer", intent: "out", doc: "Number of knots, `m + 4`" },
    lamda: { type: "real", intent: "out", extent: "m + 4", declared: "lck", doc: "Knots" },
    c: { type: "real", intent: "out", extent: "m", declared: "lck", doc: "B-spline coefficients" },
    lck: { type: "integer", intent: "in", doc: "Length of `lamda` and `c`" },
    wrk: { type: "real", intent: "work", extent: "lwrk", doc: "Workspace" },
    lwrk: { type: "integer", intent: "in", doc: "Length of `wrk`" },
  },
  errors: {
    fewPoints: { ifail: 1, code: "NE_INT_ARG_LT", violated: "m < 4", when: "`m < 4`" },
    smallLck: { ifail: 1, violated: "lck < m + 4", when: "`lck < m + 4`" },
    smallWorkspace: { ifail: 1, violated: "lwrk < 6 * m + 16", when: "`lwrk < 6 * m + 16`" },
    unordered: { ifail: 2, code: "NE_NOT_STRICTLY_INCREASING", when: "`x` does not increase strictly" },
  },
  fl: {
    name: "e01baf",
    longNames: ["nagf_interp_dim1_spline", "nagf_interp_1d_spline"],
    order: ["m", "x", "y", "lamda", "c", "lck", "wrk", "lwrk", "ifail"],
  },
  cl: {
    name: "e01bac",
    longNames: ["nag_interp_dim1_spline", "nag_1d_spline_interpolant"],
    order: ["m", "x", "y", "spline", "fail"],
    evidence: "inferred",
    rename: { ncap7: "spline.n", lamda: "spline.lamda", c: "spline.c" },
    overrides: { lamda: { allocated: "always", declared: "m + 4" }, c: { allocated: "always", declared: "m" } },
  },
  toolbox: {
    name: "e01ba",
    longName: "nag_interp_1d_spline",
    evidence: "ours",
    outputs: ["lamda", "c"],
    inputs: ["x", "y"],
    options: { m: ["x", "y"] },
    derived: { lck: "m + 4", lwrk: "6 * m + 16" },
  },
} as const satisfies Family;

export const E02BA = {
  name: "e02ba",
  purpose: "Weighted least squares cubic spline on given knots",
  arguments: {
    m: { type: "integer", intent: "in", doc: "Number of points" },
    ncap7: { type: "integer", intent: "in", doc: "Number of knots: the interior ones and eight more" },
    x: { type: "real", intent: "in", extent: "m", doc: "Abscissae, nondecreasing" },
    y: { type: "real", intent: "in", extent: "m", doc: "Ordinates" },
    w: { type: "real", intent: "in", extent: "m", doc: "Positive weights, which multiply the residuals" },
    lamda: {
      type: "real",
      intent: "inout",
      extent: "ncap7",
      doc: "Interior knots from the fifth element; the four at each end are set on exit",
    },
    work1: { type: "real", intent: "work", extent: "m", doc: "Workspace" },
    work2: { type: "real", intent: "work", extent: "4 * ncap7", doc: "Workspace" },
    c: { type: "real", intent: "out", extent: "ncap7 - 4", declared: "ncap7", doc: "B-spline coefficients" },
    ss: { type: "real", intent: "out", doc: "Sum of the squared weighted residuals" },
  },
  errors: {
    fewKnots: { ifail: 4, code: "NE_INT_ARG_LT", violated: "ncap7 < 8", when: "`ncap7 < 8`" },
    fewPoints: { ifail: 4, code: "NE_KNOTS_DISTINCT_ABSCI_CONS", violated: "ncap7 > m + 4", when: "`ncap7 > m + 4`" },
    badWeight: { ifail: 2, code: "NE_WEIGHTS_NOT_POSITIVE", when: "a weight is not positive" },
    unorderedData: { ifail: 3, code: "NE_NOT_INCREASING", when: "`x` decreases" },
    fewDistinctPoints: {
      ifail: 4,
      code: "NE_KNOTS_DISTINCT_ABSCI_CONS",
      when: "there are fewer than `ncap7 - 4` distinct abscissae",
    },
    knotOutside: {
      ifail: 1,
      code: "NE_KNOTS_OUTSIDE_DATA_INTVL",
      when: "an interior knot is not strictly inside the range of `x`",
    },
    unorderedKnots: { ifail: 1, code: "NE_NOT_INCREASING", when: "the interior knots decrease" },
    schoenbergWhitney: {
      ifail: 5,
      code: "NE_SW_COND_FAIL",
      when: "the Schoenberg-Whitney conditions fail: some stretch has more knots than data",
    },
  },
  fl: {
    name: "e02baf",
    longNames: ["nagf_fit_dim1_spline_knots", "nagf_fit_1dspline_knots"],
    order: ["m", "ncap7", "x", "y", "w", "lamda", "work1", "work2", "c", "ss", "ifail"],
  },
  cl: {
    name: "e02bac",
    longNames: ["nag_fit_dim1_spline_knots", "nag_1d_spline_fit_knots"],
    order: ["m", "x", "y", "w", "ss", "spline", "fail"],
    evidence: "inferred",
    rename: { w: "weights", ncap7: "spline.n", lamda: "spline.lamda", c: "spline.c" },
    overrides: { c: { allocated: "always", declared: "ncap7 - 4" } },
  },
  toolbox: {
    name: "e02ba",
    longName: "nag_fit_1dspline_knots",
    evidence: "documented",
    outputs: ["lamda", "c", "ss"],
    inputs: ["x", "y", "w", "lamda"],
    options: { m: ["x", "y", "w"], ncap7: ["lamda"] },
  },
} as const satisfies Family;

export const E02BB = {
  name: "e02bb",
  purpose: "Value of a cubic spline",
  arguments: {
    ncap7: { type: "integer", intent: "in", doc: "Number of knots" },
    lamda: { type: "real", intent: "in", extent: "ncap7", doc: "All the knots" },
    c: { type: "real", intent: "in", extent: "ncap7 - 4", declared: "ncap7", doc: "B-spline coefficients" },
    x: { type: "real", intent: "in", doc: "The point" },
    s: { type: "real", intent: "out", doc: "The value, from the right at a jump; 0 if `x` is out of range" },
  },
  errors: {
    fewKnots: { ifail: 2, code: "NE_INT_ARG_LT", violated: "ncap7 < 8", when: "`ncap7 < 8`" },
    outside: {
      ifail: 1,
      code: "NE_ABSCI_OUTSIDE_KNOT_INTVL",
      when: "`x` is not between the fourth knot and the fourth from last",
    },
    emptyRange: {
      ifail: 1,
      code: "NE_ABSCI_OUTSIDE_KNOT_INTVL",
      ifailEvidence: "ours",
      codeEvidence: "ours",
      when: "those two knots coincide, or the knots around `x` are out of order",
    },
  },
  fl: {
    name: "e02bbf",
    longNames: ["nagf_fit_dim1_spline_eval", "nagf_fit_1dspline_eval"],
    order: ["ncap7", "lamda", "c", "x", "s", "ifail"],
  },
  cl: {
    name: "e02bbc",
    longNames: ["nag_fit_dim1_spline_eval", "nag_1d_spline_evaluate"],
    order: ["x", "s", "spline", "fail"],
    evidence: "inferred",
    rename: { ncap7: "spline.n", lamda: "spline.lamda", c: "spline.c" },
  },
  toolbox: {
    name: "e02bb",
    longName: "nag_fit_1dspline_eval",
    evidence: "documented",
    outputs: ["s"],
    inputs: ["lamda", "c", "x"],
    options: { ncap7: ["lamda", "c"] },
  },
} as const satisfies Family;

export const E02BC = {
  name: "e02bc",
  purpose: "Value and three derivatives of a cubic spline",
  arguments: {
    ncap7: { type: "integer", intent: "in", doc: "Number of knots" },
    lamda: { type: "real", intent: "in", extent: "ncap7", doc: "All the knots" },
    c: { type: "real", intent: "in", extent: "ncap7 - 4", declared: "ncap7", doc: "B-spline coefficients" },
    x: { type: "real", intent: "in", doc: "The point" },
    left: { type: "integer", intent: "in", doc: "1 for limits from the left, anything else for limits from the right" },
    s: { type: "real", intent: "out", extent: "4", doc: "The value, then derivatives 1 to 3" },
  },
  errors: {
    fewKnots: { ifail: 1, code: "NE_INT_ARG_LT", violated: "ncap7 < 8", when: "`ncap7 < 8`" },
    badSide: {
      code: "NE_BAD_PARAM",
      violated: "left != Nag_LeftDerivs && left != Nag_RightDerivs",
      when: "`left` names neither side",
    },
    emptyRange: {
      ifail: 2,
      code: "NE_SPLINE_RANGE_INVALID",
      when: "the fourth knot is not below the fourth from last",
    },
    outside: { ifail: 2, code: "NE_ABSCI_OUTSIDE_KNOT_INTVL", when: "`x` is not between those two knots" },
    unorderedKnots: {
      ifail: 2,
      code: "NE_SPLINE_RANGE_INVALID",
      ifailEvidence: "ours",
      codeEvidence: "ours",
      when: "the knots around `x` are out of order",
    },
  },
  fl: {
    name: "e02bcf",
    longNames: ["nagf_fit_dim1_spline_deriv", "nagf_fit_1dspline_deriv"],
    order: ["ncap7", "lamda", "c", "x", "left", "s", "ifail"],
  },
  cl: {
    name: "e02bcc",
    longNames: ["nag_fit_dim1_spline_deriv", "nag_1d_spline_deriv"],
    order: ["left", "x", "s", "spline", "fail"],
    evidence: "inferred",
    rename: { left: "derivs", ncap7: "spline.n", lamda: "spline.lamda", c: "spline.c" },
    overrides: { left: { type: "enum", enumeration: "Nag_DerivType", doc: "`Nag_LeftDerivs` or `Nag_RightDerivs`" } },
  },
  toolbox: {
    name: "e02bc",
    longName: "nag_fit_1dspline_deriv",
    evidence: "documented",
    outputs: ["s"],
    inputs: ["lamda", "c", "x", "left"],
    options: { ncap7: ["lamda", "c"] },
  },
} as const satisfies Family;

export const E02BD = {
  name: "e02bd",
  purpose: "Integral of a cubic spline over its whole range",
  arguments: {
    ncap7: { type: "integer", intent: "in", doc: "Number of knots" },
    lamda: { type: "real", intent: "in", extent: "ncap7", doc: "All the knots" },
    c: { type: "real", intent: "in", extent: "ncap7 - 4", declared: "ncap7", doc: "B-spline coefficients" },
    dint: { type: "real", intent: "out", doc: "The integral" },
  },
  errors: {
    fewKnots: { ifail: 1, code: "NE_INT_ARG_LT", violated: "ncap7 < 8", when: "`ncap7 < 8`" },
    badKnots: {
      ifail: 2,
      code: "NE_KNOTS_CONS",
      when: "the range is empty, the knots decrease, or an end is not four equal knots",
    },
  },
  fl: {
    name: "e02bdf",
    longNames: ["nagf_fit_dim1_spline_integ", "nagf_fit_1dspline_integ"],
    order: ["ncap7", "lamda", "c", "dint", "ifail"],
  },
  cl: {
    name: "e02bdc",
    longNames: ["nag_fit_dim1_spline_integ", "nag_1d_spline_intg"],
    order: ["spline", "dint", "fail"],
    evidence: "inferred",
    rename: { dint: "integral", ncap7: "spline.n", lamda: "spline.lamda", c: "spline.c" },
  },
  toolbox: {
    name: "e02bd",
    longName: "nag_fit_1dspline_integ",
    evidence: "ours",
    outputs: ["dint"],
    inputs: ["lamda", "c"],
    options: { ncap7: ["lamda", "c"] },
  },
} as const satisfies Family;

export const CURVES: readonly Family[] = [E01BA, E02BA, E02BB, E02BC, E02BD];
