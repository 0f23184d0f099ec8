/** Memory during ten million calls of all the routines, on the differential tester's cases and with bad callbacks. */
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
  readonly run: () => unknown;
  readonly period: number;
}

function turnOf(run: () => unknown): Turn {
  run();
  const start = performance.now();
  run();
  return { run, period: Math.ceil((performance.now() - start) / LAP_MS) || 1 };
}

const OWN_ERROR = new Error("thrown by a callback");

function throwing(): never {
  throw OWN_ERROR;
}

/** The call as it is, and with each of its callbacks in turn replaced by one that throws. */
function runsOf(call: Call): (() => unknown)[] {
  const callbacks = shapeOf(call.routine).callbacks.filter(({ parameters }) => parameters);
  const interrupted = callbacks.map(({ key }) => () => {
    try {
      performCall(compat, call, { callbacks: { [key]: throwing } });
    } catch (thrown) {
      if (thrown !== OWN_ERROR) throw thrown;
    }
  });
  return [() => performCall(compat, call), ...interrupted];
}

export function* memoryDuringMixedCalls(): Generator<{ calls: number; resident: number; heap: number }> {
  for (let unit = 0; unit < UNITS; unit++) compat.setUnitWriter(unit, () => {});
  const turns = ROUTINES.flatMap(({ name }) => {
    const shape = shapeOf(name);
    const calls = Array.from({ length: caseCount(shape, CASES_PER_ROUTINE) }, (_, i) => makeCase(shape, i + 1).call);
    return calls.flatMap(runsOf).map(turnOf);
  });
  for (let lap = 0, calls = 0; calls < CALLS; lap++) {
    for (const { run, period } of turns) {
      if (lap % period !== 0 || calls === CALLS) continue;
      run();
      if (++calls % (CALLS / READINGS) !== 0) continue;
      const { rss, heapUsed } = process.memoryUsage();
      yield { calls, resident: rss, heap: heapUsed };
    }
  }
  for (let unit = 0; unit < UNITS; unit++) compat.setUnitWriter(unit, null);
}
