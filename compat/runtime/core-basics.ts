/** The few utilities of the core that the layers above compat need, since they may not import the core themselves. */
export { isFloat64Array, typedArrayName } from "../../src/arguments.js";
export { UNIT_ROUNDOFF } from "../../src/constants.js";
export { describeValue, ResourceError } from "../../src/errors.js";
export { allocate, MAX_BLOCK_BYTES, newIntegers, newReals } from "../../src/memory.js";
