import { beforeAll, describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { loadLibrary, type NativeLibrary, NativeWriteError, referenceLibrary } from "../../native-ref/loader/index.js";
import { zeros } from "../support/arrays.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { mock } from "./mocks/index.js";

const { ref, nagError } = compat;

describeNative("passing arguments to a library", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    let writer: NativeLibrary;
    let reference: NativeLibrary;
    beforeAll(() => {
      writer = loadLibrary(mock(["WRITES"], integer));
      reference = loadLibrary(referenceLibrary({ integer }));
    });

    const gammaArguments = (fault: number) => [
      0,
      2,
      [fault, 0],
      2,
      [1, 1],
      1,
      [1],
      zeros(9),
      new Int32Array(2),
      ref(1),
    ];

    it.each([
      [1, "outOfBounds", "pdf", 2, "g01kkf wrote pdf[2], outside its 2 elements"],
      [2, "outOfBounds", "ivalid", -1, "g01kkf wrote ivalid[-1], outside its 2 elements"],
      [3, "inputChanged", "a", 1, "g01kkf changed the input a[1]"],
      [4, "inputChanged", "la", 0, "g01kkf changed the input la"],
      [5, "outOfBounds", "ifail", 1, "g01kkf wrote ifail[1], outside its 1 element"],
      [6, "outOfBounds", "b", 3, "g01kkf wrote b[3], outside its 1 element"],
    ])("catches planted FL fault %i: %s %s", (fault, kind, argument, index, message) => {
      const args = gammaArguments(fault);
      expect(writer.callRaw("g01kkf", args).violations).toEqual([{ kind, argument, index, message }]);
      expect(args).toEqual(
        gammaArguments(fault)
          .with(7, [42, ...zeros(8)])
          .with(9, ref(0)),
      );
      expect(() => writer.routines.g01kkf(...args)).toThrow(NativeWriteError);
    });

    it.each([
      [1, "inputChanged", "spline.n"],
      [2, "outOfBounds", "spline.c"],
      [3, "outOfBounds", "fail"],
      [4, "outOfBounds", "spline"],
      [5, "outOfBounds", "s"],
    ])("catches planted CL fault %i: %s %s", (fault, kind, argument) => {
      const args = [fault, ref(), { n: 8, lamda: zeros(8), c: zeros(4) }, nagError()];
      expect(writer.callRaw("e02bbc", args).violations).toMatchObject([{ kind, argument }]);
    });

    it("notices a spline that was not allocated", () => {
      expect(() => writer.routines.e01bac(4, zeros(4), zeros(4), {}, null)).toThrow(/left spline.lamda null/);
    });

    it("takes over a c that the library allocates for itself, and gives the memory back", () => {
      const spline = { nx: 8, lamda: zeros(8), ny: 8, mu: zeros(8), c: zeros(16) };
      const [two, before] = [zeros(2), writer.routines.x06acc()];
      writer.routines.e02dac(2, two, two, two, two, zeros(3), zeros(16), 0, ref(), ref(), spline, null);
      expect([spline.c, writer.routines.x06acc()]).toEqual([[...zeros(15), 7], before + 1]);
    });

    it("gives the library the declared lengths, and the caller only the extent", () => {
      const [work, short, long] = [[], zeros(4), zeros(8)];
      for (const c of [short, long]) {
        writer.routines.e02baf(4, 8, zeros(4), zeros(4), zeros(4), zeros(8), work, work, c, ref(), ref(0));
      }
      expect([work, short, long]).toEqual([[], [3, 3, 3, 3], [3, 3, 3, 3, 0, 0, 0, 0]]);
    });

    it("passes one byte a letter, and a hidden length of 1", () => {
      const [x, length] = [zeros(3), zeros(3)];
      writer.routines.g01taf(3, ["Lower", "u", "\u014c"], 1, [0], 1, [0], 1, [0], x, length, ref(0));
      expect([String.fromCharCode(...x), length]).toEqual(["Lu?", [1, 1, 1]]);
    });

    it("lets a call with bad sizes reach the library, whatever its arrays are", () => {
      const pdf = [0];
      const { code, violations } = writer.callRaw("g01kkf", [0, 0, [], 2e9, null, -5, "", pdf, [], ref(1)]);
      expect([code, violations, pdf]).toEqual([3, [], [42]]);
    });

    it("refuses an integer that does not fit", () => {
      const left = integer === 32 ? 2 ** 31 : 2 ** 64;
      const call = (value: number) => reference.callRaw("e02bcf", [7, [], [], 0, value, [], ref(1)]).code;
      expect(() => call(left)).toThrow(new RangeError(`e02bcf: left must fit ${integer} bits, but is ${left}`));
      expect(call(reference.routines.x02bbf())).toBe(1);
      expect(reference.routines.x02bbf()).toBe(2 ** (integer - 1) - 1);
    });

    it("does not let 2^32 + 1 from a wide library wrap round in an Int32Array", () => {
      const args = gammaArguments(7);
      writer.callRaw("g01kkf", args);
      expect(args[8]).toEqual(Int32Array.of(integer === 64 ? 2 ** 31 - 1 : 1, 0));
    });

    it("reports a workspace past the size limit as a failed allocation", () => {
      const ifail = ref(1);
      reference.routines.e01baf(4, [1, 2, 3, 4], zeros(4), zeros(8), zeros(4), 8, [], 2 ** 31 - 1, ifail);
      expect(ifail.value).toBe(-999);
    });

    it("shows the library's own numbers in a raw call, and lets it call the handler", () => {
      const heard: unknown[] = [];
      const fail = nagError({ handler: (...args) => heard.push(args) });
      const outcome = reference.callRaw("nag_omp_set_num_threads", [0, fail]);
      expect(outcome).toEqual({ returned: undefined, code: 7004, codeName: "NE_INT", violations: [] });
      expect(heard).toEqual([[fail.message, 7004, "x06aac"]]);
      expect(reference.callRaw("x04ncc", ["NE_INT"]).returned).toBe(7004);
      expect(reference.callRaw("x06aac", [1, fail])).toMatchObject({ code: 0, codeName: "NE_NOERROR" });
      expect(() => reference.callRaw("g13zzf", [])).toThrow(/no routine called g13zzf/);
    });
  });

  it("translates enum members and error codes by name", () => {
    const { routines } = loadLibrary(mock(["OTHER_NUMBERS"]));
    const [x, fail] = [zeros(4), nagError()];
    const tails = [compat.Nag_LowerTail, compat.Nag_UpperTail, compat.Nag_TwoTailSignif, 5];
    routines.g01tac(4, tails, 1, [0.5], 1, [0], 1, [1], x, zeros(4), fail);
    expect(x).toEqual([1330, 5, compat.Nag_TwoTailSignif, -1]);
    expect(fail).toMatchObject({ code: compat.NW_IVALID, message: "NW_IVALID:\n  See ivalid." });
    expect([routines.x04nac("Nag_UpperTail"), routines.x04nbc(compat.Nag_UpperTail)]).toEqual([1330, "Nag_UpperTail"]);
  });

  it.each([
    [7, 0, compat.NE_INT_ARG_LT, "NE_INT_ARG_LT"],
    [8, 1, 12, "NE_NEWFANGLED"],
    [8, 2, -1, "NE_NEWFANGLED"],
  ])("takes a code's name from the message when it cannot ask (n %i, case %i)", (n, choice, code, name) => {
    const fail = nagError();
    loadLibrary(mock(["ONE_CL"])).routines.e02bdc({ n, lamda: zeros(8).fill(choice), c: zeros(4) }, ref(), fail);
    expect([fail.code, fail.message.split(":")[0]]).toEqual([code, name]);
  });
});
