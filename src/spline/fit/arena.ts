import { Kernel, type Workspace } from "../../base/kernel.js";
import { type Exports, WASM } from "./band.generated.js";

const mainKernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/** A kernel keeps one workspace between calls, and a new one takes longer to make than a small fit. */
const sideKernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/** The kernel's memory for one fit, handed out in pieces. Positions are indices into `reals`. */
export class Arena {
  readonly run: Exports;
  readonly reals: Float64Array;
  readonly #kernel: Kernel<Exports>;
  readonly #workspace: Workspace<Exports>;
  /** Setting this back to an earlier value frees what was taken since. */
  used = 0;

  /**
   * @param purpose "side" for work that a fit needs only at times, while its main arena is in use
   * @throws ResourceError
   */
  constructor(length: number, purpose: "main" | "side" = "main") {
    this.#kernel = purpose === "main" ? mainKernel : sideKernel;
    this.#workspace = this.#kernel.borrow(8 * length);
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
    this.#kernel.giveBack(this.#workspace);
  }
}
