import type { RealFunction } from "../base/callbacks.js";
import { type Bracket, straddlesZero } from "./brent.js";

/** With a ≤ b. If no change of sign was found, they are the ends of the range searched. */
export interface BracketSearch extends Bracket {
  readonly status: "found" | "noSignChange" | "notFinite";
}

/**
 * Looks for a change of sign within `reach`·|step| of `start`, in strides that double: first on the side where |f|
 * falls, then on the other. If there is none, it begins again with a tenth, a hundredth and a thousandth of the step.
 */
export function searchForBracket(f: RealFunction, start: number, step: number, reach: number): BracketSearch {
  const atStart = f(start);
  let [low, high] = [start, start];
  const ended = (status: BracketSearch["status"]): BracketSearch => ({
    status,
    a: low,
    fa: atStart,
    b: high,
    fb: atStart,
  });
  if (atStart === 0 || Number.isNaN(atStart)) return ended(atStart === 0 ? "found" : "notFinite");

  /** Probes at offsets `first`, then each time `stride` further with a stride that doubles. */
  const walk = (first: number, stride: number, atFirst?: number): BracketSearch | undefined => {
    const limit = Math.min(reach * Math.abs(step), Number.MAX_VALUE - Math.abs(start));
    let [a, fa] = [start, atStart];
    for (let offset = first; ; offset += stride, stride *= 2) {
      const b = start + Math.max(-limit, Math.min(offset, limit));
      const fb = offset === first && atFirst !== undefined ? atFirst : f(b);
      [low, high] = [Math.min(low, b), Math.max(high, b)];
      if (Number.isNaN(fb)) return ended("notFinite");
      if (fb === 0) return { status: "found", a: b, fa: fb, b, fb };
      if (straddlesZero(fa, fb))
        return a < b ? { status: "found", a, fa, b, fb } : { status: "found", a: b, fa: fb, b: a, fb: fa };
      if (!(Math.abs(offset) < limit)) return undefined;
      [a, fa] = [b, fb];
    }
  };

  for (const divisor of [1, 10, 100, 1000]) {
    const basic = step / divisor;
    if (start + basic === start) break;
    const ahead = f(start + basic);
    const forwards = (): BracketSearch | undefined => walk(basic, 2 * basic, ahead);
    const backwards = (): BracketSearch | undefined => walk(-basic, -4 * basic);
    const rises = Math.abs(ahead) >= Math.abs(atStart) && !straddlesZero(atStart, ahead);
    const search = rises ? (backwards() ?? forwards()) : (forwards() ?? backwards());
    if (search) return search;
  }
  return ended("noSignChange");
}
