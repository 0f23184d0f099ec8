import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { filesEnding } from "./scripts/files.js";

/** Loading the sources takes longer than most files' tests, so only the files that replace modules load them anew. */
const ISOLATED = filesEnding("test", ".test.ts").filter((path) =>
  /vi\.(mock|resetModules)\(|from "#thread-host"/.test(readFileSync(path, "utf8")),
);

const SLOW = /\/test\/(diff|docs|loader|package|programs|robustness|spline-fit|verify)\/[^/]+$/;

/** A slow file at the end would leave cores idle, and an isolated one among the others would end their worker. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId, project }: TestSpecification): number =>
      project.config.isolate ? 0 : SLOW.test(moduleId) ? 1 : 2;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const COMMON: ViteUserConfig["test"] = {
  // Only a guard against hangs: no test measures time.
  testTimeout: 600_000,
  hookTimeout: 900_000,
  expect: { requireAssertions: true },
};

const SEED = "test/support/seed.ts";

const TESTS: ViteUserConfig["test"] = {
  globalSetup: "test/support/environment.ts",
  // The default keeps one core free, which on two cores doubles the time.
  maxWorkers: Math.min(8, availableParallelism()),
  sequence: { sequencer: SlowFirst },
  projects: [
    { test: { ...COMMON, name: "isolated", include: ISOLATED, setupFiles: SEED } },
    {
      test: {
        ...COMMON,
        name: "shared",
        include: ["test/**/*.test.ts"],
        exclude: ISOLATED,
        isolate: false,
        setupFiles: [SEED, "test/support/default-settings.ts"],
      },
    },
  ],
};

/** `--mode install`: the checks that download other runtimes and install the package. They share `dist`. */
const INSTALL: ViteUserConfig["test"] = { ...COMMON, include: ["test/install/*.check.ts"], maxWorkers: 1 };

export default defineConfig(({ mode }) => ({ test: mode === "install" ? INSTALL : TESTS }));
