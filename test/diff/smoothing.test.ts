/** What `diff` and `replay` make of another library's smoothing fit: ours, with a planted change. */
import { expect, test } from "vitest";
import * as compat from "../../compat/index.js";
import { performCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { compareOutcomes } from "../../native-ref/checking/compare/index.js";
import { callFor, generatorFor } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { probesFor } from "../../native-ref/checking/diff/probes.js";

function caseOf(routine, kind) {
  const shape = shapeOf(routine);
  return callFor(shape, generatorFor(shape).kinds[kind](new Draw(2)));
}

/** "disagrees", "agrees", or the open question. */
function verdictOn(call, change, status = 0) {
  const ours = performCall(compat, call);
  const theirs = { status, values: { ...ours.values, ...change(ours.values) } };
  const { agrees, open } = compareOutcomes(call, ours, theirs);
  return agrees ? (open[0]?.question ?? "agrees") : "disagrees";
}

const moved = (key, i, by) => (values) => ({ [key]: values[key].with(i, values[key][i] + by) });

test.each(["e02bef", "e02bec", "e02dcf", "e02dcc", "e02ddf", "e02ddc"])(
  "%s is held to its knots and fit",
  (routine) => {
    for (const kind of ["ordinary", "warm, with a larger s"]) {
      const changes = [moved("c", 1, 1e-10), moved("c", 1, 1e-3), moved("lamda", 4, 1e-3), () => ({ fp: Number.NaN })];
      const verdicts = changes.map((change) => verdictOn(caseOf(routine, kind), change));
      expect(verdicts, kind).toEqual(["agrees", "disagrees", "disagrees", "disagrees"]);
    }
  },
);

test("other knots are open where a warm start adds some, but a false claim of success is not", () => {
  const call = caseOf("e02bef", "warm, with a smaller s");
  expect(verdictOn(call, moved("lamda", 4, 1e-3))).toBe("warm-batch");
  expect(verdictOn(call, moved("c", 1, 1e-3))).toBe("disagrees");
  expect(verdictOn(call, (values) => ({ ...moved("lamda", 4, 1e-3)(values), fp: 2 * values.fp }))).toBe("disagrees");
});

test("a library may give up the search, or have another rank, but may not run out of knots that we did not need", () => {
  const call = caseOf("e02ddf", "ordinary");
  expect(verdictOn(call, () => ({}), 6)).toBe("method-limits");
  expect(verdictOn(call, ({ rank }) => ({ rank: rank - 1 }))).toBe("deficient-smoothing");
  expect(verdictOn(call, () => ({}), 3)).toBe("disagrees");
});

test("the probe of the warm-start rule tells it from FITPACK's, which the CL form follows", () => {
  const counts = ["e02bef", "e02bec"].map((routine) => {
    const { call } = probesFor(shapeOf(routine)).find(({ question }) => question === "warm-batch");
    return performCall(compat, call).values.n;
  });
  expect(counts).toEqual([17, 16]);
});

test.each(["e02bff", "e02bfc"])("%s is held to its intervals and to every order", (routine) => {
  const call = caseOf(routine, "ordinary");
  const last = ({ s }) => moved("s", s.length - 1, 1)({ s });
  const verdicts = [moved("s", 0, 1e-15), moved("s", 0, 1e-6), last, moved("ixloc", 0, 1)].map((change) =>
    verdictOn(call, change),
  );
  expect(verdicts).toEqual(["agrees", "disagrees", "disagrees", "disagrees"]);
});
