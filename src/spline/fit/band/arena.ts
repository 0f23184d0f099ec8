import { Arena } from "../../../base/arena.js";
import { Kernel } from "../../../base/kernel.js";
import { type Exports, WASM } from "../band.generated.js";

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

export type BandArena = Arena<Exports>;

/** Room for `capacity` doubles. @throws ResourceError */
export function newBandArena(capacity: number): BandArena {
  return new Arena(kernel, capacity);
}
