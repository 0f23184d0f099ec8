import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { expectClose } from "../support/compare.js";

const { ref } = nag;
const rotation = (_, y, f) => f.set([y[1], -y[0]]);

/** Runs an FL driver; by default on (sin, cos). `next` gives the next output point. */
function drive(name: string, changes = {}) {
  const all = {
    from: 0,
    xend: 4,
    start: [0, 1],
    fcn: rotation,
    tol: 1e-7,
    relabs: "M",
    g: nag.d02cjw,
    iw: 78,
    ...changes,
  };
  const { xend, fcn, relabs, next, g, iw, n = all.start.length } = all;
  const [x, y, tol, ifail, seen] = [ref(all.from), [...all.start, -7], ref(all.tol), ref(1), []];
  const record = (xsol, solution) => {
    seen.push([xsol.value, ...solution]);
    xsol.value = next?.(xsol.value) ?? xend;
  };
  const output = next ? record : nag.d02bjx;
  if (name === "d02bbf") nag.d02bbf(x, xend, n, y, tol, "MAR".indexOf(relabs), fcn, record, [], ifail);
  else if (name === "d02ejf") nag.d02ejf(x, xend, n, y, fcn, nag.d02ejy, tol, relabs, output, g, [], iw, ifail);
  else Reflect.get(nag, name)(x, xend, n, y, fcn, all.tol, relabs, output, g, [], ifail);
  expect([y.pop(), tol.value]).toEqual([-7, all.tol]);
  return { ifail: ifail.value, x: x.value, y, seen, points: seen.map(([at]) => at) };
}

describe.each(["d02bbf", "d02bjf", "d02cjf", "d02ejf"])("%s", (name) => {
  test.each(["M", "A", "R"])("meets tol under test %s, backwards too, and never evaluates beyond xend", (relabs) => {
    for (const xend of [4.1, -4.1]) {
      const fcn = (x, y, f) => (Math.abs(x) > 4.1 ? expect.fail(`fcn at ${x}`) : rotation(x, y, f));
      const { ifail, x, y, seen } = drive(name, { xend, relabs, fcn, next: (at) => at + Math.sign(xend) });
      expect([ifail, x, seen.length]).toEqual([0, xend, 5]);
      for (const [at, ...values] of [...seen, [x, ...y]])
        expectClose(values, [Math.sin(at), Math.cos(at)], { absolute: 1e-7 });
    }
  });

  test("output is called at xend only if xsol equals it, is then ignored, and does not change the steps", () => {
    const served = drive(name, { next: (at) => (at === 4 ? 0 : at + 2) });
    expect(served).toMatchObject({ ifail: 0, points: [0, 2, 4], y: drive(name).y });
    expect(served.seen[2].slice(1)).toEqual(served.y);
  });

  test.each([1.5, 0.2, Number.NaN])("setting xsol to %d at 1.5 stops there with code 5", (last) => {
    const { ifail, x, y, seen } = drive(name, { next: (at) => (at === 0 ? 1.5 : last) });
    expect([ifail, [x, ...y]]).toEqual([5, seen[1]]);
  });

  test.each([0, -1])("setting xsol to %d in the first call changes nothing", (first) => {
    expect(drive(name, { next: () => first })).toMatchObject({ ifail: name === "d02bbf" ? 5 : 4, x: 0, y: [0, 1] });
  });

  test.each([{ tol: 0 }, { n: 0 }, { relabs: "X" }])("%j is code 1", (change) => {
    expect(drive(name, change)).toMatchObject({ ifail: 1, seen: [] });
  });

  test("a singularity is code 2 at the point reached, and NaN from the start is code 3", () => {
    const { ifail, x } = drive(name, { start: [1], tol: 1e-4, fcn: (_, y, f) => f.set([y[0] ** 2]) });
    expectClose([ifail, x], [2, 1], { absolute: 1e-4 });
    expect(drive(name, { fcn: (at, _, f) => f.fill(at > 1 ? Number.NaN : 1), from: 1 })).toMatchObject({
      ifail: 3,
      x: 1,
      y: [0, 1],
    });
  });

  test("a tolerance below rounding gives the best that doubles allow, and a tiny absolute one is kept", () => {
    expectClose(drive(name, { tol: 1e-30, xend: 0.5 }).y, [Math.sin(0.5), Math.cos(0.5)], { absolute: 1e-13 });
    expectClose(drive(name, { tol: 1e-27, relabs: "A", start: [0, 1e-20] }).y[0], 1e-20 * Math.sin(4), {
      absolute: 1e-27,
    });
  });

  test("a relative test holds in small units", () => {
    expectClose(drive(name, { relabs: "R", start: [0, 1e-30] }).y[0], 1e-30 * Math.sin(4), { relative: 1e-7 });
  });

  test("a callback that scribbles on y does not change the solution", () => {
    const fcn = (x, y, f) => {
      rotation(x, y, f);
      y.fill(9);
    };
    expect(drive(name, { fcn }).y).toEqual(drive(name).y);
  });
});

