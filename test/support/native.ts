import { describe, it } from "vitest";
import { missingCompilers } from "../../native-ref/programs/toolchain/index.js";
import { missingPeers } from "../../native-ref/reference/peer/index.js";

export const WIDTHS = [32, 64] as const;

const OTHER_SYSTEM = process.platform === "linux" ? undefined : `it needs Linux, and this is ${process.platform}`;

/** `describe` for tests that rely on Linux's shell, devices or paths. Elsewhere one skipped test says so. */
export function describeLinux(title: string, body: () => void) {
  describeUnless(OTHER_SYSTEM, title, body);
}

/**
 * Likewise for tests that compile native code. Without the compilers, `body` does not run and one skipped test
 * gives the command that installs them. With NAG_SHIM_REQUIRE_NATIVE=1 that test fails instead.
 */
export function describeNative(title: string, body: () => void) {
  describeUnless(OTHER_SYSTEM ?? missingCompilers(["cc", "gfortran"]), title, body);
}

/** Likewise for the tests that need the peer library. */
export function describePeer(title: string, body: () => void) {
  describeUnless(OTHER_SYSTEM ?? missingCompilers(["cc"]) ?? missingPeers(), title, body);
}

function describeUnless(problem: string | undefined, title: string, body: () => void) {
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
