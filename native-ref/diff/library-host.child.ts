/** Holds the library and answers one request at a time. The library may end this process, or never return. */
import { Worker } from "node:worker_threads";
import * as compat from "../../compat/index.js";
import { performCall } from "../calls/perform.js";
import { shapeOf } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import { Connection } from "../loader/connection.js";
import { loadLibrary } from "../loader/library.js";
import { open } from "../loader/symbols.js";
import type { NativeLibrary } from "../loader/types.js";
import { performNative } from "./native-call.js";
import type { Identity, Manner, Reply, Request } from "./protocol.js";

/** Inside a call that hangs, only another thread can notice that the tester has gone. */
const WATCHDOG = `setInterval(() => process.ppid !== ${Number(process.argv[2])} && process.kill(process.pid, "SIGKILL"), 250)`;

let library: Pick<NativeLibrary, "callRaw">;

function reopen({ path, integer }: Identity): void {
  const connection = new Connection(path, open(path), integer);
  library = { callRaw: (name, args) => connection.call(shapeOf(name), args) };
}

function perform(call: Call, { ifail, fail: style, ours }: Manner = {}): Reply {
  let handled = 0;
  const handler = style === "handler" ? () => void handled++ : null;
  const options = { ifail, fail: style === "default" ? null : compat.nagError({ print: style === "print", handler }) };
  const outcome = ours ? performCall(compat, call, options) : performNative(library, call, options);
  return { kind: "outcome", outcome, handled };
}

function answer(request: Request): Reply {
  if (request.kind === "call") return perform(request.call, request.manner);
  if (request.kind === "reopen") {
    reopen(request.identity);
    return { kind: "opened", identity: request.identity };
  }
  const loaded = loadLibrary(request.path, { integer: request.integer });
  const { path, title, integer, present } = loaded;
  library = loaded;
  return { kind: "opened", identity: { path, title, integer, present } };
}

new Worker(WATCHDOG, { eval: true }).unref();

// An orderly exit flushes what the library has printed.
process.on("disconnect", () => process.exit(0));

process.on("message", (request: Request) => {
  try {
    process.send?.(answer(request));
  } catch (thrown) {
    if (thrown instanceof compat.NagHardFailure) process.exit(1);
    process.send?.({ kind: "thrown", text: thrown instanceof Error ? thrown.message : String(thrown) } satisfies Reply);
  }
});
