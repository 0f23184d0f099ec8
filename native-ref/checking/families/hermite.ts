/** Monotone and polynomial interpolation. */
import { type Draw, times } from "../diff/draw.js";
import { linearIn } from "./shared/ordinates.js";
import type { CaseGenerator, CasesByFamily, Recipe, Recipes, RulesByFamily } from "./types.js";

type Rise = (draw: Draw) => number;

function runningSums(start: number, steps: readonly number[]): number[] {
  let sum = start;
  return steps.map((step) => (sum += step));
}

/** @param reach how far points may lie beyond the nodes, as a share of their range */
function curve(step: Rise, reach = 0): Recipe {
  return (draw) => {
    const nodes = draw.list(2, 12, (each) => [each.scale(0.05, 5), step(each), each.normal()]);
    const [x, f] = [0, 1].map((k) =>
      runningSums(
        draw.normal(),
        nodes.map((node) => node[k]),
      ),
    );
    const [low, high] = [x[0], x[x.length - 1]];
    const point = (each: Draw): number =>
      each.chance(0.3) ? each.pick(x) : Math.min(high, low + (high - low) * each.real(0, 1));
    const px = [low - reach * (high - low), ...draw.list(0, 10, point)];
    return {
      n: x.length,
      x,
      f,
      d: nodes.map((node) => node[2]),
      px,
      a: reach > 0 ? px[0] : point(draw),
      b: point(draw),
    };
  };
}

const rising: Rise = (draw) => draw.scale(1e-3, 10);
const kinds: Recipes = {
  rising: curve(rising),
  "turns and flat stretches": curve((draw) => draw.pick([-1, 0, 1]) * rising(draw)),
};
const unordered: Recipe = (draw) => ({ ...curve(rising)(draw), n: 3, x: [0, 1, 1], f: [0, 1, 2], d: [1, 1, 1] });
const evaluation: CaseGenerator = { kinds, errors: { unordered, extrapolated: curve(rising, 0.2) } };

const scattered: Recipe = (draw) => {
  const b = draw.list(2, 8, (each) => each.normal());
  const a = times(b.length, (i) => (i % 2 === 0 ? i : -i) + draw.real(0, 0.5));
  return { n: b.length - 1, n1: b.length, n2: (b.length * (b.length - 1)) / 2, a, b, x: draw.real(-2, 2) };
};

export const cases: CasesByFamily = {
  e01aa: { kinds: { "unsorted abscissae": scattered } },
  e01be: { kinds, errors: { unordered } },
  e01bf: evaluation,
  e01bg: evaluation,
  e01bh: evaluation,
};

export const rules: RulesByFamily = {
  e01be: linearIn("f"),
  e01bf: linearIn("f", "d"),
  e01bg: linearIn("f", "d"),
  e01bh: linearIn("f", "d"),
};
