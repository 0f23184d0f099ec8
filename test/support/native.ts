import { describe, it } from "vitest";
import { missingCompilers } from "../../native-ref/programs/toolchain/index.js";

export const WIDTHS = [32, 64] as const;

/**
 * `describe` for tests that compile native code. Without the compilers, `body` does not run and one skipped test
 * gives the command that installs them. With NAG_SHIM_REQUIRE_NATIVE=1 that test fails instead.
 */
export function describeNative(title: string, body: () => void) {
  const problem = missingCompilers(["cc", "gfortran"]);
  if (problem === undefined) {
    describe(title, body);
  } else if (process.env.NAG_SHIM_REQUIRE_NATIVE === "1") {
    it(title, () => {
      throw new Error(problem);
    });
  } else {
    process.stderr.write(`Skipped "${title}": ${problem}\n`);
    it.skip(`${title} (${problem})`);
  }
}
