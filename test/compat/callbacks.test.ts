/** Every solver, with a callback that misbehaves. */
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { ResourceError } from "../../src/index.js";

const { ref } = nag;
const work = () => [new Float64Array(400), 400, new Int32Array(200), 200];
const reals = (length: number) => new Float64Array(length);
const ode = (tap) => (_, y, f) => f.set([tap(y[1]), -y[0]]);
const system = (tap) => (_, x, f) => f.set([tap(x[0] ** 3 - 2), x[1] ** 3 - x[0]]);
const withJacobian = (tap) => (n, x, f, fjac, _iuser, _ruser, iflag) =>
  iflag.value === 1 ? system(tap)(n, x, f) : fjac.set([3 * x[0] ** 2, -1, 0, 3 * x[1] ** 2]);

/** Each passes its callback's values through `tap`, and has its answer in `out`. Then the codes that a NaN may give. */
const SOLVERS = {
  d01ajf: [(tap, out, ifail) => nag.d01ajf((x) => tap(Math.log(x)), 0, 1, 0, 1e-8, out, ref(), ...work(), ifail), 3],
  d01akf: [
    (tap, out, ifail) => nag.d01akf((x) => tap(Math.cos(99 * x)), 0, 2, 0, 1e-8, out, ref(), ...work(), ifail),
    3,
  ],
  d01alf: [
    (tap, out, ifail) => nag.d01alf((x) => tap(Math.log(x)), 0, 1, 1, [0.5], 0, 1e-8, out, ref(), ...work(), ifail),
    3,
  ],
  d01amf: [
    (tap, out, ifail) => nag.d01amf((x) => tap(1) * Math.exp(-x), 0, 1, 0, 1e-8, out, ref(), ...work(), ifail),
    3,
  ],
  d01ahf: [(tap, out, ifail) => out.fill(nag.d01ahf(0, 1, 1e-8, ref(), ref(), (x) => tap(Math.log(x)), 0, ifail)), 2],
  d01daf: [
    (tap, out, ifail) =>
      nag.d01daf(
        0,
        1,
        () => 0,
        (y) => y,
        (x) => tap(Math.exp(x)),
        1e-8,
        out,
        ref(),
        ifail,
      ),
    ...Array.from({ length: 15 }, (_, k) => 10 * k + 11),
  ],
  d01fcf: [
    (tap, out, ifail) =>
      nag.d01fcf(2, [0, 0], [1, 1], ref(0), 2000, (_, z) => tap(Math.exp(z[0])), 1e-9, ref(), 8, [], out, ifail),
    2,
  ],
  d01eaf: [
    (tap, out, ifail) =>
      nag.d01eaf(
        1,
        [0],
        [1],
        ref(0),
        2000,
        2,
        (_n, z, _m, f) => f.set([1, tap(Math.exp(z[0]))]),
        0,
        1e-10,
        33,
        reals(33),
        out,
        reals(2),
        ifail,
      ),
    1,
  ],
  c05ayf: [(tap, out, ifail) => nag.c05ayf(0, 3, 1e-12, 0, (x) => tap(x ** 3 - 2), out, [], [], ifail), 1, 3],
  c05auf: [
    (tap, out, ifail) => nag.c05auf(out, 0.1, 1e-12, 0, (x) => tap(x ** 3 - 2), ref(), ref(), [], [], ifail),
    2,
    3,
  ],
  c05qbf: [(tap, out, ifail) => nag.c05qbf(system(tap), 2, out, reals(2), 1e-10, [], [], ifail), 4],
  c05rbf: [(tap, out, ifail) => nag.c05rbf(withJacobian(tap), 2, out, reals(2), reals(4), 1e-10, [], [], ifail), 4],
  e04abf: [
    (tap, out, ifail) =>
      nag.e04abf(
        (x, fc) => Object.assign(fc, { value: tap(Math.cos(x)) }),
        ref(),
        ref(),
        ref(1),
        ref(6),
        ref(50),
        out,
        ref(),
        ifail,
      ),
    2,
  ],
  d02cjf: [
    (tap, out, ifail) => nag.d02cjf(ref(0), 3, 2, out, ode(tap), 1e-6, "M", nag.d02cjx, nag.d02cjw, [], ifail),
    2,
    3,
  ],
  d02ejf: [
    (tap, out, ifail) =>
      nag.d02ejf(ref(0), 1, 2, out, ode(tap), nag.d02ejy, ref(1e-3), "M", nag.d02ejx, nag.d02ejw, [], 78, ifail),
    2,
    3,
  ],
  "d02bjf's g": [
    (tap, out, ifail) =>
      nag.d02bjf(ref(0), 3, 2, out, ode(Number), 1e-6, "M", nag.d02bjx, (_, y) => tap(y[1]), [], ifail),
    2,
    3,
  ],
};

describe.each(Object.keys(SOLVERS))("%s", (name) => {
  const [solver, ...codes] = SOLVERS[name];

  /** `change` gets each value, and the number of the call. */
  function run(change = (value, _call) => value) {
    const [out, ifail] = [[1, 1], ref(1)];
    let calls = 0;
    solver((value) => change(value, ++calls), out, ifail);
    return { out, ifail: ifail.value, calls };
  }

  test("NaN from the first call on, or from a later one, ends in a documented code", () => {
    const usual = run();
    expect(usual.ifail).toBe(0);
    for (const first of [1, 3, usual.calls >> 1]) {
      expect(codes).toContain(run((value, call) => (call >= first ? Number.NaN : value)).ifail);
    }
    expect(run()).toEqual(usual);
  });

  test("what the callback throws reaches the caller, even an error of ours, and the next call works", () => {
    const usual = run();
    for (const thrown of [new ResourceError("mine"), "a string"]) {
      let caught: unknown;
      try {
        run((value, call) => {
          if (call === 5) throw thrown;
          return value;
        });
      } catch (error) {
        caught = error;
      }
      expect(caught).toBe(thrown);
    }
    expect(run()).toEqual(usual);
  });

  test("a callback may call its own caller, to any depth, without changing a bit of either", () => {
    const usual = run();
    const nested = (depth) =>
      run((value, call) => {
        if (depth > 0 && (call === 2 || call === usual.calls - 1)) expect(nested(depth - 1)).toEqual(usual);
        return value;
      });
    expect(nested(2)).toEqual(usual);
  });

  if (/^d01|c05[qr]/.test(name)) {
    test("noise, on which nothing converges, ends in a warning", () => {
      const random = new Random(1);
      expect(run(() => random.uniform(1, 2)).ifail).toBeGreaterThan(0);
    });
  }
});
