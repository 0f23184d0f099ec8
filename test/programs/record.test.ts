import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { recordProgram } from "../../native-ref/programs/index.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { execute, nagShim } from "../support/command.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { callsIn, existing, FIXTURES, linked, otherLibrary, start, staticCaller } from "./support.js";

function record(command: string[], { integer = 32, out = scratchFile("trace"), env = process.env } = {}) {
  return { out, ...nagShim(["record", "--out", out, "--integer", `${integer}`, "--", ...command], { env }) };
}

const summary = (path: string) => callsIn(path).map(({ routine, outcome }) => `${routine} ${outcome?.status}`);

describeNative("record", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    let program: string;
    beforeAll(() => {
      program = existing("other-caller.c", otherLibrary(integer), integer, `-DINTEGER=int${integer}_t`);
    });

    it("changes no result, leaves out the library's own calls, and stores codes by name", () => {
      const { out, status, stdout, stderr } = record([program, "agrees"], { integer });
      expect([status, stdout, stderr]).toEqual([0, "0.75 6.125\n5\n", `nag-shim: recorded 6 calls in ${out}\n`]);
      const calls = ["e02bbc 0", "e02bbc NE_INT_ARG_LT", "e02bbf 2", "e01bac NE_INT_ARG_LT", "g01tac 0", "x04ncc 0"];
      expect(summary(out)).toEqual(calls);
      expect(callsIn(out)[4].values.tail).toEqual(Int32Array.of(1330));
      expect(replayTrace(out)).toMatchObject({ result: "agree", warnings: [] });
    });

    it("keeps the bits of a signalling NaN, in and out", () => {
      const { out, stdout } = record([program, "payload"], { integer });
      expect([stdout, readFileSync(out, "hex").match(/eeffc0000000f4ff/g)?.length]).toEqual(["0\n", 2]);
    });

    it("keeps the calls that a callback makes, even as its last act", () => {
      const fortran = existing("habits.f90", referenceLibrary({ integer }), integer, "-O2");
      const { out, stdout } = record([fortran, "tail"], { integer });
      const watched = Number(/^(\d+) 1.50$/m.exec(stdout)?.[1]);
      expect([watched > 0, stdout]).toEqual([true, execute(fortran, ["tail"]).stdout]);
      expect(summary(out)).toEqual(["e02gbf 0", ...Array(watched).fill("e02bbf 0")]);
      expect(replayTrace(out).result).toBe("agree");
    });
  });

  describe("when things go wrong", () => {
    let [program, busy] = ["", ""];
    beforeAll(() => {
      program = existing("other-caller.c", otherLibrary(), 32, "-DINTEGER=int32_t");
      busy = existing("process.c", referenceLibrary(), 32, "-fopenmp");
    });

    it.each([
      ["threads", 2000],
      ["forks", 801],
      ["closes", 2],
    ])("loses no call of a program that %s", (scenario, calls) => {
      const { out, stdout } = record([busy, scenario]);
      expect(stdout).toMatch(/^0 wrong(, 0 stray bytes)?\n$/);
      expect(replayTrace(out)).toMatchObject({ result: "agree", warnings: [], routines: [{ agreed: calls }] });
    });

    it("notes the call during which the library stopped the program", () => {
      const { out, status, stderr } = record([program, "stops"]);
      expect([status, stderr]).toEqual([9, expect.stringContaining("the program stopped during call 2, of e02bbf")]);
      const warning = expect.stringMatching(
        /^call 2, of e02bbf, was not compared: it did not return.*Here it ends with code 2$/,
      );
      expect(replayTrace(out)).toMatchObject({ result: "agree", warnings: [warning] });
    });

    it("goes on after a handler that jumps out of the library", () => {
      expect(summary(record([program, "jumps"]).out)).toEqual(["e02bbc undefined", "e02bbc 0"]);
    });

    it("keeps the calls of a program that is killed", async () => {
      const out = scratchFile("trace");
      const { ended, pid } = await start(["record", "--out", out, busy, "spins"]);
      process.kill(pid, "SIGKILL");
      expect((await ended).signal).toBe("SIGKILL");
      const { result, warnings } = replayTrace(out);
      expect([result, warnings.at(-1)]).toEqual(["agree", expect.stringContaining("cut short")]);
    });

    it("lets the program finish when the trace cannot grow, and marks it as cut", () => {
      const script = `trap '' XFSZ; ulimit -f 8; CALLS=100 exec "$0" many`;
      const { out, status, stderr } = record(["sh", "-c", script, program]);
      expect([status, stderr]).toEqual([0, expect.stringMatching(/recording stops here.*cut short/s)]);
      const { result, warnings } = replayTrace(out);
      expect([result, warnings.at(-1)]).toEqual(["agree", expect.stringContaining("cut short")]);
    });

    function unstartable() {
      const library = otherLibrary();
      const orphan = existing("other-caller.c", library, 32, "-DINTEGER=int32_t");
      rmSync(library);
      return orphan;
    }

    it.each([
      ["is missing", () => ["./missing"], 2, /cannot start \.\/missing/],
      ["lacks its library", () => [unstartable()], 127, /seems not to have started/],
      ["is static", () => [staticCaller(), "agrees"], 0, /linked statically/],
      ["was built with link-flags", () => [linked("process.c"), "traces"], 2, /no NAG library behind e02bbf/],
    ])("keeps an existing file, and says why, if the program %s", (_, command, status, reason) => {
      const directory = scratchFile("traces");
      mkdirSync(directory);
      const out = join(directory, "old.trace");
      writeFileSync(out, "precious");
      expect(record(command(), { out })).toMatchObject({ status, stderr: expect.stringMatching(reason) });
      expect([readdirSync(directory), readFileSync(out, "utf8")]).toEqual([["old.trace"], "precious"]);
    });

    it("refuses a path that cannot take a trace, before it starts the program", async () => {
      const started = scratchFile("started");
      const refusal = (out: string) => recordProgram([program, "agrees"], { out });
      await expect(refusal(FIXTURES)).rejects.toThrow(/not a regular file/);
      await expect(refusal(`${started}/`)).rejects.toThrow(/names a directory/);
      await expect(refusal(program)).rejects.toThrow(/it is the program/);
      await expect(recordProgram(["touch", started], { out: join(started, "x") })).rejects.toThrow(/no such directory/);
      expect(existsSync(started)).toBe(false);
    });

    it("replaces the file behind a symbolic link, and keeps its permissions", async () => {
      const [file, out] = [scratchFile("file"), scratchFile("link")];
      writeFileSync(file, "old", { mode: 0o600 });
      symlinkSync(file, out);
      const recording = await recordProgram([program, "differs"], { out });
      expect(recording).toEqual({ status: 0, signal: null, calls: 2, warnings: [] });
      expect([lstatSync(out).isSymbolicLink(), lstatSync(file).mode & 0o777]).toEqual([true, 0o600]);
    });

    it("shows at replay which call and argument differ", () => {
      const [json, html] = [scratchFile("report.json"), scratchFile("report.html")];
      const { status, stdout } = nagShim(["replay", record([program, "differs"]).out, "--json", json, "--html", html]);
      expect([status, stdout]).toEqual([1, expect.stringMatching(/e02bbf, call 2\n +value: s .*3\.000001/)]);
      expect(JSON.parse(readFileSync(json, "utf8")).routines).toMatchObject([{ agreed: 1, disagreed: 1 }]);
      expect(readFileSync(html, "utf8")).toContain("call 2");
    });

    it("stores 1e5 calls on one spline in 10 MB, and replays them without holding them", () => {
      const { out } = record([program, "many"], { env: { ...process.env, CALLS: "100000" } });
      const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=28" };
      expect(lstatSync(out).size).toBeLessThan(1e7);
      expect(nagShim(["replay", out], { env })).toMatchObject({ status: 0, stdout: expect.stringContaining("100000") });
      // The heap's limit does not count buffers, and leaves room for small leaks. Replay needs about 1 MB.
      const { stdout } = execute(process.execPath, ["--expose-gc", join(FIXTURES, "replay-memory.js"), out]);
      expect(Number.parseInt(stdout, 10)).toBeLessThan(3e6);
    });
  });
});
