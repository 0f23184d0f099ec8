import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { describeNative, WIDTHS } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { frame, linked, run, runToFile, withoutExplanations } from "./support.js";

const SOFT = frame("e02bbf", 1, "soft");
const HARD = frame("e02bbf", 1, "hard");

describeNative("run, for the calls of a linked program", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    let [c, fortran] = ["", ""];
    beforeAll(() => {
      c = linked("memory.c", integer);
      fortran = linked("habits.f90", integer, "-fopenmp", "-ffpe-trap=invalid,zero,overflow");
    });

    it("reads no further than the extents, and writes only results (protected pages)", () => {
      const stdout = "1 2 -1, norm 6, sum 6, then -1\nifail 2\n3 -1, 5 -1\n4 1, ivalid 0 2, ifail 1\n";
      expect(run(c, "outputs")).toMatchObject({ status: 0, stdout });
    });

    it("reads no array after a bad or enormous size, nor an empty one", () => {
      const stdout = `4 -999 0 2 NE_ALLOC_FAIL\n${2n ** BigInt(integer - 1) - 1n}\n`;
      expect(run(c, "sizes")).toMatchObject({ status: 0, stdout });
    });

    it("carries megabytes both ways (the log density of an exponential is -x)", () => {
      expect(run(c, "large").stdout).toBe("0 wrong\n");
    });

    it("uses the threads that x06aac asks for (closed form), and still ends", () => {
      expect(run(c, "shares")).toMatchObject({ status: 0, stdout: "0 wrong on 2 threads\n" });
    });

    it("allocates members that NAG_FREE releases (a cubic, and a surface through its corners)", () => {
      expect(run(c, "allocates")).toMatchObject({ status: 0, stdout: "9 knots, 15.625; corner 27, end knot 1\n" });
    });

    it("calls a handler that calls NAG and never returns, and stops on NAGERR_DEFAULT", () => {
      const stdout = "e02bbc 1 NE_INT_ARG_LT 1.11022e-16\n0 1 1330 Nag_RowMajor\n";
      expect(run(c, "handles")).toMatchObject({ status: 1, stdout, stderr: expect.stringMatching(/^NE_INT_ARG_LT:/) });
    });

    it("names an argument that is a null pointer", () => {
      expect(run(c, "null")).toMatchObject({ status: 2, stderr: "nag-shim: e02bbf: c is a null pointer\n" });
    });

    it("runs a callback that calls NAG from threads, and the same routine again", () => {
      const [monit, fit] = ["monit 2  1.00  2.00  6.00  7.50\n", "fit  1.00  2.00  6.00\n"];
      expect(run(fortran, "callbacks")).toMatchObject({ status: 0, stdout: monit + monit + fit + fit });
    });

    it("lets a callback stop the program", () => {
      expect(run(fortran, "stops")).toMatchObject({ status: 7, stdout: "" });
    });

    it("hands NaN and infinity to a program that traps floating-point exceptions", () => {
      expect(run(fortran, "traps")).toMatchObject({ status: 0, stdout: " 0 1 1\n" });
    });
  });

  describe("messages", () => {
    let fortran: string;
    beforeAll(() => {
      fortran = linked("habits.f90");
    });

    it("keep their place in Fortran output to a file or a pipe, also from inside a WRITE statement", () => {
      const expected = `one\n${SOFT}two\ninside 1.11E-16 1.50\n${SOFT}failed inside 0.00\n${HARD}`;
      const [file, pipe] = [runToFile(fortran, "messages"), run(fortran, "messages")];
      expect([file.status, withoutExplanations(file.output)]).toEqual([1, expected]);
      expect([pipe.status, pipe.stdout]).toEqual([1, file.output]);
    });

    it("of a hard failure inside a WRITE statement end the program", () => {
      const { status, output } = runToFile(fortran, "hard-inside");
      expect([status, withoutExplanations(output)]).toEqual([1, `one\n${HARD}`]);
    });

    it("keep their place in C output, those of CL routines too", () => {
      const { status, output } = runToFile(linked("process.c"), "messages");
      const brief = withoutExplanations(output).replace(/^ {2}.*\n/gm, "");
      expect([status, brief]).toEqual([1, `one\n${SOFT}two\nNE_INT_ARG_LT:\nthree\n${HARD}`]);
    });

    it("go to the unit that x04aaf sets: a file, none, or standard error", () => {
      const path = scratchFile("unit");
      const { stdout, stderr } = run(fortran, "units", path);
      const texts = [readFileSync(path, "utf8"), stdout, stderr].map(withoutExplanations);
      expect(texts).toEqual([`6\n${SOFT}after\n`, "", SOFT]);
    });

    it("follow unit 6 when the program opens a file on it", () => {
      const path = scratchFile("unit");
      expect(run(fortran, "reopened", path).stdout).toBe("");
      expect(withoutExplanations(readFileSync(path, "utf8"))).toBe(`one\n${SOFT}two\n`);
    });
  });
});
