/** Real threads, three of them however few the processors. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HOST } from "#thread-host";
import { g01lbf, NE_INT, nagError, ref, x06aac, x06aaf, x06acc, x06acf } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { threading } from "../../src/base/threads/current.js";
import { ArgumentError, multivariateNormal, setThreadCount, threadCount } from "../../src/index.js";
import { gaussian, gram, randomFactor } from "../multivariate/problems.js";
import { zeros } from "../support/arrays.js";

const [N, K] = [61, 12_003];
const random = new Random(4);
const cholesky = randomFactor(random, N);
const points = Float64Array.from({ length: (N + 1) * K }, () => random.normal());
const packedPoints = points.slice(0, N * K);

beforeEach(() => void vi.spyOn(HOST, "processors").mockReturnValue(4));
afterEach(() => {
  setThreadCount(1);
  vi.restoreAllMocks();
});

const differences = (a: Float64Array, b: Float64Array) => a.filter((value, i) => !Object.is(value, b[i])).length;

/** Repeats `compute` until other threads have done part of it, which they can only once they have started. */
async function expectSameBitsWithHelp(compute: () => Float64Array, count: number, expected = compute()) {
  setThreadCount(count);
  const { pool } = threading;
  const run = pool.run.bind(pool);
  let accepted = 0;
  vi.spyOn(pool, "run").mockImplementation((job) => {
    const accept = (chunk: number, output: Float64Array) => {
      accepted++;
      job.accept(chunk, output);
    };
    return run({ ...job, accept });
  });
  while (accepted < 20) {
    expect(differences(compute(), expected)).toBe(0);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(pool.size).toBe(count - 1);
  }
}

test.each([2, 4])("%i threads give the bits of one, for a factor and for a singular covariance", async (count) => {
  const full = multivariateNormal({ mean: zeros(N), cholesky });
  const singular = multivariateNormal({ mean: zeros(N), covariance: gram(gaussian(random, N, 31)) });
  await expectSameBitsWithHelp(() => full.logPdf(packedPoints), count);
  setThreadCount(1);
  await expectSameBitsWithHelp(() => singular.pdf(packedPoints), count);
});

test("so they do with padding, extreme points, and results that overwrite the points", async () => {
  await expectSameBitsWithHelp(() => {
    const x = points.slice();
    for (const [i, extreme] of [NaN, Infinity, 1.7e154, 1e300].entries()) x[(N + 1) * 2900 * i + N - 1] = extreme;
    g01lbf(1, K, N, x, N + 1, zeros(N), 5, cholesky.flat(), N, x, ref(0), ref(0));
    return x.subarray(0, K);
  }, 3);
});

test("threads that are killed change no result, and are replaced when the count is next set", async () => {
  const distribution = multivariateNormal({ mean: zeros(N), cholesky });
  const compute = () => distribution.logPdf(packedPoints);
  const expected = compute();
  const start = vi.spyOn(HOST, "start");
  await expectSameBitsWithHelp(compute, 3, expected);
  for (const { value: thread } of start.mock.results) {
    thread.stop();
    expect(differences(compute(), expected)).toBe(0);
  }
  await vi.waitUntil(() => threading.pool.size === 0, { timeout: 60_000 });
  expect(differences(compute(), expected)).toBe(0);
  await expectSameBitsWithHelp(compute, 3, expected);
});

test("the count stays 1 where no thread can start", () => {
  vi.spyOn(HOST, "start").mockImplementation(() => {
    throw new Error("not permitted");
  });
  setThreadCount(4);
  expect(threadCount()).toBe(1);
});

test("an absurd count starts no more threads than there are processors, and setting it again starts none", () => {
  const start = vi.spyOn(HOST, "start");
  setThreadCount(1e300);
  expect(threadCount()).toBe(2 ** 31 - 1);
  setThreadCount(1000);
  expect([threadCount(), start.mock.calls.length]).toEqual([1000, 3]);
});

test.each([0, -1, 1.5, NaN, Infinity, "2"])("a count of %o is refused", (count) => {
  expect(() => setThreadCount(count)).toThrow(ArgumentError);
});

test("x06aaf and x06aac set the count that x06acf, x06acc and the core report", () => {
  const [ifail, fail] = [ref(1), nagError()];
  const counts = () => [x06acf(), x06acc(), threadCount()];
  expect(counts()).toEqual([1, 1, 1]);
  x06aaf(2, ifail);
  expect([ifail.value, ...counts()]).toEqual([0, 2, 2, 2]);
  x06aac(3, fail);
  expect([fail.code, ...counts()]).toEqual([0, 3, 3, 3]);
});

test("they leave it alone after an error or misuse", () => {
  const [ifail, fail] = [ref(1), nagError()];
  x06aaf(0, ifail);
  x06aac(NaN, fail);
  expect([ifail.value, fail.code]).toEqual([1, NE_INT]);
  expect(() => x06aaf(2.5, ifail)).toThrow("x06aaf: num must be an integer, but is 2.5");
  expect(() => x06aac("2", fail)).toThrow(TypeError);
  expect(x06acf()).toBe(1);
});
