/** The core's functions that take a callback, with one that misbehaves from some call on. */
import { describe, expect, test } from "vitest";
import * as core from "../../src/index.js";

const box = { from: [0, 0], to: [1, 1] };
const decay = (_t, [y]) => [-y];
const span = { from: 0, to: 1, start: [1] };
const circle = ([x, y]) => [x * x + y * y - 2, x - y];

/** A good callback, and the call that takes it. */
const CALLS = {
  integrate: [Math.sqrt, (f) => core.integrate(f, { from: 0, to: 1 })],
  "integrate to infinity": [(x) => Math.exp(-x), (f) => core.integrate(f, { from: 0, to: Infinity })],
  integrateBox: [([x, y]) => Math.exp(x * y), (f) => core.integrateBox(f, box)],
  integrateVectorBox: [([x, y]) => [x, x * y], (f) => core.integrateVectorBox(f, { ...box, components: 2 })],
  findRoot: [Math.cos, (f) => core.findRoot(f, { bracket: [0, 3] })],
  "findRoot from a start": [Math.cos, (f) => core.findRoot(f, { start: 0 })],
  findMinimum: [Math.cos, (f) => core.findMinimum(f, { bracket: [0, 5] })],
  solveEquations: [circle, (f) => core.solveEquations(f, { start: [3, 2] })],
  "solveEquations' Jacobian": [
    ([x, y]) => [2 * x, 2 * y, 1, -1],
    (jacobian) => core.solveEquations(circle, { start: [3, 2], jacobian }),
  ],
  solveOde: [decay, (f) => core.solveOde(f, span)],
  "solveOde, stiff": [decay, (f) => core.solveOde(f, { ...span, stiff: true })],
  "solveOde's Jacobian": [() => [-1], (jacobian) => core.solveOde(decay, { ...span, stiff: true, jacobian })],
  "solveOde's event": [(_t, [y]) => y - 0.5, (event) => core.solveOde(decay, { ...span, event })],
  interpolateChebyshev: [Math.exp, (f) => core.interpolateChebyshev(f, { degree: 9 })],
  interpolateChebyshevSurface: [Math.hypot, (f) => core.interpolateChebyshevSurface(f, { degrees: [3, 3] })],
};

const SUCCESSES = ["converged", "reachedEnd", "event"];

describe.each(Object.entries(CALLS))("%s", (name, [good, call]) => {
  const usual = call(good);

  /** After `goodCalls`, each number that the callback returns is replaced by what `misdeed` gives. */
  function misbehave(goodCalls, misdeed) {
    let calls = 0;
    return call((...args) => {
      const result = good(...args);
      if (calls++ < goodCalls) return result;
      return Array.isArray(result) ? result.map(misdeed) : misdeed(result);
    });
  }

  // A Jacobian may be asked for only once.
  describe.each(name.endsWith("Jacobian") ? [0] : [0, 3])("after %i good calls", (goodCalls) => {
    test("what the callback throws reaches the caller, and the next call works", () => {
      const own = new core.ResourceError("the callback's own");
      const throwing = () => {
        throw own;
      };
      expect(() => misbehave(goodCalls, throwing)).toThrow(own);
      expect(call(good)).toEqual(usual);
    });

    test("text is refused", () => {
      expect(() => misbehave(goodCalls, String)).toThrow(core.ArgumentError);
    });

    test("NaN is no success", () => {
      if (name.startsWith("interpolate")) expect(() => misbehave(goodCalls, () => NaN)).toThrow("be a finite number");
      else expect(SUCCESSES).not.toContain(misbehave(goodCalls, () => NaN).status);
    });

    test("the callback may call its caller", () => {
      let inner = null;
      const reentering = (value) => {
        inner ??= call(good);
        return value;
      };
      expect([misbehave(goodCalls, reentering), inner]).toEqual([usual, usual]);
    });
  });
});
