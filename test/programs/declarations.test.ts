/** Small programs that pass every kind of argument through the headers and the module. */
import { join } from "node:path";
import { expect, it } from "vitest";
import { linkFlags } from "../../native-ref/programs/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { scratch } from "../support/scratch.js";
import { compile, FIXTURES, run } from "./support.js";

/** The lines that it prints, with single blanks. */
function output(compiler: string, fixture: string, ...flags: string[]) {
  const { status, stdout, stderr } = run(compile(compiler, ["-Wall", join(FIXTURES, fixture), ...flags]));
  expect([status, stderr]).toEqual([0, ""]);
  return stdout
    .trim()
    .replace(/ +/g, " ")
    .split(/ ?\n ?/);
}

describeNative("every kind of argument passes", () => {
  it.each(WIDTHS)("through the module, at %i bits", (integer) => {
    const underscores = integer === 32 ? "-fno-underscoring" : "-funderscoring";
    expect(output("gfortran", "kinds.f90", `-J${scratch}`, underscores, ...linkFlags({ integer }))).toEqual([
      "function 4.0000",
      "user data 3.0000 1.0000",
      "dummies 6.0000 2.0000 2.0000",
      "logical 7.0000",
      "complex 2.0000 4.0000 6.0000 6.0000",
      "info 2.0000",
      "strings",
      "left right",
      "top 2.0 4.0",
    ]);
  });

  it.each([
    ["cc", "-std=c89", 32],
    ["g++", "-std=c++11", 64],
  ] as const)("through the headers, with %s %s at %i bits", (compiler, standard, integer) => {
    expect(output(compiler, "kinds.c", standard, "-pedantic", ...linkFlags({ integer }))).toEqual([
      "progress 36.0000 2.0000",
      "user data 3.0000",
      "null 6.0000",
      "dummies 6.0000",
      "complex 7.0000, sizes 2 0 1",
      "strings",
      "left right",
      "top 1.0 2.0",
    ]);
  });

  it("by reference in C++", () => {
    expect(output("g++", "kinds.cpp", ...linkFlags())).toEqual(["2.0000 10.0000"]);
  });
});
