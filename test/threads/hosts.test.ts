/** The built package, in processes of its own. Each must end by itself. */
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { DONE } from "../../src/base/threads/board.js";

const bundle = (host: string) => JSON.stringify(new URL(`../../dist/${host}/core.js`, import.meta.url).href);

/** Reports the thread count, and whether two threads gave the bits of one. It goes on until a worker has helped. */
const program = (host: string, report: string) => `
  import(${bundle(host)}).then(({ multivariateNormal, setThreadCount, threadCount }) => {
    const n = 100;
    const cholesky = Array.from({ length: n * n }, (_, i) => (i % n <= i / n ? 1 : 0));
    const distribution = multivariateNormal({ mean: new Float64Array(n), cholesky });
    const points = new Float64Array(4000 * n).map((_, i) => i % 7);
    const expected = distribution.logPdf(points).join();
    const { load } = Atomics;
    let wasHelped = false;
    Atomics.load = (words, i) => {
      wasHelped ||= load(words, i) === ${DONE};
      return load(words, i);
    };
    setThreadCount(2);
    let isSame = true;
    do isSame &&= distribution.logPdf(points).join() === expected;
    while (isSame && !wasHelped && threadCount() > 1 && ${availableParallelism() > 1});
    ${report}(JSON.stringify({ count: threadCount(), isSame }));
  });`;

function node(flags: string[], source: string, env = {}) {
  const options = { encoding: "utf8", timeout: 120_000, stdio: "pipe", env: { ...process.env, ...env } } as const;
  return JSON.parse(execFileSync(process.execPath, [...flags, "--eval", source], options));
}

const SUCCESS = { count: 2, isSame: true };

test("threads help without the event loop, ignore the process's flags, and do not keep it alive", () => {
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
