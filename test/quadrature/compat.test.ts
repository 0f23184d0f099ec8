import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { expectClose } from "../support/compare.js";

const { ref } = nag;
const SENTINEL = -7;
const inverseRoot = (x) => 1 / Math.sqrt(x);

function adaptive(routine, f, range, { epsabs = 0, epsrel = 1e-8, lw = 800, liw = 400 } = {}) {
  const [result, abserr, ifail] = [ref(SENTINEL), ref(SENTINEL), ref(1)];
  const [w, iw] = [new Float64Array(800).fill(SENTINEL), new Int32Array(400).fill(SENTINEL)];
  routine(f, ...range, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail);
  return { result: result.value, abserr: abserr.value, ifail: ifail.value, w, iw, n: iw[0] };
}

describe("the adaptive routines", () => {
  test("w holds ends, errors and integrals with a stride of n, and the rest of w and iw is untouched", () => {
    const { w, iw, n, result, abserr } = adaptive(nag.d01akf, (x) => Math.cos(100 * x), [3, 0]);
    const [from, to, errors, values] = [0, 1, 2, 3].map((k) => w.subarray(k * n, (k + 1) * n));
    expect([n > 2, ...from.toSorted(), 0]).toEqual([true, ...to.toSorted().subarray(1), 3, Math.min(...to)]);
    expectClose(
      values,
      from.map((a, i) => (Math.sin(100 * to[i]) - Math.sin(100 * a)) / 100),
      { absolute: 1e-13 },
    );
    expectClose(
      [values, errors].map((part) => part.reduce((p, q) => p + q)),
      [result, abserr],
      { relative: 1e-14 },
    );
    expect(new Set([...w.subarray(4 * n), ...iw.subarray(1)])).toEqual(new Set([SENTINEL]));
  });

  test("tolerances count by size", () => {
    expect(adaptive(nag.d01ajf, Math.log, [0, 1], { epsrel: -1e-8 })).toEqual(adaptive(nag.d01ajf, Math.log, [0, 1]));
    expect(adaptive(nag.d01ajf, Math.sin, [-1, 1], { epsabs: -1e-8 }).ifail).toBe(0);
  });

  test("d01alf takes its points in any order, also at an end, and leaves them as they were", () => {
    const points = Object.freeze([0.75, 0, 0.25, Number.NaN]);
    const { result, ifail } = adaptive(nag.d01alf, (x) => inverseRoot(x) + Math.floor(2 * x + 0.5), [1, 0, 3, points]);
    expectClose([result, ifail], [-3, 0], { relative: 1e-8 });
  });

  test("d01amf's three ranges; the whole line ignores bound", () => {
    const values = [
      [1, 1],
      [1, -1],
      [Number.NaN, 2],
    ].map((range) => adaptive(nag.d01amf, (x) => 1 / (1 + x * x), range).result);
    expectClose(values, [Math.PI / 4, 0.75 * Math.PI, Math.PI], { relative: 1e-8 });
  });

  test.each([
    [1, "d01ajf", inverseRoot, [0, 1], { lw: 15 }],
    [1, "d01akf", inverseRoot, [0, 1], { liw: 3 }],
    [1, "d01alf", inverseRoot, [0, 1, 1, [0.5]], { liw: 9 }],
    [2, "d01ajf", Math.exp, [0, 1], { epsrel: 0 }],
    [2, "d01akf", (x) => Math.fround(Math.exp(x)), [0, 1], { epsrel: 1e-13 }],
    [3, "d01ajf", (x) => 1 / Math.abs(x - 0.3), [0, 1], {}],
    [4, "d01amf", Math.sin, [0, 1], {}],
    [5, "d01ajf", (x) => x ** -2, [0, 1], {}],
    [6, "d01ajf", Math.exp, [0, 1], { lw: 3 }],
    [4, "d01akf", Math.exp, [0, 1], { liw: 0 }],
    [6, "d01amf", Math.exp, [0, 0], {}],
    [7, "d01alf", Math.exp, [0, 1, 1, [0.5]], { lw: 9 }],
    [7, "d01alf", Math.exp, [0, 1, 1, [0.5]], { liw: 4 }],
  ])("ifail %i from %s, case %#", (ifail, name, f, range, sizes) => {
    expect(adaptive(Reflect.get(nag, name), f, range, sizes).ifail).toBe(ifail);
  });

  test.each([
    [[-1, []], {}],
    [[1, [1.5]], {}],
    [[1, [Number.NaN]], {}],
    [[1, [0.5]], { lw: 13 }],
  ])("d01alf's code 6 for %j, %j zeroes the results", (points, sizes) => {
    expect(adaptive(nag.d01alf, Math.exp, [0, 1, ...points], sizes)).toMatchObject({ ifail: 6, result: 0, abserr: 0 });
  });

  test.each([
    [
      "d01sjc",
      (x) => (x * Math.sin(30 * x)) / Math.sqrt(1 - (x / (2 * Math.PI)) ** 2),
      [0, 2 * Math.PI],
      1e-4,
      [19, 777],
    ],
    ["d01skc", (x) => x * Math.sin(30 * x) * Math.cos(x), [0, 2 * Math.PI], 1e-3, [4, 427]],
    ["d01slc", (x) => inverseRoot(Math.abs(x - 1 / 7)), [0, 1, 1, [1 / 7]], 1e-3, [12, 462]],
    ["d01smc", (x) => inverseRoot(x) / (x + 1), [nag.Nag_UpperSemiInfinite, 0], 1e-4, [10, 285]],
  ])("%s gives NAG's printed counts, and allocates only what it uses", (name, f, range, epsrel, counts) => {
    const [qp, comm, seen] = [{}, { p: 1 }, new Set()];
    Reflect.get(nag, name)(
      (x, user) => seen.add(user) && f(x),
      ...range,
      0,
      epsrel,
      1e7,
      ref(0),
      ref(0),
      qp,
      comm,
      null,
    );
    expect([qp.num_subint, qp.fun_count, qp.sub_int_error.length, ...seen]).toEqual([...counts, counts[0], comm]);
  });

  test("in C a warning fills the structure, and an error leaves it alone", () => {
    const outcomes = [3, 0].map((limit) => {
      const [qp, fail] = [{}, nag.nagError()];
      nag.d01sjc(inverseRoot, 0, 1, 0, 1e-8, limit, ref(0), ref(0), qp, null, fail);
      return [fail.code, qp.num_subint];
    });
    expect(outcomes).toEqual([
      [nag.NE_QUAD_MAX_SUBDIV, 3],
      [nag.NE_INT_ARG_LT, undefined],
    ]);
  });

  test("the Toolbox's default workspaces are 800 and a quarter or half of that", () => {
    const sizes = [toolbox.d01aj(Math.exp, 0, 1, 0, 1e-8), toolbox.d01al(Math.exp, 0, 1, [0.5], 0, 1e-8)];
    expect(sizes.map(([, , w, iw]) => [w.length, iw.length])).toEqual([
      [800, 200],
      [800, 400],
    ]);
  });
});

