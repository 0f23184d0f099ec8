/**
 * Serves a program that was built with the link library of version 0.1. That sends the records of trace format 1 over
 * the socket, takes steps without padding, and does not answer a callback, which can only be e02gbf's `monit`.
 */
import { extentOf, scalarErrors, shapeOf, type Value, type Values } from "../../checking/calls/index.js";
import { ABSENT, TOO_LARGE } from "../../checking/trace/fields.js";
import { MOST_PAYLOAD_BYTES, padded, RECORD, RECORD_HEAD_BYTES } from "../../checking/trace/format.js";
import { Format1 } from "../../checking/trace/format-1.js";
import type { IntegerWidth } from "../../loader/types.js";
import { answer } from "./answer.js";
import { type Caller, Request } from "./caller.js";
import { Mailbox } from "./mailbox.js";
import type { BlockingSocket } from "./native.js";
import { planOf } from "./plan.js";

const STEP_HEAD_BYTES = 16;

export class SocketCaller implements Caller {
  readonly mailbox: Mailbox;
  readonly encoding = "utf8";
  readonly #pieces: Buffer[] = [];

  constructor(
    readonly socket: BlockingSocket,
    readonly integer: IntegerWidth,
  ) {
    const memory = new ArrayBuffer(1 << 16);
    this.mailbox = new Mailbox(memory, (bytes) => {
      this.#pieces.push(Buffer.from(memory.slice(0, bytes)));
      return 0;
    });
  }

  #flush(): void {
    this.mailbox.exchange();
    const [steps, parts]: [Buffer, Buffer[]] = [Buffer.concat(this.#pieces.splice(0)), []];
    for (let at = 0, length = 0; at < steps.length; at += padded(length)) {
      length = STEP_HEAD_BYTES + steps.readUInt32LE(at + 4);
      parts.push(steps.subarray(at, at + length));
    }
    this.socket.write(Buffer.concat(parts));
  }

  #readCall(decoder: Format1): Request {
    const length = this.socket.read(RECORD_HEAD_BYTES[1]).readUInt32LE(4);
    const record = { kind: RECORD.CALL, payload: this.socket.read(length) };
    const { layout } = decoder.start(record);
    const [shape, fields] = [shapeOf(layout.name), decoder.fields(record, layout)];
    const request = new Request(planOf(layout.name, this.integer));
    const { slots } = request.plan;
    const values = Object.fromEntries(slots.map(({ argument }, i) => [argument.key, fields[i]])) as Values;
    const isRefused = scalarErrors(shape, values).length > 0;
    let outputBytes = 0;
    for (const [i, slot] of slots.entries()) {
      const extent = slot.isArray && isRefused ? 0 : extentOf(shape, values, slot.argument);
      if (slot.intent !== "in") outputBytes += extent * slot.size;
      request.isTooLarge ||= fields[i] === TOO_LARGE || outputBytes > MOST_PAYLOAD_BYTES;
      if (typeof fields[i] === "symbol") request.addAbsent(slot, fields[i] === ABSENT ? extent : 0);
      else request.values.push((fields[i] as Value | undefined) ?? extent);
    }
    return request;
  }

  serve(): void {
    for (const decoder = new Format1(this.integer); ; this.#flush()) answer(this.#readCall(decoder), this);
  }

  /** The calls that it makes come over another connection. */
  awaitCallback(): undefined {
    this.#flush();
  }
}
