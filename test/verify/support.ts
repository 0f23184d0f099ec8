/** The example programs' traces, and their ports with slips planted in them. */
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { transformSync } from "esbuild";
import { verifyPort } from "../../native-ref/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { captured, linked } from "../programs/support.js";
import { saved, scratch, scratchFile } from "../support/scratch.js";

export const EXAMPLES = packagePath("examples", "native");

mkdirSync(join(scratch, "node_modules"));
symlinkSync(packagePath(), join(scratch, "node_modules", "nag-shim"));
writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');

/** Runs the program, by default on our own routines, and keeps its trace and what it prints. */
export async function recorded(program: string, options = {}) {
  const trace = scratchFile("trace");
  const { stdout } = await captured([program], { out: trace, ...options });
  return { trace, output: saved("output", stdout) };
}

const originals = new Map();

export function original(source: string) {
  if (!originals.has(source))
    originals.set(source, recorded(linked(join(EXAMPLES, source), 32, "-Wl,--no-as-needed", "-lm")));
  return originals.get(source);
}

/** The text of an example's port or program, with each piece replaced. */
export function edited(name: string, ...edits: (readonly [string, string])[]) {
  return edits.reduce(
    (text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`${name} has no ${from}`);
      return text.replace(from, to);
    },
    readFileSync(join(EXAMPLES, name), "utf8"),
  );
}

export function portOf(source: string, ...edits: (readonly [string, string])[]) {
  return edited(`${parse(source).name}.ts`, ...edits);
}

/** The command for a port's text. Its source map calls it port.ts, and it starts sooner than tsx would. */
export function commandFor(text: string) {
  const { code } = transformSync(text, { loader: "ts", sourcemap: "inline", sourcefile: "port.ts" });
  return [process.execPath, "--enable-source-maps", saved("port.js", code)];
}

export async function verified(source: string, text: string, options = {}) {
  const { trace, output } = await original(source);
  return verifyPort(trace, commandFor(text), { output, cwd: scratch, ...options });
}

export function lineOf(text: string, piece: string) {
  return text.split("\n").findIndex((line) => line.includes(piece)) + 1;
}