describe("the routines with nested rules", () => {
  function d01ah(f, epsr, nlimit) {
    const [npts, relerr, ifail] = [ref(0), ref(0), ref(1)];
    let calls = 0;
    const value = nag.d01ahf(1, 0, epsr, npts, relerr, (x) => ++calls && f(x), nlimit, ifail);
    expect(npts.value).toBe(calls);
    return { value, calls, relerr: relerr.value, ifail: ifail.value };
  }

  test("d01ahf subdivides after 255 points, and keeps within nlimit", () => {
    const { value, calls, ifail } = d01ah(inverseRoot, 1e-9, 0);
    expectClose([value, ifail, calls], [-2, 0, 255 + 231], { relative: 1e-9 });
    expect([2, 100, 275, 400].map((nlimit) => d01ah(inverseRoot, 1e-9, nlimit))).toMatchObject(
      [1, 63, 255, 360].map((calls) => ({ calls, ifail: 1 })),
    );
  });

  test("d01ahf's other codes, and a zero integrand", () => {
    expect([d01ah((x) => x ** -2, 1e-6, -1).ifail, d01ah(Math.exp, 0, 0).ifail]).toEqual([2, 3]);
    expect(d01ah(() => 0, 1e-6, 0)).toMatchObject({ calls: 3, relerr: 0, ifail: 0 });
  });

  test.each([
    [1, 21],
    [25, 43],
    [60, 87],
    [1000, 87],
  ])("d01bdf's estimate covers its error for cos %ix, in %i calls", (k, count) => {
    const [result, abserr] = [ref(0), ref(0)];
    let calls = 0;
    nag.d01bdf((x) => ++calls && Math.cos(k * x), 0, 1, -1e-9, 0, result, abserr);
    expectClose(result.value, Math.sin(k) / k, { absolute: abserr.value });
    expect([calls, abserr.value <= 1e-9]).toEqual([count, k < 1000]);
  });

  test.each([
    [0, (x, y) => x * y * y],
    [1, (_, y) => inverseRoot(y) / y],
    [30, inverseRoot],
    [2551, (x, y) => inverseRoot(x) / y],
  ])("d01daf counts its failures as ifail %i", (code, f) => {
    const [ans, ifail] = [ref(0), ref(1)];
    nag.d01daf(
      1,
      0,
      () => 0,
      (y) => (code === 0 ? y : code === 1 ? y : 1),
      f,
      -1e-9,
      ans,
      ref(0),
      ifail,
    );
    expect(ifail.value).toBe(code);
    if (code === 0) expectClose(ans.value, -0.1, { absolute: 1e-9 });
  });
});

