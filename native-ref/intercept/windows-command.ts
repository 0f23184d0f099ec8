/** Finds a command as cmd.exe would, since Node starts only executables, and `npx` is a batch file. */
import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { SetupError } from "../setup-error.js";

export interface Executable {
  readonly file: string;
  readonly args: readonly string[];
  readonly windowsVerbatimArguments?: true;
}

const EXTENSIONS = [".com", ".exe", ".bat", ".cmd"];

function find(program: string, cwd: string, path: string): string | undefined {
  const folders = basename(program) === program ? ["", ...path.replaceAll('"', "").split(";")] : [""];
  const names = EXTENSIONS.includes(extname(program).toLowerCase())
    ? [program]
    : EXTENSIONS.map((one) => program + one);
  return folders
    .flatMap((folder) => names.map((name) => resolve(cwd, folder, name)))
    .find((file) => existsSync(file) && statSync(file).isFile());
}

/** Inside quotes, cmd.exe gives a meaning only to these, and no escape holds in every batch file. */
function batchWord(program: string, text: string): string {
  const unsafe = /["%!\r\n]/.exec(text)?.[0];
  if (unsafe === undefined) return /^[\w@+:./\\-]+$/.test(text) ? text : `"${text.replace(/\\+$/, "$&$&")}"`;
  throw new SetupError(
    `cannot start ${program}: it is a batch file, and cmd.exe would act on the ${JSON.stringify(unsafe)} in ` +
      `${JSON.stringify(text)}; start the program through npx or node instead`,
  );
}

export function windowsExecutable(
  [program, ...args]: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Executable {
  const path = Object.entries(env).find(([name]) => name.toUpperCase() === "PATH")?.[1] ?? "";
  const file = find(program, cwd, path) ?? program;
  if (!/\.(bat|cmd)$/i.test(file) || !existsSync(file)) return { file, args };
  // All that npm.cmd and npx.cmd do is to give this script to Node, so their arguments need never meet cmd.exe.
  const script = join(dirname(file), "node_modules", "npm", "bin", `${basename(file, extname(file))}-cli.js`);
  if (existsSync(script))
    return { file: find("node", dirname(file), path) ?? process.execPath, args: [script, ...args] };
  const line = [file, ...args].map((word) => batchWord(program, word)).join(" ");
  return {
    file: process.env.ComSpec ?? "cmd.exe",
    args: ["/d", "/s", "/c", `"${line}"`],
    windowsVerbatimArguments: true,
  };
}
