/** One child process, from its start to its end, whichever way that comes. */
import { type ChildProcess, fork } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { packagePath } from "../../package-path.js";
import { crashOf } from "../../process-ending.js";
import type { Mishap } from "../calls/types.js";
import type { HostReply, HostRequest } from "./protocol.js";

/** How much of the end of each stream is kept. */
const KEPT_CHARACTERS = 400;
/** For a child to flush and exit, and for its pipes to close if a process of its own holds them. */
const GRACE_MS = 1000;

export interface Death extends Mishap {
  readonly kind: "stop" | "crash" | "hang";
}

export class LibraryHost {
  /** The end of what the child has printed since the last request. */
  readonly printed: { stdout: string; stderr: string } = { stdout: "", stderr: "" };
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown>;
  readonly #death: Promise<Death>;
  #settle: (result: HostReply | Death) => void = () => {};
  #dead: Death | undefined;

  constructor() {
    const child = fork(packagePath("dist", "node", "library-host.child.js"), [String(process.pid)], {
      execArgv: [],
      env: { ...process.env, GFORTRAN_UNBUFFERED_PRECONNECTED: "y", GFORTRAN_ERROR_BACKTRACE: "n" },
      serialization: "advanced",
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    this.#child = child;
    const drained = (["stdout", "stderr"] as const).map((name) => {
      child[name]?.setEncoding("utf8").on("data", (text: string) => {
        this.printed[name] = (this.printed[name] + text).replaceAll("\r\n", "\n").slice(-KEPT_CHARACTERS);
      });
      return new Promise((resolve) => child[name]?.once("close", resolve));
    });
    this.#closed = Promise.all(drained);
    this.#death = new Promise((resolve) => {
      child.on("error", (error) => resolve({ kind: "crash", text: `the library's process failed: ${error.message}` }));
      child.once("exit", (status, signal) => {
        const crash = crashOf(status, signal);
        resolve(
          crash === undefined
            ? { kind: "stop", text: `the library ended the process with status ${status}` }
            : { kind: "crash", text: `the library crashed with ${crash}` },
        );
      });
    });
    child.on("message", (reply: HostReply) => this.#settle(reply));
    void this.#death.then((death) => {
      this.#dead = death;
      this.#settle(death);
    });
  }

  /** After a `Death` the child is gone, and `printed` is complete. */
  async ask(request: HostRequest, seconds: number): Promise<HostReply | Death> {
    Object.assign(this.printed, { stdout: "", stderr: "" });
    let timer: NodeJS.Timeout | undefined;
    const result = await new Promise<HostReply | Death>((resolve) => {
      const hang: Death = { kind: "hang", text: `the library did not return within ${seconds} s` };
      this.#settle = resolve;
      timer = setTimeout(resolve, 1000 * seconds, hang);
      if (this.#dead !== undefined) resolve(this.#dead);
      // A failure to send means that the child is dying, which its exit reports.
      else this.#child.send(request, () => {});
    });
    clearTimeout(timer);
    if (isDeath(result)) await this.#kill();
    return result;
  }

  async close(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    await within(GRACE_MS, this.#death);
    await this.#kill();
  }

  async #kill(): Promise<void> {
    this.#child.kill("SIGKILL");
    await this.#death;
    await within(GRACE_MS, this.#closed);
    for (const stream of [this.#child.stdout, this.#child.stderr]) stream?.destroy();
  }
}

export function isDeath(result: HostReply | Death): result is Death {
  return result.kind === "stop" || result.kind === "crash" || result.kind === "hang";
}

async function within(milliseconds: number, event: Promise<unknown>): Promise<void> {
  const timeout = new AbortController();
  await Promise.race([event, delay(milliseconds, undefined, timeout).catch(() => {})]);
  timeout.abort();
}
