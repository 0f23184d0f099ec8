/** Calls of one element take a path of their own, which must give the bits of the path for arrays. */
import { expect, test } from "vitest";
import { e02def, g01faf, g01kkf, g01tac, g01taf, Nag_UpperTail, nagError, ref } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { regionsOf } from "../elementary/truth.js";

const EDGES = [NaN, -Infinity, -1, -0, 0, 5e-324, 1e-310, 0.5, 1, 65536, 65537, Number.MAX_VALUE, Infinity];
const rowsOf = (name) => regionsOf(name).flatMap(([, rows]) => rows);
const reals = (values) => Float64Array.from(values);

/** `call` takes the count, a column for each argument, and the outputs. Each row goes twice, as kernels keep state. */
function expectSameAlone(rows, width, call) {
  const outputs = (some, kind) => {
    const [out, ivalid] = [kind(some.map(() => 7)), kind === reals ? new Int32Array(some.length).fill(7) : [7]];
    const columns = Array.from({ length: width }, (_, k) => kind(some.map((row) => row[k])));
    call(some.length, columns, out, ivalid);
    return some.map((_, i) => [out[i], ivalid[i]]);
  };
  const alone = rows.map((row) => [...outputs([row], reals), ...outputs([row], (values) => values)]);
  expect(alone).toEqual(outputs(rows, reals).map((one) => [one, one]));
}

test.each([0, 1])("g01kkf, ilog %d", (ilog) => {
  const edges = EDGES.flatMap((x) => EDGES.flatMap((a) => EDGES.map((b) => [x, a, b])));
  expectSameAlone([...rowsOf("gamma/log-density"), ...edges], 3, (n, [x, a, b], pdf, ivalid) =>
    g01kkf(ilog, n, x, n, a, n, b, pdf, ivalid, ref(1)),
  );
});

test.each(["L", "u", "C", "S", "X"])("g01taf, tail %s", (tail) => {
  const edges = EDGES.flatMap((p) => [-0, 3, Infinity].flatMap((mean) => EDGES.map((sd) => [p, mean, sd])));
  const rows = [...rowsOf("normal/quantile").map(([, p]) => [p, 0.1, 3]), ...edges];
  expectSameAlone(rows, 3, (n, [p, mean, sd], x, ivalid) => g01taf(1, tail, n, p, n, mean, n, sd, x, ivalid, ref(1)));
});

test("the median's deviate is 0, not -0", () => {
  expect([1, 2].map(() => g01faf("U", 0.5, ref(0)))).toEqual([0, 0]);
});

test.each([1, 1e308])("e02def, coefficients of size %d", (size) => {
  const random = new Random(1);
  const [lamda, mu] = [reals([0, 0, 0, 0, 0.25, 0.5, 0.5, 1, 1, 1, 1, NaN]), reals([-3, -2, -1, 0, 0.3, 1, 2, 3, 4])];
  const c = reals(Array.from({ length: 35 }, () => size * random.uniform(1, 1.79)));
  const sites = [0, 0.25, 0.3, 0.5, 1, ...Array.from({ length: 10 }, () => random.uniform())];
  const rows = sites.flatMap((x) => sites.map((y) => [x, y]));
  expectSameAlone(rows, 2, (m, [x, y], ff) => e02def(m, 11, 9, x, y, lamda, mu, c, ff, [], [], ref(0)));
});

test("misuse is refused as in a call of many, with nothing written", () => {
  const [half, out, ivalid, knots] = [reals([0.5]), reals([7]), Int32Array.of(7), reals([0, 0, 0, 0, 1, 1, 1, 1])];
  const [fail, c] = [nagError(), new Float64Array(16)];
  const calls = [
    [g01kkf, [0, 1, half, 1, half, 1, half, out, ivalid, ref(1)]],
    [g01taf, [1, ["L"], 1, half, 1, half, 1, half, out, ivalid, ref(1)]],
    [g01tac, [1, [Nag_UpperTail], 1, half, 1, half, 1, half, out, ivalid, fail]],
    [e02def, [1, 8, 8, half, half, knots, knots, c, out, [], [], ref(1)]],
  ];
  for (const [routine, args] of calls) {
    routine(...args);
    for (const i of args.keys()) {
      for (const wrong of [undefined, Float32Array.of(0.5), { 0: 0.5, length: 1 }]) {
        out[0] = ivalid[0] = 7;
        expect(() => routine(...args.with(i, wrong)), `${routine.name}, argument ${i}`).toThrow(TypeError);
        expect([out[0], ivalid[0]]).toEqual([7, 7]);
      }
    }
  }
  expect(() => g01taf(1, [Nag_UpperTail], 1, half, 1, half, 1, half, out, ivalid, ref(1))).toThrow(TypeError);
  expect(() => g01tac(1, "L", 1, half, 1, half, 1, half, out, ivalid, fail)).toThrow(TypeError);
  expect(() => g01kkf(0, 1, half, 1, half, 1, half, out, [], ref(1))).toThrow(RangeError);
});
