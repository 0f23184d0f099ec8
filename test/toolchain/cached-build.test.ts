import { execFile, execFileSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { packagePath } from "../../native-ref/package-path.js";
import { cacheDirectory, cachedBuild } from "../../native-ref/programs/toolchain/index.js";
import { SetupError } from "../../native-ref/setup-error.js";
import { describeLinux, describeNative } from "../support/native.js";
import { folderWith } from "../support/scratch.js";

const recipe = (source: string) => ({
  name: "hello",
  purpose: "a greeting",
  files: { "src/hello.c": source },
  commands: [["cc", "src/hello.c", "-o", "hello"] as const],
});
const greeting = (word: string) => recipe(`#include <stdio.h>\nint main(void) { puts("${word}"); }\n`);

function inNewProcess(script: string, env = process.env) {
  const args = ["--import", "tsx", "--input-type=module", "-e", script];
  return promisify(execFile)(process.execPath, args, { cwd: packagePath(), env });
}

let cache: string;
beforeEach(() => {
  cache = folderWith({}, "a cache's $name ");
  vi.stubEnv("NAG_SHIM_CACHE", cache);
});
afterEach(() => vi.unstubAllEnvs());

describeLinux("the cache's place", () => {
  it("puts the cache at NAG_SHIM_CACHE, else under XDG_CACHE_HOME, else under ~/.cache", () => {
    vi.stubEnv("XDG_CACHE_HOME", "/shared");
    expect(cacheDirectory()).toBe(cache);
    vi.stubEnv("NAG_SHIM_CACHE", "");
    expect(cacheDirectory()).toBe("/shared/nag-shim");
    vi.stubEnv("XDG_CACHE_HOME", "relative");
    expect(cacheDirectory()).toBe(join(homedir(), ".cache", "nag-shim"));
  });
});

it("gives the command that installs missing compilers", async () => {
  const script = `
    import { referenceLibrary } from "./native-ref/reference/index.ts";
    try { referenceLibrary(); } catch ({ name, message }) { console.log(name, message); }`;
  const { stdout } = await inNewProcess(script, { ...process.env, PATH: cache });
  expect(stdout).toMatch(
    /^SetupError cannot build the reference library: cc and gfortran not found .*install with: .+\n$/,
  );
});

describeNative("building into the cache", () => {
  it("builds once, and again when a source changes", () => {
    const first = join(cachedBuild(greeting("one")), "hello");
    const built = statSync(first).ctimeMs;
    const second = join(cachedBuild(greeting("two")), "hello");
    expect([join(cachedBuild(greeting("one")), "hello"), statSync(first).ctimeMs]).toEqual([first, built]);
    expect([first, second].map((program) => execFileSync(program, { encoding: "utf8" }))).toEqual(["one\n", "two\n"]);
  });

  it("lets concurrent builds end with one whole directory", async () => {
    const slow = { ...greeting("all"), commands: new Array(10).fill(greeting("all").commands[0]) };
    const script = `
      import { cachedBuild } from "./native-ref/programs/toolchain/index.ts";
      process.stdout.write(cachedBuild(${JSON.stringify(slow)}));`;
    const results = await Promise.all([1, 2, 3].map(() => inNewProcess(script)));
    expect(results.map(({ stdout }) => [basename(stdout)])).toEqual(new Array(3).fill(readdirSync(cache)));
    expect(execFileSync(join(results[0].stdout, "hello"), { encoding: "utf8" })).toBe("all\n");
  });

  it("reports a failed compilation in one line, and leaves nothing behind", () => {
    expect(() => cachedBuild(recipe("nonsense"))).toThrow(SetupError);
    expect(() => cachedBuild(recipe("nonsense"))).toThrow(/^cannot build a greeting: cc failed: .*error.*$/);
    expect(readdirSync(cache)).toEqual([]);
  });

  it("says what to do when the cache cannot be written", () => {
    writeFileSync(join(cache, "file"), "");
    vi.stubEnv("NAG_SHIM_CACHE", join(cache, "file", "below"));
    expect(() => cachedBuild(greeting("one"))).toThrow(/ENOTDIR.*set NAG_SHIM_CACHE to a writable directory/);
  });
});
