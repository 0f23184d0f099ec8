import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as nag from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { decompose } from "../../src/linear/eigen.js";
import { table } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { columns, gaussian, gram, plainLogPdf, randomFactor, storeSig } from "./problems.js";

vi.mock("../../src/linear/eigen.js", { spy: true });

const UNSET = -777;
const MATRIX_TYPES = {
  1: nag.Nag_LowerMatrix,
  2: nag.Nag_UpperMatrix,
  3: nag.Nag_DiagonalMatrix,
  4: nag.Nag_LowerFactored,
  5: nag.Nag_UpperFactored,
};

/** A valid call, in order, with some arguments replaced. */
function argumentsWith(changes: object) {
  const inputs = { ilog: 1, k: 1, n: 2, x: [1, 1], ldx: 2, xmu: [0, 0], iuld: 1, sig: [2, 1, 1, 2], ldsig: 2 };
  return { ...inputs, pdf: [UNSET], rank: nag.ref(UNSET), ...changes };
}

function callFl(call) {
  const ifail = nag.ref(1);
  nag.g01lbf(...Object.values(call), ifail);
  return ifail.value;
}

function callCl(call) {
  const fail = nag.nagError();
  nag.g01lbc(...Object.values({ ...call, iuld: MATRIX_TYPES[call.iuld] ?? call.iuld }), fail);
  return fail;
}

function expectRefusal(changes: object, ifail: number, code: string, clMessage: string) {
  const call = argumentsWith(changes);
  expect(callFl(call)).toBe(ifail);
  const fail = callCl(call);
  expect(nag.x04ndc(fail.code)).toBe(code);
  expect(fail.message.replaceAll(/\s+/g, " ")).toContain(clMessage);
  expect([call.pdf, call.rank.value]).toEqual([[UNSET], UNSET]);
}

describe("each code leaves the outputs untouched", () => {
  test.each([
    [{ ilog: 2 }, 11, "NE_BAD_PARAM", "ilog is 2"],
    [{ ilog: NaN }, 11, "NE_BAD_PARAM", "ilog is NaN"],
    [{ k: -1 }, 21, "NE_INT", "k is -1"],
    [{ n: 1 }, 31, "NE_INT", "n is 1"],
    [{ n: NaN }, 31, "NE_INT", "n is NaN"],
    [{ ldx: 1 }, 51, "NE_ARRAY_SIZE", "pdx is 1, but it must be at least n, which is 2"],
    [{ iuld: 0 }, 71, "NE_BAD_PARAM", "iuld is 0"],
    [{ iuld: 6 }, 71, "NE_BAD_PARAM", "Nag_UpperFactored"],
    [{ iuld: nag.Nag_GeneralMatrix }, 71, "NE_BAD_PARAM", "iuld is 1606"],
    [{ iuld: 3, ldsig: 0 }, 91, "NE_ARRAY_SIZE", "pdsig is 0"],
    [{ ldsig: 1 }, 92, "NE_ARRAY_SIZE", "pdsig is 1"],
    [{ sig: [1, 2, 0, 1] }, 81, "NE_NOT_POS_SEM_DEF", "positive semidefinite"],
    [{ sig: [1, 0, 2, 1], iuld: 2, k: 0 }, 81, "NE_NOT_POS_SEM_DEF", "positive semidefinite"],
    [{ sig: [1, 0, 0, -3] }, 81, "NE_NOT_POS_SEM_DEF", "variance 2 of 2 is -3"],
    [{ sig: [1, 6, 0, 4] }, 81, "NE_NOT_POS_SEM_DEF", "coordinates 1 and 2 of 2 have a correlation of 3"],
    [{ sig: [1, 1 + 1e-11, 0, 1] }, 81, "NE_NOT_POS_SEM_DEF", "eigenvalue of -1.00e-11, and only 3.64e-12 is"],
    [{ sig: [1, 1, 0, 1], iuld: 3 }, 82, "NE_DIAG_ELEMENTS", "element 2 in sig is 0"],
    [{ sig: [-1, 1, 1, 1], iuld: 4 }, 82, "NE_DIAG_ELEMENTS", "element 1 in sig is -1"],
    [{ sig: [1, 1, 1, NaN], iuld: 5 }, 82, "NE_DIAG_ELEMENTS", "element 2 in sig is NaN"],
  ])("%o gives %i and %s", expectRefusal);

  test("83, for eigenvalues that are made not to converge", () => {
    vi.mocked(decompose).mockReturnValueOnce(undefined).mockReturnValueOnce(undefined);
    expectRefusal({ sig: [1, 1, 1, 1] }, 83, "NE_MAT_NOT_POS_DEF", "did not converge");
  });

  test("-999, past the size limit", () => {
    const n = 10_001;
    const [x, sig] = [new Float64Array(n), new Float64Array(n * n)];
    expectRefusal({ n, x, ldx: n, xmu: x, sig, ldsig: n }, -999, "NE_ALLOC_FAIL", "the limit is 10000");
  });
});

