/** Householder reflectors H = I - u·uᵀ, with |u|² = 2, or u = 0 for the identity. */
import { unitScale } from "../base/magnitudes.js";
import type { MatrixSpace } from "./space.js";

/**
 * Turns the vector at `v` into the u for which H·v is 0 after its first element, and returns that element: -|v| if v's
 * first is at least 0, else |v|. If the rest of v is already no larger than `negligible`, H is the identity.
 */
export function makeReflector({ run, reals }: MatrixSpace, v: number, length: number, negligible: number): number {
  const first = reals[v];
  const rest = run.largest(v + 1, length - 1);
  if (rest <= negligible) {
    reals.fill(0, v, v + length);
    return first;
  }
  const scale = unitScale(Math.max(Math.abs(first), rest));
  run.divide(v, 1 / scale, length);
  const head = reals[v];
  const image = (head >= 0 ? -1 : 1) * Math.sqrt(run.dot(v, v, length));
  reals[v] = head - image;
  run.divide(v, Math.sqrt(image * (image - head)), length);
  return image / scale;
}
