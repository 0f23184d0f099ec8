/** The Fourier transforms that keep their coefficients in `trig`, which in C an earlier call must have set up. */
import { times } from "../diff/draw.js";
import { ask, type CaseGenerator, type CasesByFamily, type Probe } from "./types.js";

const SET_UP_IN_C: CaseGenerator = {
  setUp: ({ n }, { form }) => (form === "cl" ? { routine: "c06gzc", problem: { n } } : undefined),
};

export const cases: CasesByFamily = { c06fp: SET_UP_IN_C, c06fq: SET_UP_IN_C };

export const probes: readonly Probe[] = ask("method-limits", ["c06fa"], [], {
  "a length of 23, which is a prime above 19": { x: times(23, (i) => i) },
});
