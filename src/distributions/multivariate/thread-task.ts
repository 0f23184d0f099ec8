/** Another thread's share of a density: the same kernel on the same packed distribution, and so the same bits. */
import type { Task } from "../../base/threads/serve.js";
import { type DensityPlan, MODEL_START, PointWindow } from "./window.js";

/** Computes log densities. It declines a chunk with an extreme point, which needs more than the packed distribution. */
export function openDensityTask(plan: DensityPlan, packed: Float64Array): Task {
  const window = new PointWindow(plan);
  const { reals, points, results, capacity } = window;
  reals.set(packed, MODEL_START);

  function compute(input: Float64Array, output: Float64Array): boolean {
    for (let first = 0; first < output.length; first += capacity) {
      reals.set(input.subarray(first * plan.dimension, (first + capacity) * plan.dimension), points);
      if (!window.computeLogs(capacity)) return false;
      output.set(reals.subarray(results, results + capacity), first);
    }
    return true;
  }

  return { compute, close: (): void => window.close() };
}
