/** Streams points through the density kernel, in memory that does not grow with their number. */
import type { Writable } from "../../base/arguments.js";
import { copyNumbers } from "../../base/memory.js";
import { threading } from "../../base/threads/current.js";
import type { Pool } from "../../base/threads/pool.js";
import { extremeHalfDistance } from "./extreme-points.js";
import { pack, packedLength } from "./packing.js";
import { type Points, StridedPoints } from "./points.js";
import { holdsNaN, logPeak, type Whitening } from "./whitening.js";
import { type DensityPlan, MODEL_START, PointWindow } from "./window.js";

export interface Model {
  readonly mean: ArrayLike<number>;
  readonly whitening: Whitening;
  /** What `pack` makes of the two, for a distribution that is used again. */
  readonly packed?: Float64Array;
}

/** Work is counted in multiply-adds. With less for each coordinate, handing a point over costs as much as it saves. */
const MIN_SHARED_WORK_PER_COORDINATE = 12;

/** About 0.1 ms: long beside the handover, and short beside the call. */
const CHUNK_WORK = 1e6;

/** With fewer, the call is over before a thread has woken. */
const MIN_SHARED_CHUNKS = 8;

class Evaluation {
  readonly #whitening: Whitening;
  readonly #plan: DensityPlan;
  readonly #window: PointWindow;
  readonly #isLog: boolean;
  readonly #out: Writable;
  /** Looked for at the first result that is not finite. */
  #holdsNaN: boolean | undefined;

  constructor({ mean, whitening, packed }: Model, isLog: boolean, out: Writable) {
    const { shape, dimension, rank } = whitening;
    this.#whitening = whitening;
    this.#plan = { shape, dimension, rank, logPeak: logPeak(whitening) };
    this.#window = new PointWindow(this.#plan);
    this.#isLog = isLog;
    this.#out = out;
    if (packed === undefined) pack(mean, whitening, this.#window.reals, MODEL_START);
    else this.#window.reals.set(packed, MODEL_START);
  }

  /** On this thread. The result for point p goes to `out[offset + p]`. */
  compute(points: Points, from: number, to: number, offset: number): void {
    const window = this.#window;
    for (let first = from; first < to; first += window.capacity) {
      const count = Math.min(window.capacity, to - first);
      points.copy(first, count, window.reals, window.points);
      if (!window.computeLogs(count)) this.#settleExtremePoints(count);
      this.#deliver(count, offset + first);
    }
  }

  /** Does whole chunks of the points with the pool's help, if that pays. Returns how many points it did. */
  share(pool: Pool, points: Points): number {
    const { dimension } = this.#plan;
    const { capacity, reals } = this.#window;
    const pointWork = packedLength(this.#plan);
    const size = capacity * Math.ceil(CHUNK_WORK / (capacity * pointWork));
    const chunks = Math.floor(points.count / size);
    if (pointWork < MIN_SHARED_WORK_PER_COORDINATE * dimension || chunks < MIN_SHARED_CHUNKS) return 0;
    const isDone = pool.run({
      chunks,
      parameters: this.#plan,
      constants: reals.subarray(MODEL_START, MODEL_START + pointWork),
      inputLength: size * dimension,
      outputLength: size,
      compute: (chunk) => this.compute(points, chunk * size, (chunk + 1) * size, 0),
      read: (chunk, input) => points.copy(chunk * size, size, input, 0),
      accept: (chunk, logs) => this.#accept(logs, chunk * size),
      redo: (chunk, input) => this.compute(new StridedPoints(input, size, dimension, dimension), 0, size, chunk * size),
    });
    return isDone ? chunks * size : 0;
  }

  close(): void {
    this.#window.close();
  }

  #settleExtremePoints(count: number): void {
    const { reals, points, results } = this.#window;
    this.#holdsNaN ??= holdsNaN(this.#whitening);
    if (this.#holdsNaN) {
      reals.fill(NaN, results, results + count);
      return;
    }
    for (let p = 0; p < count; p++) {
      if (Number.isFinite(reals[results + p])) continue;
      const point = points + p * this.#plan.dimension;
      reals[results + p] = this.#plan.logPeak - extremeHalfDistance(this.#whitening, reals, point, MODEL_START);
    }
  }

  #accept(logs: Float64Array, offset: number): void {
    const { reals, results, capacity } = this.#window;
    for (let first = 0; first < logs.length; first += capacity) {
      copyNumbers(logs, first, capacity, reals, results);
      this.#deliver(capacity, offset + first);
    }
  }

  #deliver(count: number, at: number): void {
    if (!this.#isLog) this.#window.exponentiate(count);
    copyNumbers(this.#window.reals, this.#window.results, count, this.#out, at);
  }
}

/**
 * Writes each point's density, or its logarithm, to `out`. That may be the array of the points itself, since no result
 * is written before its point and all earlier ones have been read.
 * @throws ResourceError before anything is written
 */
export function evaluate(model: Model, points: Points, isLog: boolean, out: Writable): void {
  const evaluation = new Evaluation(model, isLog, out);
  const done = threading.pool === undefined ? 0 : evaluation.share(threading.pool, points);
  evaluation.compute(points, done, points.count, 0);
  evaluation.close();
}
