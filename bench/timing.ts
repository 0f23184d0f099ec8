/** A shared machine's speed drifts over seconds, so contestants take turns, and each keeps its best round. */
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** The peers' scripts follow the same rule: at least 2 runs, and more until 0.3 s have passed. */
const LEAST_RUNS = 2;
const LEAST_MILLISECONDS = 300;

/** The shortest of several runs, in seconds. The early runs warm the code up. */
export function bestTime(run: () => void): number {
  let best = Infinity;
  const end = performance.now() + LEAST_MILLISECONDS;
  for (let runs = 0; runs < LEAST_RUNS || performance.now() < end; runs++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}
