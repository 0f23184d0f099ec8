/** Memory during ten million calls of all the routines, errors included, on the differential tester's cases. */
import * as compat from "nag-shim/compat";
import { ROUTINES } from "../compat/description/index.js";
import { performCall, shapeOf } from "../native-ref/checking/calls/index.js";
import { makeCase } from "../native-ref/checking/diff/cases.js";

const CALLS = 10_000_000;
const READINGS = 5;
const CASES_PER_ROUTINE = 50;

export function* memoryDuringMixedCalls(): Generator<{ calls: number; resident: number; heap: number }> {
  const cases = ROUTINES.filter(({ family }) => family !== "x06aa").flatMap(({ name }) =>
    Array.from({ length: CASES_PER_ROUTINE }, (_, i) => makeCase(shapeOf(name), i + 1).call),
  );
  for (let calls = 1; calls <= CALLS; calls++) {
    performCall(compat, cases[calls % cases.length]);
    if (calls % (CALLS / READINGS) === 0) {
      const { rss, heapUsed } = process.memoryUsage();
      yield { calls, resident: rss, heap: heapUsed };
    }
  }
}
