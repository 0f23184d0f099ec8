/** The command's exit status and report, above all for ports that are wrong in ways that could pass unseen. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { packagePath } from "../../native-ref/package-path.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { existing, FIXTURES, linked } from "../programs/support.js";
import { nagShim } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { saved, scratchFile } from "../support/scratch.js";
import { commandFor, EXAMPLES, edited, lineOf, original, portOf, recorded, verified } from "./support.js";

const OLD_TRACE = join(FIXTURES, "format-1-32.trace");
const cooling = (...edits) => portOf("cooling.f", ...edits);
const verify = (trace: string, text: string, ...flags: string[]) =>
  nagShim(["verify", trace, ...flags, "--", ...commandFor(text)]);

describe("nag-shim verify refuses with one line", () => {
  it.each([
    [[], /TRACE is missing/],
    [["--", "node", "port.js"], /TRACE is missing/],
    [[OLD_TRACE], /COMMAND is missing/],
    [[OLD_TRACE, "--strict=no", "--", "node"], /--strict takes no value/],
    [["absent.trace", "--", "node"], /absent.trace: no such file/],
    [[OLD_TRACE, "--tolerance", "1", "--", "node"], /tolerance must be at least 0 and below 1/],
    [[OLD_TRACE, "--output", "absent", "--", "node"], /cannot read the output absent: no such file/],
    [[OLD_TRACE, "--output", saved("words", "done\n"), "--", "node"], /holds no number/],
    [[OLD_TRACE, "--html", OLD_TRACE, "--", "node"], /uses that file already/],
    [[OLD_TRACE, "--", "absent.ts"], /put node or npx tsx before it/],
    [[OLD_TRACE, "--", process.execPath, "-e", "0"], /the port made no call/],
  ])("%j", (args, cause) => {
    const { status, stdout, stderr } = nagShim(["verify", ...args]);
    expect([status, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringMatching(cause), ""]]);
  });
});

it("follows a trace of format 1, which has no calls of callbacks", () => {
  const [entryPoints, outfile] = [[packagePath("test", "verify", "repeat-trace.ts")], scratchFile("repeat.js")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  const { status, stdout, stderr } = nagShim(["verify", OLD_TRACE, "--", process.execPath, outfile, OLD_TRACE]);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/of e02gbf.*format 1 has no calls of callbacks.*Passed with \d gaps/s);
});

describeNative("nag-shim verify", () => {
  let [trace, output] = ["", ""];
  beforeAll(async () => {
    ({ trace, output } = await original("cooling.f"));
  });

  it("names the line under tsx, passes on what the port prints, and writes both reports", () => {
    const text = cooling(["c, 25, 0", "c, 24, 0"]);
    const [port, json, html] = [saved("a (port).ts", text), scratchFile("json"), scratchFile("html")];
    const tsx = packagePath("node_modules", ".bin", "tsx");
    const { status, stdout } = nagShim(["verify", trace, "--json", json, "--html", html, "--", tsx, port]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^ Residual.*Failed.*at call 15 of 15/s)]);
    expect(stdout).toContain(`a (port).ts:${lineOf(text, "c, 24, 0")}\n`);
    expect(JSON.parse(readFileSync(json, "utf8")).port.slip).toMatchObject({ port: "24", original: "25" });
    expect(readFileSync(html, "utf8")).toContain('class="verdict bad"');
  });

  it("passes --strict only with no gap", () => {
    expect(verify(trace, cooling(), "--strict", "--output", output).status).toBe(0);
    expect(verify(trace, cooling(), "--strict")).toMatchObject({ status: 1, stderr: expect.stringContaining("gaps") });
  });

  it("checks a cut trace up to the cut, and --strict fails it, as it does in replay", () => {
    const whole = readFileSync(trace);
    const cut = saved("cut", whole.subarray(0, whole.length - 300));
    const { status, stdout } = verify(cut, cooling(), "--output", output);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/cut short at call.*could not answer.*with 2 gaps/s)]);
    const replays = [[trace, "--strict"], [cut], [cut, "--strict"]].map((args) => nagShim(["replay", ...args]).status);
    expect(replays).toEqual([0, 0, 1]);
  });

  it("answers with the library's numbers, and a Toolbox port follows a C program", async () => {
    const lake = await recorded(existing(join(EXAMPLES, "lake.c"), referenceLibrary()), { record: true });
    const text = readFileSync(packagePath("test", "verify", "lake-toolbox.js"), "utf8");
    // Our own sigma differs from the library's in its last digits, and the port passes it on to g01ta.
    const { status, stdout } = verify(lake.trace, text, "--output", lake.output, "--strict");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/reference library.*^g01taf +1 +all /ms)]);
  });

  it("reports a recorded error in the port's own mode", () => {
    const loud = verify(trace, cooling(["ifail.value = 1", "ifail.value = -1"]));
    expect([loud.status, loud.stdout]).toEqual([0, expect.stringMatching(/`?x`? is 25.*e02bcf: IFAIL = +2.*soft/s)]);
    const hard = verify(trace, cooling(["ifail.value = 1", "ifail.value = 0"]));
    expect(hard).toMatchObject({ status: 1, stderr: expect.stringContaining("NagHardFailure") });
    expect(hard.stdout).toContain("the port ended with status 1 after the last recorded call");
  });

  it("lets a port stop where its original stopped, but not in green", async () => {
    const stopping = await recorded(linked(saved("stop.f", edited("cooling.f", ["IFAIL = 1", "IFAIL = 0"]))));
    const text = cooling(["ifail.value = 1", "ifail.value = 0"]);
    const { status, stdout } = verify(stopping.trace, text, "--output", stopping.output);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/original ended with status 1.*with 1 gap/s)]);
  });

  it("lets a port stop inside a callback only if its original did", async () => {
    const source = edited("deliveries.f90", ["last_norm = el1n", "stop"]);
    const text = portOf("deliveries.f90", ["lastNorm = el1n", "process.exit(0)"]);
    const stopping = await recorded(linked(saved("stop.f90", source)));
    const { status, stdout } = verify(stopping.trace, text);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^e02gbf +1 +all /m)]);
    expect((await verified("deliveries.f90", text)).port.slip.text).toMatch(/status 0 during this call/);
  });

  const LAST = "e02bcf(ncap7, lamda, c, 25, 0, s, ifail);";
  const inWorker = (text: string, times = 1) =>
    `import { Worker } from "node:worker_threads";
    for (let i = 0; i < ${times}; i++) new Worker(${JSON.stringify(commandFor(text)[2])});`;
  const inChild = (text: string) =>
    `import { spawnSync } from "node:child_process";
    spawnSync(process.execPath, [${JSON.stringify(commandFor(text)[2])}], { stdio: "inherit" });`;
  const wrong = () => cooling(["c, 25, 0", "c, 24, 0"]);

  it.each([
    ["leaves out the last call", () => cooling([LAST, ""]), /status 0 without making this call/],
    ["exits early", () => cooling([LAST, "process.exit(0);"]), /status 0 without making this call/],
    ["makes one call more", () => cooling([LAST, LAST + LAST]), /an extra call, of e02bcf/],
    ["fails at its end", () => `${cooling()}process.exitCode = 3;`, /ended with status 3/],
    ["is killed", () => `${cooling()}process.kill(process.pid, "SIGKILL");`, /ended by SIGKILL/],
    ["fails before any call", () => "process.exit(3);", /status 3 before it made any call/],
    [
      "catches what stops it, and tries again",
      () =>
        cooling([
          LAST,
          `process.exit = () => {}; for (const t of [24, 25]) try { ${LAST.replace("25", "t")} } catch {}`,
        ]),
      /x is 24/,
    ],
    ["slips in a worker", () => inWorker(wrong()), /x is 24/],
    ["slips in a child whose status it ignores", () => inChild(wrong()), /x is 24/],
    ["runs in two workers at once", () => inWorker(cooling(), 2), /./],
  ])("fails a port that %s", async (_, text, cause) => {
    const { result, port } = await verified("cooling.f", text(), { output: undefined });
    expect([result, port.slip.text]).toEqual(["disagree", expect.stringMatching(cause)]);
  });

  it("answers a call under LAPACK's name, which no trace has, and leaves a gap", async () => {
    const text = `${cooling()}import { dgetrf } from "nag-shim/compat"; dgetrf(1, 1, [2], 1, [0], { value: 0 });`;
    const { result, gaps } = await verified("cooling.f", text);
    expect([result, gaps]).toEqual(["agree", [expect.stringMatching(/^1 call of the port that the trace could not/)]]);
  });

  it("follows a port from one process into another", async () => {
    const rest = `import { e02bcf, ref } from "nag-shim/compat";
      const [lamda, c] = JSON.parse(process.env.SPLINE);
      e02bcf(13, lamda, c, 25, 0, [0, 0, 0, 0], ref(1));`;
    const text = cooling([LAST, `process.env.SPLINE = JSON.stringify([[...lamda], [...c]]);\n${inChild(rest)}`]);
    expect((await verified("cooling.f", text, { output: undefined })).routines).toMatchObject([
      { agreed: 1 },
      { agreed: 14 },
    ]);
  });
});
