/** A port's call beside the original's: its inputs, then each call of a callback, then the answer. */
import type { RelayedError } from "../../loader/relay.js";
import { countIn } from "../../report/histogram.js";
import type { Slip } from "../../report/types.js";
import { type Outcome, type Shape, shapeOf, type Value, type Values } from "../calls/index.js";
import type { RecordedAnswer, RecordedCall, RecordedCallback, RecordedReturn } from "../trace/index.js";
import { isCut } from "../trace/summary.js";
import { type CallResult, errorFor, runQuietly, writeOutputs } from "./answer.js";
import { Visit } from "./callbacks.js";
import { Comparer, Slipped } from "./comparer.js";
import type { Cursor } from "./cursor.js";
import { AT_ONCE } from "./ending.js";
import { type CallPair, compareInputs } from "./inputs.js";
import type { Counts } from "./ledger.js";
import { PortCall } from "./port-call.js";
import { hidesCallbacks, isUnfinished } from "./script.js";
import { checkSizes, doubtfulSizes } from "./storage.js";
import { subintervalsFor } from "./subintervals.js";

const MOST_STEPS_AHEAD = 1000;

export class MatchedCall {
  readonly #cursor: Cursor;
  readonly #call: RecordedCall;
  readonly #pair: CallPair;
  readonly #isRefused: boolean;
  readonly #visits = new Map<string, number>();
  readonly #history = new Map<string, (readonly [Values, Value])[]>();
  #hasBegun = false;

  /** @param previous the inputs of the original's last call of the routine */
  constructor(cursor: Cursor, call: RecordedCall, shape: Shape, args: readonly unknown[], previous?: Values) {
    this.#cursor = cursor;
    this.#call = call;
    cursor.take();
    this.#pair = {
      port: this.#checking(() => new PortCall(shape, args)),
      original: { shape: shapeOf(call.routine), values: call.values },
      comparer: new Comparer(cursor.context.tolerance),
      neighbours: () => [previous, this.#following()],
    };
    this.#isRefused = this.#checking(() => compareInputs(this.#pair, cursor.context.own));
  }

