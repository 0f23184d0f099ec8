/** The installed package on other runtimes, which come from npm, and bundled in Chromium. */
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { goldenCalls } from "./golden-calls.js";
import { Project } from "./project.js";

const { platform, arch } = process;
const RUNTIMES = {
  "node-20.19": { source: `node-${platform}-${arch}@20.19.0`, binary: "bin/node" },
  "node-26": { source: `node-${platform}-${arch}@26.15.1`, binary: "bin/node" },
  "bun-1": { source: `@oven/bun-${platform}-${arch === "arm64" ? "aarch64" : arch}@1.5.0`, binary: "bin/bun" },
};

const project = new Project();
const binary = (name: string) => project.path("node_modules", name, RUNTIMES[name].binary);
const calls = goldenCalls();
let here: string[] = [];

beforeAll(() => {
  const aliases = Object.entries(RUNTIMES).map(([name, { source }]) => `${name}@npm:${source}`);
  project.run("npm", ["install", "--no-bin-links", "--ignore-scripts", project.pack(), ...aliases]);
  project.run("chmod", ["+x", ...Object.keys(RUNTIMES).map(binary)]);
  copyFileSync("test/install/repeat-calls.js", project.path("repeat-calls.js"));
  project.write("calls.js", `export default JSON.parse(${JSON.stringify(JSON.stringify(calls))});`);
  const imports = 'import calls from "./calls.js"; import { repeatCalls } from "./repeat-calls.js";';
  project.write("print.js", `${imports} console.log(repeatCalls(calls).join("\\n"));`);
  project.write("page.js", `${imports} globalThis.results = () => repeatCalls(calls);`);
  here = project.run(process.execPath, ["print.js"]).split("\n");
});
afterAll(() => project.remove());

test("this Node makes every call, and most succeed", () => {
  expect(here).toHaveLength(calls.length);
  expect(here.filter((line) => line.includes(" code 0 ")).length).toBeGreaterThan(0.75 * calls.length);
});

test.each(Object.keys(RUNTIMES))("%s gives the same bits", (name) => {
  expect(project.run(binary(name), ["print.js"]).split("\n")).toEqual(here);
});

test.each(["node-20.19", "node-26"])("%s can require all four imports", (name) => {
  const script = `
    const entries = ["", "/compat", "/toolbox", "/native-ref"].map((entry) => require("nag-shim" + entry));
    console.log(entries[0].gammaPdf(0, { shape: 1, scale: 4 }), entries[1].x02bbf(), typeof entries[2].e02bc, typeof entries[3].diff);`;
  project.write("required.cjs", script);
  expect(project.run(binary(name), ["required.cjs"])).toBe("0.25 2147483647 function function");
});

test("a bundle gives the same bits in Chromium", async () => {
  buildSync({
    absWorkingDir: project.folder,
    entryPoints: ["page.js"],
    bundle: true,
    minify: true,
    outfile: "bundle.js",
  });
  project.write("page.html", '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>');
  const executablePath = process.env.CHROMIUM ?? project.run("sh", ["-c", "command -v chromium"]);
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(project.path("page.html")).href);
    expect(await page.evaluate("results()")).toEqual(here);
  } finally {
    await browser.close();
  }
});
