/**
 * Spoils every argument of every form of every routine, starting from the differential tester's cases. Each argument
 * gets a fixed number of trials, or more if SPOILED_CASES, the number in all, asks for that.
 */
import { beforeAll, describe, expect, test, vi } from "vitest";
import { FAMILIES, ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { shapeOf } from "../../native-ref/checking/calls/index.js";
import { RoutineTrial } from "./routine-trial.js";
import { Sweeps } from "./sweeps.js";
import { ToolboxTrial } from "./toolbox-trial.js";

const LEAST_TRIALS = 20;

const FORMS = [
  ...ROUTINES.map(({ name }) => ({ name, shape: shapeOf(name), Trial: RoutineTrial })),
  ...FAMILIES.flatMap(({ toolbox: form, routines }) =>
    form ? { name: `the Toolbox's ${form.name}`, shape: shapeOf(routines[0].name), Trial: ToolboxTrial } : [],
  ),
].filter(({ shape, Trial }) => Trial.slotsOf(shape).length > 0);

const SLOTS = FORMS.flatMap(({ shape, Trial }) => Trial.slotsOf(shape)).length;
const TRIALS = Math.max(LEAST_TRIALS, Math.ceil(Number(process.env.SPOILED_CASES ?? 0) / SLOTS));

beforeAll(() => {
  const silent = () => {};
  vi.stubGlobal("console", { log: silent, warn: silent, error: silent });
});

test.each(FORMS)("$name survives spoiled arguments", ({ shape, Trial }) => {
  // Starting threads is slow.
  const count = shape.family === "x06aa" ? LEAST_TRIALS : TRIALS;
  const sweeps = new Sweeps(shape, count, (start) => new Trial(start));
  const faults = [...sweeps.eachArgument(), ...sweeps.rescaled(), ...sweeps.misbehavingCallbacks()];
  expect([...new Set(faults)].slice(0, 5)).toEqual([]);
});

describe("a planted fault shows", () => {
  const planted = (name, routine) => new Sweeps(shapeOf(name), 60, undefined, { [name]: routine });

  test("in a returned value", () => {
    const s14abf = (x, ifail) => compat.s14abf(x, ifail) + (x > 1e100 ? Number.NaN : 0);
    expect(planted("s14abf", s14abf).eachArgument()).toContain("x = 1e+160: gave NaN in its result");
  });

  test("in a write past the end", () => {
    function m01caf(rv, m1, m2, order, ifail) {
      compat.m01caf(rv, m1, m2, order, ifail);
      if (ifail.value === 0 && m2 < rv.length) rv[m2] = 0.125;
    }
    expect(planted("m01caf", m01caf).eachArgument()).toContain("m2 + -1: wrote outside its outputs, in rv");
  });

  test("in a Toolbox form that changes its input", () => {
    const forms = { m01ca: (rv, ...rest) => toolbox.m01ca(rv?.sort?.() ?? rv, ...rest) };
    const sweeps = new Sweeps(shapeOf("m01caf"), 20, (start) => new ToolboxTrial(start, forms));
    expect(sweeps.eachArgument().join()).toContain("changed rv");
  });

  test("in the handling of a callback", () => {
    const forgiving = (f) => (x) => {
      try {
        return Number(f(x)) || 0;
      } catch {
        return 0;
      }
    };
    const d01ajf = (f, ...rest) => compat.d01ajf(forgiving(f), ...rest);
    expect(planted("d01ajf", d01ajf).misbehavingCallbacks()).toEqual(
      expect.arrayContaining([
        "f throws from call 1: lost its exception",
        "f answers NaN from call 1: succeeded with numbers",
        "f returns text from call 1: was accepted",
      ]),
    );
  });
});
