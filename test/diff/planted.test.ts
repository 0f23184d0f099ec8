import { readFileSync } from "node:fs";
import { afterEach, expect, it, vi } from "vitest";
import { type DiffOptions, diff, renderHtml, renderText } from "../../native-ref/index.js";
import { describeNative } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { plantedLibrary } from "./support.js";

function against(fault: string, routines: string[], options: DiffOptions = {}) {
  vi.stubEnv("FAULT", fault);
  return diff({ library: plantedLibrary(), routines, cases: 30, ...options });
}

describeNative("a library with a planted fault", () => {
  afterEach(() => vi.unstubAllEnvs());

  it.each([
    ["wrong code", "g01kkf", "status", /the library gives ifail 5 and we give ifail 4 \(la < 1\)/],
    ["no code", "g01kkf", "status", /the library gives ifail 0 and we give ifail 1/],
    ["overrun", "g01kkf", "out of bounds", /wrote pdf\[1\], outside its 1 element/],
    ["underrun", "g01kkf", "out of bounds", /wrote ivalid\[-1\]/],
    ["changed input", "g01kkf", "changed input", /changed the input b\[0\]/],
    ["padding", "g01lbf", "changed input", /changed the input x\[2\]/],
    ["padding", "e02gbf", "out of bounds", /e\[2\]/],
    ["wrong rank", "g01lbf", "value", /rank is 2 in the library and 1 here/],
    ["wrong rank", "e02daf", "value", /rank is 16 in the library and 2 here/],
    ["suboptimal", "e02gbf", "value", /the norm is .* at the library's x/],
    ["infeasible", "e02gbf", "value", /the library's x breaks constraint 1/],
    ["no monit", "e02gbf", "value", /monit ran 0 times/],
  ])("%s in %s is a finding of the kind %s, shrunk", async (fault, routine, kind, text) => {
    const { result, routines } = await against(fault, [routine]);
    expect(result).toBe("disagree");
    expect(routines[0].examples.flatMap(({ differences }) => differences)).toContainEqual(
      expect.objectContaining({ kind, text: expect.stringMatching(text) }),
    );
  });

  const WRAPPED = ["e02baf", "e02daf", "e02gbf", "g01kkf", "g01lbf", "g01tac"];

  it("a bias of 1e-8 fails every routine that has it, and no other", async () => {
    const { routines } = await against("bias", [...WRAPPED, "e02bbf"], { cases: 10 });
    expect(routines.filter(({ disagreed }) => disagreed > 0).map(({ routine }) => routine)).toEqual(WRAPPED);
  });

  it("rounding errors, workspaces, messages, niter, tails and open points do not fail", async () => {
    const report = await against("allowed", WRAPPED);
    expect(report.result, renderText(report)).toBe("agree");
    const answers = (id: string) =>
      report.open.find(({ question }) => question === id)?.probes.map(({ library }) => library);
    expect(answers("gamma-at-zero")?.[0]).toContain("pdf = [1e+300, 0.25, 0]");
    expect(answers("non-finite")).toContain("crashed with SIGABRT");
    expect(answers("codes")).toContain("ifail 7");
    expect(report.open.find(({ question }) => question === "invalid-elements")?.calls).toBeGreaterThan(0);
  });

  // Each is planted at 10 < x < 20.
  it.each([
    ["nan", "value", /pdf\[0\] is NaN in the library/],
    ["stop", "stop", /ended the process with status 0/],
    ["crash", "crash", /crashed with SIGSEGV/],
  ])("%s at one element is shrunk to it, the run goes on, and its seed replays it", async (fault, kind, text) => {
    const [summary] = (await against(fault, ["g01kkf"], { cases: 12 })).routines;
    const [example] = summary.examples;
    expect(summary).toMatchObject({ calls: 12, notRun: 0, kinds: { [kind]: summary.disagreed } });
    expect(summary.agreed).toBeGreaterThan(0);
    expect(example).toMatchObject({ differences: [{ text: expect.stringMatching(text) }], inputs: { lx: "1" } });
    expect(example.inputs.x).toMatch(/^\[1\d(\.\d{1,3})?\]$/);
    const seed = Number(example.replay?.match(/--seed (\d+)/)?.[1]);
    expect((await against(fault, ["g01kkf"], { seed, cases: 1 })).routines[0].examples).toEqual([example]);
  });

  it("a hang is a finding, the run goes on, and no child is left", async () => {
    const pids = scratchFile("pids");
    vi.stubEnv("PID_FILE", pids);
    const { routines } = await against("always hangs", ["g01kk", "g01taf"], { cases: 20, timeout: 2 });
    expect(routines).toMatchObject([
      { routine: "g01kkf", calls: 3, kinds: { hang: 3 }, notRun: 17 },
      { routine: "g01kkc", kinds: { hang: 3 } },
      { routine: "g01taf", agreed: 20 },
    ]);
    for (const pid of readFileSync(pids, "utf8").trim().split("\n")) {
      expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
    }
  });

  it("a crash on an open point costs only the cases of that kind", async () => {
    const { result, routines, warnings } = await against("no size check", ["e02gbf"], { cases: 100 });
    expect({ result, ...routines[0] }).toMatchObject({ result: "agree", calls: 98, notRun: 2 });
    expect(warnings).toEqual([expect.stringContaining("where lde < n")]);
  });

  it("what the library prints does not reach the protocol", async () => {
    expect((await against("chatter", ["g01kkf"])).routines[0]).toMatchObject({ agreed: 30 });
  });

  it("markup and escape sequences in its title, messages and output stay text", async () => {
    const report = await against("markup", ["g01kkf", "g01tac"], { cases: 12 });
    const [page, text] = [renderHtml(report), renderText(report)];
    expect(page).not.toContain("<script");
    expect(page.match(/The library says: &#60;script&#62;alert/g)).toHaveLength(2);
    expect(text).toContain("nag-shim against <script>");
    expect(text).toContain("\\u{1b}[2J");
    expect((page + text).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  });
});
