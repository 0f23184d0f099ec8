/** Calls through `library.declare`. */
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { NagHardFailure, ref, setUnitWriter } from "../../compat/index.js";
import { loadLibrary, type NativeLibrary, NativeWriteError } from "../../native-ref/loader/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { declaredMock } from "./mocks/index.js";
import { G13ZZF, Z01AAF, Z01ACF, Z01AEF } from "./specifications.js";

describeNative("a declared routine", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    let library: NativeLibrary;
    beforeAll(() => {
      library = loadLibrary(declaredMock(integer), { integer });
    });

    function captureOutput() {
      const printed: string[] = [];
      setUnitWriter(6, (text) => printed.push(text));
      onTestFinished(() => setUnitWriter(6, null));
      return printed;
    }

    it("takes compat's arguments", () => {
      const [g13zzf, a, total, ifail] = [library.declare(G13ZZF), [1, 2, 9, 3, 4, 9, 9], [0], ref(-1)];
      expect([g13zzf("Double", 2, a, 3, total, ifail), g13zzf.name]).toEqual([undefined, "g13zzf"]);
      expect([a, total, ifail.value]).toEqual([[2, 4, 9, 6, 8, 9, 9], [20], 0]);
    });

    it("reports as ifail or info asks, and never lets the library stop", () => {
      const [g13zzf, printed, code] = [library.declare(G13ZZF), captureOutput(), ref(0)];
      expect(() => g13zzf("N", 2, [0, 0], 1, ref(), code)).toThrow(NagHardFailure);
      expect([code.value, printed]).toEqual([2, [expect.stringMatching(/routine g13zzf: IFAIL = {5}2/)]]);
      const dzzzzz = library.declare("Subroutine dzzzzz (n, info); Integer, Intent (In) :: n; Integer :: info");
      dzzzzz(3, code);
      expect(code.value).toBe(3);
      expect(() => dzzzzz(-1, code)).toThrow(NagHardFailure);
    });

    it("throws on misuse before anything is written", () => {
      const [g13zzf, a] = [library.declare(G13ZZF), [1, 2, 3, 4]];
      const calls = [
        [["D", 2, a, 3, ref(), ref(1)], new RangeError("g13zzf: a needs 6 elements, but has 4")],
        [["D", 1.5, a, 2, ref(), ref(1)], new RangeError("g13zzf: n must be an integer, but is 1.5")],
        [["D", 2, new Float32Array(4), 2, ref(), ref(1)], /^g13zzf: a must be a Float64Array/],
        [["D", 2, a, 2, 0, ref(1)], /^g13zzf: total must be ref/],
        [["D", 2, a, 2, ref(), 1], /^g13zzf: ifail must be ref/],
        [["D", 2, a, 2, ref(), ref(1), 1], /^g13zzf takes 6 arguments \(job, n, a, lda, total, ifail\), but got 7/],
      ] as const;
      for (const [args, error] of calls) expect(() => g13zzf(...args)).toThrow(error);
      expect(a).toEqual([1, 2, 3, 4]);
    });

    it("passes complex numbers and logical arrays, and takes * as the array's own length", () => {
      const [z01aaf, z, isReal, count] = [library.declare(Z01AAF), [0, 1, 2, 0], new Array(2), ref()];
      z01aaf(2, z, [0, 3], isReal, count);
      expect([z, isReal, count.value]).toEqual([[-3, 0, 0, 6], [true, false], 1]);
      expect(() => z01aaf(2, [1, 1], [1, 1], isReal, count)).toThrow(NativeWriteError);
      const z01abf = library.declare("Logical Function z01abf (n, picked)\n Integer n\n Logical picked(n)");
      expect([z01abf(2, [true, true]), z01abf(2, [true, false])]).toEqual([true, false]);
    });

    it("passes strings both ways", () => {
      const [z01acf, words, flag, line] = [library.declare(Z01ACF), ["one", "three"], { value: "n" }, { value: "" }];
      z01acf("ab", 2, words, flag, line);
      expect([words, flag.value, line.value]).toEqual([["three", "one"], "Y", "ab    |n|one"]);
      expect(() => z01acf("too long", 2, words, flag, line)).toThrow(/code may have 6 characters, but has 8/);
      expect(() => z01acf("", 2, words, flag, "")).toThrow(/line must be \{ value: "..." \}/);
    });

    it("keeps a handle in a cell", () => {
      const z01adf = library.declare(
        "Subroutine z01adf (handle, create, same); Type (c_ptr) handle; Logical create, same",
      );
      const [handle, same] = [ref(), ref(false)];
      z01adf(handle, true, ref(false));
      z01adf(handle.value, false, same);
      expect(same.value).toBe(true);
    });

    it("takes a plain value as an input where the text gives no Intent", () => {
      const g13zzf = library.declare(G13ZZF.replace(/, Intent \(\w+\) ::/g, ""));
      const [a, total] = [[5], ref()];
      g13zzf("D", 1, a, ref(1), total, ref(0));
      expect([a, total.value]).toEqual([[10], 10]);
      expect(() => g13zzf("D", 1, a, 1, 0, ref(0))).toThrow("g13zzf changed the input total");
    });

    it("runs callbacks with results, outputs and user data", () => {
      const [z01aef, seen, ifail] = [library.declare(Z01AEF), [] as unknown[], ref(1)];
      const f = (x, iuser, ruser) => ruser.scale * x + iuser.length;
      const monit = (x, indices, mode) => {
        seen.push(x, indices);
        mode.value = 5;
      };
      expect(z01aef(f, (i) => i !== 2, monit, 3, [1, 2, 3], "a", { scale: 10 }, ifail)).toBe(42);
      expect([seen, ifail.value]).toEqual([[Float64Array.of(1, 2, 3), Int32Array.of(3, 7)], 5]);
      expect(() => z01aef(f, () => 1, monit, 1, [1], "", {}, ifail)).toThrow(
        /the result of keep must be true or false/,
      );
      const z01aff = library.declare("Integer Function z01aff (counter)\nInteger Function counter ()");
      expect(z01aff(() => z01aff(() => -7))).toBe(-5);
    });

    it("takes a routine that was declared with no arguments as the library's own dummy", () => {
      const [z01aef, z01aey] = [Z01AEF, "Subroutine z01aey"].map((text) => library.declare(text));
      const calls = (monit) => z01aef(Math.abs, () => true, monit, 1, [-4], 0, 0, ref(0));
      expect(calls(z01aey)).toBe(4);
      expect(() => calls((...args) => z01aey(...args))).toThrow(/^z01aey takes 0 arguments/);
    });

    it("refuses a routine that the library lacks, and what is no text", () => {
      expect(() => library.declare("Subroutine g13zyf ()")).toThrow(/libmock.so has no routine g13zyf$/);
      expect(() => library.declare(Buffer.from(G13ZZF))).toThrow(TypeError);
    });
  });
});
