/** Fourier transforms. Each library keeps its own data in `trig`, so a call that relies on it follows a set-up. */
import type { Inputs } from "../calls/describe.js";
import { type Draw, times } from "../diff/draw.js";
import { ask, type CaseGenerator, type CasesByFamily, type Probe, sharedBy } from "./types.js";

function sequences(draw: Draw, m: number, n: number): Inputs {
  const [x, y] = times(2, () => times(m * n, () => draw.normal()));
  return { m, n, x, y };
}

/** @param lengths long ones, of each kind that the routine takes */
function single(lengths: readonly number[]): CaseGenerator {
  return { moreKinds: { long: (draw) => sequences(draw, 1, draw.inTurn(lengths)) } };
}

const SMALL_FACTORS = [1024, 19 * 17, 360, 243];
const ANY_FACTORS = [...SMALL_FACTORS, 23, 2 * 67, 257];

const LIMITED: CaseGenerator = { ...single(SMALL_FACTORS), errors: { largeFactor: (draw) => sequences(draw, 1, 46) } };

const PAIRED: CaseGenerator = {
  moreKinds: {
    long(draw) {
      const n = draw.inTurn(ANY_FACTORS);
      return {
        n,
        direct: draw.pick(["F", "B"]),
        x: times(2 * n + 2, (i) => (i === 1 || i === n + 1 ? 0 : draw.normal())),
      };
    },
  },
};

/** A `trig` that was never set up. `init` is R, since with S NAG's code depends on whether any call has set one up. */
const UNSET: Inputs = {
  m: 1,
  n: 2,
  x: [1, 2],
  y: [3, 4],
  init: "R",
  trig: [0, 0, 0, 0],
  trigm: [0, 0],
  trign: [0, 0, 0, 0],
};

const MULTIPLE: CaseGenerator = {
  kinds: {
    "set up in the call": (draw) => ({ ...sequences(draw, draw.size(1, 5), draw.size(1, 24)), init: "I" }),
    "set up before": (draw) => ({ ...sequences(draw, draw.size(1, 5), draw.size(1, 24)), init: draw.pick(["S", "R"]) }),
    long: (draw) => ({ ...sequences(draw, 2, draw.inTurn(ANY_FACTORS)), init: "I" }),
  },
  errors: { notSetUp: () => UNSET },
  setUp(problem, { name, form }) {
    if (problem.trig === UNSET.trig) return undefined;
    if (form === "cl") return { routine: "c06gzc", problem };
    return problem.init === "I" ? undefined : { routine: name, problem: { ...problem, init: "I" } };
  },
};

export const cases: CasesByFamily = {
  ...sharedBy("c06ea c06eb c06ec", LIMITED),
  // Older Marks limit the factors of these too.
  ...sharedBy("c06fa c06fb c06fc", single(SMALL_FACTORS)),
  ...sharedBy("c06fp c06fq c06fr c06fu", MULTIPLE),
  ...sharedBy("c06pa c06pc", PAIRED),
};

export const probes: readonly Probe[] = ask("method-limits", ["c06fa"], [], {
  "a length of 23, which is a prime above 19": { x: times(23, (i) => i) },
});
