/** `ifail` and `NagError` in all their modes, and the support routines. Expected text and numbers are NAG's published ones. */
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import * as nag from "../../compat/index.js";

const { ref, nagError } = nag;
const [KNOTS, C] = [
  [0, 0, 0, 0, 1, 1, 1, 1],
  [1, 2, 3, 4],
];
const flCall = (x, ifail) => nag.e02bcf(8, KNOTS, C, x, 1, [0, 0, 0, 0], ifail);
const clCall = (x, fail) => nag.e02bcc(nag.Nag_LeftDerivs, x, [0, 0, 0, 0], { n: 8, lamda: KNOTS, c: C }, fail);
const [INSIDE, OUTSIDE] = [0.5, 2.5];
const IDENTIFICATION = " ** ABNORMAL EXIT from NAG Library routine e02bcf: IFAIL =     2";

let output = [];
let errors = [];
beforeEach(() => {
  [output, errors] = [[], []];
  vi.spyOn(console, "log").mockImplementation((text) => output.push(text));
  vi.spyOn(console, "error").mockImplementation((text) => errors.push(text));
});
afterEach(() => {
  vi.restoreAllMocks();
  nag.x04aaf(1, 6);
  nag.x04abf(1, 6);
});

function thrownBy(call) {
  try {
    call();
  } catch (thrown) {
    return thrown;
  }
  return undefined;
}

describe("ifail", () => {
  test.each([0, 1, -1, 77, Number.NaN, undefined])("%s on entry becomes 0 after a success", (value) => {
    const ifail = { value };
    flCall(INSIDE, ifail);
    expect([ifail.value, output, errors]).toEqual([0, [], []]);
  });

  test("0 prints the frame, sets the code and throws", () => {
    const ifail = ref(0);
    const thrown = thrownBy(() => flCall(OUTSIDE, ifail));
    expect(thrown).toBeInstanceOf(nag.NagHardFailure);
    expect([thrown.routine, thrown.code, ifail.value]).toEqual(["e02bcf", 2, 2]);
    expect(output[0].split("\n").slice(-2)).toEqual([IDENTIFICATION, " ** NAG hard failure - execution terminated"]);
  });

  test("1 is silent", () => {
    const ifail = ref(1);
    flCall(OUTSIDE, ifail);
    expect([ifail.value, output, errors]).toEqual([2, [], []]);
  });

  test.each([-1, 2, 32767, Number.NaN, undefined])("%s prints the frame and returns", (value) => {
    const ifail = { value };
    flCall(OUTSIDE, ifail);
    const lines = output[0].split("\n");
    expect(ifail.value).toBe(2);
    expect(lines.slice(-2)).toEqual([IDENTIFICATION, " ** NAG soft failure - control returned"]);
    expect(lines.slice(0, -2).join(" ")).toMatch(/\bx\b.*2\.5/);
    expect(lines.filter((line) => !line.startsWith(" ** ") || line.length > 80)).toEqual([]);
  });

  test("set once before a loop, it is hard after the first success and noisy after an error", () => {
    const ifail = ref(1);
    flCall(OUTSIDE, ifail);
    flCall(OUTSIDE, ifail);
    expect(output).toHaveLength(1);
    flCall(INSIDE, ifail);
    expect(() => flCall(OUTSIDE, ifail)).toThrow(nag.NagHardFailure);
  });

  test("a warning stops a hard call too, with the outputs written", () => {
    const [pdf, ivalid] = [
      [9, 9],
      [9, 9],
    ];
    expect(() => nag.g01kkf(0, 1, [0], 2, [1, -1], 1, [4], pdf, ivalid, ref(0))).toThrow(nag.NagHardFailure);
    expect([pdf, ivalid]).toEqual([
      [0.25, Number.NaN],
      [0, 1],
    ]);
  });

  test("may be an element of an array", () => {
    const statuses = Int32Array.of(7, 1, 7);
    flCall(OUTSIDE, statuses.subarray(1));
    expect(Array.from(statuses)).toEqual([7, 2, 7]);
  });

  test.each([0, undefined, null, "1", {}, new Float32Array(1)])(
    "%s is no ifail, and that is checked first",
    (ifail) => {
      expect(() => nag.e02bcf(0, null, null, 0, 1, null, ifail)).toThrow(/^e02bcf: ifail must be/);
      expect(() => flCall(INSIDE, ifail)).toThrow(TypeError);
    },
  );
});

