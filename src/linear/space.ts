/** The matrix kernel, whose memory the factorisations work in. */
import { Kernel, type Workspace } from "../base/kernel.js";
import { type Exports, WASM } from "./matrix.generated.js";

export type MatrixSpace = Workspace<Exports>;

/** For LU, Cholesky and QR factors: 800 MB, and about a minute. */
export const MAX_FACTOR_ORDER = 10_000;

/** For eigenvalues and singular values, which take a hundred times as long as a factor of the same order. */
export const MAX_SPECTRAL_ORDER = 5000;

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/** Room for `length` numbers, valid until any kernel without tables is next used: factoring takes no callback. */
export function matrixSpace(length: number): MatrixSpace {
  const space = kernel.borrow(8 * length);
  kernel.giveBack(space);
  return space;
}