  run(): unknown {
    const { shape, args } = this.#pair.port;
    let returned: unknown;
    this.#cursor.context.relay(shape, args, (): RelayedError | undefined => {
      while (this.#cursor.next?.kind !== "return") {
        const { next } = this.#cursor;
        if (next?.kind === "callback" && next.values) this.#visit(next, next.values);
        else this.#passOver();
      }
      const reply = this.#reply(this.#cursor.take() as RecordedReturn);
      returned = reply.returned;
      return reply.error;
    });
    return returned;
  }

  /** The inputs of the routine's next call. It uses up the trace, so it serves only to explain a slip. */
  #following(): Values | undefined {
    for (let step = 0; step < MOST_STEPS_AHEAD; step++) {
      const event = this.#cursor.take();
      if (event?.kind === "call" && event.routine === this.#call.routine) return event.values;
    }
    return undefined;
  }

  #slip(slip: Slip, visit?: Visit, thrown?: unknown): never {
    const { number, routine } = this.#call;
    return this.#cursor.slip({ ...slip, call: number, routine, callback: visit?.describe() }, thrown);
  }

  /** Whatever `check` throws is a slip. */
  #checking<Result>(check: () => Result, visit?: Visit): Result {
    try {
      return check();
    } catch (thrown) {
      return this.#slip(thrown instanceof Slipped ? thrown.slip : { kind: "misuse", text: String(thrown) }, visit);
    }
  }

  #gap(topic: string): void {
    const { number, routine } = this.#call;
    this.#cursor.gap(topic, `Call ${number}, of ${routine}, and any like it: ${topic}`);
  }

  /** For an event inside the call that cannot be made to the port. */
  #passOver(): void {
    if (this.#cursor.next === undefined) this.#slip({ kind: "call", text: AT_ONCE });
    if (this.#cursor.next.kind === "callback") this.#gap("a callback's arguments were too large to record");
    this.#cursor.skip();
  }

  #visit({ key }: RecordedCallback, asked: Values): void {
    const [cursor, number] = [this.#cursor, (this.#visits.get(key) ?? 0) + 1];
    this.#visits.set(key, number);
    const visit = this.#checking(() => new Visit(this.#pair, key, asked, number));
    cursor.take();
    this.#settle((counts) => counts.callbacks++);
    let returned: unknown;
    let failure: { thrown: unknown } | undefined;
    try {
      returned = visit.make();
    } catch (thrown) {
      failure = { thrown };
    }
    cursor.resume();
    cursor.skipCalls();
    if (failure && !isUnfinished(cursor.next)) {
      const text = `the port's callback threw where the original's went on: ${String(failure.thrown)}`;
      this.#slip({ kind: "failure", text }, visit, failure.thrown);
    }
    if (cursor.next?.kind === "call") {
      const text = `the port's callback returned without making call ${cursor.next.number}, of ${cursor.next.routine}`;
      this.#slip({ kind: "call", text }, visit);
    }
    const { values } = cursor.take() as RecordedAnswer;
    if (values) this.#checking(() => visit.compare(returned, values, this.#history), visit);
    else if (!isUnfinished(cursor.next)) this.#gap("a callback's answer was not recorded");
    else if (failure) {
      // Both left the routine from inside this callback.
      cursor.take();
      this.#count();
    } else if (!isCut(cursor.context.recording)) {
      this.#slip({ kind: "call", text: "the port's callback returned, and the original's never did" }, visit);
    }
    if (failure) throw failure.thrown;
    visit.spoilArrays();
  }

  /** The port may end in any callback, so what is known is written each time. */
  #settle(change: (counts: Counts, share: number) => void): void {
    const { port, comparer } = this.#pair;
    const { worst, hidden, tolerance } = comparer;
    const share = worst && worst / tolerance;
    if (hidden) this.#cursor.gap("hidden", `Small elements beside large ones. In call ${this.#call.number}, ${hidden}`);
    this.#cursor.settle(port.shape.name, (counts) => {
      if (!this.#hasBegun) counts.begun++;
      counts.hasUncomparedState ||= comparer.hasUncomparedState;
      counts.largestShare = Math.max(counts.largestShare, share);
      change(counts, share);
    });
    this.#hasBegun = true;
  }

  #count(): void {
    this.#settle((counts, share) => {
      counts.calls++;
      countIn(counts.shares, share);
      countIn(counts.relatives, this.#pair.comparer.worst);
    });
  }

  #reply({ outcome, hasReturned, problem }: RecordedReturn): CallResult {
    const [cursor, { port }] = [this.#cursor, this.#pair];
    const runOurs = (): CallResult => cursor.unscripted(() => runQuietly(port, cursor.context.own));
    const isHidden = hidesCallbacks(this.#call, cursor.context.recording.format) && !this.#isRefused;
    if (isHidden)
      this.#gap("trace format 1 has no calls of callbacks, so nag-shim made its own, and none was compared");
    if (hasReturned && problem !== undefined) this.#gap(`${problem}, so nag-shim answered it`);
    this.#count();
    if (!hasReturned && !isCut(cursor.context.recording)) return this.#stopped(runOurs());
    if (outcome === undefined) return runOurs();
    const ours = isHidden ? runOurs() : undefined;
    return this.#checking(() => this.#recorded(outcome, ours));
  }

  /** The original's routine stopped its program, as a hard failure does, so ours must find an error too. */
  #stopped(ours: CallResult): CallResult {
    if (!ours.error) this.#slip({ kind: "call", text: "the port's call succeeds, and the original's never returned" });
    const { number, routine } = this.#call;
    this.#cursor.context.ledger.note({ stop: { call: number, routine } });
    return ours;
  }

  /** Our routine runs too if it prints, can word the error or judge a size, or has a result that the other form lacks. */
  #recorded({ status = 0, values }: Outcome, ran?: CallResult): CallResult {
    const [pair, { own }] = [this.#pair, this.#cursor.context];
    const { shape } = pair.port;
    const outputs = subintervalsFor(pair, values, status, this.#visits.get("f") ?? 0);
    const isWanted = status !== 0 || shape.outputs.some(({ key }) => !(key in outputs));
    const canRun = shape.callbacks.every(({ parameters }) => !parameters) || this.#isRefused;
    const [sizes, prints] = [status === 0 ? doubtfulSizes(pair) : [], shape.name.startsWith("x04")];
    const isRun = canRun && (isWanted || prints || sizes.length > 0);
    const ours = ran ?? (isRun ? runQuietly(pair.port, own, prints && status === 0) : undefined);
    checkSizes(sizes, ours?.error);
    if (!this.#isRefused) writeOutputs(pair, outputs);
    return { returned: outputs.returned, error: errorFor(pair, status, ours?.error) };
  }
}
