/**
 * One pass takes every routine through `record`, `run` and `replay`: the library that is recorded is our own link
 * library, with a server behind it. LINK_CASES sets the cases for each routine; every fourth is an error.
 */
import { readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { linkFlags } from "../../native-ref/programs/index.js";
import { preloadLibrary } from "../../native-ref/programs/link/build.js";
import { serving } from "../../native-ref/programs/server/index.js";
import { renderText } from "../../native-ref/report/index.js";
import { describeNative } from "../support/native.js";
import { folderWith, scratchFile } from "../support/scratch.js";
import { captured, compile, FIXTURES } from "./support.js";

const NAMES = ROUTINES.map(({ name }) => name);

describeNative("every routine", () => {
  const script = join(folderWith(), "every-routine.mjs");
  beforeAll(() => {
    symlinkSync(packagePath("node_modules"), join(dirname(script), "node_modules"));
    const entryPoints = [join(FIXTURES, "every-routine.ts")];
    buildSync({ entryPoints, outfile: script, bundle: true, format: "esm", platform: "node", packages: "external" });
  });

  it.each([
    [32, 4],
    [64, 1],
  ] as const)("at %i bits gives through the link library what it gives directly, and replays", async (integer, few) => {
    // A look-up in this library finds each routine in the preloaded one, and each dummy routine in the other.
    const parts = [preloadLibrary({ integer }), compile("cc", ["-shared", ...linkFlags({ integer })], "answers.so")];
    const library = compile("cc", ["-shared", "-Wl,--no-as-needed", ...parts], "both.so");
    const [socket, out, results] = ["socket", "trace", "results.json"].map(scratchFile);
    const command = [
      process.execPath,
      script,
      library,
      `${integer}`,
      socket,
      process.env.LINK_CASES ?? `${few}`,
      results,
    ];
    const [recording] = await serving(socket, () => captured(command, { record: true, out, integer }));
    expect(recording, recording.stderr).toMatchObject({ status: 0, warnings: [] });
    expect(JSON.parse(readFileSync(results, "utf8"))).toEqual({ called: NAMES, differing: [] });

    const report = replayTrace(out);
    const compared = report.routines.filter(({ agreed }) => agreed > 0).map(({ routine }) => routine);
    expect([report.result, report.warnings], renderText(report)).toEqual(["agree", []]);
    const isComputed = (name) => !/^(a00|x0[456])/.test(name) && !(name === "x02bbf" && integer === 64);
    expect(compared.sort()).toEqual(NAMES.filter(isComputed).sort());
  });
});
