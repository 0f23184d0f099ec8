/** Calls either form of a family with arguments given by name, and watches what the call writes. */
import { expect } from "vitest";
import * as compat from "../../compat/index.js";
import { errorName } from "../../compat/runtime/error-names.js";

const ROUTINES = { ...compat };
const SENTINEL = -777.25;

/** Written out by hand, so that a mistake in the table of routines cannot hide. Outputs carry their extents. */
const SIGNATURES = {
  e01ba: ["m x y lamda c lck wrk lwrk", "m x y spline", ({ m }) => ({ lamda: m + 4, c: m })],
  e01da: [
    "mx my x y f px py lamda mu c wrk",
    "mx my x y f spline",
    ({ mx, my }) => ({ px: 1, py: 1, lamda: mx + 4, mu: my + 4, c: mx * my }),
  ],
  e02bb: ["ncap7 lamda c x s", "x s spline", () => ({ s: 1 })],
  e02bc: ["ncap7 lamda c x left s", "derivs x s spline", () => ({ s: 4 })],
  e02bd: ["ncap7 lamda c dint", "spline dint", () => ({ dint: 1 })],
  e02de: ["m px py x y lamda mu c ff wrk iwrk", "m x y ff spline", ({ m }) => ({ ff: m })],
  e02df: [
    "mx my px py x y lamda mu c ff wrk lwrk iwrk liwrk",
    "mx my x y ff spline",
    ({ mx, my }) => ({ ff: mx * my }),
  ],
  e02dh: ["mx my px py x y lamda mu c nux nuy z", "mx my x y nux nuy z spline", ({ mx, my }) => ({ z: mx * my })],
};

/** Both forms with both kinds of array. */
export const VARIANTS = ["f", "c"].flatMap((form) => ["typed", "plain"].map((arrays) => ({ form, arrays })));

/** A typed array starts inside its buffer. Either kind has a tail of `fill`. */
function padded(values, arrays, fill) {
  if (arrays === "plain") return [...values, fill, fill];
  return Float64Array.from([fill, ...values, fill, fill]).subarray(1);
}

/**
 * Returns `ifail` or the name of the code, the CL message, and the outputs that were written. Asserts that inputs and
 * padding are unchanged. Inputs are padded with NaN, so reading past an extent shows. `raw` arguments go in as they are.
 */
export function call(family, { form, arrays }, inputs, raw = {}) {
  const [flOrder, clOrder, extentsOf] = SIGNATURES[family];
  const extents = Object.entries(extentsOf(inputs)).map(([name, n]) => [name, n > 0 && n < 1e4 ? Math.ceil(n) : 0]);
  const given = { wrk: [], iwrk: [], derivs: inputs.left === 1 ? compat.Nag_LeftDerivs : compat.Nag_RightDerivs };
  for (const [name, value] of Object.entries(inputs)) {
    given[name] = Array.isArray(value) ? padded(value, arrays, Number.NaN) : value;
  }
  const before = structuredClone(given);
  for (const [name, extent] of extents) given[name] = padded(new Array(extent).fill(SENTINEL), arrays, SENTINEL);
  const all = { ...given, ...raw };
  const allocates = family.startsWith("e01");
  const spline = allocates ? {} : { n: all.ncap7, nx: all.px, ny: all.py, lamda: all.lamda, mu: all.mu, c: all.c };
  const args = (form === "f" ? flOrder : clOrder).split(" ").map((name) => ({ spline, ...all })[name]);
  const [ifail, fail] = [compat.ref(1), compat.nagError()];
  ROUTINES[family + form](...args, form === "f" ? ifail : fail);

  for (const name of Object.keys(before)) expect(given[name], name).toEqual(before[name]);
  const written = {};
  for (const [name, extent] of extents) {
    const after = Array.from(given[name]);
    expect(after.slice(extent), name).toEqual([SENTINEL, SENTINEL]);
    if (after.some((value) => value !== SENTINEL)) written[name] = after.slice(0, extent);
  }
  if (allocates) {
    for (const [name, value] of Object.entries(spline)) {
      written[{ nx: "px", ny: "py" }[name] ?? name] = typeof value === "number" ? [value] : Array.from(value);
    }
  }
  return { status: form === "f" ? ifail.value : errorName(fail.code), message: fail.message, written };
}

/** The outputs of a call that must succeed. */
export function succeed(family, variant, inputs) {
  const { status, written } = call(family, variant, inputs);
  expect(status).toBe(variant.form === "f" ? 0 : "NE_NOERROR");
  return written;
}

/** Asserts the code of the variant's form, and what is written: nothing by default. */
export function expectFailure(family, variant, inputs, [ifail, code], written = {}) {
  const result = call(family, variant, inputs);
  expect(result.status).toBe(variant.form === "f" ? ifail : code);
  expect(result.written).toEqual(written);
}
