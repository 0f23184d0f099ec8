/** New arrays for a caller, or the fault to report if there is no room for them. */
import { newIntegers, newReals } from "../../src/memory.js";
import { allocationFault, type Fault } from "./fault.js";

function orFault<Output>(create: (length: number) => Output, length: number): Output | Fault {
  try {
    return create(length);
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

export function realsOrFault(length: number): Float64Array | Fault {
  return orFault(newReals, length);
}

export function integersOrFault(length: number): Int32Array | Fault {
  return orFault(newIntegers, length);
}
