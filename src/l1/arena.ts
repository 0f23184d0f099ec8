import { Kernel, type Workspace } from "../base/kernel.js";
import { type Exports, WASM } from "./l1.generated.js";

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/** The kernels work on pairs. */
export function evenAbove(count: number): number {
  return count + (count % 2);
}

/** The kernel's memory for one fit, handed out as a stack. A kernel takes an array as its `byteOffset`. */
export class Arena {
  readonly run: Exports;
  readonly #workspace: Workspace<Exports>;
  #used = 0;

  /**
   * @param capacity in doubles
   * @throws ResourceError
   */
  constructor(capacity: number) {
    this.#workspace = kernel.borrow(8 * capacity);
    this.run = this.#workspace.run;
  }

  /** Zeros, padded to an even length. */
  reals(length: number): Float64Array {
    return this.uninitialised(length).fill(0);
  }

  uninitialised(length: number): Float64Array {
    const block = new Float64Array(this.#workspace.reals.buffer, 8 * this.#used, evenAbove(length));
    this.#used += block.length;
    return block;
  }

  /** Room for a list of row numbers. */
  list(length: number): Int32Array {
    const { buffer, byteOffset } = this.uninitialised(evenAbove(length) / 2 + 1);
    return new Int32Array(buffer, byteOffset, length);
  }

  /** Runs `work`, and frees what it took. */
  scoped<Result>(work: () => Result): Result {
    const used = this.#used;
    const result = work();
    this.#used = used;
    return result;
  }

  close(): void {
    kernel.giveBack(this.#workspace);
  }
}
