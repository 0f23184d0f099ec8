/** Installs the package as a user would, and tries each import, its types, and the command. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Project } from "./project.js";

/** Every value is known in closed form: the exponential density at 0 is 1/scale. */
const PORTABLE_USE = `
import { gammaPdf } from "nag-shim";
import { g01kkf, ref } from "nag-shim/compat";
import { g01kk } from "nag-shim/toolbox";
const pdf = new Float64Array(1);
g01kkf(0, 1, [0], 1, [1], 1, [4], pdf, [0], ref(0));
console.log(gammaPdf(0, { shape: 1, scale: 2 }), pdf[0], g01kk(0, 0, 1, 8)[0][0]);
`;

const NATIVE_USE = `
import { loadLibrary, referenceLibrary } from "nag-shim/native-ref";
console.log(loadLibrary(referenceLibrary()).routines.x02bbf());
`;

const MISTYPED_USE = `
import { e02bcf, ref } from "nag-shim/compat";
import { e02bc } from "nag-shim/toolbox";
// @ts-expect-error
e02bcf(8, [], [], 0, 1, [], 0);
// @ts-expect-error
e02bcf(8, new Float32Array(8), [], 0, 1, [], ref(0));
// @ts-expect-error
e02bc([], [], 0, 1, "ncap", 8);
`;

/** It passes only on a library with 64-bit Integers. */
const PORT_TEST = `
import { x02bbf } from "nag-shim/compat";
test("the largest Integer", () => expect(x02bbf()).toBe(2 ** 63));
`;

const C_CALLER = `#include <nag.h>
#include <stdio.h>
int main(void) { printf("%d\\n", x04nac("Nag_LowerTail")); return 0; }
`;

const tool = (name: string) => resolve("node_modules/.bin", name);

describe.each(["a tarball", "a git URL"])("installed from %s", (origin) => {
  const project = new Project();
  const command = project.path("node_modules/.bin/nag-shim");
  beforeAll(() => {
    project.run("npm", ["install", origin === "a tarball" ? project.pack() : `git+${pathToFileURL(process.cwd())}`]);
  });
  afterAll(() => project.remove());

  test("all four imports work", () => {
    project.write("use.js", PORTABLE_USE + NATIVE_USE);
    expect(project.run("node", ["use.js"])).toBe("0.5 0.25 0.125\n2147483647");
  });

  test.each(["nodenext", "preserve"])("their types hold with module %s, without Node's types", (module) => {
    project.write("typed.ts", PORTABLE_USE + NATIVE_USE);
    project.write("mistyped.ts", MISTYPED_USE);
    const flags = ["--noEmit", "--strict", "--target", "es2022", "--module", module];
    expect(project.run(tool("tsc"), [...flags, "typed.ts", "mistyped.ts"])).toBe("");
  });

  test("native switches the tests of a port to a library", () => {
    const script =
      'import { referenceLibrary } from "nag-shim/native-ref"; console.log(referenceLibrary({ integer: 64 }))';
    const library = project.run("node", ["--input-type=module", "-e", script]);
    project.write("port.test.js", PORT_TEST);
    const { status, stdout, stderr } = project.attempt(command, [
      "native",
      "--lib",
      library,
      "--",
      tool("vitest"),
      "run",
      "--globals",
    ]);
    expect([status, stderr], stdout).toEqual([0, expect.stringMatching(/answered by the library .*: x02bbf\n$/)]);
  });

  test("the command scans, compares, links and runs", () => {
    project.write("caller.c", C_CALLER);
    expect(project.run(command, ["scan", "caller.c"])).toContain("x04nac");
    expect(project.run(command, ["diff", "--routine", "e02bcf", "--cases", "20"])).toContain("e02bcf");
    project.run("sh", ["-c", "cc caller.c -o caller $(node_modules/.bin/nag-shim link-flags)"]);
    expect(project.run(command, ["run", "--", "./caller"])).toBe("1329");
  });
});

describe("installed without koffi", () => {
  const project = new Project();
  let tarball = "";
  beforeAll(() => {
    tarball = project.pack();
    project.run("npm", ["install", "--omit=optional", "--ignore-scripts", tarball]);
  });
  afterAll(() => project.remove());

  test("the core, compat and the Toolbox need no other package and no compiler", () => {
    project.write("use.js", PORTABLE_USE);
    expect(project.run("ls", ["node_modules"]).replace("@koromix", "").trim()).toBe("nag-shim");
    expect(project.run(process.execPath, ["use.js"], { PATH: "" })).toBe("0.5 0.25 0.125");
  });

  test("diff says in one line that koffi is missing", () => {
    const { status, stderr } = project.attempt(project.path("node_modules/.bin/nag-shim"), ["diff"]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^nag-shim: .*koffi.*\n$/)]);
  });

  test("publint finds nothing", () => {
    expect(project.run(tool("publint"), ["run", "--strict", tarball])).toContain("All good");
  });

  test("arethetypeswrong finds nothing for an ES module package", () => {
    const { status, stdout } = project.attempt(tool("attw"), [tarball, "--profile", "esm-only"]);
    expect(status, stdout).toBe(0);
  });
});
