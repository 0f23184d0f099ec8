import { newReals } from "../../../base/memory.js";

/**
 * A vector g for estimating ‖A⁻¹‖ by ‖A⁻¹·g‖: fixed pseudo-random numbers with magnitudes from 1/2 to 3/2, from a
 * linear congruential sequence.
 */
export function randomVector(length: number): Float64Array {
  const z = newReals(length);
  for (let i = 0, state = 0; i < length; i++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    z[i] = state / 0x8000_0000 + (state < 0 ? -0.5 : 0.5);
  }
  return z;
}
