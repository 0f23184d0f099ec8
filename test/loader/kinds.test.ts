/** Every kind of argument that a description can hold, carried to a mock and back. */
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import * as compat from "../../compat/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { DUMMIES, loadKinds } from "./kinds.js";

const { ref, nagError } = compat;

describeNative("the kinds of argument", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    let nag: ReturnType<typeof loadKinds>;
    beforeAll(() => {
      nag = loadKinds(integer);
    });

    it("returns a value beside the status, and checks real constraints", () => {
      const [ifail, fail] = [ref(1), nagError()];
      expect([nag.rootf("lower", 0.5, ifail), ifail.value]).toEqual([1000 + "l".charCodeAt(0) + 0.5, 0]);
      expect([nag.rootf("U", Number.NaN, [1]), nag.rootc(compat.Nag_UpperTail, 0.5, null)]).toEqual([-7, 1330.5]);
      nag.rootc(compat.Nag_UpperTail, 0, fail);
      expect(fail.code).toBe(compat.NE_REAL_ARG_LE);
      expect(() => nag.rootf(76, 1, ifail)).toThrow(new TypeError("rootf: sign must be a string, but is 76"));
    });

    it("throws for a constraint that has no code", () => {
      const message = "rootf: x is 2000000000 and sign is L, but x <= 1e9 || sign == 'U' must hold";
      expect(() => nag.rootf("L", 2e9, ref(1))).toThrow(new RangeError(message));
      expect(nag.rootf("u", 2e9, ref(0))).toBeGreaterThan(2e9);
    });

    it("pads Fortran's strings and ends C's", () => {
      const said = (name, ...args) => nag[name](...args, name === "textf" ? ref(0) : null) ?? nag.saidc();
      expect(said("textf", "Größe", 3, ["a", "bcd", "", "unread"], "yes")).toBe("Größe|a  bcd   |y");
      expect(said("textf", "", 0, [], "")).toBe("||?");
      expect(said("textc", "a\0b", 2, ["one", "two"], "n")).toBe("a?b|two|n");
      expect(said("textc", null, 2, null, "n")).toBe("(null)|(null)|n");
      expect(() => said("textf", null, 0, [], "y")).toThrow(/^textf: title must be a string, but is null/);
      expect(() => said("textf", "", 2, ["a"], "y")).toThrow(/^textf: labels needs 2 elements, but has 1/);
      expect(() => said("textc", "", 2, ["a", 1], "y")).toThrow(/^textc: labels\[1\] must be a string/);
    });

    it.each(["logicf", "logicc"])("passes logicals to %s", (name) => {
      const [q, both] = [ref(true), ref(false)];
      nag[name](true, q, both);
      expect([q, both]).toEqual([ref(false), ref(true)]);
      nag[name](name === "logicf" ? ref(true) : compat.Nag_TRUE, q, both);
      expect([q, both]).toEqual([ref(true), ref(false)]);
      expect(() => nag[name]("true", q, both)).toThrow(TypeError);
      expect(() => nag[name](true, q, true)).toThrow(/both must be ref\(false\)/);
    });

    it("counts a complex array in parts, and sums an array for an extent", () => {
      const [z, total] = [[1, 2, 3, 4, 5, 6], ref()];
      nag.conjf(2, z);
      nag.totalf(2, [1, 2], [4, 5, 6], total);
      expect([z, total.value]).toEqual([[1, -2, 3, -4, 5, 6], 6]);
      expect(() => nag.conjf(2, [1, 2, 3])).toThrow(/z needs 4 elements, but has 3/);
      expect(() => nag.totalf(2, [2, 2], [4, 5, 6], total)).toThrow(/x needs 4 elements, but has 3/);
      expect(() => nag.totalf(2, [2], [], total)).toThrow(/counts needs 2 elements, but has 1/);
    });

    it("passes size_t and null pointers", () => {
      const [ranks, given] = [Int32Array.of(0, 2, 1), ref(9)];
      nag.ranksc(3, ranks, null, given);
      expect([ranks, given.value]).toEqual([Int32Array.of(2, 0, 1), 0]);
      nag.ranksc(1, ranks.fill(-4), [0], given);
      expect([ranks[0], given.value]).toEqual([4, 1]);
      expect(() => nag.ranksc(-1, [], null, given)).toThrow(/n must not be negative, but is -1/);
    });

    it("reads and writes only the part of a matrix that counts, except in a raw call", () => {
      const [a, raw] = [0, 1].map(() => [1, 2, "padding", "upper", 3]);
      nag.lowerf(2, a, 3, ref());
      nag.raw("lowerf", 2, raw, 3, ref());
      expect([a, raw]).toEqual([
        [2, 4, "padding", "upper", 6],
        [2, 4, "padding", 99, 6],
      ]);
      expect(() => nag.lowerf(2, [1, null, 0, 0, 3], 3, ref())).toThrow(/a\[1\] must be a number/);
      expect(() => nag.lowerf(3, new Array(11).fill(1), 4, ref())).toThrow("lowerf wrote a[3], outside the matrix");
    });

    it("keeps a bad argument from a routine with info, and returns a positive code quietly", () => {
      const [printed, info] = [[] as string[], ref()];
      compat.setUnitWriter(6, (text) => printed.push(text));
      onTestFinished(() => compat.setUnitWriter(6, null));
      expect(() => nag.lowerf(2, [], 1, info)).toThrow(expect.objectContaining({ name: "NagHardFailure", code: -3 }));
      nag.lowerf(2, [0, 0, 0, 0], 2, info);
      expect([info.value, printed]).toEqual([2, [expect.stringMatching(/not called.*lda < n.*INFO = {4}-3/s)]]);
    });

    it("keeps all of the library's state in the caller's array", () => {
      const [state, calls] = [new Float64Array(5), ref()];
      nag.countf(state, 5, calls);
      nag.countf(state.slice(), 5, calls);
      expect(calls.value).toBe(2);
      expect(() => nag.countf([0], 5, calls)).toThrow(/state needs 5 elements, but has 1/);
    });

    it("gives outputs that are one array one address, and an input its own", () => {
      const [array, same] = [Float64Array.of(1, 0, 0), ref()];
      nag.twicef(3, array, array.subarray(0, 1), array, same);
      expect([array, same.value]).toEqual([Float64Array.of(2, 0, 3), 1]);
      nag.twicef(2, [5, 0], array, array.subarray(1), same);
      expect([array, same.value]).toEqual([Float64Array.of(6, 0, 7), 0]);
    });

    it("takes over the arrays of Nag_QuadProgress after a success or a warning only", () => {
      const [before, fail] = [nag.freedf(), nagError()];
      const [two, one, none] = [2, 1, 0].map((limit) => {
        const qp = {};
        nag.piecesc(limit, qp, fail);
        return qp;
      });
      expect(two).toMatchObject({ num_subint: 2, fun_count: 21, sub_int_error: Float64Array.of(30, 31) });
      expect(one).toMatchObject({ num_subint: 1, sub_int_end_pts: Float64Array.of(10) });
      expect([none, fail.code, nag.freedf() - before]).toEqual([{}, compat.NE_INT_ARG_LT, 8]);
    });

    it("carries a warm start in Nag_Comm", () => {
      const [state, spline] = [{}, {}];
      nag.warmc(compat.Nag_Cold, 3, state, spline, null);
      nag.warmc(compat.Nag_Warm, 3, state, spline, null);
      expect(spline).toEqual({ n: 2, lamda: Float64Array.of(1, 2, 0), c: Float64Array.of(1, 2, 0) });
      expect(() => nag.warmc(compat.Nag_Warm, 3, { ...state }, spline, null)).toThrow(/state must be the object/);
    });

    it("passes the library's own symbol for a dummy routine", () => {
      expect([nag.whichf(DUMMIES.rulea), nag.whichf(DUMMIES.ruleb)]).toEqual([1, 2]);
      expect(() => nag.whichf(DUMMIES.rulec)).toThrow(/has no routine rulec, the rule of whichf$/);
      expect(() => nag.whichf(() => {})).toThrow(/rule must be one of rulea, ruleb, rulec/);
    });

    it("hands user data to a callback as it is, at every depth", () => {
      const [iuser, comm] = [Symbol("any"), { scale: 10 }];
      const inner = (x, data) => data.scale * x;
      const outer = (x, ...data) => (data[0] === iuser && data[1] === null ? nag.sumc(inner, x, comm) : 0);
      expect(nag.sumf(outer, 3, iuser, null)).toBe(10 * (1 + 3 + 6));
      expect(comm).toEqual({ scale: 10, first: false, nf: 3 });
      const depth = (levels) => (levels === 0 ? 0 : nag.sumf(() => 1 + depth(levels - 1), 1, 0, 0));
      expect(depth(100)).toBe(100);
    });

    it("runs several callbacks, with their outputs", () => {
      const [y, ifail, seen] = [[0, 5], ref(1), [] as unknown[]];
      const fcn = (now, f, iflag) => {
        f.set([1, now[0]]);
        if (now[0] === 2) iflag.value = -4;
      };
      const output = (xsol, now) => seen.push([xsol.value++, now]);
      nag.stepf(2, y, fcn, output, ifail);
      expect([y, ifail.value]).toEqual([[3, 8], 4]);
      expect(seen).toEqual([5, 6, 8].map((second, i) => [i, Float64Array.of(i + 1, second)]));
      nag.stepf(2, y.fill(0), fcn, DUMMIES.nonef, ref(1));
      expect([y, seen.length]).toEqual([[3, 3], 3]);
    });

    it("passes a CL callback's scalars by value, and null for none", () => {
      const y = [1, 2];
      const fcn = (n, _, f, iflag) => f.set([n, iflag.value]);
      nag.stepc(2, y, fcn, null, null);
      expect(y).toEqual([2, 5]);
      expect(() => nag.stepc(2, y, null, null, null)).toThrow(/fcn must be a function, but is null/);
    });

    it("ends a routine whose callback threw, even one that would loop for ever, and works afterwards", () => {
      let calls = 0;
      const fail = () => {
        throw new EvalError(`call ${++calls}`);
      };
      const [y, steady] = [[1], (_, f) => f.fill(1)];
      expect(() => nag.stepf(1, y, fail, fail, ref(1))).toThrow(new EvalError("call 1"));
      expect(() => nag.stepf(1, y, steady, fail, ref(1))).toThrow(new EvalError("call 2"));
      expect(() => nag.sumf(() => nag.sumc(fail, 9, 0), 9, 0, 0)).toThrow(new EvalError("call 3"));
      expect([y, nag.sumf((x) => x, 4, 0, 0)]).toEqual([[1], 10]);
    });

    it("checks what a callback gives back", () => {
      expect(() => nag.sumf(() => {}, 1, 0, 0)).toThrow(/^sumf: the result of f must be a number, but is undefined/);
      const fcn = (_, __, iflag) => Object.assign(iflag, { value: 0.5 });
      expect(() => nag.stepf(1, [0], fcn, DUMMIES.nonef, ref(1))).toThrow(/iflag must be an integer, but is 0.5/);
    });
  });
});