test.each([
  [[3, 2, 0.5, 0], 0, -20.25],
  [[0, 1, 2], 1, 0],
  [[0, 2, 1, 1], 2, 0],
  [[0, 1, Number.NaN, 3], 2, 0],
  [[3, 2, 2, 4], 3, 0],
  [[0, 1e100, 2e100, 3e100], 3, 0],
])("d01gaf on x³ at %j has ifail %i", (x, code, value) => {
  const [ans, er, ifail] = [ref(SENTINEL), ref(SENTINEL), ref(1)];
  nag.d01gaf(
    x,
    x.map((u) => u ** 3),
    x.length,
    ans,
    er,
    ifail,
  );
  expectClose([ifail.value, ans.value, er.value], [code, value, 0], { relative: 1e-14 });
});

describe("the routines over boxes", () => {
  const peak = (z) => 1 / (0.1 + z[0] + z[1]);

  function d01fc({ ndim = 2, minpts = 0, maxpts = 10000, eps = 1e-6, lenwrk = 8, f = peak }) {
    const [count, acc, finval, ifail] = [ref(minpts), ref(0), ref(0), ref(1)];
    nag.d01fcf(ndim, [0, 0], [1, 1], count, maxpts, (_, z) => f(z), eps, acc, lenwrk, [], finval, ifail);
    return { count: count.value, acc: acc.value, ifail: ifail.value };
  }

  test.each([{ ndim: 1 }, { ndim: 16 }, { minpts: 10001 }, { maxpts: 16 }, { lenwrk: 7 }, { eps: 0 }])(
    "d01fcf refuses %j",
    (change) => {
      expect(d01fc(change).ifail).toBe(1);
    },
  );

  test("d01fcf's counts stay between minpts and maxpts, where both can be met", () => {
    expect(d01fc({ maxpts: 84 })).toMatchObject({ count: 51, ifail: 2 });
    expect(d01fc({ f: () => 0, minpts: 52 })).toEqual({ count: 85, acc: 0, ifail: 0 });
    expect(d01fc({ f: () => 0, minpts: 52, maxpts: 60 })).toEqual({ count: 51, acc: 0, ifail: 0 });
  });

  function d01ea(mincls, maxcls, wrkstr, relreq = 1e-7) {
    const [count, finest, absest, ifail] = [ref(mincls), [SENTINEL, SENTINEL], [SENTINEL, SENTINEL], ref(1)];
    const funsub = (_ndim, z, _nfun, f) => f.set([peak(z), z[0]]);
    nag.d01eaf(2, [0, 0], [1, 1], count, maxcls, 2, funsub, 0, relreq, wrkstr.length, wrkstr, finest, absest, ifail);
    return { count: count.value, finest, absest, ifail: ifail.value };
  }

  test("d01eaf continued on copies of a small workspace ends where one call does", () => {
    const whole = d01ea(0, 1e5, Array(41).fill(0));
    let wrkstr = Array(41).fill(Number.NaN);
    let [last, total] = [d01ea(0, 17, wrkstr), 17];
    for (let maxcls = 34; last.ifail === 1; maxcls *= 2) {
      wrkstr = [...wrkstr];
      last = d01ea(-1, maxcls, wrkstr);
      total += last.count;
    }
    expect({ ...last, count: total }).toEqual(whole);
    const mass = (u) => u * Math.log(u);
    expectClose(whole.finest, [mass(2.1) - 2 * mass(1.1) + mass(0.1), 0.5], { relative: 1e-7 });
  });

  test("d01eaf's other codes, and a positive mincls", () => {
    const wrkstr = Array(41).fill(5);
    const calls = [
      [-1, 100, wrkstr],
      [0, 16, wrkstr],
      [0, 99, wrkstr.slice(1)],
      [0, 99, wrkstr, -1],
      [0, 17, wrkstr],
      [-1, 33, wrkstr],
    ];
    expect(calls.map((list) => d01ea(...list).ifail)).toEqual([4, 4, 4, 4, 1, 3]);
    expect(d01ea(118, 1000, wrkstr, 1)).toMatchObject({ count: 85, ifail: 0 });
  });
});

test.each([-Infinity, Number.NaN])("d01amf from a bound of %d is code 3, even if f is 0 there", (bound) => {
  const f = (x) => (Math.abs(x) < 30 ? Math.exp(-x * x) : 0);
  expect(adaptive(nag.d01amf, f, [bound, 1])).toMatchObject({ ifail: 3, result: Number.NaN });
});