describe.each(["d02bjf", "d02cjf", "d02ejf"])("%s with g", (name) => {
  test("a zero at the start is no root; outputs stop before the root", () => {
    const { ifail, x, y, points } = drive(name, { g: (_, [sine]) => sine, next: (at) => at + 1.1 });
    expectClose([ifail, x, ...y], [0, Math.PI, 0, -1], { absolute: 1e-7 });
    expect(points).toEqual([0, 1.1, 2.2]);
  });

  test("a zero at xend is a root, and there is no output at it", () => {
    expect(drive(name, { g: (x) => x - 4, next: () => 4 })).toMatchObject({ ifail: 0, x: 4, points: [0] });
  });

  test("no root is code 6 with the solution at xend, unless g is any driver's dummy", () => {
    expect(drive(name, { g: () => 1 })).toMatchObject({ ifail: 6, x: 4, y: drive(name).y });
    expect([nag.d02bjw, nag.d02ejw, () => 0].map((g) => drive(name, { g }).ifail)).toEqual([0, 0, 6]);
  });

  test("D is mixed for d02cjf and otherwise relative, in either case; x = xend is code 1", () => {
    expect(drive(name, { relabs: "default" })).toEqual(drive(name, { relabs: name === "d02cjf" ? "M" : "R" }));
    expect([0, Number.NaN].map((xend) => drive(name, { xend }).ifail)).toEqual([1, 1]);
  });
});

test("d02bbf allows x = xend, if output leaves xsol there", () => {
  expect([0, 1].map((first) => drive("d02bbf", { xend: 0, next: () => first }))).toMatchObject(
    [0, 4].map((ifail) => ({ ifail, points: [0] })),
  );
});

test("d02ejf checks iw, and a dummy called directly does nothing", () => {
  expect([drive("d02ejf", { iw: 77 }).ifail, nag.d02cjw(), nag.d02ejy()]).toEqual([1, 0, undefined]);
});

test("d02ejc takes its Jacobian by rows or by columns, zeroed, with neq first and comm last", () => {
  const [byRows, byColumns] = [1, 2].map((corner) => {
    const [y, comm] = [[1, 1], { calls: 0 }];
    const fcn = (neq, _x, [u, v], f, user) => {
      user.calls += neq / 2;
      f.set([1e6 * (v * v - u), -v]);
    };
    const pederv = (_neq, _x, [, v], pw) => {
      expect([...pw]).toEqual([0, 0, 0, 0]);
      [pw[0], pw[corner], pw[3]] = [-1e6, 2e6 * v, -1];
    };
    nag.d02ejc(2, fcn, pederv, ref(0), y, 1, 1e-6, nag.Nag_Relative, null, null, comm, null);
    return { y, ...comm };
  });
  expect(byRows).toEqual(byColumns);
  expectClose(byRows.y, [Math.exp(-2) / (1 - 2e-6), Math.exp(-1)], { relative: 1e-6 });
  expect(byRows.calls).toBeLessThan(1000);
});

describe.each(["d02cjf", "d02ejf"])("%s while the solution is at rest", (name) => {
  test("finds the first of many roots", () => {
    for (let rate = 0.1; rate < 100; rate *= 1.1) {
      const { x } = drive(name, { xend: 100, fcn: (_, __, f) => f.fill(0), g: (at) => Math.sin(rate * at) });
      expectClose(x * rate, Math.PI, { relative: 1e-14 });
    }
  });

  test("does not step over a later pulse", () => {
    for (let centre = 10; centre < 95; centre += 7) {
      const fcn = (at, _, f) => f.fill(Math.exp(-((at - centre) ** 2)));
      expectClose(drive(name, { xend: 100, start: [0], fcn }).y, [Math.sqrt(Math.PI)], { relative: 1e-7 });
    }
  });

  test.each([
    [1e308, 0],
    [Infinity, 2],
  ])("a range up to %d ends with code %d", (xend, ifail) => {
    expect(drive(name, { xend, fcn: (_, __, f) => f.fill(0) })).toMatchObject({ ifail, y: [0, 1] });
  });
});

test.each([1e-1, 3e-2, 1e-2, 3e-3, 1e-3, 1e-4])("Robertson's kinetics stay positive at a mixed tol of %d", (tol) => {
  const fcn = (_, [u, v, w], f) => f.set([1e4 * v * w - 0.04 * u, 0.04 * u - 1e4 * v * w - 3e7 * v * v, 3e7 * v * v]);
  for (const xend of [4e10, 1e13]) {
    const { ifail, y } = drive("d02ejf", { xend, start: [1, 0, 0], fcn, tol, iw: 95 });
    // In the end v = 4e-6·u, so u′ = -3e7·v² = -4.8e-4·u².
    expectClose([ifail, y[0]], [0, 1 / (4.8e-4 * xend)], { relative: 0.2 });
  }
});

test.each([1e4, 1e8, 1e12])("d02ejf notices when a rate of %d is switched off", (rate) => {
  for (const tol of [1e-3, 1e-6]) {
    const fcn = (at, [u, v], f) => f.set([at < 1.3 ? rate * (Math.cos(at) - u) - Math.sin(at) : 0, -v * v]);
    expectClose(drive("d02ejf", { xend: 6, start: [1, 1], fcn, tol }).y, [Math.cos(1.3), 1 / 7], { absolute: tol });
  }
});
