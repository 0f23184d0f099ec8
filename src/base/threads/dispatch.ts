/** The caller's part in a job. It keeps the slots full, works too, and never waits. */
import { type Board, BUSY, DECLINED, DONE } from "./board.js";

/** Work in independent chunks of one size. Each is read once, in order, and ends in one call of `accept` or `redo`. */
export interface Job {
  readonly chunks: number;
  /** Sent to each thread, so it must be plain data. */
  readonly parameters: unknown;
  readonly constants: Float64Array;
  readonly inputLength: number;
  readonly outputLength: number;
  /** Does a chunk on this thread, from start to end. */
  compute(chunk: number): void;
  /** Copies a chunk's input, for another thread. */
  read(chunk: number, input: Float64Array): void;
  /** Takes another thread's output. */
  accept(chunk: number, output: Float64Array): void;
  /** Does a chunk on this thread after all, from the input that was read. */
  redo(chunk: number, input: Float64Array): void;
}

export function dispatch(board: Board, job: Job): void {
  const { inputs, outputs } = board;
  const chunkInSlot = new Map<number, number>();
  let next = 0;

  function finish(slot: number, chunk: number): void {
    chunkInSlot.delete(slot);
    if (board.state(slot) === DONE) job.accept(chunk, outputs[slot]);
    else job.redo(chunk, inputs[slot]);
  }

  function refill(slot: number): void {
    const chunk = chunkInSlot.get(slot);
    if (chunk !== undefined) {
      const state = board.state(slot);
      if (state !== DONE && state !== DECLINED) return;
      finish(slot, chunk);
    }
    job.read(next, inputs[slot]);
    chunkInSlot.set(slot, next++);
    board.offer(slot);
  }

  while (next < job.chunks) {
    for (let slot = 0; slot < inputs.length && next < job.chunks; slot++) refill(slot);
    if (next < job.chunks) job.compute(next++);
  }
  // Newest first, as threads take the oldest. A chunk that is still held at the end is done again: that takes little
  // longer than waiting would, and its thread may be dead.
  for (const [slot, chunk] of [...chunkInSlot].reverse()) {
    if (board.withdraw(slot) || board.state(slot) !== BUSY) finish(slot, chunk);
  }
  for (const [slot, chunk] of chunkInSlot) finish(slot, chunk);
}
