/** A native library behind a child process, which is started afresh whenever the library ends it. */

import type { LoadOptions } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import type { Call, Outcome } from "../calls/types.js";
import { type Death, isDeath, LibraryHost } from "./host.js";
import type { HostReply, HostRequest, Identity, Manner } from "./protocol.js";

/** Opening takes several calls, each of which may wait for a licence server. */
const OPENING = { seconds: 120, calls: 10 };

/** A call made in a process of its own, with all that it printed. */
export interface Observation {
  readonly outcome: Outcome;
  readonly handled: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The seconds after which a call counts as a hang, given those of the slowest call that has returned. */
type Wait = (slowest: number) => number;

async function start(request: HostRequest, timeout: number): Promise<{ host: LibraryHost; identity: Identity }> {
  const host = new LibraryHost();
  const reply = await host.ask(request, OPENING.seconds + OPENING.calls * timeout);
  if (reply.kind === "opened") return { host, identity: reply.identity };
  await host.close();
  const text = "text" in reply ? reply.text : "the library gave no answer";
  throw new SetupError(isDeath(reply) ? `while it was being opened, ${text}. ${host.printed.stderr}` : text);
}

function outcomeOf(reply: HostReply | Death, { printed }: LibraryHost): Outcome {
  if (reply.kind === "outcome") return reply.outcome;
  if (isDeath(reply))
    return { values: {}, mishaps: [reply], message: (printed.stdout + printed.stderr).trim() || undefined };
  return {
    values: {},
    mishaps: [{ kind: "exception", text: reply.kind === "thrown" ? reply.text : "no outcome came" }],
  };
}

export class IsolatedLibrary {
  readonly identity: Identity;
  readonly #wait: Wait;
  #slowest = 0;
  #host: LibraryHost | undefined;

  private constructor(host: LibraryHost, identity: Identity, wait: Wait) {
    this.#host = host;
    this.identity = identity;
    this.#wait = wait;
  }

  static async open(path: string, options: LoadOptions, wait: Wait): Promise<IsolatedLibrary> {
    const { host, identity } = await start({ kind: "open", path, ...options }, wait(0));
    return new IsolatedLibrary(host, identity, wait);
  }

  async perform(call: Call): Promise<Outcome> {
    const host = this.#host ?? (await this.#restart());
    const started = performance.now();
    const reply = await host.ask({ kind: "call", call }, this.#wait(this.#slowest));
    if (!isDeath(reply)) this.#slowest = Math.max(this.#slowest, (performance.now() - started) / 1000);
    this.#host = isDeath(reply) ? undefined : host;
    return outcomeOf(reply, host);
  }

  async observe(call: Call, manner: Manner): Promise<Observation> {
    const host = await this.#restart();
    const reply = await host.ask({ kind: "call", call, manner }, this.#wait(this.#slowest));
    await host.close();
    return { outcome: outcomeOf(reply, host), handled: reply.kind === "outcome" ? reply.handled : 0, ...host.printed };
  }

  async close(): Promise<void> {
    await this.#host?.close();
    this.#host = undefined;
  }

  async #restart(): Promise<LibraryHost> {
    return (await start({ kind: "reopen", identity: this.identity }, this.#wait(0))).host;
  }
}
