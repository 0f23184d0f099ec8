/** Every routine in lockstep, on diff's cases. VERIFY_CASES sets how many; every fourth is an error. */
import { describe, expect, it, vi } from "vitest";
import { FAMILIES, ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { isNumbers, performCall, resultIndices, shapeOf } from "../../native-ref/checking/calls/index.js";
import { afterSetUp } from "../../native-ref/checking/calls/perform.js";
import { ownOptions } from "../../native-ref/checking/calls/twin.js";
import { callFor, generatorFor, lackOfCases, makeCase } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { isIncidental } from "../../native-ref/checking/verify/script.js";
import { times } from "../support/arrays.js";
import { performToolbox } from "../support/toolbox-call.js";
import { eventsOf, follow } from "./in-process.js";

/** Sends the one FL call that a Toolbox form makes to a back end, as the built package's switchboard does. */
const switchboard = vi.hoisted(() => ({ backend: undefined }));
vi.mock("../../compat/routines.generated.js", async (original) => {
  const routines = Object.entries(await original()).map(([name, routine]) => {
    function standIn(...args) {
      const { backend } = switchboard;
      switchboard.backend = undefined;
      return (backend?.[name] ?? routine)(...args);
    }
    return [name, /^\w{5}[fa]$/.test(name) ? standIn : routine];
  });
  return Object.fromEntries(routines);
});
vi.spyOn(console, "log").mockImplementation(() => {});
vi.spyOn(console, "warn").mockImplementation(() => {});

const CASES = Number(process.env.VERIFY_CASES ?? 4);
const isTried = ({ name }) => !isIncidental(name) && !lackOfCases(shapeOf(name));
const ready = (call) => afterSetUp(call, (setUp) => performCall(compat, setUp));
const casesOf = (name, count = CASES) => times(count, (i) => ready(makeCase(shapeOf(name), i + 1).call));

/** The status and the results, without padding, state, and the inputs that only pass through. */
function resultsOf(call, { status, values }) {
  const shape = shapeOf(call.routine);
  if (status !== 0) return { status };
  const results = shape.outputs
    .filter(({ key, unchanged }) => key in values && !unchanged)
    .map((leaf) => resultIndices(shape, call.values, leaf, values).map((i) => values[leaf.key][i] ?? values[leaf.key]));
  return { status, results, returned: values.returned };
}

/** The call with one input changed: each scalar, and the ends and the middle of each array. */
function* changed(call) {
  const other = (value) => (typeof value === "string" ? (value === "U" ? "L" : "U") : value * 1.001 + 1 || 1);
  for (const { key, type, intent } of shapeOf(call.routine).leaves) {
    const value = call.values[key];
    if (!intent.startsWith("in") || value === undefined || Array.isArray(value)) continue;
    const withValue = (next) => ({ ...call, values: { ...call.values, [key]: next } });
    if (isNumbers(value)) {
      const places = new Set(value.length > 0 ? [0, value.length >> 1, value.length - 1] : []);
      for (const i of places) yield [`${key}[${i}]`, withValue(value.with(i, other(value[i])))];
    } else if (type === "real" || typeof value === "string") yield [key, withValue(other(value))];
    else for (const step of [-1, 1]) yield [`${key} + ${step}`, withValue(value + step)];
  }
}

describe.each(ROUTINES.filter(isTried))("$name", ({ name }) => {
  it("passes against its own calls, with their results and messages", () => {
    for (const call of casesOf(name)) {
      const { result, slip, gaps } = follow(eventsOf(call), (backend) => performCall(backend, call));
      const direct = performCall(compat, call);
      expect([slip, gaps]).toEqual([undefined, []]);
      expect(resultsOf(call, result)).toEqual(resultsOf(call, direct));
      if (shapeOf(name).callbacks.length === 0) expect(result.message).toBe(direct.message);
    }
  });

  it("passes a changed input only if the results do not depend on it", () => {
    for (const call of casesOf(name, Math.ceil(CASES / 4))) {
      const events = eventsOf(call);
      const passing = [...changed(call)].flatMap(([what, other]) => {
        const { result, slip } = follow(events, (backend) => performCall(backend, other));
        return slip || name.startsWith("x04") ? [] : [[what, other, result]];
      });
      expect(passing.map(([what, other, result]) => [what, resultsOf(other, result)])).toEqual(
        passing.map(([what, other]) => [what, resultsOf(other, performCall(compat, other))]),
      );
    }
  });
});

/**
 * The same problems in each form, with each order of storage.
 * An FL transform's set-up would change its data, and C sorts only whole arrays.
 */
function twinCalls({ routines }) {
  const [fl, cl] = routines.map(({ name }) => shapeOf(name));
  const kinds = Object.values(generatorFor(fl).kinds);
  const orders = cl ? ownOptions(cl).filter((options) => "order" in options) : [];
  return times(Math.ceil(CASES / 2), (i) => {
    const problem = kinds[i % kinds.length](new Draw(i));
    return [callFor(fl, problem), cl && callFor(cl, problem, orders[i % orders.length])];
  })
    .filter(([first, second]) => !(first.setUp && second?.setUp?.routine === "c06gzc"))
    .filter(([first, second]) => !(second && (first.values.m1 as number) > 1))
    .map((pair) => pair.map((call) => call && ready(call)));
}

// A format such as F8.4 is another string in C.
const families = FAMILIES.filter(({ name, routines }) => routines.every(isTried) && name !== "x04cb");

it.each(families.filter(({ routines }) => routines.length > 1))(
  "$name: each form follows its twin's trace",
  (family) => {
    for (const [port, original] of twinCalls(family).flatMap((pair) => [pair, pair.toReversed()])) {
      const { result, slip } = follow(eventsOf(original), (backend) => performCall(backend, port));
      expect(slip).toBeUndefined();
      // Only the FL forms of these give back the tolerances and counts that they used.
      const kept = /^(e04ab|d02ej)f/.test(port.routine) ? ["e1", "e2", "maxcal", "tol"] : [];
      const direct = performCall(compat, port);
      const values = { ...direct.values, ...Object.fromEntries(kept.map((key) => [key, port.values[key]])) };
      expect(resultsOf(port, result)).toEqual(resultsOf(port, { ...direct, values }));
    }
  },
);

it.each(families.filter(({ toolbox }) => toolbox))("$name: the Toolbox form follows either trace", (family) => {
  const attempt = (call) => {
    try {
      return performToolbox(call);
    } catch (thrown) {
      if (thrown.name !== "NagToolboxError") throw thrown;
      return { status: thrown.ifail };
    }
  };
  for (const [fl, cl] of twinCalls(family)) {
    for (const original of cl ? [fl, cl] : [fl]) {
      const { result, slip, counts } = follow(eventsOf(original), (backend) => {
        switchboard.backend = backend;
        return attempt(fl);
      });
      expect([slip, counts]).toMatchObject([undefined, [{ routine: fl.routine, calls: 1 }]]);
      const [got, direct] = [result, attempt(fl)];
      if (original === fl || family.name !== "d02ej") expect(resultsOf(fl, got)).toEqual(resultsOf(fl, direct));
    }
  }
});
