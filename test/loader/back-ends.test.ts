/** One suite, run on compat and on the reference library through the loader. */
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as generated from "../../compat/routines.generated.js";
import type { Routines } from "../../native-ref/loader/index.js";
import * as call from "../reference/calls.js";
import { zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { describeNative, WIDTHS } from "../support/native.js";

const { ref, nagError, NagHardFailure, NAGERR_DEFAULT, setUnitWriter } = compat;

/** s(x) = 3x on [0, 1]. */
const line = () => ({ n: 8, lamda: [0, 0, 0, 0, 1, 1, 1, 1], c: [0, 1, 2, 3] });
const cubic = () => call.monotoneCubic(golden("calls/e02gbf").calls[0].args);

function capture(unit: number) {
  const messages: string[] = [];
  setUnitWriter(unit, (message) => messages.push(message));
  onTestFinished(() => setUnitWriter(unit, null));
  return messages;
}

function suite(load: () => Routines) {
  let nag: Routines;
  beforeAll(() => {
    nag = load();
  });

  it("offers each routine under all its names, and the dummy routines and constants", () => {
    expect(Object.keys(generated).filter((name) => nag[name] === undefined)).toEqual([]);
    expect(nag.d02cjw).toBe(compat.d02cjw);
    for (const { name, longNames, aliases = [] } of ROUTINES) {
      expect(nag[name].name).toBe(name);
      for (const long of [...longNames, ...aliases]) expect(nag[long], long).toBe(nag[name]);
    }
  });

  it("writes to cells of every kind, and to subarrays, and nowhere else", () => {
    const { lamda, c } = line();
    const [results, codes, plain] = [new Float64Array(7).fill(9), Int32Array.of(9, 1, 9), [9, 9]];
    nag.e02bbf(8, lamda, c, 0.5, results.subarray(1), codes.subarray(1));
    nag.e02bcf(8, Float64Array.from([7, ...lamda]).subarray(1), c, 0, 0, results.subarray(2), ref(0));
    nag.e02bdf(8, lamda, c, plain, [0]);
    expectClose([...results, ...codes, ...plain], [9, 1.5, 0, 3, 0, 0, 9, 9, 0, 9, 1.5, 9], { absolute: 1e-14 });
  });

  it("fills an empty plain output, and lets a result overwrite its input", () => {
    const [x, ivalid] = [[0, 0], new Array(2)];
    nag.g01kkf(0, 2, x, 1, [1], 2, [2, 4], x, ivalid, ref(0));
    expect([x, ivalid]).toEqual([
      [0.5, 0.25],
      [0, 0],
    ]);
  });

  it("takes tails as a string or as strings, in either case", () => {
    const z = 1.959963984540054;
    for (const tails of ["lU", ["L", "u"]])
      expectClose(call.deviates(nag, tails, [0.025]).x, [-z, z], { relative: 1e-15 });
    expect(call.deviates(nag, "LX", [0.5])).toEqual({ x: [0, Number.NaN], ivalid: [0, 1], ifail: 1 });
  });

  it("ignores what padding, the unused triangle and the end knots hold", () => {
    const pdf = [0];
    nag.g01lbc(true, 1, 2, [0, 0], 5, [0, 0], compat.Nag_LowerMatrix, [1, 0, "?", undefined, 1], 3, pdf, ref(), null);
    expectClose(pdf, -Math.log(2 * Math.PI), { relative: 1e-15 });
    expect(call.fitCurve(nag, [0, 1, 2, 3], zeros(4), new Array(8)).lamda).toEqual([0, 0, 0, 0, 3, 3, 3, 3]);
  });

  it("reports as ifail asks, on the unit that x04aaf set", () => {
    const [printed, s] = [capture(7), ref(5)];
    nag.x04aaf(1, 7);
    onTestFinished(() => nag.x04aaf(1, ref(6)));
    const codes = [ref(1), ref(-1), ref(13), ref(0)];
    const outside = (ifail) => nag.e02bbf(8, line().lamda, line().c, 2, s, ifail);
    codes.slice(0, 3).forEach(outside);
    expect(() => outside(codes[3])).toThrow(
      expect.objectContaining({ name: "NagHardFailure", routine: "e02bbf", code: 1 }),
    );
    expect([s, ...codes]).toEqual([ref(0), ref(1), ref(1), ref(1), ref(1)]);
    const frame =
      /^( \*\* .*\n)+ \*\* ABNORMAL EXIT from NAG Library routine e02bbf: IFAIL = {5}1\n \*\* NAG (\w+) failure/;
    expect(printed.map((message) => frame.exec(message)?.[2])).toEqual(["soft", "soft", "hard"]);
    const unit = ref();
    nag.x04aaf(0, unit);
    expect(unit.value).toBe(7);
    expect(() => nag.x04abf(2, unit)).toThrow(RangeError);
  });

  it("reports as fail asks, with our code numbers", () => {
    const [printed, heard] = [capture(0), [] as unknown[]];
    const fail = nagError({ print: true, handler: (...args) => heard.push(args) });
    nag.e02bbc(2, ref(), line(), fail);
    expect([fail.code, nag.x04ndc(fail.code)]).toEqual([
      compat.NE_ABSCI_OUTSIDE_KNOT_INTVL,
      fail.message.split(":")[0],
    ]);
    expect([printed, heard]).toEqual([[`${fail.message}\n`], [[fail.message, fail.code, "e02bbc"]]]);
    nag.e02bbc(1, ref(), line(), fail);
    expect([fail.code, heard.length]).toEqual([compat.NE_NOERROR, 1]);
    expect(() => nag.e02bcc(compat.Nag_NoDerivs, 0, zeros(4), line(), NAGERR_DEFAULT)).toThrow(NagHardFailure);
    expect(printed[1]).toMatch(/^NE_BAD_PARAM:\n/);
  });

  it("maps every code and enum member that it has between its name and our number", () => {
    const inReference = readFileSync("native-ref/reference/cl_names.c", "utf8").match(/\w+/g);
    for (const [name, number] of Object.entries(compat)) {
      if (nag !== compat && !inReference.includes(name)) continue;
      if (/^N[EW]_/.test(name)) expect([nag.x04ncc(name), nag.x04ndc(number)]).toEqual([number, name]);
      if (/^Nag_/.test(name)) expect([nag.x04nac(name), nag.x04nbc(number)]).toEqual([number, name]);
    }
    const unknown = [nag.x04nac("Nag_TRUE\0"), nag.x04nbc(5), nag.x04ncc("NE_NONE"), nag.x04ndc(7004)];
    expect(unknown).toEqual([-1, null, -1, null]);
  });

  it("has NAG's published machine constants", () => {
    const constants = [nag.x02ajf(), nag.x02akf(), nag.x02amf(), nag.x02alf()];
    expect(constants).toEqual([2 ** -53, 2 ** -1022, 2.225073858507202e-308, Number.MAX_VALUE]);
  });

  it("allocates a spline's arrays only on success", () => {
    const [spline, fail] = [{}, nagError()];
    nag.e01bac(4, [0, 1, 1, 3], zeros(4), spline, fail);
    expect([spline, fail.code]).toEqual([{}, compat.NE_NOT_STRICTLY_INCREASING]);
    nag.e01bac(4, [0, 1, 2, 3], [0, 1, 2, 3], spline, fail);
    expect(spline).toEqual({ n: 8, lamda: Float64Array.of(0, 0, 0, 0, 3, 3, 3, 3), c: expect.any(Float64Array) });
    expectClose(spline.c, [0, 1, 2, 3], { absolute: 1e-14 });
  });

  it("throws on misuse before anything is written, but checks scalars first", () => {
    const [{ lamda, c }, s, ifail] = [line(), zeros(4), ref(1)];
    const calls = [
      [[8, lamda, c, 0, 0, s, 1], TypeError, /^e02bcf: ifail must be/],
      [[8, new Float32Array(8), c, 0, 0, s, ifail], TypeError, /^e02bcf: lamda must be a Float64Array/],
      [[8, lamda, [0, 1, "2", 3], 0, 0, s, ifail], TypeError, /^e02bcf: c\[2\] must be a number/],
      [[8, lamda, c, "0", 0, s, ifail], TypeError, /^e02bcf: x must be a number/],
      [[8.5, lamda, c, 0, 0, s, ifail], RangeError, /^e02bcf: ncap7 must be an integer, but is 8.5/],
      [[8, lamda, zeros(3), 0, 0, s, ifail], RangeError, /^e02bcf: c needs 4 elements, but has 3/],
    ] as const;
    for (const [args, kind, message] of calls) {
      expect(() => nag.e02bcf(...args)).toThrow(kind);
      expect(() => nag.e02bcf(...args)).toThrow(message);
    }
    expect([s, ifail]).toEqual([zeros(4), ref(1)]);
    expect(() => nag.e02bbc(0, 0, line(), null)).toThrow(/^e02bbc: s must be ref/);
    nag.e02bbf(7, null, [], 0, 0, ifail);
    expect(ifail.value).toBe(2);
  });

  it("calls monit as iprint asks", () => {
    const seen = (iprint: number) => {
      const calls: unknown[][] = [];
      const monit = (n, x, niter, k, el1n) => calls.push([niter, n, Array.from(x).slice(0, n), k, el1n]);
      return { calls, ...call.fitL1(nag, { ...cubic(), iprint, monit }) };
    };
    const { calls, x, k, el1n } = seen(0);
    expect(calls).toEqual([[expect.any(Number), 4, x, k, el1n]]);
    const steps = zeros(calls[0][0] as number).map((_, i) => i + 1);
    expect(new Set(seen(1).calls.map(([niter]) => niter))).toEqual(new Set(steps));
    expect(seen(-1).calls).toEqual([]);
  });

  it("lets monit call e02gbf, passes on what it throws, and works afterwards", () => {
    const norms: number[] = [];
    const monit = () => norms.push(call.fitL1(nag, { ...cubic(), iprint: 0 }).el1n);
    norms.push(call.fitL1(nag, { ...cubic(), iprint: 1, monit }).el1n);
    let throws = 0;
    const giveUp = () => {
      throw new EvalError(`stop ${++throws}`);
    };
    expect(() => call.fitL1(nag, { ...cubic(), iprint: 1, monit: giveUp })).toThrow(new EvalError("stop 1"));
    norms.push(call.fitL1(nag, cubic()).el1n);
    expect([throws, norms.length > 3]).toEqual([1, true]);
    expectClose(norms, zeros(norms.length).fill(67 / 7000), { relative: 1e-13 });
  });
}

describe("compat", () => suite(() => compat));

for (const integer of WIDTHS) {
  describeNative(`the ${integer}-bit reference library`, () => suite(() => call.reference(integer)));
}
