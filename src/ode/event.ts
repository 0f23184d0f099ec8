import type { RealFunction } from "../base/callbacks.js";
import { refineRoot, straddlesZero } from "../roots/brent.js";

interface EventSearch {
  /** Undefined if g did not change sign, and NaN if g was. */
  readonly time?: number;
  /** The last value of g, from which the next search starts. */
  readonly last: number;
}

type Sample = readonly [t: number, g: number];

/** g at the middle and at the end; and, since it may cross twice between them, where a parabola puts the least |g|. */
function samplesAfter(g: RealFunction, [start, atStart]: Sample, end: number): Sample[] {
  const middle = start + (end - start) / 2;
  const [atMiddle, atEnd] = [g(middle), g(end)];
  const samples: Sample[] = [
    [middle, atMiddle],
    [end, atEnd],
  ];
  const curvature = atStart - 2 * atMiddle + atEnd;
  const offset = (atStart - atEnd) / (2 * curvature);
  if (Math.abs(offset) < 1 && Math.sign(curvature) === Math.sign(atStart || atMiddle)) {
    const vertex = middle + offset * (end - middle);
    samples.splice(offset < 0 ? 0 : 1, 0, [vertex, g(vertex)]);
  }
  return samples;
}

/**
 * The first change of sign of g in a step, which is searched in equal parts. The time is at or just after it, so that a
 * restart does not find it again. Until g has been nonzero, it has no sign to change.
 */
export function findEvent(g: RealFunction, start: number, atStart: number, end: number, parts: number): EventSearch {
  let [a, fa] = [start, atStart];
  for (let part = 1; part <= parts; part++) {
    const endOfPart = part === parts ? end : start + (end - start) * (part / parts);
    for (const [b, fb] of samplesAfter(g, [a, fa], endOfPart)) {
      if (Number.isNaN(fb)) return { time: fb, last: fb };
      if (fa !== 0 && straddlesZero(fa, fb)) {
        const { status, x, value, error } = refineRoot(g, { a, fa, b, fb }, 0, 0);
        const time = Math.sign(value) === Math.sign(fa) ? x + Math.sign(b - a) * error : x;
        return { time: status === "notFinite" ? Number.NaN : time, last: fb };
      }
      [a, fa] = [b, fb];
    }
  }
  return { last: fa };
}
