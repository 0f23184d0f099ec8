/** Runs programs, and the built command, by default in the scratch folder. */
import { spawnSync } from "node:child_process";
import { packagePath } from "../../native-ref/package-path.js";
import { scratch } from "./scratch.js";

export const CLI = packagePath("dist", "node", "cli.js");

export function execute(program: string, args: readonly string[], options = {}) {
  return spawnSync(program, args, { cwd: scratch, encoding: "utf8", timeout: 200_000, maxBuffer: 2 ** 26, ...options });
}

export function nagShim(args: readonly string[], options = {}) {
  return execute(process.execPath, [CLI, ...args], options);
}
