/** Memory during ten million calls of all the routines, errors included, on the differential tester's cases. */
import * as compat from "nag-shim/compat";
import { ROUTINES } from "../compat/description/index.js";
import { type Call, performCall, shapeOf } from "../native-ref/checking/calls/index.js";
import { caseCount, makeCase } from "../native-ref/checking/diff/cases.js";

const CALLS = 10_000_000;
const READINGS = 5;
const CASES_PER_ROUTINE = 20;
/** A case that takes k times as long is made on every kth lap, so that no routine takes most of the time. */
const LAP_MS = 0.02;
/** The cases of the routines that print use these. */
const UNITS = 16;

interface Turn {
  readonly call: Call;
  readonly period: number;
}

function turnOf(call: Call): Turn {
  performCall(compat, call);
  const start = performance.now();
  performCall(compat, call);
  return { call, period: Math.ceil((performance.now() - start) / LAP_MS) || 1 };
}

export function* memoryDuringMixedCalls(): Generator<{ calls: number; resident: number; heap: number }> {
  for (let unit = 0; unit < UNITS; unit++) compat.setUnitWriter(unit, () => {});
  const turns = ROUTINES.flatMap(({ name }) => {
    const shape = shapeOf(name);
    return Array.from({ length: caseCount(shape, CASES_PER_ROUTINE) }, (_, i) => turnOf(makeCase(shape, i + 1).call));
  });
  for (let lap = 0, calls = 0; calls < CALLS; lap++) {
    for (const { call, period } of turns) {
      if (lap % period !== 0 || calls === CALLS) continue;
      performCall(compat, call);
      if (++calls % (CALLS / READINGS) !== 0) continue;
      const { rss, heapUsed } = process.memoryUsage();
      yield { calls, resident: rss, heap: heapUsed };
    }
  }
  for (let unit = 0; unit < UNITS; unit++) compat.setUnitWriter(unit, null);
}
