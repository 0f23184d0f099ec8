import { expect, test } from "vitest";
import { c02aff, c02agf, ref, x02amf } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { polynomialRoots } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";

/** The real and the imaginary parts of the coefficients of Π(x - root), the constant first. */
function expand(roots) {
  let [re, im] = [[1], [0]];
  for (const [a, b] of roots) {
    const term = (own, other, sign) =>
      [...own, 0].map((c, k) => (own[k - 1] ?? 0) - a * c + sign * b * (other[k] ?? 0));
    [re, im] = [term(re, im, 1), term(im, re, -1)];
  }
  return [re, im];
}

const withConjugates = (roots) =>
  roots.flatMap(([a, b]) =>
    b === 0
      ? [[a, 0]]
      : [
          [a, b],
          [a, -b],
        ],
  );

/** Each true root has a computed one of its own within that one's error. */
function expectRoots({ status, real, imaginary, error }, roots) {
  expect([status, real.length]).toEqual(["converged", roots.length]);
  const unused = times(roots.length, (i) => i);
  for (const [a, b] of roots) {
    const distance = (i) => Math.hypot(real[i] - a, imaginary[i] - b);
    const i = unused.sort((p, q) => distance(q) - distance(p)).pop();
    expect(distance(i)).toBeLessThanOrEqual(error[i]);
  }
}

test.each(["real", "complex"])("%s polynomials with small whole roots, many of them multiple, at any scale", (kind) => {
  const random = new Random(1);
  for (let trial = 0; trial < 150; trial++) {
    const unit = 2 ** random.integer(-70, 70);
    const some = times(random.integer(1, 6), () => [random.integer(-3, 3) * unit, random.integer(-1, 2) * unit]);
    const roots = kind === "real" ? withConjugates(some) : some;
    const [re, imaginary] = expand(roots);
    expectRoots(polynomialRoots(re, { imaginary }), roots);
  }
});

test.each([3, 16, 101])("the roots of unity of order %i, where the origin is a saddle", (n) => {
  const found = polynomialRoots([-1, ...Array(n - 1).fill(0), 1]);
  expectRoots(
    found,
    times(n, (k) => [Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n)]),
  );
  expect(Math.max(...found.error)).toBeLessThan(n * 2e-15);
});

test("Wilkinson's polynomial of degree 17, whose coefficients are exact", () => {
  const roots = times(17, (k) => [k + 1, 0]);
  expectRoots(polynomialRoots(expand(roots)[0]), roots);
});

test("roots 60 decades apart keep their relative accuracy", () => {
  const roots = [1e-120, 1e-60, 1, 1e60, 1e120];
  expectClose(polynomialRoots(expand(roots.map((x) => [x, 0]))[0]).real, roots, { relative: 1e-15 });
});

test("on random coefficients of any size, the roots have the sum and the product that they should", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const [n, decades] = [random.integer(1, 40), random.pick([0, 3, 100])];
    const a = times(n + 1, () => random.normal() * 10 ** random.uniform(-decades, decades));
    const { real, imaginary } = polynomialRoots(a);
    const moduli = real.map((x, i) => Math.hypot(x, imaginary[i]));
    const sum = (values) => values.reduce((p, q) => p + q);
    expectClose(sum(real), -a[n - 1] / a[n], { absolute: 1e-13 * sum(moduli) });
    expectClose(sum(moduli.map(Math.log)), Math.log(Math.abs(a[0] / a[n])), { absolute: 1e-11 });
  }
});

test("zeros at either end, a constant, and JSON", () => {
  expect(JSON.parse(JSON.stringify(polynomialRoots([0, 0, 4, 0, 1, 0])))).toMatchObject({
    real: [0, 0, 0, 0],
    imaginary: [-2, 0, 0, 2],
  });
  expect(polynomialRoots([5]).real.length).toBe(0);
  expect(() => polynomialRoots([0, 0])).toThrow("coefficients must not all be 0");
});

function called(routine, a, n) {
  const [z, ifail] = [Array(2 * n + 1).fill(-7), ref(1)];
  routine(a, n, false, z, [], ifail);
  expect(z.pop()).toBe(-7);
  return [ifail.value, ...z];
}

test("c02agf puts the upper conjugate first, and zero roots last", () => {
  expect(called(c02agf, [1, -2, 5, 0], 3)).toEqual([0, 1, 2, 1, -2, 0, 0]);
});

test("the codes of c02agf and c02aff, and what z holds after them", () => {
  const mark = -1 / (Math.SQRT2 * x02amf());
  expect([called(c02agf, [1], 0), called(c02agf, [0, 1], 1), called(c02aff, [0, 0, 1, 0], 1)]).toEqual([
    [1],
    [1, -7, -7],
    [1, -7, -7],
  ]);
  expect(called(c02aff, [0, 1, 2, 0], 1)).toEqual([0, 0, 2]);
  expect(called(c02agf, [1, Number.NaN], 1)).toEqual([3, mark, mark]);
  expectClose(called(c02agf, [1e-200, 1e200, 1e200], 2), [3, mark, mark, -1, 0], { relative: 1e-15 });
});
