/** The few utilities of the core that the layers above compat need, since they may not import the core themselves. */
export { isFloat64Array, typedArrayName } from "../../src/base/arguments.js";
export { UNIT_ROUNDOFF } from "../../src/base/constants.js";
export { describeValue, ResourceError } from "../../src/base/errors.js";
export { allocate, newIntegers, newReals } from "../../src/base/memory.js";
