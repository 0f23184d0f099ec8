import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../draw.js";
import { type AxisTraits, abscissae, onHardAxes, swapped } from "./axis.js";
import type { CaseGenerator } from "./types.js";

export function interpolationProblem(x: number[], y: number[], spare = 0): Inputs {
  const m = x.length;
  return { m, x, y, lck: m + 4 + spare, lwrk: 6 * m + 16 + spare };
}

export function gridProblem(x: number[], y: number[], f: number[]): Inputs {
  return { mx: x.length, my: y.length, x, y, f };
}

function curveThrough(draw: Draw, x: number[], spare = 0): Inputs {
  return interpolationProblem(
    x,
    x.map(() => draw.normal()),
    spare,
  );
}

function surfaceThrough(draw: Draw, x: number[], y: number[]): Inputs {
  return gridProblem(
    x,
    y,
    times(x.length * y.length, () => draw.normal()),
  );
}

function grid(draw: Draw, traits: AxisTraits = {}): Inputs {
  return surfaceThrough(draw, abscissae(draw, 4, 8, traits), abscissae(draw, 4, 8, traits));
}

/** With a tie, or a pair in the wrong order. */
function unordered(draw: Draw): number[] {
  const x = abscissae(draw, 4, 8);
  const i = draw.integer(0, x.length - 2);
  return draw.chance(0.5) ? swapped(x, i) : x.with(i, x[i + 1]);
}

export const e01ba: CaseGenerator = {
  kinds: {
    ordinary: (draw) => curveThrough(draw, abscissae(draw, 4, 30)),
    "four points": (draw) => curveThrough(draw, abscissae(draw, 4, 4)),
    padded: (draw) => curveThrough(draw, abscissae(draw, 4, 10), draw.integer(1, 9)),
    ...onHardAxes((draw, traits) => curveThrough(draw, abscissae(draw, 4, 20, traits))),
  },
  errors: { unordered: (draw) => curveThrough(draw, unordered(draw)) },
};

export const e01da: CaseGenerator = {
  kinds: { ordinary: grid, ...onHardAxes(grid) },
  errors: {
    unordered(draw) {
      const [bad, good] = [unordered(draw), abscissae(draw, 4, 6)];
      return draw.chance(0.5) ? surfaceThrough(draw, bad, good) : surfaceThrough(draw, good, bad);
    },
  },
};
