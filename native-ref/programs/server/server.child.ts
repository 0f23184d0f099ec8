/**
 * A thread that serves one connection after another. Apart from the main thread, it leaves that free to pass on signals
 * during a long call, and keeps compat's settings away from whoever called `runProgram`.
 */
import { parentPort, workerData } from "node:worker_threads";
import { encodeHeader, HEADER_BYTES } from "../../checking/trace/format.js";
import type { IntegerWidth } from "../../loader/types.js";
import { PROTOCOL } from "../link/protocol.js";
import type { Caller } from "./caller.js";
import { Interruption } from "./mailbox.js";
import { MailboxCaller } from "./mailbox-caller.js";
import { BlockingSocket, loadAddon } from "./native.js";
import { adoptSettings } from "./settings.js";
import { SocketCaller } from "./socket-caller.js";

export interface ServerData {
  /** The path of the module that link/c/addon.c makes. */
  readonly addon: string;
  /** Shared counters. */
  readonly threadCount: Int32Array;
  readonly socketCallers: Int32Array;
}

const data = workerData as ServerData;
const addon = loadAddon(data.addon);

function greet(socket: BlockingSocket): Caller {
  const greeting = socket.read(HEADER_BYTES);
  const integer = greeting.readUInt32LE(12) as IntegerWidth;
  if (greeting.equals(encodeHeader(integer, PROTOCOL))) return new MailboxCaller(socket);
  if (!greeting.equals(encodeHeader(integer, 1))) throw new Error("the program was built with a newer nag-shim");
  Atomics.add(data.socketCallers, 0, 1);
  return new SocketCaller(socket, integer);
}

parentPort?.on("message", (descriptor: number) => {
  try {
    const caller = greet(new BlockingSocket(addon, descriptor));
    adoptSettings(caller, data.threadCount);
    caller.serve();
  } catch (thrown) {
    // A program that dies in a call is reported by its exit status.
    if (!(thrown instanceof Interruption)) throw thrown;
  }
  parentPort?.postMessage("done");
});