describe("message units", () => {
  test("default to 6, and are read and set apart", () => {
    const [nerr, nadv] = [ref(), [0]];
    nag.x04abf(1, ref(9));
    nag.x04aaf(0, nerr);
    nag.x04abf(0, nadv);
    expect([nerr.value, nadv[0]]).toEqual([6, 9]);
  });

  test.each([
    [0, 0, 1],
    [-1, 0, 0],
    [6, 1, 0],
    [17, 1, 0],
  ])("unit %d writes %d to stdout and %d to stderr", (unit, ...counts) => {
    nag.x04aaf(1, unit);
    flCall(OUTSIDE, ref(-1));
    expect([output.length, errors.length]).toEqual(counts);
  });

  test("a silent unit still lets a hard failure throw", () => {
    nag.x04aaf(1, -1);
    expect(() => flCall(OUTSIDE, ref(0))).toThrow(nag.NagHardFailure);
  });

  test("a writer gets each whole message, until it is removed", () => {
    const captured = [];
    nag.x04aaf(1, 17);
    nag.setUnitWriter(17, (message) => captured.push(message));
    flCall(OUTSIDE, ref(-1));
    nag.setUnitWriter(17, null);
    flCall(OUTSIDE, ref(-1));
    expect(output).toHaveLength(1);
    expect(captured).toEqual([`${output[0]}\n`]);
  });

  test("misuse is named", () => {
    expect(() => nag.x04aaf(0, 6)).toThrow(/x04aaf: nerr must be ref/);
    expect(() => nag.x04aaf(2, 6)).toThrow(/x04aaf: iflag must be 0 or 1, but is 2/);
    expect(() => nag.x04abf(1, 1.5)).toThrow(/x04abf: nadv must be an integer/);
    expect(() => nag.setUnitWriter(6, "file")).toThrow(/write must be a function/);
  });
});

describe("NagError", () => {
  test("records an error silently, and a later success clears it", () => {
    const fail = nagError();
    clCall(OUTSIDE, fail);
    expect([fail.code, output, errors]).toEqual([nag.NE_ABSCI_OUTSIDE_KNOT_INTVL, [], []]);
    expect(fail.message).toMatch(/^NE_ABSCI_OUTSIDE_KNOT_INTVL:\n {2}\S/);
    clCall(INSIDE, fail);
    expect([fail.code, fail.message.startsWith("NE_NOERROR")]).toEqual([0, true]);
  });

  test("prints to standard error, then calls the handler, for errors only", () => {
    const handler = vi.fn(() => errors.push("handler"));
    const fail = nagError({ print: nag.Nag_TRUE, handler });
    clCall(INSIDE, fail);
    clCall(OUTSIDE, fail);
    expect(errors).toEqual([fail.message, "handler"]);
    expect(handler.mock.calls).toEqual([[fail.message, fail.code, "e02bcc"]]);
  });

  test("INIT_FAIL and SET_FAIL reset it", () => {
    const fail = nagError({ handler: () => {} });
    clCall(OUTSIDE, fail);
    nag.SET_FAIL(fail);
    expect(fail).toEqual({ code: 0, message: "", print: true, handler: null });
    nag.INIT_FAIL(fail);
    expect(fail.print).toBe(false);
  });

  test("NAGERR_DEFAULT prints and throws", () => {
    const thrown = thrownBy(() => clCall(OUTSIDE, nag.NAGERR_DEFAULT));
    expect(thrown).toBeInstanceOf(nag.NagHardFailure);
    expect([thrown.routine, thrown.code, errors]).toEqual([
      "e02bcc",
      nag.NE_ABSCI_OUTSIDE_KNOT_INTVL,
      [thrown.message],
    ]);
  });

  test.each([undefined, 0, ref(0), { code: 0, handler: 1 }])("%o is no NagError", (fail) => {
    expect(() => clCall(INSIDE, fail)).toThrow(/^e02bcc: fail/);
  });
});

describe("support routines", () => {
  test("machine constants have NAG's published values", () => {
    const published = [
      "1.110223024625156540E-016",
      "2.225073858507201383E-308",
      "1.797693134862315708E+308",
      "2.225073858507201877E-308",
      "2147483647",
    ];
    expect([nag.x02ajf(), nag.x02akf(), nag.x02alf(), nag.x02amf(), nag.x02bbf()]).toEqual(published.map(Number));
  });

  test("names and numbers map both ways", () => {
    expect([nag.x04nac("Nag_TwoTailSignif"), nag.x04nbc(500023)]).toEqual([1331, "Nag_DiagonalMatrix"]);
    expect([nag.x04ncc("NE_BAD_PARAM"), nag.x04ndc(245), nag.x04ndc(0)]).toEqual([
      70,
      "NE_NOT_MONOTONIC",
      "NE_NOERROR",
    ]);
  });

  test("every constant has a number of its own", () => {
    for (const [name, value] of Object.entries(nag)) {
      if (/^N[EW]_/.test(name)) expect([nag.x04ncc(name), nag.x04ndc(value)]).toEqual([value, name]);
      if (/^Nag_/.test(name)) expect([nag.x04nac(name), nag.x04nbc(value)]).toEqual([value, name]);
    }
  });

  test("what is unknown gives -1 or null", () => {
    expect([nag.x04nac("toString"), nag.x04ncc("__proto__"), nag.x04nbc(-5), nag.x04ndc(-5)]).toEqual([
      -1,
      -1,
      null,
      null,
    ]);
  });
});
