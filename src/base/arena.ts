import type { Kernel, Workspace } from "./kernel.js";

/** Kernels work on pairs. */
export function evenAbove(count: number): number {
  return count + (count % 2);
}

/** The memory of a kernel without tables, for one problem, handed out as a stack. Every piece has an even length. */
export class Arena<Exports> {
  readonly run: Exports;
  readonly reals: Float64Array;
  /** Setting this back to an earlier value frees what was taken since. */
  used = 0;
  readonly #kernel: Kernel<Exports>;
  readonly #workspace: Workspace<Exports>;

  /**
   * @param capacity in doubles
   * @throws ResourceError
   */
  constructor(kernel: Kernel<Exports>, capacity: number) {
    this.#kernel = kernel;
    this.#workspace = kernel.borrow(8 * capacity);
    this.run = this.#workspace.run;
    this.reals = this.#workspace.reals;
  }

  /** The index in `reals` of `length` zeros. */
  take(length: number): number {
    const start = this.used;
    this.used += evenAbove(length);
    this.reals.fill(0, start, this.used);
    return start;
  }

  /** A view, which a kernel takes as its `byteOffset`. */
  uninitialised(length: number): Float64Array {
    const block = new Float64Array(this.reals.buffer, 8 * this.used, evenAbove(length));
    this.used += block.length;
    return block;
  }

  zeros(length: number): Float64Array {
    return this.uninitialised(length).fill(0);
  }

  /** Room for a list of indices, and for two more that a kernel may write past its end. */
  list(length: number): Int32Array {
    const { buffer, byteOffset } = this.uninitialised(evenAbove(length) / 2 + 1);
    return new Int32Array(buffer, byteOffset, length);
  }

  /** Runs `work`, and frees what it took. */
  scoped<Result>(work: () => Result): Result {
    const { used } = this;
    const result = work();
    this.used = used;
    return result;
  }

  release(): void {
    this.#kernel.giveBack(this.#workspace);
  }
}
