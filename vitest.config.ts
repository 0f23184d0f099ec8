import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// `--mode install` runs the checks that download other runtimes and install the package, instead of the tests.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "install" ? "test/install/*.check.ts" : "test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // The default keeps one core free, which on two cores doubles the time. The install checks share `dist`.
    maxWorkers: mode === "install" ? 1 : Math.min(8, availableParallelism()),
    // Only a guard against hangs: no test measures time.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { requireAssertions: true },
  },
}));
