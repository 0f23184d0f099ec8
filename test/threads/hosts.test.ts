/** The built package, in processes of its own. Each must end by itself. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const bundle = (host: string) => JSON.stringify(new URL(`../../dist/${host}/core.js`, import.meta.url).href);

/** Reports the thread count, whether two threads gave the bits of one, and what befell the workers that started. */
const program = (host: string, report: string) => `
  import(${bundle(host)}).then(async ({ multivariateNormal, setThreadCount, threadCount }) => {
    const events = [];
    process.on("worker", (worker) => worker.on("error", (error) => events.push(error.message)));
    const n = 100;
    const cholesky = Array.from({ length: n * n }, (_, i) => (i % n <= i / n ? 1 : 0));
    const distribution = multivariateNormal({ mean: new Float64Array(n), cholesky });
    const points = new Float64Array(4000 * n).map((_, i) => i % 7);
    const expected = distribution.logPdf(points).join();
    setThreadCount(2);
    let isSame = true;
    for (let round = 0; round < 10; round++) {
      isSame &&= distribution.logPdf(points).join() === expected;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    ${report}(JSON.stringify({ count: threadCount(), isSame, events }));
  });`;

function node(flags: string[], source: string, env = {}) {
  const options = { encoding: "utf8", timeout: 120_000, stdio: "pipe", env: { ...process.env, ...env } } as const;
  return JSON.parse(execFileSync(process.execPath, [...flags, "--eval", source], options));
}

const SUCCESS = { count: 2, isSame: true, events: [] };

test("threads do not keep a process alive, and ignore its flags", () => {
  expect(node(["--input-type=module"], program("node", "console.log"))).toEqual(SUCCESS);
  expect(node([], program("node", "console.log"), { NODE_OPTIONS: "--input-type=module" })).toEqual(SUCCESS);
});

test("the caller may itself be a worker", () => {
  const inner = JSON.stringify(program("node", `require("node:worker_threads").parentPort.postMessage`));
  const outer = `new (require("node:worker_threads").Worker)(${inner}, { eval: true }).on("message", console.log)`;
  expect(node([], outer)).toEqual(SUCCESS);
});

test("the portable bundle keeps one thread", () => {
  expect(node([], program("portable", "console.log"))).toEqual({ ...SUCCESS, count: 1 });
});

test("importing the package loads no thread support", () => {
  const isLoaded = `process.moduleLoadList.includes("NativeModule worker_threads")`;
  const source = `import(${bundle("node")}).then(() => process.stdout.write(String(${isLoaded})))`;
  expect(node([], source)).toBe(false);
});
