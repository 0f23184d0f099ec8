/**
 * Snapshots of the public interface, so that a change to it is seen. Adding to one is fine (`npx vitest run -u`);
 * removing or changing a line breaks programs written against a release.
 */
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands.js";
import { usage } from "../../cli/help.js";

const { exports: entries } = JSON.parse(readFileSync("package.json", "utf8"));

const ENTRIES = { core: ".", compat: "./compat", toolbox: "./toolbox", "native-ref": "./native-ref" };
const reportFolder = resolve(".cache/interface");
const typesOf = (name: string) => resolve(entries[ENTRIES[name]].types);

function configFor(name: string) {
  const compilerOptions = { module: "nodenext", target: "es2022", strict: true, types: [] };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: typesOf(name),
      compiler: { skipLibCheck: true, overrideTsconfig: { compilerOptions, files: Object.keys(ENTRIES).map(typesOf) } },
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
}

/** One program for all the entry points. */
const compilerState = CompilerState.create(configFor("core"));

/** The declarations that an entry point exports, and those that they refer to. */
function declarations(name: string) {
  mkdirSync(reportFolder, { recursive: true });
  Extractor.invoke(configFor(name), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const lines = readFileSync(`${reportFolder}/${name}.api.md`, "utf8").split("```")[1].split(/\r?\n/).slice(1);
  return `${lines.filter((line) => !/^\s*(\/\/|$)/.test(line)).join("\n")}\n`;
}

test.each(Object.keys(ENTRIES))("snapshot: the declarations of %s", async (name) => {
  await expect(declarations(name)).toMatchFileSnapshot(`interface/${name}.txt`);
});

test("the core exports every type that a signature names", () => {
  const names = declarations("core").match(/^(type|interface|class) \w+/gm) ?? [];
  // These two only compute `Elementwise`.
  expect(names.filter((name) => !/ Kinds?Of$/.test(name))).toEqual([]);
});

test("snapshot: the commands and their flags", async () => {
  await expect(`${COMMANDS.map(usage).join("\n")}\n`).toMatchFileSnapshot("interface/commands.txt");
});
