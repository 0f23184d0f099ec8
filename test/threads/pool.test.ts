/** The protocol, against scripted threads that act at chosen moments of the caller's work. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { Board, IDLE } from "../../src/base/threads/board.js";
import { Pool } from "../../src/base/threads/pool.js";

/** Doubles its input. Each `step` claims a slot or finishes the one that it holds, as a real thread would. */
class ScriptedThread {
  isAlive = true;
  buffers = new Set<SharedArrayBuffer>();
  #assignments = [];
  #held: { board: Board; slot: number } | undefined;

  send(assignment) {
    this.#assignments.push(assignment);
    this.buffers.add(assignment.buffer);
  }

  stop() {
    this.isAlive = false;
  }

  step(declines = false) {
    if (this.#held === undefined) return this.#claim();
    const { board, slot } = this.#held;
    board.outputs[slot][0] = declines ? NaN : 2 * board.inputs[slot][0];
    board.release(slot, !declines);
    this.#held = undefined;
  }

  /** Only while something is on offer, since `claim` would otherwise sleep. */
  #claim() {
    while (this.#assignments.length > 0) {
      const board = new Board(this.#assignments[0]);
      if (!board.inputs.some((_, slot) => board.state(slot) > IDLE) && this.#assignments.length === 1) return;
      const slot = board.claim(-1);
      if (slot !== undefined) {
        this.#held = { board, slot };
        return;
      }
      this.#assignments.shift();
    }
  }
}

/** Runs a job that doubles `base + chunk`, calling `meanwhile` at each of the caller's steps. */
function runDoubling(pool: Pool, chunks: number, base: number, meanwhile: () => void = () => {}) {
  const results = Array.from({ length: chunks }, (): number[] => []);
  const counts = { accepted: 0, redone: 0 };
  const record = (chunk: number, value: () => number) => {
    meanwhile();
    results[chunk].push(value());
  };
  const isDone = pool.run({
    chunks,
    parameters: null,
    constants: new Float64Array(0),
    inputLength: 1,
    outputLength: 1,
    compute: (chunk) => record(chunk, () => 2 * (base + chunk)),
    read(chunk, input) {
      meanwhile();
      input[0] = base + chunk;
    },
    accept(chunk, output) {
      counts.accepted++;
      record(chunk, () => output[0]);
    },
    redo(chunk, input) {
      counts.redone++;
      record(chunk, () => 2 * input[0]);
    },
  });
  expect(results).toEqual(results.map((_, chunk) => (isDone ? [2 * (base + chunk)] : [])));
  return { isDone, ...counts };
}

test("a prompt thread does a good share of the work", () => {
  const thread = new ScriptedThread();
  expect(runDoubling(new Pool([thread]), 100, 0, () => thread.step()).accepted).toBeGreaterThan(30);
});

test("a thread that never starts leaves the work to the caller, and one buffer serves every job", () => {
  const thread = new ScriptedThread();
  const pool = new Pool([thread]);
  for (const base of [0, 100, 200])
    expect(runDoubling(pool, 20, base)).toEqual({ isDone: true, accepted: 0, redone: 4 });
  expect(thread.buffers.size).toBe(1);
});

test("a thread that stalls while it holds a chunk cannot write into a later job", () => {
  const thread = new ScriptedThread();
  const pool = new Pool([thread]);
  let steps = 0;
  runDoubling(pool, 20, 0, () => steps++ === 1 && thread.step());
  expect(runDoubling(pool, 20, 100, () => thread.step()).accepted).toBeGreaterThan(0);
  expect(thread.buffers.size).toBe(2);
});

test("each chunk gets its own result once, however threads stall, decline and lag behind jobs", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), (seed, size) => {
      const random = new Random(seed);
      const threads = Array.from({ length: size }, () => new ScriptedThread());
      const pool = new Pool(threads);
      for (let job = 0; job < 8; job++) {
        const paces = threads.map(() => random.pick([0, 0.05, 0.5, 0.9]));
        const meanwhile = () => {
          for (const [i, thread] of threads.entries()) while (random.chance(paces[i])) thread.step(random.chance(0.1));
        };
        expect(runDoubling(pool, random.integer(0, 40), 1000 * job, meanwhile).isDone).toBe(true);
      }
    }),
  );
});

test("an exception in the caller's work leaves the pool usable", () => {
  const thread = new ScriptedThread();
  const pool = new Pool([thread]);
  let steps = 0;
  const failLater = () => {
    thread.step();
    if (++steps === 9) throw new Error("from a getter");
  };
  expect(() => runDoubling(pool, 20, 0, failLater)).toThrow("from a getter");
  expect(runDoubling(pool, 20, 100, () => thread.step()).accepted).toBeGreaterThan(0);
});

test("a job is turned down inside another, past the memory limit, and when no thread is alive", () => {
  const pool = new Pool([new ScriptedThread()]);
  runDoubling(pool, 5, 0, () => expect(runDoubling(pool, 5, 100).isDone).toBe(false));
  expect(pool.run({ constants: new Float64Array(0), inputLength: 1e9, outputLength: 1 })).toBe(false);
  pool.stop();
  expect(runDoubling(pool, 5, 0).isDone).toBe(false);
});
