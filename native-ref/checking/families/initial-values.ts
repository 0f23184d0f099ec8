/** The drivers for differential equations. */
import type { Inputs } from "../calls/describe.js";
import { largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { problemName } from "../test-problems/types.js";
import { solverRules } from "./shared/warnings.js";
import type { CaseGenerator, CasesByFamily, Reals, Recipe, Recipes, Rules, RulesByFamily } from "./types.js";

function generator(family: string): CaseGenerator {
  const [isStiff, isOld] = [family === "d02ej", family === "d02bb"];
  const course = (draw: Draw, direction: number): Inputs => {
    const [x, stride] = [draw.real(-1, 1), direction * draw.real(0.3, 0.8)];
    // The end falls between two output points.
    const xend = x + stride * (draw.integer(3, 6) + 0.5);
    const output = isOld || draw.chance(0.7) ? problemName("every", stride) : `${family}x`;
    const test = { relabs: draw.pick(["M", "A", "R"]), irelab: draw.pick([0, 1, 2]), tol: draw.scale(1e-9, 1e-6) };
    return { x, xend, ...test, output, g: `${family}w` };
  };
  /** The first component starts at 1, and falls as e^-x. */
  const cascade: Recipe = (draw) => {
    const rate = isStiff ? draw.scale(1e2, 1e6) : draw.real(0.5, 5);
    const y = [1, ...times(draw.size(0, 4), () => draw.real(0.2, 1))];
    const pederv = draw.inTurn([problemName("cascadeJacobian", rate), "d02ejy"]);
    return { ...course(draw, 1), y, fcn: problemName("cascade", rate), pederv };
  };
  const pendulum: Recipe = (draw) => ({
    ...course(draw, draw.inTurn([1, -1])),
    y: [draw.real(0.3, 1), draw.real(0.1, 0.5)],
    fcn: problemName("pendulum", draw.real(0, 0.2)),
    pederv: "d02ejy",
  });
  const changed =
    (changes: Inputs): Recipe =>
    (draw) => ({ ...cascade(draw), ...changes });
  /** The event falls midway between two output points. */
  const event: Recipe = (draw) => {
    const stride = draw.real(0.3, 0.8);
    const g = problemName("firstReaches", Math.exp(-stride * (draw.integer(0, 3) + 0.5)));
    return changed({ x: 0, xend: 5, output: problemName("every", stride), g })(draw);
  };
  const kinds = { "a cascade of decays": cascade, "a driven pendulum": pendulum };
  const errors: Recipes = { laterOutput: changed({ x: 0, xend: 5, output: problemName("onlyAt", 1) }) };
  if (isOld) return { kinds, errors };
  return {
    kinds: { ...kinds, "an event": event },
    errors: {
      ...errors,
      firstOutput: changed({ output: problemName("every", 0) }),
      firstOutputBehind: changed({ output: problemName("every", -1) }),
      noRoot: changed({ g: problemName("firstReaches", -1) }),
    },
  };
}

const FAMILIES = ["d02bb", "d02bj", "d02cj", "d02ej"];

export const cases: CasesByFamily = Object.fromEntries(FAMILIES.map((family) => [family, generator(family)]));

/** NAG holds the error of each step to `tol`, and those of this many steps may add up. */
const STEPS = 100;

const RULES: Rules = solverRules<{ x: number; xend: number; y: Reals; tol: number }>(
  [2, "NE_TOL_PROGRESS"],
  ({ x, xend, y, tol }, key, ours) => {
    if (key === "xsol" || (key === "x" && ours === xend)) return 0;
    return STEPS * tol * (key === "x" ? Math.abs(ours - x) : Math.max(1, largest(y), Math.abs(ours)));
  },
);

export const rules: RulesByFamily = Object.fromEntries(FAMILIES.map((family) => [family, RULES]));
