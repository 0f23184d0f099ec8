// Plain literals only, so that a bundler can drop the families that a program does not call.
import type { Family } from "./types.js";

export const G01KK = {
  name: "g01kk",
  purpose: "Gamma density or its logarithm, recycling short arrays",
  arguments: {
    ilog: { type: "integer", intent: "in", doc: "0 for the density, 1 for its logarithm" },
    lx: { type: "integer", intent: "in", doc: "Length of `x`" },
    x: { type: "real", intent: "in", extent: "lx", doc: "Points" },
    la: { type: "integer", intent: "in", doc: "Length of `a`" },
    a: { type: "real", intent: "in", extent: "la", doc: "Shapes, positive" },
    lb: { type: "integer", intent: "in", doc: "Length of `b`" },
    b: { type: "real", intent: "in", extent: "lb", doc: "Scales, positive" },
    pdf: { type: "real", intent: "out", extent: "max(lx, la, lb)", doc: "Densities or their logarithms" },
    ivalid: {
      type: "integer",
      intent: "out",
      extent: "max(lx, la, lb)",
      doc: "0 valid; 1 bad shape; 2 bad scale; 3 the point over the scale overflows",
    },
  },
  errors: {
    badIlog: { ifail: 2, code: "NE_BAD_PARAM", violated: "ilog != 0 && ilog != 1", when: "`ilog` is neither 0 nor 1" },
    emptyX: { ifail: 3, code: "NE_ARRAY_SIZE", violated: "lx < 1", when: "`lx < 1`" },
    emptyA: { ifail: 4, code: "NE_ARRAY_SIZE", violated: "la < 1", when: "`la < 1`" },
    emptyB: { ifail: 5, code: "NE_ARRAY_SIZE", violated: "lb < 1", when: "`lb < 1`" },
    invalidElement: { ifail: 1, code: "NW_IVALID", warning: true, when: "some `ivalid` is not 0" },
  },
  fl: {
    name: "g01kkf",
    longNames: ["nagf_stat_pdf_gamma_vector"],
    order: ["ilog", "lx", "x", "la", "a", "lb", "b", "pdf", "ivalid", "ifail"],
  },
  cl: {
    name: "g01kkc",
    longNames: ["nag_stat_pdf_gamma_vector", "nag_gamma_pdf_vector"],
    order: ["ilog", "lx", "x", "la", "a", "lb", "b", "pdf", "ivalid", "fail"],
    evidence: "inferred",
    overrides: { ilog: { type: "boolean", doc: "Whether to return logarithms" } },
  },
  toolbox: {
    name: "g01kk",
    longName: "nag_stat_pdf_gamma_vector",
    evidence: "documented",
    outputs: ["pdf", "ivalid"],
    inputs: ["ilog", "x", "a", "b"],
    options: { lx: ["x"], la: ["a"], lb: ["b"] },
  },
} as const satisfies Family;

export const G01LB = {
  name: "g01lb",
  purpose: "Multivariate Normal density or its logarithm at many points",
  arguments: {
    ilog: { type: "integer", intent: "in", doc: "0 for the density, 1 for its logarithm" },
    k: { type: "integer", intent: "in", doc: "Number of points" },
    n: { type: "integer", intent: "in", doc: "Dimension" },
    x: {
      type: "real",
      intent: "in",
      extent: "k > 0 ? (k - 1) * ldx + n : 0",
      declared: "k * ldx",
      doc: "One point in each column",
    },
    ldx: { type: "integer", intent: "in", doc: "Leading dimension of `x`" },
    xmu: { type: "real", intent: "in", extent: "n", doc: "Mean" },
    iuld: {
      type: "integer",
      intent: "in",
      doc: "`sig` holds 1 the lower or 2 the upper triangle, 3 the variances in its first row, 4 a lower or 5 an upper Cholesky factor",
    },
    sig: {
      type: "real",
      intent: "in",
      extent: "(n - 1) * ldsig + (iuld == 3 ? 1 : n)",
      declared: "n * ldsig",
      doc: "The covariance or its factor",
    },
    ldsig: { type: "integer", intent: "in", doc: "Leading dimension of `sig`" },
    pdf: { type: "real", intent: "out", extent: "k", doc: "Densities or their logarithms" },
    rank: { type: "integer", intent: "out", doc: "Rank of the covariance" },
  },
  errors: {
    badIlog: { ifail: 11, code: "NE_BAD_PARAM", violated: "ilog != 0 && ilog != 1", when: "`ilog` is neither 0 nor 1" },
    negativeCount: { ifail: 21, code: "NE_INT", violated: "k < 0", when: "`k < 0`" },
    smallDimension: { ifail: 31, code: "NE_INT", violated: "n < 2", when: "`n < 2`" },
    smallLdx: { ifail: 51, code: "NE_ARRAY_SIZE", violated: "ldx < n", when: "`ldx < n`" },
    badIuld: {
      ifail: 71,
      code: "NE_BAD_PARAM",
      violated: "iuld < 1 || iuld > 5",
      clViolated:
        "iuld != Nag_LowerMatrix && iuld != Nag_UpperMatrix && iuld != Nag_DiagonalMatrix && iuld != Nag_LowerFactored && iuld != Nag_UpperFactored",
      when: "`iuld` is none of the five forms",
    },
    smallDiagonalLdsig: {
      ifail: 91,
      code: "NE_ARRAY_SIZE",
      violated: "iuld == 3 && ldsig < 1",
      clViolated: "iuld == Nag_DiagonalMatrix && ldsig < 1",
      when: "`ldsig < 1` for a diagonal covariance",
    },
    smallLdsig: {
      ifail: 92,
      code: "NE_ARRAY_SIZE",
      violated: "iuld != 3 && ldsig < n",
      clViolated: "iuld != Nag_DiagonalMatrix && ldsig < n",
      when: "`ldsig < n` for any other form",
    },
    indefinite: {
      ifail: 81,
      code: "NE_NOT_POS_SEM_DEF",
      codeEvidence: "ours",
      when: "the covariance is not positive semidefinite",
    },
    badDiagonal: {
      ifail: 82,
      code: "NE_DIAG_ELEMENTS",
      codeEvidence: "ours",
      when: "a diagonal covariance or a factor has a diagonal element that is not positive",
    },
    noEigenvalues: {
      ifail: 83,
      code: "NE_MAT_NOT_POS_DEF",
      codeEvidence: "ours",
      when: "the covariance is not positive definite and its eigenvalues did not converge",
    },
  },
  fl: {
    name: "g01lbf",
    longNames: ["nagf_stat_pdf_multi_normal_vector"],
    order: ["ilog", "k", "n", "x", "ldx", "xmu", "iuld", "sig", "ldsig", "pdf", "rank", "ifail"],
  },
  cl: {
    name: "g01lbc",
    longNames: ["nag_stat_pdf_multi_normal_vector", "nag_multi_normal_pdf_vector"],
    order: ["ilog", "k", "n", "x", "ldx", "xmu", "iuld", "sig", "ldsig", "pdf", "rank", "fail"],
    evidence: "inferred",
    rename: { ldx: "pdx", ldsig: "pdsig" },
    overrides: {
      ilog: { type: "boolean", doc: "Whether to return logarithms" },
      iuld: {
        type: "enum",
        enumeration: "Nag_MatrixType",
        doc: "`Nag_LowerMatrix`, `Nag_UpperMatrix`, `Nag_DiagonalMatrix` (variances in the first row), `Nag_LowerFactored` or `Nag_UpperFactored`",
      },
      sig: { extent: "(n - 1) * ldsig + (iuld == Nag_DiagonalMatrix ? 1 : n)" },
    },
  },
  toolbox: {
    name: "g01lb",
    longName: "nag_stat_pdf_multi_normal_vector",
    evidence: "documented",
    outputs: ["pdf", "rank"],
    inputs: ["ilog", "k", "x", "xmu", "iuld", "sig"],
    options: { n: ["xmu", "sig.columns"] },
    derived: { ldx: "x.rows", ldsig: "sig.rows" },
    matrices: { x: "k", sig: "n" },
  },
} as const satisfies Family;

