import { judgeValidity } from "../elements.js";
import { elementOf } from "../findings.js";
import type { QuestionId } from "../questions.js";
import { ALLOWED_ERROR, UNDERFLOW } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"ilog" | "lx" | "la" | "lb", number> & Record<"x" | "a" | "b", Reals>;

/** NAG's scalar routine refuses x/b from here on. */
const HUGE_RATIO = 1 / UNDERFLOW;
/** Up to this shape NAG may use the defining formula, and beyond it uses Loader's form. */
const DIRECT_SHAPE = 100;

function openPoint(x: number, a: number, b: number, isLog: boolean): QuestionId | undefined {
  if (!Number.isFinite(x) || !Number.isFinite(a) || !Number.isFinite(b)) return "non-finite";
  const ratio = Math.abs(x / b);
  if (b > 0 && x !== 0 && (ratio >= HUGE_RATIO || ratio < UNDERFLOW)) return "gamma-range";
  if (x === 0 && a <= 1) return "gamma-at-zero";
  return isLog && x <= 0 ? "log-of-zero" : undefined;
}

/**
 * The sum of the magnitudes that are rounded on the way to the log density. With y = x/b, the defining formula adds
 * (a - 1)·log x, y, a·log b and log Γ(a); Loader's form is left with y - a and a·log(y/a).
 */
function logSensitivity(x: number, a: number, b: number): number {
  const [y, logX, logA, logB] = [x / b, Math.log(x), Math.log(a), Math.log(b)];
  const logs = 1 + Math.abs(logX) + Math.abs(logA) + Math.abs(logB);
  return logs + (a <= DIRECT_SHAPE ? a * logs + y : Math.abs(y - a) + a * Math.abs(logX - logB - logA));
}

function tolerance(x: number, a: number, b: number, isLog: boolean, value: number): number {
  if (x <= 0) return ALLOWED_ERROR * Math.abs(value);
  const inLog = ALLOWED_ERROR * logSensitivity(x, a, b);
  if (isLog) return inLog;
  // The density of the unit scale may underflow before it is divided by b or x.
  return (value === 0 ? 0 : value * inLog) + UNDERFLOW / Math.min(1, b, x / a);
}

function someElement({ lx, la, lb, x, a, b }: Inputs, test: (x: number, a: number, b: number) => boolean): boolean {
  for (let i = 0; i < Math.max(lx, la, lb); i++) if (test(x[i % lx], a[i % la], b[i % lb])) return true;
  return false;
}

export const g01kk: Rules<Inputs> = {
  elementwise: ["x", "a", "b"],

  excuseStatus(inputs, ours, theirs) {
    if ((ours !== 0 && theirs !== 0) || someElement(inputs, (_x, a, b) => a <= 0 || b <= 0)) return undefined;
    if (someElement(inputs, (x, a, b) => openPoint(x, a, b, false) === "gamma-range")) return "gamma-range";
    return someElement(inputs, (x, a) => x === 0 && a < 1) ? "gamma-at-zero" : undefined;
  },

  judge({ ilog, lx, la, lb, x: points, a: shapes, b: scales }, findings) {
    for (let i = 0; i < Math.max(lx, la, lb); i++) {
      const [x, a, b] = [points[i % lx], shapes[i % la], scales[i % lb]];
      const open = openPoint(x, a, b, ilog === 1);
      if (!judgeValidity(findings, "pdf", i, [!(a > 0), !(b > 0)], open === "log-of-zero" ? undefined : open)) continue;
      findings.close("pdf", i, tolerance(x, a, b, ilog === 1, elementOf(findings.ours, "pdf", i)), open);
    }
  },
};
