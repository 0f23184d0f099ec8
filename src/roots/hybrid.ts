/**
 * Powell's hybrid method, in the form of Moré, Garbow and Hillstrom (1980): dogleg steps in a trust region, on a
 * Jacobian that Broyden's formula updates, and that is evaluated afresh after two failed steps in a row.
 */
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { euclideanNorm } from "../base/hypotenuse.js";
import { checkLimit, newReals } from "../base/memory.js";
import { MAX_SPECTRAL_ORDER } from "../linear/space.js";
import { differenceJacobian, type Equations } from "./equations.js";
import { LinearModel, scaledNorm } from "./linear-model.js";

export interface HybridSettings {
  /** Of x, relative to ‖D·x‖; and of ‖f‖. */
  readonly tolerance: number;
  readonly valueTolerance: number;
  readonly maxEvaluations: number;
  /** The diagonal of D. By default, the largest norms that the Jacobian's columns have had. */
  readonly scales?: Float64Array;
  /** The first trust radius, over ‖D·x‖. */
  readonly radiusFactor: number;
  /** Called before each trial step, with the number of steps accepted so far. */
  readonly onTrial?: (steps: number) => void;
}

/** The last two: ‖f‖ has hardly fallen over five Jacobians, or over ten trials. */
export type HybridStatus =
  "converged" | "limitReached" | "precisionLimit" | "notFinite" | "idleJacobians" | "idleTrials";

/** Whatever ends `solve`, a callback's exception included, `x` and `f` are the last pair that was accepted. */
export class HybridSolver {
  readonly f: Float64Array;
  readonly scales: Float64Array;
  readonly model: LinearModel;
  evaluations = 0;
  jacobians = 0;
  steps = 0;
  private readonly jacobian: Float64Array;
  /** How fast f[i] can change with D·x: Σ|J[i][j]|/D[j] for the last Jacobian evaluated, or a steeper step since. */
  private readonly slopes: Float64Array;

  constructor(
    private readonly equations: Equations,
    readonly x: Float64Array,
    private readonly settings: HybridSettings,
  ) {
    const n = x.length;
    checkLimit("the number of equations", n, MAX_SPECTRAL_ORDER);
    this.f = newReals(n);
    this.slopes = newReals(n);
    this.scales = settings.scales ?? newReals(n);
    this.jacobian = newReals(n * n);
    this.model = new LinearModel(n);
  }

  /** Rebuilds the model from the Jacobian at x. Fails if that is not finite. */
  linearise(): boolean {
    const { equations, x, f, jacobian, scales, slopes } = this;
    const n = x.length;
    this.jacobians++;
    if (equations.jacobian) equations.jacobian(x.slice(), f.slice(), jacobian);
    else this.evaluations += differenceJacobian(equations, x, f, jacobian);
    slopes.fill(0);
    for (let j = 0; j < n; j++) {
      if (this.settings.scales === undefined) {
        const norm = euclideanNorm(jacobian.subarray(j * n, (j + 1) * n));
        scales[j] = this.steps === 0 ? norm || 1 : Math.max(scales[j], norm);
      }
      const weight = 1 / scales[j];
      for (let i = 0; i < n; i++) slopes[i] += Math.abs(jacobian[j * n + i]) * weight;
    }
    if (!slopes.every(Number.isFinite)) return false;
    this.model.factor(jacobian, f);
    return true;
  }

  /** Whether each |f[i]| ≤ 10·distance·slopes[i]. A small trust region alone does not show that a root is near. */
  private mayHaveRootWithin(distance: number): boolean {
    return this.f.every((residual, i) => Math.abs(residual) <= 10 * distance * this.slopes[i]);
  }

  solve(): HybridStatus {
    const { equations, x, f, scales, model, settings } = this;
    const n = x.length;
    const [step, trial, atTrial, predicted, scratch] = [0, 0, 0, 0, 0].map(() => newReals(n));
    this.evaluations++;
    equations.residuals(x.slice(), f, false);
    let norm = euclideanNorm(f);
    if (!Number.isFinite(norm)) return "notFinite";
    let [radius, successes, failures, idleTrials, idleJacobians] = [0, 0, 0, 0, 0];

    for (let isFresh = true; ; isFresh = failures === 2) {
      if (isFresh && !this.linearise()) return "notFinite";
      if (isFresh && this.steps === 0) radius = settings.radiusFactor * (scaledNorm(scales, x, scratch) || 1);
      settings.onTrial?.(this.steps);
      model.doglegStep(scales, radius, step, trial, scratch);
      const length = scaledNorm(scales, step, scratch);
      if (this.steps === 0 && length < radius) radius = length;
      for (let j = 0; j < n; j++) trial[j] = x[j] + step[j];
      this.evaluations++;
      equations.residuals(trial, atTrial, false);

      // The fall of ‖f‖², as a share of it, against what the model predicts.
      const trialNorm = euclideanNorm(atTrial);
      model.timesR(step, predicted);
      for (let i = 0; i < n; i++) predicted[i] += model.qtf[i];
      const [left, leftInModel] = [trialNorm / norm, euclideanNorm(predicted) / norm];
      const fall = left < 1 ? 1 - left * left : -1;
      const ratio = leftInModel < 1 ? fall / (1 - leftInModel * leftInModel) : 0;
      [successes, failures] = ratio < 0.1 ? [0, failures + 1] : [successes + 1, 0];
      const isDefined = Number.isFinite(trialNorm);
      if (ratio < 0.1) radius = (!isDefined && length < radius ? length : radius) / 2;
      else if (Math.abs(ratio - 1) <= 0.1) radius = 2 * length;
      else if (ratio >= 0.5 || successes > 1) radius = Math.max(radius, 2 * length);
      const isAccepted = ratio >= 1e-4;
      if (isAccepted) {
        for (let i = 0; i < n; i++) {
          x[i] += step[i];
          this.slopes[i] = Math.max(this.slopes[i], Math.abs(atTrial[i] - f[i]) / length);
        }
        f.set(atTrial);
        norm = trialNorm;
        this.steps++;
      }

      idleTrials = fall >= 0.001 ? 0 : idleTrials + 1;
      idleJacobians = fall >= 0.1 ? 0 : idleJacobians + Number(isFresh);
      const size = scaledNorm(scales, x, scratch);
      const isNarrow = radius <= settings.tolerance * size;
      if (norm <= settings.valueTolerance) return "converged";
      if (isNarrow && isDefined && this.mayHaveRootWithin(settings.tolerance * size)) return "converged";
      if (idleTrials === 10) return isDefined ? "idleTrials" : "notFinite";
      if (idleJacobians === 5) return "idleJacobians";
      if (0.1 * Math.max(0.1 * radius, length) <= UNIT_ROUNDOFF * size) {
        if (!isDefined) return "notFinite";
        return this.mayHaveRootWithin(100 * UNIT_ROUNDOFF * size) ? "precisionLimit" : "idleTrials";
      }
      if (this.evaluations >= settings.maxEvaluations) return "limitReached";

      if (failures === 2 || !isDefined) continue;
      // Broyden: J += (f(x + p) - f - J·p)·(D²·p)ᵀ / ‖D·p‖².
      model.timesQTransposed(atTrial, scratch);
      for (let j = 0; j < n; j++) {
        predicted[j] = (scratch[j] - predicted[j]) / length;
        step[j] = scales[j] * ((scales[j] * step[j]) / length);
      }
      if (isAccepted) model.qtf.set(scratch);
      model.addRankOne(predicted, step);
    }
  }
}
