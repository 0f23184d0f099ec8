/** The cost of a small call under `nag-shim run`, as the native program sees it. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { linkFlags, runProgram } from "../native-ref/programs/index.js";
import { inPrivateDirectory } from "../native-ref/programs/launch.js";

/** Evaluates the spline 3x on [0, 1], checks each answer, and writes the best round's microseconds a call. */
const CALLER = `
#include <math.h>
#include <nag.h>
#include <time.h>

int main(void) {
  enum { ROUNDS = 10, CALLS = 10000 };
  const double lamda[] = {0, 0, 0, 0, 1, 1, 1, 1}, c[] = {0, 1, 2, 3};
  const Integer ncap7 = 8, left = 1;
  double best = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int i = 0; i < CALLS; i++) {
      double x = (double)i / CALLS, s[4];
      Integer ifail = 0;
      e02bcf_(&ncap7, lamda, c, &x, &left, s, &ifail);
      if (!(fabs(s[0] - 3 * x) <= 1e-14)) return 1;
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    best = fmin(best, (1e6 * (end.tv_sec - start.tv_sec) + 1e-3 * (end.tv_nsec - start.tv_nsec)) / CALLS);
  }
  FILE *result = fopen("microseconds", "w");
  return !result || fprintf(result, "%g", best) < 0;
}
`;

/** Microseconds for one e02bcf call from C: the mean of the best of ten rounds. Needs `cc` and `npm run build`. */
export function measureLinkCall(): Promise<number> {
  const flags = linkFlags();
  return inPrivateDirectory(async (cwd) => {
    writeFileSync(join(cwd, "caller.c"), CALLER);
    execFileSync("cc", ["-O2", "caller.c", "-o", "caller", ...flags], { cwd });
    const { status } = await runProgram([join(cwd, "caller")], { cwd });
    if (status !== 0) throw new Error(`the timed program ended with status ${status}`);
    return Number(readFileSync(join(cwd, "microseconds"), "utf8"));
  });
}
