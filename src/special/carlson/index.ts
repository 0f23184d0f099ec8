/**
 * Carlson's symmetric elliptic integrals, for x, y, z ≥ 0, by duplication: adding λ = √x√y + √y√z + √z√x to each
 * argument brings them together. They are infinite where the integral diverges, and 0 at an infinite argument.
 *
 * Plain doubles serve RF and RD. The third kind would lose 7 ulp in them, principal values cancel, and arguments
 * that are far apart take many steps, so those are left to extended.ts.
 */
import { productError, sumError } from "../../base/double-double.js";
import { extendedRC, extendedRF, extendedRJ } from "./extended.js";
import { DISTANCES, sumSeries } from "./series.js";

/** Whether the sizes are within a factor of 1e16, and far from overflow and underflow. */
function areUsual(smallest: number, largest: number): boolean {
  return smallest > 1e-100 && largest < 1e100 && largest < 1e16 * smallest;
}

function median(x: number, y: number, z: number): number {
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

const cell = /* @__PURE__ */ new Float64Array(3);

/**
 * Replaces the first of the arguments in `cell` with RF (`power` 1) or RD (`power` 3), by RF = 2·RF' and
 * RD = 2·RD' + 3/(√z·(z + λ)). Only the sum of the λ is carried, so the arguments' differences stay exact.
 */
function duplicate(power: 1 | 3): void {
  const x = cell[0];
  const y = cell[1];
  const z = cell[2];
  const offset = (x - z + (y - z)) / (power + 2);
  const spread = 100 * Math.max(Math.abs(offset), Math.abs(z - x + offset), Math.abs(z - y + offset));
  let shift = 0;
  let shiftLow = 0;
  let weight = 1;
  let sum = 0;
  let sumLow = 0;
  for (; z + offset + shift < spread; weight *= 2) {
    const a = Math.sqrt(x + shiftLow + shift);
    const b = Math.sqrt(y + shiftLow + shift);
    const c = Math.sqrt(z + shiftLow + shift);
    const lambda = a * b + (a + b) * c;
    shiftLow += sumError(shift, lambda);
    shift += lambda;
    const term = power === 3 ? (3 * weight) / (c * (z + shiftLow + shift)) : 0;
    sumLow += sumError(sum, term);
    sum += term;
  }
  const mean = z + offset + shift;
  DISTANCES[0] = (z - x + offset) / mean;
  DISTANCES[1] = (z - y + offset) / mean;
  DISTANCES[2] = offset / mean;
  sumSeries(power);
  // The first-order effects of rounding the mean and its root.
  const root = Math.sqrt(mean);
  const meanLow = sumError(z + offset, shift) + sumError(z, offset) + shiftLow;
  const excess = (mean - root * root - productError(root, root) + power * meanLow) / (2 * mean);
  const leading = weight / (power === 3 ? mean * root : root);
  const rest = leading * (DISTANCES[0] - excess) + sumLow + sumError(sum, leading);
  cell[0] = sum + leading + rest;
}

function usual(x: number, y: number, z: number, power: 1 | 3): number {
  cell[0] = x;
  cell[1] = y;
  cell[2] = z;
  duplicate(power);
  return cell[0];
}

/** For y < 0, the Cauchy principal value. */
export function carlsonRC(x: number, y: number): number {
  if (y > 0) return carlsonRF(x, y, y);
  if (y === 0) return Infinity;
  return Math.max(x, -y) === Infinity ? 0 : extendedRC(x, y);
}

export function carlsonRF(x: number, y: number, z: number): number {
  const middle = median(x, y, z);
  const largest = Math.max(x, y, z);
  if (areUsual(middle, largest)) return usual(x, y, z, 1);
  if (middle === 0) return Infinity;
  return largest === Infinity ? 0 : extendedRF(x, y, z);
}

/** For p < 0, the Cauchy principal value. */
export function carlsonRJ(x: number, y: number, z: number, p: number): number {
  const middle = median(x, y, z);
  const largest = Math.max(x, y, z, Math.abs(p));
  if (middle === 0 || p === 0) return p < 0 ? -Infinity : Infinity;
  return largest < Infinity ? extendedRJ(Math.min(x, y, z), middle, Math.max(x, y, z), p) : 1 / largest;
}

export function carlsonRD(x: number, y: number, z: number): number {
  return areUsual(Math.min(Math.max(x, y), z), Math.max(x, y, z)) ? usual(x, y, z, 3) : carlsonRJ(x, y, z, z);
}
