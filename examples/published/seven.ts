/** The seven main routines, each called as a ported program would call it, on NAG's published data. */
import {
  e02baf,
  e02bcf,
  e02dac,
  e02gbf,
  e02zac,
  g01kkf,
  g01lbf,
  g01tac,
  NAGERR_DEFAULT,
  Nag_LowerTail,
  Nag_TwoTailConfid,
  Nag_TwoTailSignif,
  Nag_UpperTail,
  ref,
} from "nag-shim/compat";
import { type Figure, figures, published } from "./printed.js";

type Numbers<Name extends string> = Record<Name, number>;
type Arrays<Name extends string> = Record<Name, number[]>;

const zeros = (length: number): Float64Array => new Float64Array(length);

function gammaDensity(): Figure[] {
  const [{ args, printed }] = published<Numbers<"ilog" | "lx" | "la" | "lb"> & Arrays<"x" | "a" | "b">>("g01kkf");
  const { ilog, lx, x, la, a, lb, b } = args;
  const [pdf, ivalid] = [zeros(lx), new Int32Array(lx)];
  g01kkf(ilog, lx, x, la, a, lb, b, pdf, ivalid, ref(0));
  return [...figures("pdf", printed.pdf, pdf), ...figures("ivalid", printed.ivalid, ivalid)];
}

function multivariateDensity(): Figure[] {
  type Inputs = Numbers<"ilog" | "k" | "n" | "iuld"> & Arrays<"x" | "xmu" | "sig">;
  const [{ args, printed }] = published<Inputs>("g01lbf");
  const { ilog, k, n, x, xmu, iuld, sig } = args;
  const [pdf, rank] = [zeros(k), ref()];
  g01lbf(ilog, k, n, x, n, xmu, iuld, sig, n, pdf, rank, ref(0));
  return [...figures("pdf", printed.pdf, pdf), ...figures("rank", printed.rank, rank.value)];
}

function normalDeviates(): Figure[] {
  type Inputs = Numbers<"ltail" | "lp" | "lxmu" | "lxstd"> & Arrays<"p" | "xmu" | "xstd">;
  const [{ args, printed }] = published<Inputs>("g01taf");
  const { ltail, lp, p, lxmu, xmu, lxstd, xstd } = args;
  const tail = [Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif];
  const [x, ivalid] = [zeros(lp), new Int32Array(lp)];
  g01tac(ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid, NAGERR_DEFAULT);
  return [...figures("x", printed.x, x), ...figures("ivalid", printed.ivalid, ivalid)];
}

/** A cubic in t, whose slope may not be negative at the data. */
function l1Fit(): Figure[] {
  const [{ args, printed }] = published<
    Numbers<"m" | "n" | "mpl" | "lde" | "mxs" | "iprint"> & Arrays<"e" | "f" | "x">
  >("e02gbf");
  const { m, n, mpl, e, lde, f, x, mxs, iprint } = args;
  const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  const el1n = ref();
  e02gbf(m, n, mpl, e, lde, f, x, mxs, () => {}, iprint, ref(), el1n, new Int32Array(mpl), zeros(iw), iw, ref(0));
  return [...figures("x", printed.x, x), ...figures("el1n", printed.el1n, el1n.value)];
}

function curveFit(): Figure[] {
  const [{ args, printed }] = published<Numbers<"m" | "ncap7"> & Arrays<"x" | "y" | "w" | "lamda">>("e02baf");
  const { m, ncap7, x, y, w, lamda } = args;
  const [c, ss] = [zeros(ncap7 - 4), ref()];
  e02baf(m, ncap7, x, y, w, lamda, zeros(m), zeros(4 * ncap7), c, ss, ref(0));
  return [...figures("c", printed.c, c), ...figures("ss", printed.ss, ss.value)];
}

function curveDerivatives(): Figure[] {
  return published<Numbers<"ncap7" | "x" | "left"> & Arrays<"lamda" | "c">>("e02bcf").flatMap(({ args, printed }) => {
    const { ncap7, lamda, c, x, left } = args;
    const s = zeros(4);
    e02bcf(ncap7, lamda, c, x, left, s, ref(0));
    return figures(`x = ${x}, ${left === 1 ? "left" : "right"}: s`, printed.s, s);
  });
}

function surfaceFit(): Figure[] {
  type Inputs = Numbers<"m" | "px" | "py" | "npoint" | "nc" | "eps"> & Arrays<"x" | "y" | "f" | "w" | "lamda" | "mu">;
  const [{ args, printed }] = published<Inputs>("e02daf");
  const { m, px, py, x, y, f, w, lamda, mu, npoint, nc, eps } = args;
  const [point, sigma, rank] = [new Int32Array(npoint), ref(), ref()];
  const spline = { nx: px, lamda, ny: py, mu, c: zeros(nc) };
  e02zac(px, py, lamda, mu, m, x, y, point, NAGERR_DEFAULT);
  e02dac(m, x, y, f, w, point, zeros(nc), eps, sigma, rank, spline, NAGERR_DEFAULT);
  return [
    ...figures("rank", printed.rank, rank.value),
    ...figures("sigma", printed.sigma, sigma.value),
    ...figures("c", printed.c, spline.c),
  ];
}

export const SEVEN: Readonly<Record<string, () => Figure[]>> = {
  "g01kkf: gamma density": gammaDensity,
  "g01lbf: multivariate Normal density": multivariateDensity,
  "g01tac: Normal deviates": normalDeviates,
  "e02gbf: constrained L1 fit": l1Fit,
  "e02baf: least squares spline": curveFit,
  "e02bcf: spline derivatives": curveDerivatives,
  "e02dac: least squares surface, after e02zac": surfaceFit,
};
