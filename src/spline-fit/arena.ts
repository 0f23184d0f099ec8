import { Kernel, type Workspace } from "../simd/kernel.js";
import { type Exports, WASM } from "./band.generated.js";

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/** The kernel's memory for one fit, handed out in pieces. Positions are indices into `reals`. */
export class Arena {
  readonly run: Exports;
  readonly reals: Float64Array;
  readonly #workspace: Workspace<Exports>;
  /** Setting this back to an earlier value frees what was taken since. */
  used = 0;

  /** @throws ResourceError */
  constructor(length: number) {
    this.#workspace = kernel.borrow(8 * length);
    this.run = this.#workspace.run;
    this.reals = this.#workspace.reals;
  }

  /** The start of `length` zeros. */
  take(length: number): number {
    const start = this.used;
    this.used += length;
    this.reals.fill(0, start, this.used);
    return start;
  }

  release(): void {
    kernel.giveBack(this.#workspace);
  }
}
