import { beforeAll, describe, expect, it } from "vitest";
import { nagShim } from "../support/command.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { compile, existing, FIXTURES, frame, otherLibrary, staticCaller, withoutExplanations } from "./support.js";

describeNative("run, for a binary that was linked with another library", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    const width = `-DINTEGER=int${integer}_t`;
    const run = (...command: string[]) => nagShim(["run", ...(integer === 64 ? ["--integer", "64"] : []), ...command]);
    let [library, program] = ["", ""];
    beforeAll(() => {
      library = otherLibrary(integer);
      program = existing("other-caller.c", library, integer, width);
    });

    it("leaves the library the routines that we lack and its calls to itself, and shares its error unit", () => {
      const { stdout, stderr } = run(program, "lacking");
      expect([stdout, withoutExplanations(stderr)]).toEqual(["1.11022e-16 0.125\n", frame("e02bbf", 2, "soft")]);
    });

    it("finds a library that comes with a plug-in", () => {
      const plugin = existing("other-caller.c", library, integer, width, "-shared", "-fPIC");
      expect(run(compile("cc", [`${FIXTURES}/plugin-host.c`, "-ldl"]), plugin).stdout).toBe("1.11022e-16 0.125\n");
    });

    it("speaks the library's enum and error numbers", () => {
      expect(run(program, "numbers").stdout).toBe("1.96 -1.96, ivalid 1, code 5 of 5\n");
    });

    it("allocates with the library's allocator", () => {
      expect(run(program, "frees")).toMatchObject({ status: 0, stdout: "3\n" });
    });

    it("refuses the other width", () => {
      const { status, stdout, stderr } = nagShim(["run", "--integer", `${96 - integer}`, program, "numbers"]);
      expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(`add --integer ${integer}\n`)]);
    });
  });

  it.each([
    ["returns a number", "return (void *)bytes"],
    ["takes a pointer", "return *(void **)bytes"],
    ["returns one buffer", "static double buffer[1 << 14]; return buffer"],
    ["prints and exits", 'puts("stop"); exit(0)'],
  ])("warns, and uses malloc, if the library's x04bjc %s", (_, body) => {
    const program = existing("other-caller.c", otherLibrary(32, `-DX04BJC=${body}`), 32, "-DINTEGER=int32_t");
    const stderr = expect.stringMatching(/^nag-shim: warning: the library's x04bjc is not an allocator.*\n$/);
    expect(nagShim(["run", program, "frees"])).toMatchObject({ status: 0, stdout: "3\n", stderr });
  });

  it("warns if the routines are built in, so that none of ours ran", () => {
    const stderr = expect.stringMatching(/^nag-shim: warning: nag-shim answered no call.*linked statically/);
    expect(nagShim(["run", staticCaller(), "agrees"])).toMatchObject({ status: 0, stdout: "0.75 6.125\n5\n", stderr });
    expect(nagShim(["run", "/bin/sh", "-c", ":"])).toMatchObject({ status: 0, stderr: "" });
  });
});
