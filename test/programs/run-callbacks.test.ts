import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { setUnitWriter } from "../../compat/index.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { CLI, execute } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { scratch, scratchFile } from "../support/scratch.js";
import { callsIn, captured, eventsIn, linked, start } from "./support.js";

describeNative("run, for callbacks and the other kinds of argument", () => {
  let [c, fortran] = ["", ""];
  beforeAll(() => {
    c = linked("solvers.c", 64);
    fortran = linked("solvers.f90", 32, "-fopenmp");
  });

  it("finds a root of an integral of a spline (1.5x² = 0.375), and records how the calls nest", async () => {
    const out = scratchFile("trace");
    const { stdout, calls } = await captured([fortran, "nested"], { out });
    const [root, integrals] = stdout.trim().split(/ +/).map(Number);
    expect([root, calls]).toEqual([0.5, 1 + integrals * 22]);
    const { routine, within } = callsIn(out).at(-1);
    expect([routine, within.call.routine, within.call.within.call.routine]).toEqual(["e02bbf", "d01ajf", "c05ayf"]);
    expect(eventsIn(out).filter(({ kind }) => kind === "answer").length).toBe(integrals * 22);
    // Only the first of the long arrays `w` is stored whole. Each has its range's end, and its tail as it was.
    const lists = callsIn(out).filter(({ routine }) => routine === "d01ajf");
    expect(lists.map(({ outcome: { values } }) => [values.w[1], values.w[4], values.w[7999]])).toEqual(
      lists.map(({ values }) => [values.b, -1, -1]),
    );
    expect(statSync(out).size).toBeLessThan(2 * 8 * 8000);
    const warnings = [expect.stringContaining("compared with its own answers")];
    expect(replayTrace(out)).toMatchObject({ result: "agree", warnings, trace: { isOurs: true, uncompared: [] } });
  });

  it("serves threads that are all in callbacks, and wait there for one another", async () => {
    const out = scratchFile("trace");
    expect((await captured([fortran, "threads"], { out })).stdout).toBe(" 0.125 0.250 0.375 0.500 0.625 0.750 3\n");
    expect(replayTrace(out)).toMatchObject({ result: "agree", trace: { uncompared: [] } });
  });

  it("takes several callbacks, dummy routines, outputs, padding and a request to stop (closed forms)", async () => {
    const out = scratchFile("trace");
    expect((await captured([fortran, "several"], { out })).stdout.split("\n")).toEqual([
      " 1.12500", // 9/8
      " 1.00000 0.36788 1.00000", // 1/e
      "at 0.0000 1.0000",
      "at 0.5000 0.6065",
      " 0.69315 0.50000 0.48045", // log 2, and its square
      " 0.58579 3.41421", // 2 ∓ √2
      "  4.0000  3.0000  0 T",
      " -5.0000 -5.0000 -7 T",
      "",
    ]);
    expect(callsIn(out).find(({ routine }) => routine === "d02cjf").values).toMatchObject({ output: "d02cjx" });
    expect(replayTrace(out)).toMatchObject({ result: "agree", trace: { uncompared: [] } });
  });

  it("fills the structures of C, after a warning too, and takes null for a callback", async () => {
    const out = scratchFile("trace");
    expect((await captured([c, "structures"], { out })).stdout).toBe("1 3 105 1\n0.367879\n2.0000, first 1\n");
    expect(callsIn(out).map(({ values, outcome }) => [values.g, outcome.values.ends?.length])).toMatchObject([
      [undefined, 3],
      ["null", undefined],
      [undefined, undefined],
    ]);
    expect(replayTrace(out)).toMatchObject({ result: "agree", trace: { uncompared: [] } });
  });

  it.each([
    ["nest 300 deep", "deep", "0 wrong, -1\n"],
    ["are left by longjmp", "jumps", "0.5\n"],
    ["fork", "forks", "0 wrong\n"],
  ])("serves callbacks that %s", async (_, scenario, stdout) => {
    expect(await captured([c, scenario])).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  it("names a callback that is a null pointer", async () => {
    expect(await captured([c, "null"])).toMatchObject({ status: 2, stderr: "nag-shim: c05ayc: f is a null pointer\n" });
  });

  it("notices a change in the last bit of one element, in the answers and in the trace", async () => {
    const out = scratchFile("trace");
    expect((await captured([c, "changes"], { out })).stdout).toBe("0 wrong\n");
    expect(replayTrace(out).routines).toMatchObject([{ agreed: 7800, largestShare: 0 }]);
  });

  it("lets two arguments be one array (two transforms of a 2 by 2 matrix give it back)", async () => {
    expect((await captured([fortran, "same-array"])).stdout).toBe("  1.0  2.0  3.0  4.0\n");
  });

  it("prints on Fortran's units in order, byte for byte, and stops on a negative info", async () => {
    const path = scratchFile("unit");
    const out = scratchFile("trace");
    const { status, stdout, stderr } = await captured([fortran, "prints", path], { out });
    const write = vi.fn();
    setUnitWriter(6, write);
    expect([replayTrace(out).warnings[0], write.mock.calls]).toEqual([expect.stringMatching(/f07adf.*code -1$/), []]);
    setUnitWriter(6, null);
    expect([status, stderr]).toEqual([1, "aside\n"]);
    expect(stdout).toMatch(
      /^one\ntw\xf6\n Title\n {8}ab {2}cde\n row {3}1\.0 {2}3\.0\nthree\n.*INFO = +-1\n.*terminated\n$/s,
    );
    expect(readFileSync(path, "utf8")).toMatch(/^first\nsecond\n third\n.*1\.0000\n \*\*\* .*nag-shim.*\nlast\n$/s);
  });

  it("prints C's strings in order, and finds a file from the program's directory", async () => {
    const ELSEWHERE = scratchFile("elsewhere");
    mkdirSync(ELSEWHERE);
    const { stdout } = await captured([c, "prints"], { env: { ELSEWHERE } });
    expect(Buffer.from(stdout, "latin1").toString()).toMatch(/^3 2 0 1\n +é long\n +1\.0 +2\.0\ntime 1\n$/);
    expect(readFileSync(join(ELSEWHERE, "matrix.txt"), "utf8")).toBe(" Title\n");
  });

  it("works on one core", () => {
    const core = /^Cpus_allowed_list:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "latin1"))[1];
    const { stdout } = execute("taskset", ["-c", core, process.execPath, CLI, "run", fortran, "threads"]);
    expect(stdout).toBe(" 0.125 0.250 0.375 0.500 0.625 0.750 3\n");
  });

  describe("while the program sleeps in a callback", () => {
    const env = { ...process.env, TMPDIR: scratch };

    it("no thread of the server runs, and the program's death ends it with a message", async () => {
      const { child, ended, pid } = await start(["run", c, "sleeps"], { ...env, SECONDS_ASLEEP: "100" });
      const states = () =>
        readdirSync(`/proc/${child.pid}/task`).map(
          (thread) => /\) (\w)/.exec(readFileSync(`/proc/${child.pid}/task/${thread}/stat`, "latin1"))[1],
        );
      // A thread that spins is never seen asleep, however busy the machine is.
      for (let tries = 0; tries < 1000 && states().includes("R"); tries++) await sleep(10);
      const asleep = [states(), states(), states()].some((all) => !all.includes("R"));
      process.kill(pid, "SIGKILL");
      expect([asleep, (await ended).stderr]).toEqual([true, `nag-shim: ${c} was ended by SIGKILL\n`]);
    });

    it("the server's death ends a script's program with a message", async () => {
      const { child, ended } = await start(["run", "--", "sh", "-c", '"$0" sleeps; exit', c], {
        ...env,
        SECONDS_ASLEEP: "1",
      });
      child.kill("SIGKILL");
      expect((await ended).stderr).toMatch(/has lost `nag-shim run`/);
    });
  });
});
