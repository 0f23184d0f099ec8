/** Stand-ins for `Math.exp` and `Math.log`, whose last bit differs between engines. */
import { Kernel } from "../kernel.js";
import { type Exports, WASM } from "./elementary.generated.js";

let instance: Exports | undefined;

/** Never given back: the functions keep no state between calls. */
function functions(): Exports {
  instance ??= new Kernel<Exports>(WASM).borrow(0).run;
  return instance;
}

export function exp(x: number): number {
  return functions().exponential(x);
}

export function log(x: number): number {
  return functions().logarithm(x);
}
