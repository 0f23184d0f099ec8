/**
 * The shared memory through which a caller hands chunks of work to other threads: a job's constants, and slots that
 * each hold one chunk's input and output.
 *
 * A slot's state says who may write to it. The caller fills an idle slot and offers it under the job's number. A thread
 * claims it, which makes it BUSY, and leaves it DONE or DECLINED. The caller may withdraw an offer that nobody claimed.
 * A thread writes only the output of a slot that it holds, and a thread that arrives after its job has ended finds no
 * offer with that number. So the caller never has to wait for a thread, or to know that it is alive.
 */

export const IDLE = 0;
export const BUSY = -1;
export const DONE = -2;
export const DECLINED = -3;

/** Positions of the control words: the open job's number, a count of events to sleep on, then the slots' states. */
const OPEN_JOB = 0;
const EVENTS = 1;
const STATES = 2;

/** Lengths count doubles. */
export interface Layout {
  readonly slots: number;
  readonly constantsLength: number;
  readonly inputLength: number;
  readonly outputLength: number;
}

/** The message that tells a thread about a job. */
export interface Assignment<Parameters = unknown> {
  /** Positive, and different for each job that uses this buffer. */
  readonly job: number;
  readonly buffer: SharedArrayBuffer;
  readonly layout: Layout;
  readonly parameters: Parameters;
}

/** In whole cache lines, so that no two threads write to one. */
function padded(length: number): number {
  return 8 * Math.ceil(length / 8);
}

function controlLength(slots: number): number {
  return padded((STATES + slots) / 2);
}

export function boardBytes({ slots, constantsLength, inputLength, outputLength }: Layout): number {
  return 8 * (controlLength(slots) + padded(constantsLength) + slots * (padded(inputLength) + padded(outputLength)));
}

export class Board {
  readonly constants: Float64Array;
  readonly inputs: readonly Float64Array[];
  readonly outputs: readonly Float64Array[];
  readonly #job: number;
  readonly #control: Int32Array;

  constructor({ job, buffer, layout }: Assignment) {
    let used = controlLength(layout.slots);
    const take = (length: number): Float64Array => {
      const view = new Float64Array(buffer, 8 * used, length);
      used += padded(length);
      return view;
    };
    this.#job = job;
    this.#control = new Int32Array(buffer, 0, STATES + layout.slots);
    this.constants = take(layout.constantsLength);
    this.inputs = Array.from({ length: layout.slots }, () => take(layout.inputLength));
    this.outputs = Array.from({ length: layout.slots }, () => take(layout.outputLength));
  }

  state(slot: number): number {
    return Atomics.load(this.#control, STATES + slot);
  }

  #takeOffer(slot: number, state: number): boolean {
    return Atomics.compareExchange(this.#control, STATES + slot, this.#job, state) === this.#job;
  }

  #announce(): void {
    Atomics.add(this.#control, EVENTS, 1);
    Atomics.notify(this.#control, EVENTS);
  }

  // The caller's side.

  open(): void {
    Atomics.store(this.#control, OPEN_JOB, this.#job);
  }

  offer(slot: number): void {
    Atomics.store(this.#control, STATES + slot, this.#job);
    this.#announce();
  }

  /** Whether the offer was still there. */
  withdraw(slot: number): boolean {
    return this.#takeOffer(slot, IDLE);
  }

  close(): void {
    for (const slot of this.inputs.keys()) this.withdraw(slot);
    Atomics.store(this.#control, OPEN_JOB, IDLE);
    this.#announce();
  }

  /** Whether a thread still holds a slot, and so may yet write to the buffer. */
  isHeld(): boolean {
    return this.inputs.some((_, slot) => this.state(slot) === BUSY);
  }

  // A thread's side.

  /** Sleeps until it can claim a slot, starting after `previous`. Returns nothing once the job has ended. */
  claim(previous: number): number | undefined {
    const slots = this.inputs.length;
    for (;;) {
      const events = Atomics.load(this.#control, EVENTS);
      if (Atomics.load(this.#control, OPEN_JOB) !== this.#job) return undefined;
      for (let step = 1; step <= slots; step++) {
        if (this.#takeOffer((previous + step) % slots, BUSY)) return (previous + step) % slots;
      }
      Atomics.wait(this.#control, EVENTS, events);
    }
  }

  release(slot: number, isDone: boolean): void {
    Atomics.store(this.#control, STATES + slot, isDone ? DONE : DECLINED);
  }
}
