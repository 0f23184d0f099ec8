/** Reads a program's messages (link/protocol.ts) from shared memory. */
import { isUtf8 } from "node:buffer";
import { getSystemErrorMap } from "node:util";
import type { Ref } from "../../../compat/index.js";
import { type Numbers, newNumbers, type Value } from "../../checking/calls/types.js";
import { readValue } from "../../checking/trace/fields.js";
import { layoutText, parseLayout, slotsNamed } from "../../checking/trace/layout.js";
import { FIELD, MESSAGE, STEP } from "../link/protocol.js";
import { answer, refuse } from "./answer.js";
import { type Caller, Request } from "./caller.js";
import { Interruption, Mailbox } from "./mailbox.js";
import { type BlockingSocket, completeWait } from "./native.js";
import { type CallPlan, planOf, type Slot } from "./plan.js";

const JUMPED = new Interruption("the program has jumped out of a callback");

/** Names may differ, since fields go by position. */
const withoutNames = (layout: string): string => layout.replace(/(\n\w+ \w+) [\w.]+/g, "$1");

export class MailboxCaller implements Caller {
  readonly mailbox: Mailbox;
  encoding: BufferEncoding = "utf8";
  /** By the program's numbers. */
  readonly #plans: CallPlan[] = [];
  readonly #kept = new Map<number, Value>();
  /** The callbacks that are under way here. */
  #depth = 0;
  #head = { kind: 0, length: 0, routine: 0, depth: 0 };

  constructor({ addon, descriptor }: BlockingSocket) {
    const errno = addon.share(descriptor);
    if (errno !== 0) throw new Error(`cannot share memory with the program: ${getSystemErrorMap().get(-errno)?.[1]}`);
    // The program has the first turn.
    let hasStarted = false;
    this.mailbox = new Mailbox(addon.memory, (bytes) => {
      const answer = hasStarted ? addon.exchange(bytes) : addon.awaitTurn();
      hasStarted = true;
      return completeWait(addon, answer);
    });
  }

  #readHead(): void {
    const { mailbox } = this;
    const head = this.#head;
    const first = 2 * mailbox.next();
    head.kind = mailbox.integers[first];
    head.length = mailbox.integers[first + 1];
    const second = 2 * mailbox.next();
    head.routine = mailbox.integers[second];
    head.depth = mailbox.integers[second + 1];
  }

  #acceptLayout(text: string): void {
    const { name, integer } = parseLayout(text);
    const slots = slotsNamed(name);
    if (slots === undefined || withoutNames(layoutText(name, slots, integer)) !== withoutNames(text)) {
      refuse(this.mailbox, `${name}: the program was built with another version of nag-shim; build it again`);
    } else {
      this.#plans[this.#head.routine] = planOf(name, integer);
      this.mailbox.startStep(STEP.DONE);
    }
  }

  #readData(slot: Slot, length: number): Value {
    if (slot.size === 1) {
      const bytes = this.mailbox.readBytes(length);
      if (slot.type === "string" && !slot.isArray && !isUtf8(bytes)) this.encoding = "latin1";
      return readValue(bytes, 0, length, slot, false) as Value;
    }
    if (!slot.isArray) return this.mailbox.readNumber(slot);
    const array = newNumbers(slot, length / slot.size);
    this.mailbox.readNumbers(slot, array.length, array);
    return array;
  }

  #readCall(plan: CallPlan): Request {
    const { mailbox } = this;
    const request = new Request(plan);
    this.encoding = "utf8";
    for (const slot of plan.slots) {
      const at = 2 * mailbox.next();
      const length = mailbox.integers[at];
      const kind = mailbox.integers[at + 1] & 0xffff;
      const entry = mailbox.integers[at + 1] >>> 16;
      if (kind === FIELD.DATA) {
        request.values.push(this.#readData(slot, length));
      } else if (kind === FIELD.KEEP || kind === FIELD.KEPT) {
        if (kind === FIELD.KEEP) this.#kept.set(entry, this.#readData(slot, length));
        request.values.push(this.#kept.get(entry) as Value);
      } else if (kind === FIELD.BLANK) {
        request.values.push(length / slot.size);
      } else {
        request.isTooLarge ||= kind === FIELD.TOO_LARGE;
        request.addAbsent(slot, length / slot.size);
      }
    }
    return request;
  }

  /** Returns once the head of a RETURN from the innermost callback has been read. */
  serve(): void {
    const depth = this.#depth;
    const head = this.#head;
    for (this.#readHead(); ; ) {
      if (head.depth < depth) throw JUMPED;
      if (head.kind === MESSAGE.RETURN) return;
      try {
        if (head.kind === MESSAGE.CALL) answer(this.#readCall(this.#plans[head.routine]), this);
        else if (head.kind === MESSAGE.LAYOUT) this.#acceptLayout(this.mailbox.readBytes(head.length).toString());
        else this.#kept.clear();
        this.#readHead();
      } catch (thrown) {
        // The head that showed the jump is still to be served.
        if (thrown !== JUMPED) throw thrown;
        this.#depth = depth;
      }
    }
  }

  awaitCallback(parameters: readonly Slot[], args: readonly unknown[]): number | undefined {
    const { mailbox } = this;
    this.#depth++;
    this.serve();
    this.#depth--;
    let result: number | undefined;
    for (const slot of parameters) {
      if (slot.intent === "in") continue;
      const length = mailbox.integers[2 * mailbox.next()];
      if (slot.isArray) mailbox.readNumbers(slot, length / slot.size, args[slot.position] as Numbers);
      else if (slot.role === "result") result = mailbox.readNumber(slot);
      else (args[slot.position] as Ref).value = mailbox.readNumber(slot);
    }
    return result;
  }
}
