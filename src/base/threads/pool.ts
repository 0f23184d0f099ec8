import { ResourceError } from "../errors.js";
import { allocate, MAX_BLOCK_BYTES } from "../memory.js";
import { Board, boardBytes } from "./board.js";
import { dispatch, type Job } from "./dispatch.js";
import type { Thread } from "./host.js";

/** Enough that a thread does not run dry while the caller does a chunk of its own. */
const SLOTS_PER_THREAD = 4;

const LAST_JOB_NUMBER = 0x7fff_ffff;

/** Threads that help the caller with one job at a time. */
export class Pool {
  #threads: readonly Thread[];
  #buffer: SharedArrayBuffer | undefined;
  #lastBoard: Board | undefined;
  #lastJob = 0;
  #isRunning = false;

  constructor(threads: readonly Thread[]) {
    this.#threads = threads;
  }

  /** The threads that are not known to be dead. */
  get size(): number {
    return this.#threads.filter(({ isAlive }) => isAlive).length;
  }

  /** Does the whole job and returns true, or none of it if threads or shared memory are not to be had. */
  run(job: Job): boolean {
    if (this.#isRunning || this.size === 0) return false;
    const { constants, inputLength, outputLength, parameters } = job;
    const slots = SLOTS_PER_THREAD * this.#threads.length;
    const layout = { slots, constantsLength: constants.length, inputLength, outputLength };
    const buffer = this.#bufferOf(boardBytes(layout));
    if (buffer === undefined) return false;

    this.#lastJob = (this.#lastJob % LAST_JOB_NUMBER) + 1;
    const assignment = { job: this.#lastJob, buffer, layout, parameters };
    const board = new Board(assignment);
    this.#lastBoard = board;
    this.#isRunning = true;
    try {
      board.open();
      for (const thread of this.#threads) if (thread.isAlive) thread.send(assignment);
      board.constants.set(constants);
      dispatch(board, job);
    } finally {
      board.close();
      this.#isRunning = false;
    }
    return true;
  }

  stop(): void {
    for (const thread of this.#threads) thread.stop();
    this.#threads = [];
  }

  /**
   * The last job's buffer, unless it is too small or a late thread may still write to it. A discarded one lasts until
   * every thread has collected its garbage, so a new one has room to spare.
   */
  #bufferOf(bytes: number): SharedArrayBuffer | undefined {
    if (this.#buffer !== undefined && this.#buffer.byteLength >= bytes && !this.#lastBoard?.isHeld())
      return this.#buffer;
    try {
      this.#buffer = allocate(bytes, () => new SharedArrayBuffer(Math.min(2 * bytes, MAX_BLOCK_BYTES)));
      return this.#buffer;
    } catch (thrown) {
      if (thrown instanceof ResourceError) return undefined;
      throw thrown;
    }
  }
}
