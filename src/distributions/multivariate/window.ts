/** The density kernel's memory: a packed distribution, and a window of fixed size that points pass through. */
import { Kernel, WORK_START, type Workspace } from "../../base/kernel.js";
import { type Exports, WASM } from "./density.generated.js";
import { packedLength, type Sizes } from "./packing.js";

/** Where the packed distribution starts, in doubles. */
export const MODEL_START = WORK_START;

const TILE_POINTS = 8;

/** 16 KB of points, which stay in the first-level cache between being copied and being read. */
const WINDOW_LENGTH = 2048;

/** All that the kernel needs besides the packed distribution. Plain data, so that it can be sent to a thread. */
export interface DensityPlan extends Sizes {
  readonly logPeak: number;
}

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

function wholeTiles(length: number): number {
  return TILE_POINTS * Math.ceil(length / TILE_POINTS);
}

/** How many points of a distribution fill about `length` numbers. A dense one needs whole tiles. */
function pointsIn(length: number, { shape, dimension }: Sizes): number {
  const count = Math.ceil(length / dimension);
  return shape === "diagonal" ? count : wholeTiles(count);
}

export class PointWindow {
  readonly reals: Float64Array;
  /** In points. */
  readonly capacity: number;
  /** Where in `reals` the points go, end to end. */
  readonly points: number;
  /** Where in `reals` their results appear. */
  readonly results: number;
  readonly #plan: DensityPlan;
  readonly #tile: number;
  readonly #space: Workspace<Exports>;

  /** @throws ResourceError */
  constructor(plan: DensityPlan) {
    const { shape, dimension, rank } = plan;
    const tileRows = shape === "diagonal" ? 0 : dimension + 1 + (shape === "projected" ? rank : 0);
    this.#plan = plan;
    this.#tile = MODEL_START + wholeTiles(packedLength(plan));
    this.capacity = pointsIn(WINDOW_LENGTH, plan);
    this.points = this.#tile + TILE_POINTS * tileRows;
    this.results = this.points + wholeTiles(this.capacity * dimension);
    this.#space = kernel.borrow(8 * (this.results + this.capacity + 1));
    this.reals = this.#space.reals;
  }

  /** Computes the log densities of the first `count` points, and returns whether all are finite. */
  computeLogs(count: number): boolean {
    const { run } = this.#space;
    const { shape, dimension: n, rank, logPeak } = this.#plan;
    const model = 8 * MODEL_START;
    const points = 8 * this.points;
    const results = 8 * this.results;
    if (shape === "diagonal") run.diagonal(model, n, logPeak, points, count, results);
    else if (shape === "triangular") run.triangular(model, n, logPeak, points, count, results, 8 * this.#tile);
    else run.projected(model, n, logPeak, points, count, results, 8 * this.#tile, rank);
    return run.areFinite(results, count) === 1;
  }

  exponentiate(count: number): void {
    this.#space.run.exponentiate(8 * this.results, count);
  }

  /** Ends the window's use. */
  close(): void {
    kernel.giveBack(this.#space);
  }
}
