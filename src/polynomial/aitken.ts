import type { Writable } from "../base/arguments.js";

/**
 * Aitken's scheme for the value at a point of the polynomial through `count` data. Stage k gives, for each later j, the
 * value of the one through data 0 to k and j. The stages go to `table` in turn, so its last entry is the answer.
 * @param x is replaced by x - point
 * @param y is spoiled
 */
export function aitkenTable(x: Writable, y: Writable, count: number, point: number, table: Writable): void {
  for (let k = 0, entry = 0; k < count; k++) {
    const offset = x[k] - point;
    for (let j = k + 1; j < count; j++) {
      // The divisor is from the given x, since two offsets from a far point may round to one number.
      y[j] = y[k] - (offset / (x[j] - x[k])) * (y[j] - y[k]);
      table[entry++] = y[j];
    }
    x[k] = offset;
  }
}
