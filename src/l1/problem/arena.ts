import { Arena } from "../../base/arena.js";
import { Kernel } from "../../base/kernel.js";
import { type Exports, WASM } from "../l1.generated.js";

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

export type L1Arena = Arena<Exports>;

/** Room for `capacity` doubles. @throws ResourceError */
export function newL1Arena(capacity: number): L1Arena {
  return new Arena(kernel, capacity);
}
