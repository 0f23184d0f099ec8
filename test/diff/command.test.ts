import { execFileSync, spawn, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { CLI } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { folderWith } from "../support/scratch.js";
import { plantedLibrary, runDiff } from "./support.js";

const folder = folderWith();

function expectRefusal({ status, stdout, stderr }: ReturnType<typeof runDiff>, cause: RegExp) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^nag-shim: .*\n$/);
  expect(stderr).toMatch(cause);
}

describe("nag-shim diff refuses with one line", () => {
  it.each([
    [["--cases", "0"], /cases must be a whole number from 1/],
    [["--cases", "ten"], /--cases must be a number, but is "ten"/],
    [["--seed", "1.5"], /seed must be a whole number/],
    [["--timeout", "0"], /timeout must be more than 0/],
    [["--routine", "e04ucf"], /no routine "e04ucf"/],
    [["--lib", join(folder, "absent.so")], /absent.so does not exist/],
    // The library is absent too, so these are refused before the run.
    [["--lib", "absent.so", "--json", join(folder, "no", "report.json")], /cannot write --json/],
    [["--lib", "absent.so", "--html", folder], /cannot write --html .* it is a directory/],
    [["--lib", "absent.so", "--json", join(folder, "a"), "--html", join(folder, "a")], /uses that file already/],
  ])("%j", (args, cause) => expectRefusal(runDiff(args), cause));

  it("and leaves report files as they were", () => {
    const [old, fresh] = [join(folder, "old.json"), join(folder, "fresh.html")];
    writeFileSync(old, "kept");
    expectRefusal(runDiff(["--lib", "absent.so", "--json", old, "--html", fresh]), /does not exist/);
    expect([readFileSync(old, "utf8"), existsSync(fresh)]).toEqual(["kept", false]);
  });
});

describeNative("nag-shim diff", () => {
  it("exits 0 against the reference library, which it names, and writes both files", () => {
    const [json, html] = [join(folder, "report.json"), join(folder, "report.html")];
    const { status, stdout, stderr } = runDiff(["--routine", "E02BB", "--cases", "20", "--json", json, "--html", html]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/^nag-shim against nag-shim reference library/);
    expect(stdout).toMatch(/^e02bbc +20 +20 +0 +0 /m);
    expect(JSON.parse(readFileSync(json, "utf8"))).toMatchObject({ format: 1, result: "agree", seed: 1, cases: 20 });
    expect(readFileSync(html, "utf8")).toContain("<title>nag-shim against nag-shim reference library");
  });

  it("exits 1 on NAG_SHIM_LIB's fault, and a shell runs its replay command whatever the path", () => {
    const library = join(folder, "it's a $(library); *.so");
    copyFileSync(plantedLibrary(), library);
    const first = runDiff(["--routine", "g01kkf", "--cases", "12"], { FAULT: "nan", NAG_SHIM_LIB: library });
    const [example, command] = first.stdout.match(/^g01kkf, seed .*?replay: nag-shim (.*?)$/ms) ?? [];
    const options = { encoding: "utf8", env: { ...process.env, FAULT: "nan" } } as const;
    const again = spawnSync("sh", ["-c", `"$0" "$1" ${command}`, process.execPath, CLI], options);
    expect([first.status, again.status]).toEqual([1, 1]);
    expect(again.stdout).toContain(example);
    expect(again.stdout).toContain("1 disagreement in 1 case");
  });

  it("lists absent routines, and exits 2 when nothing was compared", () => {
    const library = join(folder, "small.so");
    execFileSync("cc", ["-shared", "-fPIC", "-xc", "-", "-o", library], {
      input: "double x02ajf_() { return 0x1p-53; }",
    });
    const partly = runDiff(["--lib", library, "--integer", "32", "--routine", "x02aj", "--routine", "e02gb"]);
    expect(partly).toMatchObject({ status: 0, stdout: expect.stringContaining("Absent from the library: e02gbf") });
    expectRefusal(
      runDiff(["--lib", library, "--integer", "32", "--routine", "e02gb"]),
      /nothing was compared .* lacks e02gbf/,
    );
  });

  it("exits 2 when every case falls on an open point", () => {
    const { status, stdout, stderr } = runDiff(
      ["--lib", plantedLibrary(), "--routine", "e02gbf", "--seed", "4", "--cases", "1"],
      { FAULT: "allowed" },
    );
    expect(status).toBe(2);
    expect(stdout).toContain("the library gives ifail 7 and we give ifail 4");
    expect(stderr).toMatch(/^nag-shim: nothing was compared .* every result fell on an open point\n$/);
  });

  it("leaves no child in a hang when it is killed", async () => {
    const env = { ...process.env, FAULT: "always hangs", PID_FILE: join(folder, "pid") };
    const args = ["diff", "--lib", plantedLibrary(), "--routine", "g01kkf", "--timeout", "600"];
    const tester = spawn(process.execPath, [CLI, ...args], { env });
    const patience = { timeout: 120_000 };
    const pid = await vi.waitUntil(
      () => existsSync(env.PID_FILE) && readFileSync(env.PID_FILE, "utf8").trim(),
      patience,
    );
    const isRunning = () => spawnSync("cat", [`/proc/${pid}/cmdline`]).stdout.length > 0;
    expect(isRunning()).toBe(true);
    tester.kill("SIGKILL");
    await vi.waitUntil(() => !isRunning(), patience);
  });
});
