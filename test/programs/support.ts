/** Builds small native programs in a scratch directory, and starts them through the built command. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { expect } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { openTrace } from "../../native-ref/checking/trace/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { linkFlags, recordProgram, runProgram } from "../../native-ref/programs/index.js";
import { SetupError } from "../../native-ref/setup-error.js";
import { CLI, execute, nagShim } from "../support/command.js";
import { scratch, scratchFile } from "../support/scratch.js";

export const FIXTURES = packagePath("test", "programs", "fixtures");

export function run(...command: string[]) {
  return nagShim(["run", "--", ...command]);
}

/** Standard output and standard error, sent to one regular file, which both languages would buffer. */
export function runToFile(...command: string[]) {
  const path = scratchFile("output");
  const file = openSync(path, "w");
  const { status } = nagShim(["run", "--", ...command], { stdio: ["ignore", file, file] });
  closeSync(file);
  return { status, output: readFileSync(path, "utf8") };
}

/** Through the API, which saves starting Node. With `record`, the options need an `out`. */
export async function captured(command: string[], { record = false, env = {}, ...options } = {}) {
  const paths = ["stdout", "stderr"].map(scratchFile);
  const files = paths.map((path) => openSync(path, "w"));
  const settings = { cwd: scratch, env: { ...process.env, ...env }, stdio: ["ignore", ...files], ...options };
  const result = await (record ? recordProgram : runProgram)(command, settings);
  files.forEach(closeSync);
  const [stdout, stderr] = paths.map((path) => readFileSync(path, "latin1"));
  return { ...result, stdout, stderr };
}

/** Starts the command and waits for the program's first line, which is its process number. */
export async function start(args: readonly string[], env = process.env) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: scratch, env });
  const text = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk) => {
      text[stream] += chunk;
    });
  }
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...text }));
  await once(child.stdout, "data");
  return { child, ended, pid: Number.parseInt(text.stdout, 10) };
}

/** Any warning is a failure. Returns the path of what was built. */
export function compile(compiler: string, args: readonly string[], name = "program") {
  const output = scratchFile(name);
  const { status, stderr } = execute(compiler, [...args, "-o", output]);
  if (status !== 0 || stderr !== "") throw new Error(`${compiler} ${args.join(" ")}\n${stderr}`);
  return output;
}

function build(source: string, flags: readonly string[]) {
  return compile(source.endsWith(".c") ? "cc" : "gfortran", [resolve(FIXTURES, source), ...flags]);
}

/** A program built with `link-flags`. */
export function linked(source: string, integer: 32 | 64 = 32, ...flags: string[]) {
  return build(source, [...flags, ...linkFlags({ integer })]);
}

function headerFlags(integer: 32 | 64) {
  return linkFlags({ integer }).filter((flag) => /^-(I|specs)/.test(flag));
}

/** A program that knows nothing of the link library: it is linked dynamically with `library`. */
export function existing(source: string, library: string, integer: 32 | 64 = 32, ...flags: string[]) {
  const search = [`-L${dirname(library)}`, `-l:${basename(library)}`, `-Wl,-rpath,${dirname(library)}`];
  return build(source, [...flags, ...headerFlags(integer), ...search, "-lm"]);
}

/** A library with numbers and an allocator of its own, whose answers can be told from ours. */
export function otherLibrary(integer: 32 | 64 = 32, ...more: string[]) {
  const flags = ["-shared", "-fPIC", "-O2", `-DINTEGER=int${integer}_t`, ...more];
  return compile("cc", [join(FIXTURES, "other-library.c"), ...flags], "other.so");
}

/** A caller of the other library that has it built in. */
export function staticCaller() {
  const sources = ["other-caller.c", "other-library.c"].map((name) => join(FIXTURES, name));
  return compile("cc", [...sources, "-DINTEGER=int", "-static"]);
}

export function eventsIn(path: string) {
  const trace = openTrace(path);
  const events = [...trace.events()];
  trace.close();
  return events;
}

/** In the order in which they began. */
export function callsIn(path: string) {
  const returns = eventsIn(path).filter((event) => event.kind === "return");
  return returns.map(({ call, outcome }) => ({ ...call, outcome })).sort((a, b) => a.number - b.number);
}

const REPLAYED = scratchFile("trace");

export function replay(bytes: Uint8Array | string) {
  writeFileSync(REPLAYED, bytes);
  return replayTrace(REPLAYED);
}

/** Changes one bit at a time: in each of the first 60 bytes, and then anywhere. */
export function expectChangedBitsRefused(trace: Buffer, cases: number) {
  const random = new Random(1);
  for (let i = 0; i < cases; i++) {
    const bytes = Buffer.from(trace);
    const at = i < 60 ? i : random.integer(0, bytes.length - 1);
    bytes[at] ^= 1 << random.integer(0, 7);
    expect(() => replay(bytes), `byte ${at}`).toThrow(SetupError);
  }
}

export function frame(routine: string, code: number, outcome: "soft" | "hard") {
  const last = outcome === "soft" ? "soft failure - control returned" : "hard failure - execution terminated";
  return ` ** ABNORMAL EXIT from NAG Library routine ${routine}: IFAIL =${String(code).padStart(6)}\n ** NAG ${last}\n`;
}

/** The output without the lines of explanation that start an FL frame. */
export function withoutExplanations(output: string) {
  return output.replace(/^ \*\* (?!ABNORMAL|NAG ).*\n/gm, "");
}
