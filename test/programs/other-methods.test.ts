/** A library whose solvers ask for other points than ours do, and keep other state. */
import { basename, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { Nag_Cold } from "../../compat/index.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { linkFlags } from "../../native-ref/programs/index.js";
import { describeNative } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { callsIn, captured, compile, existing, FIXTURES, otherLibrary } from "./support.js";

const SOURCE = join(FIXTURES, "other-solvers.c");

describeNative("a library with other methods", () => {
  let [library, program] = ["", ""];
  beforeAll(() => {
    library = otherLibrary(32, SOURCE, "-Wl,-Bsymbolic", "-lm");
    program = existing(SOURCE, library, 32, "-DCALLER");
  });

  async function replayed(scenario: string, { SHIFT = 0, BIAS = 0 } = {}) {
    const out = scratchFile("trace");
    const { stdout } = await captured([program, scenario], { record: true, out, env: { SHIFT, BIAS } });
    const { routines, ...report } = replayTrace(out);
    const counts = routines.map(({ routine, agreed, disagreed }) => [routine, [agreed, disagreed]]);
    const reasons = report.trace.uncompared.map(({ routine, reason }) => `${routine}: ${reason}`).join();
    return { ...report, stdout, counts: Object.fromEntries(counts), reasons };
  }

  describe("replay answers a callback from the trace", () => {
    const ulp = 2 ** -52;
    it.each([
      ["the same points in another order", {}, [1, 0], /^$/],
      ["the same points, and a wrong result", { BIAS: 1e-4 }, [0, 1], /^$/],
      ["points an ulp away", { SHIFT: ulp }, [1, 0], /^$/],
      ["points an ulp away, and a wrong result", { SHIFT: ulp, BIAS: 1e-4 }, undefined, /^d01bdf: .*only close/],
      ["other points", { SHIFT: -1e-13 }, undefined, /^d01bdf: our method calls f at a point where/],
    ])("for %s", async (_, settings, d01bdf, reasons) => {
      const report = await replayed("integrates", settings);
      expect([report.counts, report.reasons]).toEqual([{ e02bbf: [21, 0], d01bdf }, expect.stringMatching(reasons)]);
    });
  });

  it("gets its own dummy routines under record, and a call that takes other steps is no disagreement", async () => {
    const reasons = expect.stringMatching(/^d02cjf: our method calls fcn at a point/);
    expect(await replayed("steps")).toMatchObject({ stdout: "2 0\n", result: "nothing compared", reasons });
  });

  it.each(["-pie", "-no-pie -fno-pie"])("has its dummy routines recognised under run, with %s", async (flags) => {
    const caller = existing(SOURCE, library, 32, "-DCALLER", ...flags.split(" "));
    expect((await captured([caller, "steps"])).stdout).toBe("2.71828 0\n");
  });

  it.each([
    [0, [2, 0]],
    [1e-4, [1, 1]],
  ])("has its state replaced by ours, where an earlier call made that (error %d)", async (BIAS, c06fpf) => {
    const reasons = expect.stringMatching(/^c06fpf: .*state that only the recorded library can read$/);
    expect(await replayed("transforms", { BIAS })).toMatchObject({ counts: { c06fpf }, reasons });
  });

  it("keeps the routines whose state is in a Nag_Comm, which is never read", async () => {
    const out = scratchFile("trace");
    const stderr = expect.stringMatching(/^nag-shim: warning: e02bec keeps state in a Nag_Comm/);
    const result = await captured([program, "smooths"], { out, env: { COLD: Nag_Cold } });
    expect(result).toMatchObject({ status: 0, stdout: "0\n", stderr });
    expect(callsIn(out)[0].outcome.values).toEqual({ fp: 0, n: 0 });
  });

  it("is named in the report, with the program, the date and the routines that we lack", async () => {
    const before = new Date().toISOString();
    const { library, trace, warnings } = await replayed("integrates");
    const name = expect.stringMatching(/^Test <b>, recorded in /);
    expect(library).toMatchObject({ name, mark: "31.2", productCode: "XY99", vendorLibrary: "none" });
    expect(trace).toMatchObject({ program: basename(program), isOurs: false, isCut: false, calls: 22 });
    expect([trace.date >= before, trace.lacking]).toEqual([true, ["e04ucf", "nag_rand_normal"]]);
    expect(warnings).toEqual([expect.stringContaining("e04ucf, nag_rand_normal")]);
  });

  it("has the stubs of a new build listed by run --out", async () => {
    const source = join(FIXTURES, "lacking", "model.f90");
    const [out, notes] = [scratchFile("trace"), []];
    const model = compile("gfortran", [
      source,
      ...linkFlags({ sources: [source], onNote: (note) => notes.push(note) }),
    ]);
    await captured([model], { out });
    expect(notes[0]).toMatch(new RegExp(`reaches one: ${replayTrace(out).trace.lacking.join(", ")}$`));
  });
});
