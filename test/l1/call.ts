import { e02gbf, ref } from "../../compat/index.js";
import type { Problem } from "./exact.js";

export const SENTINEL = -777;

/** The arguments of e02gbf in order, with NaN in all that it may not read and a sentinel in all that it may not write. */
export function argumentsFor({ a, b, c, d, start }: Problem, padding = 0) {
  const [m, n, mpl] = [a.length, a[0].length, a.length + c.length];
  const padded = (values: number[], filler: number) => [...values, ...Array(padding).fill(filler)];
  const inside = (values: number[]) => Float64Array.from([NaN, ...values]).subarray(1);
  return {
    m,
    n,
    mpl,
    e: inside([...a, ...c].flatMap((row) => padded(row, NaN))),
    lde: n + padding,
    f: inside(padded([...b, ...d], NaN)),
    x: inside(padded(start ?? Array(n).fill(0), SENTINEL)),
    mxs: 0,
    monit: (_n: number, _x: Float64Array, _niter: number, _k: number, _el1n: number) => {},
    iprint: -1,
    k: ref(SENTINEL),
    el1n: ref(SENTINEL),
    indx: new Int32Array(mpl + padding).fill(SENTINEL),
    w: new Float64Array(4).fill(SENTINEL),
    iw: 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2,
    ifail: ref(1),
  };
}

export type Arguments = ReturnType<typeof argumentsFor>;

/** Calls e02gbf, and returns the arguments as it left them. */
export function call(valid: Arguments, changes: Partial<Arguments> | Record<string, unknown> = {}) {
  const all = { ...valid, ...changes } as Arguments;
  e02gbf(...(Object.values(all) as Parameters<typeof e02gbf>));
  return all;
}
