/**
 * The worker thread that answers a program's calls on a Unix socket. Apart from the main thread, it leaves that free
 * to pass on signals during a long call, and keeps compat's settings away from whoever called `runProgram`.
 */
import { createServer, type Socket } from "node:net";
import { parentPort, workerData } from "node:worker_threads";
import { decodeCall } from "../../checking/trace/decode.js";
import {
  corrupt,
  decodeHeader,
  FormatError,
  HEADER_BYTES,
  MOST_PAYLOAD_BYTES,
  RECORD,
  RECORD_HEAD_BYTES,
} from "../../checking/trace/format.js";
import { answer } from "./answer.js";
import { Reply, STEP } from "./reply.js";

export interface ServerData {
  /** The path to listen on. */
  readonly socket: string;
  /** A shared counter. */
  readonly connections: Int32Array;
}

/** Yields each buffer that it wants filled from the connection. */
function* converse(reply: Reply): Generator<Buffer, never, void> {
  const header = Buffer.alloc(HEADER_BYTES);
  yield header;
  const integer = decodeHeader(header);
  for (const head = Buffer.alloc(RECORD_HEAD_BYTES); ; ) {
    yield head;
    const length = head.readUInt32LE(4);
    if (head.readUInt32LE(0) !== RECORD.CALL || length > MOST_PAYLOAD_BYTES) throw corrupt("it is not a call");
    const payload = Buffer.allocUnsafe(length);
    yield payload;
    answer(decodeCall(payload, integer), integer, reply);
  }
}

function serve(socket: Socket): void {
  const reply = new Reply(socket);
  const conversation = converse(reply);
  let wanted = conversation.next().value;
  let filled = 0;

  function receive(chunk: Buffer): void {
    for (let used = 0; used < chunk.length; ) {
      const copied = chunk.copy(wanted, filled, used);
      used += copied;
      filled += copied;
      if (filled < wanted.length) return;
      wanted = conversation.next().value;
      filled = 0;
    }
  }

  socket.on("data", (chunk) => {
    try {
      receive(chunk);
    } catch (thrown) {
      const subject = thrown instanceof FormatError ? "what the program sent " : "";
      reply.add(STEP.REFUSE, Buffer.from(subject + (thrown as Error).message));
      reply.flush();
      socket.removeAllListeners("data").end();
    }
  });
  // A program that dies in a call is reported by its exit status.
  socket.on("error", () => socket.destroy());
}

const { socket, connections } = workerData as ServerData;
createServer(serve)
  .on("connection", () => Atomics.add(connections, 0, 1))
  .listen(socket, () => parentPort?.postMessage("listening"));
