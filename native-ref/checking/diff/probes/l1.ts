import { times } from "../draw.js";
import { type L1Fit, l1Problem } from "../generators/l1.js";
import { type Probe, probes } from "./types.js";

const OF = ["e02gb"];

/** A straight line through five points, with a unique best fit. */
const LINE = [1, 4, 2, 8, 6].map((y, t) => [1, t, y]);
/** 3·mpl + 5·n + n² + (n + 1)(n + 2)/2 for it. */
const LEAST_WORKSPACE = 35;

function line(rest: Partial<L1Fit> = {}): Probe["problem"] {
  return l1Problem({ equations: LINE, ...rest });
}

const CONTRADICTION = [
  [1, 0, 1],
  [-1, 0, 0],
];

export const L1_PROBES: readonly Probe[] = [
  ...probes("l1-sizes", OF, [], {
    "the least iw": { ...line(), iw: LEAST_WORKSPACE },
    "one less than the least iw": { ...line(), iw: LEAST_WORKSPACE - 1 },
    "n = 1": l1Problem({ equations: LINE.map(([one, , y]) => [one, y]) }),
    "lde = n - 1": { ...line(), lde: 1 },
  }),
  ...probes("l1-zero-row", OF, [], {
    "a zero equation": line({ equations: [[0, 0, 1], ...LINE] }),
    "a zero constraint": line({ constraints: [[0, 0, -1]] }),
  }),
  ...probes("l1-monitor", OF, ["monit"], { "iprint = -1": line({ iprint: -1 }) }),
  ...probes("l1-step-limit", OF, ["monit"], {
    "mxs = 1": line({ mxs: 1, iprint: 0 }),
    "mxs = 1, from the solution": line({ mxs: 1, iprint: 0, start: [1, 1.25] }),
  }),
  ...probes("l1-active-rows", OF, ["k", "indx"], {
    "five points on one line": l1Problem({ equations: times(5, (t) => [1, t, 2 * t + 1]) }),
    "a unique vertex": line(),
  }),
  ...probes("l1-conditioning", OF, ["el1n"], {
    "columns of size 1e-8 and 1e8": l1Problem({ equations: LINE.map(([one, t, y]) => [1e-8 * one, 1e8 * t, y]) }),
    "x(1) at least 1 + 1e-15 and at most 1": line({
      constraints: [
        [1, 0, 1 + 1e-15],
        [-1, 0, -1],
      ],
    }),
  }),
  ...probes("outputs-after-error", OF, ["x", "k", "el1n", "monit"], {
    "contradictory constraints": line({ constraints: CONTRADICTION, iprint: 0 }),
  }),
  ...probes("non-finite", OF, [], { "NaN in f": line({ equations: [[1, 5, Number.NaN], ...LINE], mxs: 50 }) }),
];
