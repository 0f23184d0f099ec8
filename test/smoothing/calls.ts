/** Callers of the three fitters that keep their arrays from one call to the next, as a program does. */
import * as nag from "../../compat/index.js";

const { ref } = nag;

/** Fills what a routine must neither read nor write. */
export const PAD = -7777;

const reals = (length) => new Float64Array(length).fill(PAD);
const integers = (length) => new Int32Array(length).fill(PAD);

export function curveCaller({ x, y, w = x.map(() => 1), nest = x.length + 4 }) {
  const [m, lwrk] = [x.length, 4 * x.length + 16 * nest + 41];
  const kept = { n: ref(PAD), lamda: reals(nest), c: reals(nest), wrk: reals(lwrk), iwrk: integers(nest) };
  function fit(start, s, changes = {}) {
    const a = { m, x, y, w, nest, lwrk, ...kept, ...changes };
    const [fp, ifail] = [ref(PAD), ref(1)];
    nag.e02bef(start, a.m, a.x, a.y, a.w, s, a.nest, a.n, a.lamda, a.c, fp, a.wrk, a.lwrk, a.iwrk, ifail);
    return outcome(ifail.value, fp, a.c, [a.n.value, a.lamda]);
  }
  const [comm, spline] = [nag.nagComm(), nag.nagSpline()];
  function fitInC(start, s) {
    const [fp, fail] = [ref(PAD), nag.nagError()];
    nag.e02bec(startOf(start), m, x, y, w, s, nest, fp, comm, spline, fail);
    return outcome(fail.code, fp, spline.c, [spline.n, spline.lamda]);
  }
  return { kept, fit, fitInC, comm, spline };
}

function surfaceArrays(nxest, nyest) {
  return { nx: ref(PAD), lamda: reals(nxest), ny: ref(PAD), mu: reals(nyest), c: reals((nxest - 4) * (nyest - 4)) };
}

export function gridCaller({ x, y, f, nxest = x.length + 4, nyest = y.length + 4 }) {
  const [mx, my] = [x.length, y.length];
  const lwrk = 4 * (mx + my) + 11 * (nxest + nyest) + nxest * my + Math.max(my, nxest) + 54;
  const liwrk = 3 + mx + my + nxest + nyest;
  const kept = { ...surfaceArrays(nxest, nyest), wrk: reals(lwrk), iwrk: integers(liwrk) };
  function fit(start, s, changes = {}) {
    const a = { mx, x, my, y, f, nxest, nyest, lwrk, liwrk, ...kept, ...changes };
    const [fp, ifail] = [ref(PAD), ref(1)];
    const spline = [a.nxest, a.nyest, a.nx, a.lamda, a.ny, a.mu, a.c] as const;
    nag.e02dcf(start, a.mx, a.x, a.my, a.y, a.f, s, ...spline, fp, a.wrk, a.lwrk, a.iwrk, a.liwrk, ifail);
    return outcome(ifail.value, fp, a.c, [a.nx.value, a.lamda], [a.ny.value, a.mu]);
  }
  const [comm, spline] = [nag.nagComm(), nag.nag2dSpline()];
  function fitInC(start, s) {
    const [fp, fail] = [ref(PAD), nag.nagError()];
    nag.e02dcc(startOf(start), mx, x, my, y, f, s, nxest, nyest, fp, comm, spline, fail);
    return outcome(fail.code, fp, spline.c, [spline.nx, spline.lamda], [spline.ny, spline.mu]);
  }
  return { kept, fit, fitInC, comm, spline };
}

export function scatteredCaller({ x, y, f, w = x.map(() => 1), nxest = 16, nyest = 16 }) {
  const [m, u, v, most] = [x.length, nxest - 4, nyest - 4, Math.max(nxest, nyest) - 4];
  const lwrk = (7 * u * v + 25 * most) * (most + 1) + 2 * (u + v + 4 * m) + 23 * most + 56;
  const liwrk = m + 2 * (nxest - 7) * (nyest - 7);
  const kept = { ...surfaceArrays(nxest, nyest), wrk: reals(lwrk), iwrk: integers(liwrk), rank: ref(PAD) };
  function fit(start, s, changes = {}) {
    const a = { m, x, y, f, w, nxest, nyest, lwrk, liwrk, ...kept, ...changes };
    const [fp, ifail] = [ref(PAD), ref(1)];
    const spline = [a.nxest, a.nyest, a.nx, a.lamda, a.ny, a.mu, a.c] as const;
    nag.e02ddf(start, a.m, a.x, a.y, a.f, a.w, s, ...spline, fp, a.rank, a.wrk, a.lwrk, a.iwrk, a.liwrk, ifail);
    return outcome(ifail.value, fp, a.c, [a.nx.value, a.lamda], [a.ny.value, a.mu]);
  }
  const [comm, spline] = [ref(0), nag.nag2dSpline()];
  function fitInC(start, s) {
    const [fp, fail] = [ref(PAD), nag.nagError()];
    nag.e02ddc(startOf(start), m, x, y, f, w, s, nxest, nyest, fp, kept.rank, comm, spline, fail);
    return outcome(fail.code, fp, spline.c, [spline.nx, spline.lamda], [spline.ny, spline.mu]);
  }
  return { kept, fit, fitInC, comm, spline };
}

function startOf(letter) {
  return letter === "C" ? nag.Nag_Cold : nag.Nag_Warm;
}

/** Copies, with the whole knot vectors in `axes` and their interiors in `knots`. */
function outcome(code, fp, c, ...given) {
  const axes = given.map(([count, knots]) => Array.from(knots.slice(0, Math.max(count, 0))));
  const size = axes.reduce((product, { length }) => product * Math.max(length - 4, 0), 1);
  return { code, fp: fp.value, axes, knots: axes.map((t) => t.slice(4, -4)), c: Array.from(c.slice(0, size)) };
}
