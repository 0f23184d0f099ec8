/** Chebyshev series: their values, derivatives and integrals. */
import { type Draw, times } from "../diff/draw.js";
import { linearIn } from "./shared/ordinates.js";
import { type CasesByFamily, type Recipe, type RulesByFamily, SENTINEL } from "./types.js";

/** A domain, and a way to draw points in it, the ends included. */
function interval(draw: Draw): [low: number, high: number, point: (draw: Draw) => number] {
  const low = 10 * draw.normal();
  const high = low + draw.scale(0.1, 100);
  return [
    low,
    high,
    (each) => (each.chance(0.2) ? each.pick([low, high]) : low + (high - low) * each.real(0.001, 0.999)),
  ];
}

function series(strides: readonly number[]): Recipe {
  return (draw) => {
    const [terms, [xmin, xmax, point]] = [draw.list(1, 20, (each) => each.normal()), interval(draw)];
    const [np1, ia1, stride] = [terms.length, draw.pick(strides), draw.pick(strides)];
    const a = times((np1 - 1) * ia1 + 1, (i) => terms[i / ia1] ?? SENTINEL);
    const outputs = { iadif1: stride, ladif: (np1 - 1) * stride + 1, iaint1: stride, laint: np1 * stride + 1 };
    const points = { x: point(draw), xcap: draw.pick([-1, 1, draw.real(-1, 1), draw.real(-1, 1)]) };
    return { np1, nplus1: np1, xmin, xmax, a, ia1, la: a.length, qatm1: draw.normal(), ...outputs, ...points };
  };
}

const alongLine: Recipe = (draw) => {
  const [[xmin, xmax, inX], [ymin, ymax, inY]] = [interval(draw), interval(draw)];
  const [k, l, mfirst] = [draw.size(0, 6), draw.size(0, 6), draw.integer(1, 3)];
  const x = [...times(mfirst - 1, () => SENTINEL), ...draw.list(1, 8, inX)];
  const a = times((k + 1) * (l + 1), () => draw.normal());
  return { mfirst, mlast: x.length, k, l, x, xmin, xmax, y: inY(draw), ymin, ymax, a, na: a.length, nwork: k + 1 };
};

const kinds = { contiguous: series([1]), strided: series([1, 2, 5]) };

export const cases: CasesByFamily = {
  e02ae: { kinds: { contiguous: kinds.contiguous } },
  e02af: { kinds: { drawn: (draw) => ({ f: draw.list(2, 70, (each) => each.normal()) }) } },
  e02ah: { kinds },
  e02aj: { kinds },
  e02ak: { kinds },
  e02cb: { kinds: { "along a line": alongLine } },
};

export const rules: RulesByFamily = { e02ae: linearIn("a"), e02ak: linearIn("a"), e02cb: linearIn("a") };
