import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Only a guard against hangs: no test measures time.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { requireAssertions: true },
  },
});