test("scalars are checked lowest code first, then misuse, then the contents of sig", () => {
  const faults = [{ ilog: 2 }, { k: -1 }, { n: 1 }, { ldx: 0 }, { iuld: 9 }, { ldsig: 0 }];
  const rest = { x: "junk", sig: [1, 2, 2, 1] };
  const codes = faults.map((_, i) => callFl(argumentsWith(Object.assign({ ...rest }, ...faults.slice(i)))));
  expect(codes).toEqual([11, 21, 31, 51, 71, 92]);
  expect(() => callFl(argumentsWith(rest))).toThrow(TypeError);
  expect(() => nag.g01lbf(...Object.values(argumentsWith({ k: -1 })), 1)).toThrow("g01lbf: ifail must be");
});

test.each([
  [{ k: 0.5 }, RangeError, "k must be an integer"],
  [{ k: 1e15 }, RangeError, "x needs 2000000000000000 elements"],
  [{ n: "2" }, TypeError, "n must be an integer"],
  [{ iuld: "L" }, TypeError, "iuld must be an integer"],
  [{ ldsig: Infinity }, RangeError, "dsig must be an integer"],
  [{ x: new Float32Array(2) }, TypeError, "x must be a Float64Array"],
  [{ x: [1, null] }, TypeError, "x[1] must be a number"],
  [{ xmu: [0] }, RangeError, "xmu needs 2 elements, but has 1"],
  [{ sig: [2, 1, 1] }, RangeError, "sig needs 4 elements"],
  [{ sig: [2, 1, "1", 2], iuld: 2 }, TypeError, "sig[2] must be a number"],
  [{ sig: [2, 1], iuld: 3 }, RangeError, "sig needs 3 elements"],
  [{ pdf: [] }, RangeError, "pdf needs 1 element"],
  [{ rank: 0 }, TypeError, "rank must be ref"],
])("misuse %o throws in both forms", (changes, kind, message) => {
  for (const call of [callFl, callCl]) {
    expect(() => call(argumentsWith(changes))).toThrow(kind);
    expect(() => call(argumentsWith(changes))).toThrow(message);
  }
});

test("rank is set without points, and into an array's element", () => {
  const ranks = Int32Array.of(UNSET, UNSET);
  expect(callFl(argumentsWith({ k: 0, x: [], pdf: [], sig: [1, 1, 1, 1], rank: ranks.subarray(1) }))).toBe(0);
  expect(Array.from(ranks)).toEqual([UNSET, 1]);
});

test("the CL form takes a boolean for ilog", () => {
  const [density, logarithm] = [false, true].map((ilog) => argumentsWith({ ilog }));
  expect([callCl(density).code, callCl(logarithm).code]).toEqual([nag.NE_NOERROR, nag.NE_NOERROR]);
  const expected = Math.exp(-1 / 3) / (2 * Math.PI * Math.sqrt(3));
  expectClose([...density.pdf, ...logarithm.pdf], [expected, Math.log(expected)], { relative: 1e-15 });
});

test("every form agrees with plain substitution, and neither reads nor writes around its arrays", () => {
  const shifted = (values: Float64Array) => Float64Array.of(NaN, ...values, NaN).subarray(1);
  const withHoles = (values: Float64Array) => Array.from(values, (x) => (Number.isNaN(x) ? undefined : x));
  const sizes = { n: fc.integer({ min: 2, max: 60 }), k: fc.nat(70), xPadding: fc.nat(2), sigPadding: fc.nat(2) };
  const forms = { iuld: fc.integer({ min: 1, max: 5 }), isPlain: fc.boolean(), isCl: fc.boolean() };
  fc.assert(
    fc.property(fc.nat(), fc.record(sizes), fc.record(forms), (seed, { n, k, xPadding, sigPadding }, form) => {
      const { iuld, isPlain, isCl } = form;
      const random = new Random(seed);
      const factor = iuld === 3 ? table(n, n, (i, j) => (i === j ? i + 1 : 0)) : randomFactor(random, n);
      const [mean, ...points] = gaussian(random, k + 1, n);
      const [ldx, ldsig] = [n + xPadding, (iuld === 3 ? 1 : n) + sigPadding];
      const arrays = [
        columns(points, ldx),
        Float64Array.from(mean),
        storeSig(iuld, iuld > 3 ? factor : gram(factor), ldsig),
      ];
      const [x, xmu, sig] = arrays.map(isPlain ? withHoles : shifted);
      const before = [x, xmu, sig].map((array) => array.slice());
      const guarded = new Float64Array(k + 2).fill(UNSET);
      const pdf = isPlain ? Array.from(guarded.subarray(1)) : guarded.subarray(1);
      const call = argumentsWith({ k, n, x, ldx, xmu, iuld, sig, ldsig, pdf });

      expect([isCl ? callCl(call).code : callFl(call), call.rank.value]).toEqual([0, n]);
      const expected = points.map((point) => plainLogPdf(factor, mean, point));
      expectClose([guarded[0], ...pdf], [UNSET, ...expected, UNSET], { relative: 1e-12 });
      expect([x, xmu, sig]).toEqual(before);
    }),
  );
});

test("a change to sig between calls is seen", () => {
  const call = argumentsWith({ x: [0, 0], sig: Float64Array.of(1, 0, 0, 1) });
  callFl(call);
  const [before] = call.pdf;
  call.sig[0] = 4;
  callFl(call);
  expectClose(before - call.pdf[0], Math.LN2, { relative: 1e-15 });
});
