import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { g01kkf, g01taf } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { WINDOW } from "../../src/base/recycling/window.js";
import { quietIfail, SENTINEL } from "./forms.js";

const ODD_VALUES = [0, -0, -1, 1, 0.5, 5e-324, Number.MAX_VALUE, Infinity, -Infinity, NaN];

/** Each routine with the usual values of its recycled arguments, which reach every branch of its kernel. */
const ROUTINES = {
  "g01kkf, densities": { call: (...args) => quietIfail(g01kkf, 0, ...args), usual: gammaArguments() },
  "g01kkf, logarithms": { call: (...args) => quietIfail(g01kkf, 1, ...args), usual: gammaArguments() },
  g01taf: {
    call: (ltail, tail, ...args) => {
      const letters = Array.from(tail, (code) => "XLUCS"[code] ?? "X");
      return quietIfail(g01taf, ltail, letters, ...args);
    },
    usual: [
      (random) => random.integer(1, 4),
      (random) => random.pick([0.5, random.uniform(), random.uniform() ** 20]),
      (random) => random.pick([-0, random.normal()]),
      (random) => random.logUniform(0.1, 10),
    ],
  },
};

function gammaArguments() {
  const nearSwitch = (random) => random.pick([random.logUniform(0.1, 20), random.uniform(64000, 68000)]);
  return [nearSwitch, nearSwitch, (random) => random.uniform(0.98, 1.02)];
}

const length = fc.oneof(
  fc.constantFrom(1, 1, 2, 3, 32, WINDOW - 1, WINDOW, WINDOW + 1, 2 * WINDOW),
  fc.integer({ min: 1, max: 3 * WINDOW }),
);

/** Values between two sentinels, as a plain array or as a view that starts inside its buffer. */
function padded(values, Kind) {
  return Kind === Array ? [...values, SENTINEL] : Kind.of(SENTINEL, ...values, SENTINEL).subarray(1);
}

describe.each(Object.entries(ROUTINES))("%s", (_, { call, usual }) => {
  const problems = fc
    .record({ lengths: fc.tuple(...usual.map(() => length)), seed: fc.nat(), oddness: fc.constantFrom(0, 0.001, 0.2) })
    .map(({ lengths, seed, oddness }) => {
      const random = new Random(seed);
      const draw = (k) => (random.chance(oddness) ? random.pick(ODD_VALUES) : usual[k](random));
      return lengths.map((count, k) => Array.from({ length: count }, () => draw(k)));
    });

  function alone(columns) {
    const elements = Array.from({ length: Math.max(...columns.map((column) => column.length)) }, (_, i) => {
      const [result, code] = [[0], [0]];
      call(...columns.flatMap((column) => [1, [column[i % column.length]]]), result, code);
      return [result[0], code[0]];
    });
    return { results: elements.map(([result]) => result), codes: elements.map(([, code]) => code) };
  }

  test("gives each element the bits and the code of a call on it alone, and touches no padding", () => {
    fc.assert(
      fc.property(problems, fc.boolean(), (columns, isPlain) => {
        const { results, codes } = alone(columns);
        const [Reals, Integers] = isPlain ? [Array, Array] : [Float64Array, Int32Array];
        const inputs = columns.map((column) => padded(column, Reals));
        const junk = results.map(() => 9);
        const [out, ivalid] = [padded(junk, Reals), padded(junk, Integers)];
        const ifail = call(...inputs.flatMap((input, k) => [columns[k].length, input]), out, ivalid);
        expect([...out]).toEqual([...results, SENTINEL]);
        expect([...ivalid]).toEqual([...codes, SENTINEL]);
        expect(ifail).toBe(Number(codes.some((code) => code !== 0)));
        expect(inputs.map((input) => [...input])).toEqual(columns.map((column) => [...column, SENTINEL]));
      }),
      { numRuns: 60 },
    );
  });

  test("may overwrite its longest input", () => {
    fc.assert(
      fc.property(problems, (columns) => {
        const { results } = alone(columns);
        const inputs = columns.map((column) => Float64Array.from(column));
        const out = inputs.findLast((input) => input.length === results.length);
        call(...inputs.flatMap((input) => [input.length, input]), out, new Int32Array(results.length));
        expect([...out]).toEqual(results);
      }),
      { numRuns: 25 },
    );
  });
});
