import { Heap } from "../base/heap.js";

/** A running total that has fallen to this fraction of its peak has lost digits to cancellation, and is summed afresh. */
export const RESUM_BELOW = 1e-6;

function isWorse(a: { readonly error: number }, b: { readonly error: number }): boolean {
  return a.error > b.error;
}

/** Gives the region with the largest error first. */
export class WorstFirst<Region extends { readonly error: number }> extends Heap<Region> {
  constructor() {
    super(isWorse);
  }
}
