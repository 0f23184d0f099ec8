/** An empty project outside the checkout, as a new user would have. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Without what `npm run` adds, so that nothing of the checkout leaks in. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|VITEST)/.test(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), "nag-shim user "));

  constructor() {
    this.write("package.json", JSON.stringify({ name: "user", private: true, type: "module" }));
  }

  path(...segments: string[]) {
    return join(this.folder, ...segments);
  }

  write(name: string, text: string) {
    writeFileSync(this.path(name), text);
  }

  attempt(command: string, args: string[], environment = {}) {
    const env = { ...ENVIRONMENT, ...environment };
    return spawnSync(command, args, { cwd: this.folder, env, encoding: "utf8", maxBuffer: 1e9 });
  }

  /** Standard output, if the command succeeds. */
  run(command: string, args: string[], environment = {}) {
    const { status, stdout, stderr, error } = this.attempt(command, args, environment);
    if (status !== 0)
      throw new Error(`${command} ${args.join(" ")} gave ${status}: ${error ?? ""}\n${stdout}\n${stderr}`);
    return stdout.trim();
  }

  /** Packs the checkout, which has been built, and returns the tarball's path. */
  pack() {
    const [{ filename }] = JSON.parse(this.run("npm", ["pack", process.cwd(), "--json", "--ignore-scripts"]));
    return this.path(filename);
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