export const G01TA = {
  name: "g01ta",
  purpose: "Normal deviates for one- and two-tailed probabilities, recycling short arrays",
  arguments: {
    ltail: { type: "integer", intent: "in", doc: "Length of `tail`" },
    tail: { type: "character", intent: "in", extent: "ltail", doc: "L lower, U upper, C confidence, S significance" },
    lp: { type: "integer", intent: "in", doc: "Length of `p`" },
    p: { type: "real", intent: "in", extent: "lp", doc: "Probabilities, strictly between 0 and 1" },
    lxmu: { type: "integer", intent: "in", doc: "Length of `xmu`" },
    xmu: { type: "real", intent: "in", extent: "lxmu", doc: "Means" },
    lxstd: { type: "integer", intent: "in", doc: "Length of `xstd`" },
    xstd: { type: "real", intent: "in", extent: "lxstd", doc: "Standard deviations, positive" },
    x: { type: "real", intent: "out", extent: "max(ltail, lp, lxmu, lxstd)", doc: "Deviates" },
    ivalid: {
      type: "integer",
      intent: "out",
      extent: "max(ltail, lp, lxmu, lxstd)",
      doc: "0 valid; 1 bad tail; 2 bad probability; 3 bad standard deviation",
    },
  },
  errors: {
    emptyTail: { ifail: 2, code: "NE_ARRAY_SIZE", violated: "ltail < 1", when: "`ltail < 1`" },
    emptyP: { ifail: 3, code: "NE_ARRAY_SIZE", violated: "lp < 1", when: "`lp < 1`" },
    emptyXmu: { ifail: 4, code: "NE_ARRAY_SIZE", violated: "lxmu < 1", when: "`lxmu < 1`" },
    emptyXstd: { ifail: 5, code: "NE_ARRAY_SIZE", violated: "lxstd < 1", when: "`lxstd < 1`" },
    invalidElement: { ifail: 1, code: "NW_IVALID", warning: true, when: "some `ivalid` is not 0" },
  },
  fl: {
    name: "g01taf",
    longNames: ["nagf_stat_inv_cdf_normal_vector"],
    order: ["ltail", "tail", "lp", "p", "lxmu", "xmu", "lxstd", "xstd", "x", "ivalid", "ifail"],
    evidence: "inferred",
  },
  cl: {
    name: "g01tac",
    longNames: ["nag_stat_inv_cdf_normal_vector", "nag_deviates_normal_vector"],
    order: ["ltail", "tail", "lp", "p", "lxmu", "xmu", "lxstd", "xstd", "x", "ivalid", "fail"],
    overrides: {
      tail: {
        type: "enum",
        enumeration: "Nag_TailProbability",
        doc: "`Nag_LowerTail`, `Nag_UpperTail`, `Nag_TwoTailConfid` or `Nag_TwoTailSignif`",
      },
    },
  },
  toolbox: {
    name: "g01ta",
    longName: "nag_stat_inv_cdf_normal_vector",
    evidence: "documented",
    outputs: ["x", "ivalid"],
    inputs: ["tail", "p", "xmu", "xstd"],
    options: { ltail: ["tail"], lp: ["p"], lxmu: ["xmu"], lxstd: ["xstd"] },
  },
} as const satisfies Family;

export const DISTRIBUTIONS: readonly Family[] = [G01KK, G01LB, G01TA];
