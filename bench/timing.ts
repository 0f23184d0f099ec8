/** The peers' scripts follow the same rule: at least 3 runs, and more until a second has passed. */
const LEAST_RUNS = 3;
const LEAST_MILLISECONDS = 1000;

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
