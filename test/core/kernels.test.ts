/** Kernels share memories, and no result may depend on who used one last. */
import { afterEach, expect, test, vi } from "vitest";
import { Random } from "../../native-ref/checking/random.js";

const random = new Random(1);
const draws = (length: number) => Array.from({ length }, () => random.uniform());
const [x, y, z, a] = [draws(101), draws(101), draws(101), draws(303)];
const weights = x.map((value) => (value < 0.1 ? 1e9 : 1));

const CALLS = [
  (core) => core.gammaPdf(x, { shape: y }),
  (core) => core.normalQuantile(x),
  (core) => core.multivariateNormal({ mean: [0, 0, 0], covariance: [2, 1, 0, 1, 2, 1, 0, 1, 2] }).pdf(a),
  (core) => core.multivariateNormal({ mean: [0, 0, 0], covariance: [1, 1, 0, 1, 1, 0, 0, 0, 2] }).pdf(a),
  (core) => core.fitL1({ a, b: x, constraints: { c: [1, 1, 1], d: [2] } }),
  (core) => core.fitSpline({ x, y, weights, knots: [0.5] }),
  (core) => core.fitSurface({ x, y: x, z, weights, xKnots: [0.5] }),
];

const { Memory } = WebAssembly;

/** The core with no memory yet, and a list that receives the memories it makes. */
async function freshCore() {
  const memories: WebAssembly.Memory[] = [];
  WebAssembly.Memory = class extends Memory {
    constructor(descriptor) {
      super(descriptor);
      memories.push(this);
    }
  };
  vi.resetModules();
  return { core: await import("../../src/index.js"), memories };
}

afterEach(() => {
  WebAssembly.Memory = Memory;
});

test("small calls of every kernel need three memories, and give the same bits in any order", async () => {
  const { core, memories } = await freshCore();
  const forwards = CALLS.map((call) => call(core));
  expect(CALLS.toReversed().map((call) => call(core))).toEqual(forwards.toReversed());
  expect(memories.length).toBeGreaterThan(0);
  expect(memories.length).toBeLessThanOrEqual(3);
});

test("no kernel reads what another has left", async () => {
  const { core } = await freshCore();
  const { Kernel, WORK_START } = await import("../../src/base/kernel.js");
  const withTables = new Kernel((await import("../../src/distributions/gamma/gamma.generated.js")).WASM);
  const withoutTables = new Kernel((await import("../../src/l1/l1.generated.js")).WASM);
  function spoil(kernel, start: number) {
    const workspace = kernel.borrow(0);
    workspace.reals.fill(NaN, start);
    kernel.giveBack(workspace);
  }
  for (const call of CALLS) {
    const expected = call(core);
    spoil(withTables, WORK_START);
    spoil(withoutTables, 0);
    expect(call(core)).toEqual(expected);
  }
});
