/** Bundles the built package as an application would, and looks at what is left. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { context } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { FAMILIES } from "../../compat/description/index.js";
import { filesEnding } from "../../scripts/files.js";

/** The kernels that each main family brings along, besides the elementary functions. */
const MAIN = {
  g01kk: ["gamma"],
  g01ta: ["normal"],
  g01lb: ["density", "matrix"],
  e02gb: ["l1"],
  e02ba: ["band"],
  e02da: ["band"],
  e02bc: [],
};

const KERNELS = filesEnding("src", ".generated.ts")
  .map((path) => ({
    name: basename(path, ".generated.ts"),
    base64: readFileSync(path, "utf8").match(/WASM: string = "(.*)"/)?.[1],
  }))
  .filter(({ name, base64 }) => base64 !== undefined && name !== "elementary");

/** A context parses the package once, however many applications it bundles. */
async function bundlerFor(platform: "browser" | "node") {
  const application = `.cache/application-${platform}.js`;
  const options = { bundle: true, minify: true, format: "esm", platform, write: false } as const;
  const bundler = await context({ ...options, entryPoints: [application] });
  afterAll(() => bundler.dispose());
  return async (entry: string, name: string) => {
    writeFileSync(application, `export { ${name} } from "${entry}";`);
    const { outputFiles, warnings } = await bundler.rebuild();
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  };
}

mkdirSync(".cache", { recursive: true });
const bundle = { browser: await bundlerFor("browser"), node: await bundlerFor("node") };

const familiesIn = (code: string) =>
  FAMILIES.filter(({ routines }) => code.includes(`"${routines[0].name}"`)).map(({ name }) => name);

describe.each(["browser", "node"] as const)("a bundle for %s", (platform) => {
  test.each(Object.keys(MAIN))("that imports only %s has no other family or kernel", async (name) => {
    for (const code of [
      await bundle[platform]("nag-shim/compat", `${name}f`),
      await bundle[platform]("nag-shim/toolbox", name),
    ]) {
      expect(familiesIn(code)).toEqual([name]);
      expect(
        KERNELS.filter(({ base64 }) => code.includes(base64))
          .map((kernel) => kernel.name)
          .sort(),
      ).toEqual(MAIN[name]);
    }
  });

  // Whatever a bundler cannot drop from any family would be in this one too.
  test("that imports only a constant holds next to nothing", async () => {
    expect((await bundle[platform]("nag-shim/compat", "x02ajf")).length).toBeLessThan(1500);
  });
});

const FIRST_OF_CHAPTERS = FAMILIES.filter(({ chapter }, i) => chapter !== FAMILIES[i - 1]?.chapter);

test.each(FIRST_OF_CHAPTERS)("a bundle that imports only $name has no other family", async ({ name, routines }) => {
  expect(familiesIn(await bundle.browser("nag-shim/compat", routines[0].name))).toEqual([name]);
});
