/** Calls both forms of each routine on arrays set among sentinels, and reports what changed. */
import { expect } from "vitest";
import { e02bac, e02baf, e02dac, e02daf, e02zac, e02zaf, nagError, ref, x04ndc } from "../../compat/index.js";

const SENTINEL = -777;
export const FORMS = ["FL", "CL"] as const;
type Form = (typeof FORMS)[number];

const MARGIN = 3;

/** Hands out subarrays with sentinels on both sides, and remembers what they held. */
class Guarded {
  readonly #entries: { name: string; whole: Float64Array | Int32Array; before: number[] }[] = [];

  add(name, values, Type: typeof Float64Array | typeof Int32Array = Float64Array) {
    const whole = new Type(values.length + 2 * MARGIN).fill(SENTINEL);
    whole.set(values, MARGIN);
    this.#entries.push({ name, whole, before: Array.from(whole) });
    return whole.subarray(MARGIN) as Float64Array & Int32Array;
  }

  /** Only the arrays named may have changed, and only within their extent. */
  expectOnlyChanged(names: string[]) {
    for (const { name, whole, before } of this.#entries) {
      const isFree = (i) => names.includes(name) && i >= MARGIN && i < before.length - MARGIN;
      expect(
        before.findIndex((value, i) => !isFree(i) && !Object.is(value, whole[i])),
        name,
      ).toBe(-1);
    }
  }
}

const blank = (length: number) => new Array(Math.max(0, length)).fill(SENTINEL);
const trimmed = (array) => Array.from<number>(array).slice(0, -MARGIN);

/** Interior knots between end knots of junk. */
export const withJunkEnds = (interior) => [Number.NaN, 1e300, -5, 7, ...interior, 0, -Infinity, Number.NaN, 2];

/** Runs one form. The status is `ifail` or the code's name, and 0 on success in both. */
function run(form: Form, fl, cl) {
  const [ifail, fail] = [ref(1), nagError()];
  if (form === "FL") fl(ifail);
  else cl(fail);
  return { status: form === "FL" ? ifail.value : fail.code && x04ndc(fail.code), message: fail.message };
}

export function callE02ba(
  form: Form,
  { x, y, weights = x.map(() => 1), knots = [], m = x.length, n = knots.length + 8 },
) {
  const arrays = new Guarded();
  const [xs, ys, ws] = [arrays.add("x", x), arrays.add("y", y), arrays.add("w", weights)];
  const lamda = arrays.add("lamda", withJunkEnds(knots));
  const [c, ss, work] = [arrays.add("c", blank(knots.length + 4)), arrays.add("ss", blank(1)), arrays.add("work", [])];
  const spline = { n, lamda, c: null };
  const outcome = run(
    form,
    (ifail) => e02baf(m, n, xs, ys, ws, lamda, work, work, c, ss, ifail),
    (fail) => e02bac(m, xs, ys, ws, ss, spline, fail),
  );
  arrays.expectOnlyChanged(outcome.status === 0 ? ["lamda", "c", "ss"] : []);
  if (outcome.status !== 0) expect(spline.c).toBeNull();
  return { ...outcome, lamda: trimmed(lamda), c: form === "FL" ? trimmed(c) : Array.from(spline.c ?? []), ss: ss[0] };
}

export function callE02za(form: Form, { x, y, xKnots = [], yKnots = [], ...sizes }) {
  const panels = (xKnots.length + 1) * (yKnots.length + 1);
  const { m = x.length, px = xKnots.length + 8, py = yKnots.length + 8, npoint = m + panels, nadres = panels } = sizes;
  const arrays = new Guarded();
  const [xs, ys] = [arrays.add("x", x), arrays.add("y", y)];
  const [lamda, mu] = [arrays.add("lamda", withJunkEnds(xKnots)), arrays.add("mu", withJunkEnds(yKnots))];
  const [point, adres] = [
    arrays.add("point", blank(x.length + panels), Int32Array),
    arrays.add("adres", [], Int32Array),
  ];
  const outcome = run(
    form,
    (ifail) => e02zaf(px, py, lamda, mu, m, xs, ys, point, npoint, adres, nadres, ifail),
    (fail) => e02zac(px, py, lamda, mu, m, xs, ys, point, fail),
  );
  arrays.expectOnlyChanged(outcome.status === 0 ? ["point"] : []);
  return { ...outcome, point: trimmed(point) };
}

/** The lists by their definition: a point's panel follows from counting the knots at or below it. */
export function panelLists({ x, y, xKnots = [], yKnots = [] }, arrange = (members: number[]) => members) {
  const below = (knots, value) => knots.filter((knot) => knot <= value).length;
  const members = Array.from({ length: (xKnots.length + 1) * (yKnots.length + 1) }, () => []);
  for (let i = 0; i < x.length; i++)
    members[below(xKnots, x[i]) * (yKnots.length + 1) + below(yKnots, y[i])].push(i + 1);
  const point = new Array(x.length + members.length).fill(0);
  members.map(arrange).forEach((list, panel) => {
    list.forEach((r, k) => {
      point[k === 0 ? x.length + panel : list[k - 1] - 1] = r;
    });
  });
  return point;
}

export function callE02da(form: Form, problem) {
  const {
    x,
    y,
    z,
    weights = x.map(() => 1),
    xKnots = [],
    yKnots = [],
    eps = 2 ** -53,
    point = panelLists(problem),
  } = problem;
  const size = (xKnots.length + 4) * (yKnots.length + 4);
  const { m = x.length, px = xKnots.length + 8, py = yKnots.length + 8, nc = size, npoint = point.length } = problem;
  const { nws = (2 * nc + 1) * (3 * py - 6) - 2 } = problem;
  const arrays = new Guarded();
  const [xs, ys, fs, ws] = Object.entries({ x, y, z, weights }).map(([name, values]) => arrays.add(name, values));
  const [lamda, mu] = [arrays.add("lamda", withJunkEnds(xKnots)), arrays.add("mu", withJunkEnds(yKnots))];
  const lists = point.every(Number.isInteger) ? arrays.add("point", point, Int32Array) : point;
  const [dl, c, work] = [arrays.add("dl", blank(size)), arrays.add("c", blank(size)), arrays.add("ws", [])];
  const [sigma, rank] = [arrays.add("sigma", blank(1)), arrays.add("rank", blank(1), Int32Array)];
  const outcome = run(
    form,
    (ifail) =>
      e02daf(m, px, py, xs, ys, fs, ws, lamda, mu, lists, npoint, dl, c, nc, work, nws, eps, sigma, rank, ifail),
    (fail) => e02dac(m, xs, ys, fs, ws, lists, dl, eps, sigma, rank, { nx: px, lamda, ny: py, mu, c }, fail),
  );
  arrays.expectOnlyChanged(outcome.status === 0 ? ["lamda", "mu", "dl", "c", "sigma", "rank"] : []);
  const outputs = { lamda: trimmed(lamda), mu: trimmed(mu), dl: trimmed(dl), c: trimmed(c) };
  return { ...outcome, ...outputs, sigma: sigma[0], rank: rank[0] };
}
