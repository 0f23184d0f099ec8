/**
 * Follows docs/validating-a-port.md in a new project, from the tarball. Each `sh` block is run, a `text` block is how the
 * output of the block before it ends, and the `js` block is saved under the name that the guide gives it.
 */
import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { Project } from "./project.js";

const project = new Project();
afterAll(() => project.remove());

test("the guide to validating a port can be followed", () => {
  project.run("npm", ["install", project.pack()]);
  const guide = readFileSync(project.path("node_modules/nag-shim/docs/validating-a-port.md"), "utf8");
  const blocks = [...guide.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({ language, code }));
  for (const [i, { language, code }] of blocks.entries()) {
    if (language === "js") project.write(/`(\S+\.test\.js)`/.exec(guide)[1], code);
    if (language !== "sh") continue;
    const shown = blocks[i + 1]?.language === "text" ? blocks[i + 1].code : "";
    const { status, stdout, stderr } = project.attempt("sh", ["-ec", code]);
    const ending = stdout.slice(stdout.length - shown.length);
    expect([status, ending], code + stdout + stderr).toEqual([shown.startsWith("Failed") ? 1 : 0, shown]);
  }
  for (const page of ["port.html", "routines.html"])
    expect(readFileSync(project.path(page), "utf8")).toContain('class="verdict good"');
});
