import { DISTRIBUTIONS } from "./distributions.js";
import { L1_FITS } from "./l1.js";
import { LINEAR } from "./linear.js";
import { MONOTONE } from "./monotone.js";
import { PROBABILITIES } from "./probabilities.js";
import { SMOOTHING } from "./smoothing.js";
import { SOLVERS } from "./solvers.js";
import { SPLINES } from "./splines.js";
import type { Workload } from "./workload.js";

export const WORKLOADS: readonly Workload[] = [
  ...DISTRIBUTIONS,
  ...PROBABILITIES,
  ...SPLINES,
  ...SMOOTHING,
  ...MONOTONE,
  ...L1_FITS,
  ...LINEAR,
  ...SOLVERS,
];
