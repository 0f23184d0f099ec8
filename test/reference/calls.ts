/** Quiet calls with the sizes filled in, on any back end. Each returns its outputs and `ifail`. */
import { ref } from "../../compat/index.js";
import { loadLibrary, referenceLibrary } from "../../native-ref/loader/index.js";
import { zeros } from "../support/arrays.js";

export const reference = (integer: 32 | 64) => loadLibrary(referenceLibrary({ integer })).routines;

/** Room for the end knots. */
export const around = (interior: number[]) => [0, 0, 0, 0, ...interior, 0, 0, 0, 0];

function quietly(routine, ...args) {
  const ifail = ref(1);
  routine(...args, ifail);
  return ifail.value;
}

export function gamma(nag, ilog, x, a, b) {
  const n = Math.max(x.length, a.length, b.length);
  const [pdf, ivalid] = [zeros(n), zeros(n)];
  return { pdf, ivalid, ifail: quietly(nag.g01kkf, ilog, x.length, x, a.length, a, b.length, b, pdf, ivalid) };
}

export function deviates(nag, tail, p, mean = [0], sd = [1]) {
  const n = Math.max(tail.length, p.length, mean.length, sd.length);
  const [x, ivalid] = [zeros(n), zeros(n)];
  const ifail = quietly(nag.g01taf, tail.length, tail, p.length, p, mean.length, mean, sd.length, sd, x, ivalid);
  return { x, ivalid, ifail };
}

export function density(nag, ilog, points, mean, iuld, sig) {
  const [n, pdf, rank] = [mean.length, zeros(points.length), ref(-1)];
  const ifail = quietly(nag.g01lbf, ilog, points.length, n, points.flat(), n, mean, iuld, sig.flat(), n, pdf, rank);
  return { pdf, rank: rank.value, ifail };
}

export function fitCurve(nag, x, y, knots, w = x.map(() => 1)) {
  const [lamda, c, ss] = [[...knots], zeros(knots.length - 4), ref(-1)];
  const ifail = quietly(nag.e02baf, x.length, lamda.length, x, y, w, lamda, [], [], c, ss);
  return { lamda, c, ss: ss.value, ifail };
}

export function value(nag, { lamda, c }, x) {
  const s = ref(Number.NaN);
  nag.e02bbf(lamda.length, lamda, c, x, s, ref(0));
  return s.value;
}

export function derivatives(nag, { lamda, c }, x, left) {
  const s = zeros(4);
  nag.e02bcf(lamda.length, lamda, c, x, left, s, ref(0));
  return s;
}

function sortPoints(nag, { x, y, lamda, mu }) {
  const panels = (lamda.length - 7) * (mu.length - 7);
  const point = zeros(x.length + panels);
  nag.e02zaf(lamda.length, mu.length, lamda, mu, x.length, x, y, point, point.length, [], panels, ref(0));
  return point;
}

export function fitSurface(nag, data) {
  const { x, y, f, w = x.map(() => 1), eps, point = sortPoints(nag, data) } = data;
  const [lamda, mu, sigma, rank] = [[...data.lamda], [...data.mu], ref(-1), ref(-1)];
  const [px, py] = [lamda.length, mu.length];
  const nc = (px - 4) * (py - 4);
  const [dl, c, nws] = [zeros(nc), zeros(nc), (2 * nc + 1) * (3 * py - 6) - 2];
  const args = [x.length, px, py, x, y, f, w, lamda, mu, point, point.length, dl, c, nc, [], nws, eps, sigma, rank];
  return { ifail: quietly(nag.e02daf, ...args), lamda, mu, dl, c, sigma: sigma.value, rank: rank.value };
}

/** @param problem.rows those of A and then those of C */
export function fitL1(nag, problem) {
  const { m, rows, f, start = zeros(rows[0].length), mxs = 0, iprint = -1, monit = () => {} } = problem;
  const [n, mpl] = [start.length, rows.length];
  const [x, k, el1n, indx] = [[...start], ref(-1), ref(-1), zeros(mpl)];
  const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  const ifail = quietly(nag.e02gbf, m, n, mpl, rows.flat(), n, f, x, mxs, monit, iprint, k, el1n, indx, [], iw);
  return { x, k: k.value, el1n: el1n.value, indx, ifail };
}

/** The cubic with a nonnegative slope of NAG's e02gbf example. */
export function monotoneCubic({ m, n, e, f }) {
  return { m, rows: f.map((_, i) => e.slice(i * n, (i + 1) * n)), f };
}
