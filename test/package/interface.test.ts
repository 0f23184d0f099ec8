/**
 * Snapshots of the public interface, so that a change to it is seen. Adding to one is fine (`npx vitest run -u`);
 * removing or changing a line breaks programs written against a release.
 */
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands.js";
import { usage } from "../../cli/help.js";

const { exports: entries } = JSON.parse(readFileSync("package.json", "utf8"));

/** The declarations that an entry point exports, and those that they refer to. */
function declarations(name: string, types: string) {
  const reportFolder = resolve(".cache/interface");
  mkdirSync(reportFolder, { recursive: true });
  const compilerOptions = { module: "nodenext", target: "es2022", strict: true, types: [] };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: resolve(types),
      compiler: { overrideTsconfig: { compilerOptions, files: [resolve(types)] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: reportFolder,
        includeForgottenExports: true,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const lines = readFileSync(`${reportFolder}/${name}.api.md`, "utf8").split("```")[1].split(/\r?\n/).slice(1);
  return `${lines.filter((line) => !/^\s*(\/\/|$)/.test(line)).join("\n")}\n`;
}

test.each([".", "./compat", "./toolbox", "./native-ref"])("snapshot: the declarations of %s", async (entry) => {
  const name = entry === "." ? "core" : entry.slice(2);
  await expect(declarations(name, entries[entry].types)).toMatchFileSnapshot(`interface/${name}.txt`);
});

test("the core exports every type that a signature names", () => {
  const names = declarations("core", entries["."].types).match(/^(type|interface|class) \w+/gm) ?? [];
  // These two only compute `Elementwise`.
  expect(names.filter((name) => !/ Kinds?Of$/.test(name))).toEqual([]);
});

test("snapshot: the commands and their flags", async () => {
  await expect(`${COMMANDS.map(usage).join("\n")}\n`).toMatchFileSnapshot("interface/commands.txt");
});
